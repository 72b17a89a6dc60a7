// A multimap that has no storage of its own: what the utilities and `inverse()` return.

import { asMapOf } from "./as-map.js";
import type { AbstractCollection } from "./collection-view.js";
import type {
  Collection,
  MapView,
  RemovableCollection,
  RemovableMultiset,
  RemovableSet,
} from "./collection.js";
import { checkNumber } from "./errors.js";
import { type Appearance, Inspectable } from "./inspectable.js";
import type { HasShape } from "./internals.js";
import { some } from "./iterators.js";
import { keysOf } from "./key-multiset.js";
import { keySetOf } from "./key-set.js";
import { mapEntriesToJSON } from "./map-object.js";
import { multimapEquals, multimapHashCode, multimapToString } from "./multimap-object.js";
import type { ReadonlyMultimap } from "./multimap.js";
import { entriesOf, valuesOf } from "./pair-views.js";

/** The few operations from which the rest of a multimap follows. Its iterators fail fast. */
export interface Derivation<K, V> extends HasShape<K, V> {
  /** What `console.log` calls it. */
  readonly label: string;
  size(): number;
  keyCount(): number;
  keys(): IterableIterator<K>;
  pairs(): IterableIterator<[K, V]>;
  /** Safe on anything. */
  get(key: K): AbstractCollection<V>;
}

export class DerivedMultimap<K, V, D extends Derivation<K, V> = Derivation<K, V>>
  extends Inspectable
  implements ReadonlyMultimap<K, V>
{
  /** Named as in a generated class, for `shapeOf`. */
  protected readonly store: D;

  constructor(derivation: D) {
    super();
    this.store = derivation;
  }

  get size(): number {
    return this.store.size();
  }

  get keyCount(): number {
    return this.store.keyCount();
  }

  isEmpty(): boolean {
    return this.store.keys().next().done === true;
  }

  count(key: K): number {
    return this.get(key).size;
  }

  containsKey(key: K): boolean {
    return !this.get(key).isEmpty();
  }

  containsValue(value: V): boolean {
    return some(this.store.keys(), (key) => this.get(key).has(value));
  }

  containsEntry(key: K, value: V): boolean {
    return this.get(key).has(value);
  }

  valuesOf(key: K): V[] {
    return this.get(key).toArray();
  }

  firstValue(key: K): V | undefined {
    const [first] = this.get(key);
    return first;
  }

  forEachValue(key: K, visit: (value: V) => void): void {
    for (const value of this.get(key)) visit(value);
  }

  copyValues(key: K, target: { [index: number]: V; readonly length: number }, offset = 0): number {
    const { name } = this.store.shape;
    const values = this.valuesOf(key);
    checkNumber(name, "the offset", offset, Number.MAX_SAFE_INTEGER);
    if (!Array.isArray(target) && offset + values.length > target.length) {
      throw new RangeError(
        `${name}: ${values.length} values do not fit a length of ${target.length} at offset ${offset}`,
      );
    }
    values.forEach((value, index) => (target[offset + index] = value));
    return values.length;
  }

  [Symbol.iterator](): IterableIterator<[K, V]> {
    return this.store.pairs();
  }

  forEach(visit: (value: V, key: K, multimap: this) => void): void {
    for (const [key, value] of this) visit(value, key, this);
  }

  distinctKeys(): IterableIterator<K> {
    return this.store.keys();
  }

  get(key: K): Collection<V> {
    return this.store.get(key);
  }

  keySet(): RemovableSet<K> {
    return keySetOf(this, this.store);
  }

  keys(): RemovableMultiset<K> {
    return keysOf(this, this.store);
  }

  values(): RemovableCollection<V> {
    return valuesOf(this, this.store);
  }

  entries(): RemovableCollection<[K, V]> {
    return entriesOf(this, this.store);
  }

  asMap(): MapView<K, Collection<V>> {
    return asMapOf<K, V, Collection<V>>(this, this.store);
  }

  equals(other: unknown): boolean {
    return multimapEquals(this, this.store, other);
  }

  hashCode(): number {
    return multimapHashCode(this, this.store);
  }

  override toString(): string {
    return multimapToString(this, this.store);
  }

  toJSON(): [unknown, unknown][] {
    return mapEntriesToJSON(this.store.shape, this);
  }

  protected appearance(): Appearance {
    const groups = Array.from(this.store.keys(), (key): [K, V[]] => [key, this.valuesOf(key)]);
    return { label: this.store.label, contents: new Map(groups) };
  }
}
