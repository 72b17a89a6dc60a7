// `inverse()` of an immutable multimap: its pairs the other way round, grouped once.

import { type Derivation, DerivedMultimap, type Shape } from "./multimap-views.js";
import type { ReadonlyListMultimap, ReadonlyMultimap, ReadonlySetMultimap } from "./types.js";
import { BackedList, BackedSet, fixedList, map, type Traits } from "./views.js";

const LONGEST_SCAN = 16;

/** From `K` to `V`: the inverse of a list multimap from `V` to `K`. */
export interface InverseListMultimap<
  K,
  V,
  Original = ReadonlyListMultimap<V, K>,
> extends ReadonlyListMultimap<K, V> {
  /** The original. */
  inverse(): Original;
}

/** From `K` to `V`: the inverse of a set multimap from `V` to `K`. */
export interface InverseSetMultimap<
  K,
  V,
  Original = ReadonlySetMultimap<V, K>,
> extends ReadonlySetMultimap<K, V> {
  /** The original. */
  inverse(): Original;
}

/** What an inverse reads of the original's storage. */
export interface InvertibleStore<K, V> {
  readonly size: number;
  containsKey(key: K): boolean;
  firstValue(key: K): V | undefined;
  pairs(): IterableIterator<[K, V]>;
}

/** Its values are lists if the original's are, and else sets. */
export function inverseOf<K, V>(
  original: object,
  store: InvertibleStore<K, V>,
  shape: Shape<K, V>,
): ReadonlyMultimap<V, K> {
  return new Inverse(original, store, shape);
}

class Inverse<K, V> extends DerivedMultimap<K, V> {
  private readonly original: object;
  private readonly source: InvertibleStore<V, K>;

  constructor(original: object, source: InvertibleStore<V, K>, shape: Shape<V, K>) {
    super(invert(source, shape));
    this.original = original;
    this.source = source;
  }

  override containsValue(value: V): boolean {
    // The original knows where to look, though its comparator may find more than equality does.
    const { source } = this;
    return source.containsKey(value) && this.containsEntry(source.firstValue(value) as K, value);
  }

  inverse(): object {
    return this.original;
  }
}

function invert<K, V>(original: InvertibleStore<V, K>, from: Shape<V, K>): Derivation<K, V> {
  const shape: Shape<K, V> = {
    name: `${from.name}.inverse()`,
    collection: from.collection === "list" ? "list" : "linked-set",
    ordering: "insertion",
    mutable: false,
    key: from.value,
    value: from.key,
  };
  const groups = new Groups<K, V>(shape.key);
  for (const [value, key] of original.pairs()) groups.add(key, value);

  // A set's `has` must not scan, so a group's values are indexed when it is first asked.
  const indexes = new Map<readonly V[], Groups<V, undefined>>();
  function holds(values: readonly V[], value: V): boolean {
    let index = indexes.get(values);
    if (index === undefined) {
      indexes.set(values, (index = new Groups(shape.value)));
      for (const each of values) index.add(each, undefined);
    }
    return index.find(value) !== undefined;
  }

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
      const values = (shape.key.accepts(key) ? groups.find(key)?.values : undefined) ?? [];
      const list = fixedList(shape.value, values);
      if (shape.collection === "list") return new BackedList(shape, list);
      if (values.length <= LONGEST_SCAN) return new BackedSet(shape, list);
      return new BackedSet(shape, { ...list, has: (value) => holds(values, value) });
    },
  };
}

export interface Group<K, V> {
  readonly key: K;
  readonly values: V[];
  /** Another group whose key has the same fingerprint. */
  readonly next: Group<K, V> | undefined;
}

/** Values by key, for keys of any type. It only grows. */
export class Groups<K, V> {
  readonly inOrder: Group<K, V>[] = [];
  private readonly byFingerprint = new Map<string | number, Group<K, V>>();
  private readonly traits: Traits<K>;

  constructor(traits: Traits<K>) {
    this.traits = traits;
  }

  find(key: K): Group<K, V> | undefined {
    return this.findFrom(this.byFingerprint.get(this.traits.codec.fingerprint(key)), key);
  }

  add(key: K, value: V): void {
    const fingerprint = this.traits.codec.fingerprint(key);
    const next = this.byFingerprint.get(fingerprint);
    const known = this.findFrom(next, key);
    if (known === undefined) {
      const group = { key, values: [value], next };
      this.byFingerprint.set(fingerprint, group);
      this.inOrder.push(group);
    } else {
      known.values.push(value);
    }
  }

  private findFrom(first: Group<K, V> | undefined, key: K): Group<K, V> | undefined {
    let group = first;
    while (group !== undefined && !this.traits.equals(group.key, key)) group = group.next;
    return group;
  }
}
