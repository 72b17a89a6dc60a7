// `inverse()` of an immutable multimap: its pairs the other way round, grouped once.

import { type Derivation, DerivedMultimap } from "./derived-multimap.js";
import { fixedList } from "./fixed-list.js";
import type { HasShape } from "./internals.js";
import { map } from "./iterators.js";
import { BackedList } from "./list-view.js";
import type { ReadonlyListMultimap, ReadonlyMultimap, ReadonlySetMultimap } from "./multimap.js";
import { BackedSet } from "./set-view.js";
import type { Shape } from "./store.js";
import type { Traits } from "./traits.js";

/** From `K` to `V`: the inverse of a list multimap from `V` to `K`. */
export interface InverseListMultimap<K, V> extends ReadonlyListMultimap<K, V> {
  /** The original. */
  inverse(): ReadonlyListMultimap<V, K>;
}

/** From `K` to `V`: the inverse of a set multimap from `V` to `K`. */
export interface InverseSetMultimap<K, V> extends ReadonlySetMultimap<K, V> {
  /** The original. */
  inverse(): ReadonlySetMultimap<V, K>;
}

export function inverseOf<K, V>(
  multimap: ReadonlyListMultimap<K, V>,
  store: HasShape<K, V>,
): InverseListMultimap<V, K>;
export function inverseOf<K, V>(
  multimap: ReadonlyMultimap<K, V>,
  store: HasShape<K, V>,
): ReadonlyMultimap<V, K> {
  return new Inverse(multimap, store.shape);
}

export function setInverseOf<K, V>(
  multimap: ReadonlySetMultimap<K, V>,
  store: HasShape<K, V>,
): InverseSetMultimap<V, K>;
export function setInverseOf<K, V>(
  multimap: ReadonlyMultimap<K, V>,
  store: HasShape<K, V>,
): ReadonlyMultimap<V, K> {
  return new Inverse(multimap, store.shape);
}

class Inverse<K, V> extends DerivedMultimap<K, V> {
  private readonly original: ReadonlyMultimap<V, K>;

  constructor(original: ReadonlyMultimap<V, K>, shape: Shape<V, K>) {
    super(invert(original, shape));
    this.original = original;
  }

  override containsValue(value: V): boolean {
    return this.original.containsKey(value);
  }

  inverse(): ReadonlyMultimap<V, K> {
    return this.original;
  }
}

function invert<K, V>(original: ReadonlyMultimap<V, K>, from: Shape<V, K>): Derivation<K, V> {
  const shape: Shape<K, V> = {
    name: `${from.name}.inverse()`,
    collection: from.collection === "list" ? "list" : "linked-set",
    ordering: "insertion",
    mutable: false,
    key: from.value,
    value: from.key,
  };
  const groups = new Groups<K, V>(shape.key);
  for (const [value, key] of original) groups.add(key, value);
  return {
    shape,
    label: shape.name,
    size: () => original.size,
    keyCount: () => groups.inOrder.length,
    keys: () => map(groups.inOrder.values(), ({ key }) => shape.key.copy(key)),
    *pairs() {
      for (const { key, values } of groups.inOrder) {
        for (const value of values) yield [shape.key.copy(key), shape.value.copy(value)];
      }
    },
    get(key) {
      const group = shape.key.accepts(key) ? groups.find(key) : undefined;
      const list = fixedList(shape.value, group?.values ?? []);
      if (shape.collection === "list") return new BackedList(shape, list);
      const has = (value: V): boolean =>
        group !== undefined && original.containsEntry(value, group.key);
      return new BackedSet(shape, { ...list, has });
    },
  };
}

interface Group<K, V> {
  readonly key: K;
  readonly values: V[];
  /** Another group whose key has the same fingerprint. */
  readonly next: Group<K, V> | undefined;
}

/** Values by key, for keys of any type. */
class Groups<K, V> {
  readonly inOrder: Group<K, V>[] = [];
  private readonly byFingerprint = new Map<string | number, Group<K, V>>();
  private readonly traits: Traits<K>;

  constructor(traits: Traits<K>) {
    this.traits = traits;
  }

  find(key: K, fingerprint = this.traits.codec.fingerprint(key)): Group<K, V> | undefined {
    let group = this.byFingerprint.get(fingerprint);
    while (group !== undefined && !this.traits.equals(group.key, key)) group = group.next;
    return group;
  }

  add(key: K, value: V): void {
    const fingerprint = this.traits.codec.fingerprint(key);
    const known = this.find(key, fingerprint);
    if (known === undefined) {
      const group = { key, values: [value], next: this.byFingerprint.get(fingerprint) };
      this.byFingerprint.set(fingerprint, group);
      this.inOrder.push(group);
    } else {
      known.values.push(value);
    }
  }
}
