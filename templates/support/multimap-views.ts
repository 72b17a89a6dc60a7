// What ties a multimap's storage to its live views.
//
// A key has an *id*, which holds until `keyVersion` changes. A value has a *position* under its
// key, which holds until `version` changes. Both are -1 for "none". A store trusts its arguments:
// ids and positions must be current, and keys and values must have passed their `Traits`.

import { cannotReplace, checkNumber } from "./helpers.js";
import { mapEntriesToJSON } from "./json.js";
import {
  AbstractSortedSet,
  BackedSortedMap,
  BackedSortedSet,
  type Order,
  type SortedBacking,
  type SortedKeyStore,
} from "./sorted-views.js";
import type {
  Collection,
  MapView,
  Multimap,
  ReadonlyCollection,
  ReadonlyMultimap,
  RemovableCollection,
  RemovableList,
  RemovableMultiset,
  RemovableSet,
  SortedMapView,
} from "./types.js";
import {
  type AbstractCollection,
  AbstractList,
  AbstractSet,
  type Adder,
  type Appearance,
  BackedCollection,
  BackedList,
  BackedMap,
  BackedMultiset,
  BackedSet,
  type Backing,
  deleteEach,
  Inspectable,
  type ListAdder,
  type ListBacking,
  type Lookup,
  map,
  type Owner,
  pairTraits,
  some,
  type Traits,
} from "./views.js";

/** What a class's spec says. */
export interface Shape<K, V> {
  readonly name: string;
  readonly collection: "list" | "set" | "linked-set" | "sorted-set";
  readonly ordering: "none" | "insertion" | "entries" | "sorted";
  readonly mutable: boolean;
  readonly key: Traits<K>;
  readonly value: Traits<V>;
}

export interface Store<K, V> {
  readonly shape: Shape<K, V>;
  readonly size: number;
  readonly keyCount: number;
  /** Changes when a pair comes or goes, or storage is trimmed. */
  readonly version: number;
  /** Changes when a key comes or goes, or ids change. With `entries` order, whenever `version` does. */
  readonly keyVersion: number;
  find(key: K): number;
  keyAt(id: number): K;
  firstKey(): number;
  nextKey(id: number): number;
  countAt(id: number): number;
  /** The position of the first equal value. */
  positionOf(id: number, value: V): number;
  firstPosition(id: number): number;
  nextPosition(id: number, position: number): number;
  valueAt(id: number, position: number): V;
  /** Iterates one key's values and fails fast. Takes any key, and keeps it: pass a copy. */
  iterate(key: K): IterableIterator<V>;
}

/** With `mutability: mutable`. A key goes with its last value. */
export interface MutableStore<V> {
  deleteAt(id: number, position: number): void;
  deleteKey(id: number): void;
  /** Asks `test` about each of the key's values in order, then removes those that it chose. */
  deleteValuesIf(id: number, test: (value: V) => boolean): boolean;
}

/** With `collection: list`. */
export interface ListStore {
  /** Changes when a value of this key comes or goes, and only then. Never 0 if mutable. */
  stampAt(id: number): number;
  /** The position of the key's value number `index`, which must exist. */
  positionAt(id: number, index: number): number;
}

/** With `collection: list` and `mutability: mutable`. */
export interface MutableListStore<K, V> {
  /** Replaces a value. Changes no version and no stamp. */
  setAt(id: number, position: number, value: V): void;
  /** Inserts before the value at `position`. `key` is the new pair's spelling of that id's key. */
  insertAt(id: number, position: number, value: V, key: K): void;
}

/** With `collection: sorted-set`. */
export interface SortedValueStore<V> {
  /** As in `ListStore`. */
  stampAt(id: number): number;
  compareValues(a: V, b: V): number;
  lastPosition(id: number): number;
  previousPosition(id: number, position: number): number;
  /** The position of the first value after `value`, or equal to it if `inclusive`. */
  positionAfter(id: number, value: V, inclusive: boolean): number;
}

/** With `ordering: entries`, where a position names a pair among those of all keys. */
export interface LinkedStore<K> {
  firstPair(): number;
  nextPair(position: number): number;
  idOfPair(position: number): number;
  /** The key as this pair was given it, which may be spelled differently from `keyAt`. */
  keyOfPair(position: number): K;
}

/** With `ordering: entries` and `collection: list`. */
export interface PairListStore {
  /** The position of pair number `index`, which must exist. */
  pairAt(index: number): number;
}

// What the support code knows of a multimap that its public types do not say.

/** All that most views need of a store, and all that a derived multimap has of one. */
export interface HasShape<K, V> {
  readonly shape: Shape<K, V>;
}

/** The shape of a multimap from any generated folder, and undefined for anything else. */
export function shapeOf<K, V>(multimap: unknown): Shape<K, V> | undefined {
  const candidate = multimap as { asMap?: unknown; store?: HasShape<K, V> } | null | undefined;
  return typeof candidate?.asMap === "function" ? candidate.store?.shape : undefined;
}

/** For backings, which are never written to unless the multimap is mutable. */
export function mutable<K, V>(multimap: ReadonlyMultimap<K, V>): Multimap<K, V> {
  return multimap as Multimap<K, V>;
}

/** `multimap.get(key)`, with its internal members. */
export function viewAt<K, V>(multimap: ReadonlyMultimap<K, V>, key: K): AbstractCollection<V> {
  return multimap.get(key) as AbstractCollection<V>;
}

// One key's values.

/**
 * The backing of `get(key)`. It finds the key anew for every operation, so it stays right while
 * the key comes and goes. `S` is what the store can do besides, given the class's spec.
 */
export class KeyValues<K, V, S = unknown> implements Backing<V>, Adder<V> {
  protected readonly multimap: ReadonlyMultimap<K, V>;
  protected readonly store: Store<K, V> & MutableStore<V> & S;
  protected readonly key: K;

  constructor(multimap: ReadonlyMultimap<K, V>, store: Store<K, V>, key: K) {
    this.multimap = multimap;
    this.store = store as Store<K, V> & MutableStore<V> & S;
    this.key = key;
  }

  get traits(): Traits<V> {
    return this.store.shape.value;
  }

  get adder(): this {
    return this;
  }

  size(): number {
    return this.multimap.count(this.key);
  }

  iterate(): IterableIterator<V> {
    return this.store.iterate(this.key);
  }

  has(value: V): boolean {
    return this.multimap.containsEntry(this.key, value);
  }

  check(value: V): void {
    this.store.shape.key.check(this.key);
    this.store.shape.value.check(value);
  }

  add(value: V): boolean {
    return mutable(this.multimap).put(this.key, value);
  }

  delete(value: V): boolean {
    return mutable(this.multimap).remove(this.key, value);
  }

  removeIf(test: (value: V) => boolean): boolean {
    const id = this.id();
    return id >= 0 && this.store.deleteValuesIf(id, test);
  }

  clear(): void {
    const id = this.id();
    if (id >= 0) this.store.deleteKey(id);
  }

  protected id(): number {
    return this.store.shape.key.accepts(this.key) ? this.store.find(this.key) : -1;
  }
}

/**
 * `get(key)` of a list multimap. Each class has a subclass with the fields and the iterator, so
 * that a loop over a key's values runs only code that is the class's own.
 */
export abstract class ValueList<K, V> extends AbstractList<V> {
  protected abstract readonly multimap: ReadonlyMultimap<K, V>;
  protected abstract readonly store: Store<K, V>;
  protected abstract readonly key: K;
  abstract override [Symbol.iterator](): IterableIterator<V>;

  get owner(): Owner {
    return this.store.shape;
  }

  get backing(): ListBacking<V> {
    return new ListedValues(this.multimap, this.store, this.key);
  }
}

class ListedValues<K, V>
  extends KeyValues<K, V, ListStore & MutableListStore<K, V>>
  implements ListBacking<V>, ListAdder<V>
{
  /** Changes when one of the key's values comes or goes. */
  stamp(): number {
    const id = this.id();
    return id < 0 ? -1 : this.store.stampAt(id);
  }

  itemAt(index: number): V {
    const id = this.id();
    return this.store.valueAt(id, this.store.positionAt(id, index));
  }

  *slice(from: number, to: number): IterableIterator<V> {
    const { store } = this;
    // The outer loop seeks again whenever a change to another key may have moved these values.
    for (let index = from; index < to;) {
      const { version } = store;
      const id = this.id();
      let position = store.positionAt(id, index);
      yield store.valueAt(id, position);
      while (++index < to && store.version === version) {
        position = store.nextPosition(id, position);
        yield store.valueAt(id, position);
      }
    }
  }

  overwrite(from: number, values: readonly V[]): void {
    if (values.length === 0) return;
    const id = this.id();
    let position = this.store.positionAt(id, from);
    for (const value of values) {
      this.store.setAt(id, position, value);
      position = this.store.nextPosition(id, position);
    }
  }

  insert(index: number, value: V): void {
    const id = this.id();
    if (index === this.size()) this.add(value);
    else this.store.insertAt(id, this.store.positionAt(id, index), value, this.key);
  }

  removeAt(index: number): void {
    const id = this.id();
    this.store.deleteAt(id, this.store.positionAt(id, index));
  }
}

/**
 * `get(key)` of a set multimap. Each class has a subclass with the fields and the iterator, so
 * that a loop over a key's values runs only code that is the class's own.
 */
export abstract class ValueSet<K, V> extends AbstractSet<V> {
  protected abstract readonly multimap: ReadonlyMultimap<K, V>;
  protected abstract readonly store: Store<K, V>;
  protected abstract readonly key: K;
  abstract override [Symbol.iterator](): IterableIterator<V>;

  get owner(): Owner {
    return this.store.shape;
  }

  get backing(): Backing<V> {
    return new KeyValues(this.multimap, this.store, this.key);
  }
}

/**
 * `get(key)` of a sorted-set multimap. Each class has a subclass with the fields and the iterator,
 * so that a loop over a key's values runs only code that is the class's own.
 */
export abstract class SortedValueSet<K, V> extends AbstractSortedSet<V> {
  protected abstract readonly multimap: ReadonlyMultimap<K, V>;
  protected abstract readonly store: Store<K, V>;
  protected abstract readonly key: K;
  abstract override [Symbol.iterator](): IterableIterator<V>;

  get owner(): Owner {
    return this.store.shape;
  }

  get backing(): SortedBacking<V> {
    return new SortedValues(this.multimap, this.store, this.key);
  }
}

class SortedValues<K, V> extends KeyValues<K, V, SortedValueStore<V>> implements SortedBacking<V> {
  get order(): Order<V> {
    const { store } = this;
    let keyVersion = NaN;
    let knownId = -1;
    const id = (): number => {
      if (keyVersion !== store.keyVersion) knownId = this.id();
      keyVersion = store.keyVersion;
      return knownId;
    };
    const isAbsent = (): boolean => id() < 0;
    return {
      compare: (a, b) => store.compareValues(a, b),
      covers: () => true,
      first: () => (isAbsent() ? -1 : store.firstPosition(id())),
      last: () => (isAbsent() ? -1 : store.lastPosition(id())),
      next: (position) => store.nextPosition(id(), position),
      previous: (position) => store.previousPosition(id(), position),
      after: (value, inclusive) => (isAbsent() ? -1 : store.positionAfter(id(), value, inclusive)),
      itemAt: (position) => store.valueAt(id(), position),
      version: () => store.version,
      stamp: () => (isAbsent() ? -1 : store.stampAt(id())),
    };
  }
}

// The keys.

/** `keySet()`: each key once. Removing a key removes all its values. */
export function keySetOf<K, V>(
  multimap: ReadonlyMultimap<K, V>,
  store: HasShape<K, V>,
): AbstractSet<K> {
  return new BackedSet(store.shape, keySetBacking(multimap, store));
}

export function keySetBacking<K, V>(
  multimap: ReadonlyMultimap<K, V>,
  store: HasShape<K, V>,
): Backing<K> {
  const keys: Backing<K> = {
    traits: store.shape.key,
    size: () => multimap.keyCount,
    iterate: () => multimap.distinctKeys(),
    has: (key) => multimap.containsKey(key),
    delete(key) {
      if (!multimap.containsKey(key)) return false;
      mutable(multimap).get(key).clear();
      return true;
    },
    removeIf: (test) => deleteEach(keys, test),
    clear: () => mutable(multimap).clear(),
  };
  return keys;
}

/** `keySet()` with `ordering: sorted`. */
export function sortedKeySetOf<K, V>(
  multimap: ReadonlyMultimap<K, V>,
  store: Store<K, V>,
): AbstractSortedSet<K> {
  const order = keyOrder(store as Store<K, V> & SortedKeyStore<K>);
  return new BackedSortedSet(store.shape, { ...keySetBacking(multimap, store), order });
}

function keyOrder<K, V>(store: Store<K, V> & SortedKeyStore<K>): Order<K> {
  return {
    compare: (a, b) => store.compareKeys(a, b),
    covers: () => true,
    first: () => store.firstKey(),
    last: () => store.lastKey(),
    next: (id) => store.nextKey(id),
    previous: (id) => store.previousKey(id),
    after: (key, inclusive) => store.keyAfter(key, inclusive),
    itemAt: (id) => store.keyAt(id),
    version: () => store.keyVersion,
    stamp: () => store.keyVersion,
  };
}

/** `keys()`: the key of each pair. Removing an occurrence removes the key's first value. */
export function keysOf<K, V>(
  multimap: ReadonlyMultimap<K, V>,
  { shape }: HasShape<K, V>,
): RemovableMultiset<K> {
  const target = mutable(multimap);

  function remove(key: K, occurrences: number): void {
    // One value can be removed without a pass over them all.
    if (occurrences === 1 && target.remove(key, target.firstValue(key) as V)) return;
    let left = occurrences;
    target.get(key).removeIf(() => left-- > 0);
  }

  return new BackedMultiset(shape, {
    traits: shape.key,
    size: () => multimap.size,
    iterate: () => map(multimap[Symbol.iterator](), ([key]) => key),
    elements: () => target.keySet(),
    count: (key) => multimap.count(key),
    has: (key) => multimap.containsKey(key),
    remove,
    delete(key) {
      if (!multimap.containsKey(key)) return false;
      remove(key, 1);
      return true;
    },
    removeIf: (test) => target.removeIf((key) => test(key)),
    clear: () => target.clear(),
  });
}

// The views that have one item for each pair.

/** `values()`. */
export function valuesOf<K, V>(
  multimap: ReadonlyMultimap<K, V>,
  store: HasShape<K, V>,
): RemovableCollection<V> {
  return new BackedCollection(store.shape, valuesBacking(multimap, store));
}

/** `entries()`, which is a set unless the values are in lists. */
export function entriesOf<K, V>(
  multimap: ReadonlyMultimap<K, V>,
  store: HasShape<K, V>,
): RemovableCollection<[K, V]> {
  if (store.shape.collection !== "list") return entrySetOf(multimap, store);
  return new BackedCollection(store.shape, entriesBacking(multimap, store));
}

/** `entries()` of a set multimap. */
export function entrySetOf<K, V>(
  multimap: ReadonlyMultimap<K, V>,
  store: HasShape<K, V>,
): RemovableSet<[K, V]> {
  return new BackedSet(store.shape, entriesBacking(multimap, store));
}

export function valuesBacking<K, V>(
  multimap: ReadonlyMultimap<K, V>,
  { shape }: HasShape<K, V>,
): Backing<V> {
  const target = mutable(multimap);
  return {
    traits: shape.value,
    size: () => multimap.size,
    iterate: () => map(multimap[Symbol.iterator](), ([, value]) => value),
    has: (value) => multimap.containsValue(value),
    // Where the pairs are grouped by key, the first key to have the value has the first such pair.
    delete: (value) =>
      shape.ordering === "entries"
        ? some(
            multimap,
            ([key, own]) => shape.value.equals(own, value) && target.remove(key, value),
          )
        : some(multimap.distinctKeys(), (key) => target.remove(key, value)),
    removeIf: (test) => target.removeIf((_key, value) => test(value)),
    clear: () => target.clear(),
  };
}

export function entriesBacking<K, V>(
  multimap: ReadonlyMultimap<K, V>,
  { shape }: HasShape<K, V>,
): Backing<[K, V]> {
  const target = mutable(multimap);
  return {
    traits: pairTraits(shape.key, shape.value),
    size: () => multimap.size,
    iterate: () => multimap[Symbol.iterator](),
    has: ([key, value]) => multimap.containsEntry(key, value),
    delete: ([key, value]) => target.remove(key, value),
    removeIf: (test) => target.removeIf((key, value) => test([key, value])),
    clear: () => target.clear(),
  };
}

// With `list` and `entries`, the pairs have an order of their own, and their views are lists.

type LinkedListStore<K, V> = Store<K, V> &
  LinkedStore<K> &
  PairListStore &
  MutableStore<V> &
  MutableListStore<K, V>;

/** `values()`, whose `set` writes through. */
export function valueListOf<K, V>(
  multimap: ReadonlyMultimap<K, V>,
  store: Store<K, V>,
): RemovableList<V> {
  const linked = store as LinkedListStore<K, V>;
  return new BackedList(store.shape, {
    ...valuesBacking(multimap, store),
    ...byIndex(linked, (pair) => linked.valueAt(linked.idOfPair(pair), pair)),
    overwrite(from, values) {
      if (values.length === 0) return;
      let pair = linked.pairAt(from);
      for (const value of values) {
        linked.setAt(linked.idOfPair(pair), pair, value);
        pair = linked.nextPair(pair);
      }
    },
  });
}

/** `entries()`. */
export function entryListOf<K, V>(
  multimap: ReadonlyMultimap<K, V>,
  store: Store<K, V>,
): RemovableList<[K, V]> {
  const linked = store as LinkedListStore<K, V>;
  return new BackedList(store.shape, {
    ...entriesBacking(multimap, store),
    ...byIndex(linked, (pair): [K, V] => [
      linked.keyOfPair(pair),
      linked.valueAt(linked.idOfPair(pair), pair),
    ]),
    overwrite() {
      throw cannotReplace(store.shape.name);
    },
  });
}

function byIndex<K, V, T>(
  store: LinkedListStore<K, V>,
  load: (pair: number) => T,
): Pick<ListBacking<T>, "adder" | "stamp" | "itemAt" | "slice" | "removeAt"> & {
  adder: undefined;
} {
  return {
    adder: undefined,
    stamp: () => store.version,
    itemAt: (index) => load(store.pairAt(index)),
    *slice(from, to) {
      for (let index = from, pair = -1; index < to; index++) {
        pair = index === from ? store.pairAt(from) : store.nextPair(pair);
        yield load(pair);
      }
    },
    removeAt(index) {
      const pair = store.pairAt(index);
      store.deleteAt(store.idOfPair(pair), pair);
    },
  };
}

// The multimap as a map. As in Guava, it compares, hashes and prints as its `asMap()` does.

/** A multimap whose `get` gives a `C`. */
export type MultimapOf<K, V, C> = ReadonlyMultimap<K, V> & { get(key: K): C };

/** `asMap()`: each key with the live view of its values. */
export function asMapOf<K, V, C extends ReadonlyCollection<V>>(
  multimap: MultimapOf<K, V, C>,
  store: HasShape<K, V>,
): MapView<K, C> {
  return new BackedMap<K, C>(keySetOf(multimap, store), viewLookup<K, C>(multimap));
}

export function viewLookup<K, C>(multimap: { get(key: K): C }): Lookup<K, C> {
  type Values = AbstractCollection<unknown>;
  return {
    get: (key) => multimap.get(key),
    matches: (own, other) => (own as Values).matches(other),
    codec: {
      print: (values: Values) => values.toString(),
      hashCode: (values: Values) => values.hashCode(),
      toJSON: (values: Values) => values.toJSON(),
    },
  };
}

/** `asMap()` with `ordering: sorted`. */
export function sortedAsMapOf<K, V, C extends ReadonlyCollection<V>>(
  multimap: MultimapOf<K, V, C>,
  store: Store<K, V>,
): SortedMapView<K, C> {
  return new BackedSortedMap(sortedKeySetOf(multimap, store), viewLookup<K, C>(multimap));
}

export function multimapEquals<K, V>(
  multimap: ReadonlyMultimap<K, V>,
  store: HasShape<K, V>,
  other: unknown,
): boolean {
  if (other === multimap) return true;
  if (shapeOf(other) === undefined) return false;
  const that = other as ReadonlyMultimap<unknown, unknown>;
  return that.size === multimap.size && asMapOf(multimap, store).equals(that.asMap());
}

export function multimapHashCode<K, V>(
  multimap: ReadonlyMultimap<K, V>,
  store: HasShape<K, V>,
): number {
  return asMapOf(multimap, store).hashCode();
}

export function multimapToString<K, V>(
  multimap: ReadonlyMultimap<K, V>,
  store: HasShape<K, V>,
): string {
  return asMapOf(multimap, store).toString();
}

// A multimap that has no storage of its own: what the utilities and `inverse()` return.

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
