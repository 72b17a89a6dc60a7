// `inverse()` of an immutable multimap: its pairs the other way round, grouped once.

import type { Iteration } from "./helpers.js";
import { type Derivation, DerivedMultimap, type Shape } from "./multimap-views.js";
import type { ReadonlyListMultimap, ReadonlySetMultimap } from "./types.js";
import { BackedList, BackedSet, fixedList, map, range } from "./views.js";

/** From `K` to `V`: the inverse of a list multimap from `V` to `K`. */
export interface InverseListMultimap<
  K,
  V,
  Original = ReadonlyListMultimap<V, K>,
> extends ReadonlyListMultimap<K, V> {
  /** The original. */
  inverse(): Original;
  [Symbol.iterator](): Iteration<[K, V]>;
  distinctKeys(): Iteration<K>;
}

/** From `K` to `V`: the inverse of a set multimap from `V` to `K`. */
export interface InverseSetMultimap<
  K,
  V,
  Original = ReadonlySetMultimap<V, K>,
> extends ReadonlySetMultimap<K, V> {
  /** The original. */
  inverse(): Original;
  [Symbol.iterator](): Iteration<[K, V]>;
  distinctKeys(): Iteration<K>;
}

/** What an inverse reads of the original's storage, where each pair has a position from 0 on. */
export interface InvertibleStore<K, V> {
  readonly size: number;
  idOf(key: K): number;
  /** The position after the key's last value. */
  endAt(id: number): number;
  positionOf(id: number, value: V): number;
  keyAt(id: number): K;
  valueAt(id: number, position: number): V;
  peekKey(id: number): K;
  peekValue(id: number, position: number): V;
}

/** By store, and not in it, since a store may have been frozen. */
const INVERSES = /* @__PURE__ */ new WeakMap<object, object>();

/** Its values are lists if the original's are, and else sets. */
export function inverseOf<K, V>(
  original: object,
  store: InvertibleStore<K, V>,
  shape: Shape<K, V>,
  hash: (value: V) => number,
): object {
  const inverse = INVERSES.get(store) ?? new Inverse(original, new Groups(store, shape, hash));
  INVERSES.set(store, inverse);
  return inverse;
}

class Inverse<K, V> extends DerivedMultimap<V, K, Derivation<V, K>> {
  private readonly original: object;
  private readonly groups: Groups<K, V>;

  constructor(original: object, groups: Groups<K, V>) {
    super(derivationOf(groups));
    this.original = original;
    this.groups = groups;
  }

  override containsValue(key: K): boolean {
    return this.groups.idOf(key) >= 0;
  }

  inverse(): object {
    return this.original;
  }
}

function derivationOf<K, V>(groups: Groups<K, V>): Derivation<V, K> {
  const { store, from, owners, positions, starts } = groups;
  const shape: Shape<V, K> = {
    name: `${from.name}.inverse()`,
    collection: from.collection === "list" ? "list" : "linked-set",
    ordering: "insertion",
    mutable: false,
    key: from.value,
    value: from.key,
  };

  function keyAt(index: number, filed = false): K {
    const id = owners[positions[index]!]!;
    return filed && from.key.keep ? store.peekKey(id) : store.keyAt(id);
  }

  function valueOf(group: number, filed = false): V {
    const at = positions[starts[group]!]!;
    return filed && from.value.keep ? groups.peek(at) : store.valueAt(owners[at]!, at);
  }

  return {
    shape,
    label: shape.name,
    size: () => store.size,
    keyCount: () => groups.count,
    keys: () => map(range(0, groups.count), (group) => valueOf(group, true)),
    pairs(filed) {
      let group = 0;
      return map(range(0, store.size), (index): [V, K] => {
        if (index === starts[group + 1]) group++;
        return [valueOf(group, filed), keyAt(index, filed)];
      });
    },
    get(value) {
      const group = from.value.accepts(value) ? groups.find(value) : -1;
      const [start, end] = group < 0 ? [0, 0] : [starts[group]!, starts[group + 1]!];
      const list = fixedList(from.key, end - start, (index, filed) => keyAt(start + index, filed));
      if (from.collection === "list") return new BackedList(shape, list);
      const has = (key: K): boolean =>
        group >= 0 && groups.holds(key, groups.peek(positions[start]!));
      return new BackedSet(shape, { ...list, has });
    },
  };
}

/** The pairs grouped by value, in typed arrays alone. A *group* is numbered by its first pair. */
class Groups<K, V> {
  readonly store: InvertibleStore<K, V>;
  readonly from: Shape<K, V>;
  /** The id of the key at each position. */
  readonly owners: Int32Array;
  /** The positions by group, and where each group starts among them. */
  readonly positions: Int32Array;
  readonly starts: Int32Array;
  count = 0;
  /** Each group's first position. */
  private firsts: Int32Array;
  /** A hash table of group + 1, at most half full. */
  private slots = new Int32Array(2);
  private readonly hash: (value: V) => number;

  constructor(store: InvertibleStore<K, V>, from: Shape<K, V>, hash: (value: V) => number) {
    const { size } = store;
    this.store = store;
    this.from = from;
    this.hash = hash;
    this.owners = new Int32Array(size);
    this.firsts = new Int32Array(size);
    const groupAt = new Int32Array(size);
    for (let at = 0, id = 0; at < size; at++) {
      if (at === store.endAt(id)) id++;
      this.owners[at] = id;
      groupAt[at] = this.file(at);
    }
    this.firsts = this.firsts.slice(0, this.count);
    const starts = (this.starts = new Int32Array(this.count + 1));
    for (const group of groupAt) starts[group]!++;
    for (let group = 0; group < this.count; group++) starts[group + 1]! += starts[group]!;
    this.positions = new Int32Array(size);
    for (let at = size - 1; at >= 0; at--) this.positions[--starts[groupAt[at]!]!] = at;
  }

  peek(position: number): V {
    return this.store.peekValue(this.owners[position]!, position);
  }

  /** The group of a value, or -1. */
  find(value: V): number {
    return this.slots[this.slotOf(value)]! - 1;
  }

  /** The original knows where to look, though its comparators may find more than equality does. */
  idOf(key: K): number {
    const id = this.store.idOf(key);
    return id >= 0 && this.from.key.equals(this.store.peekKey(id), key) ? id : -1;
  }

  holds(key: K, value: V): boolean {
    const id = this.idOf(key);
    const position = id < 0 ? -1 : this.store.positionOf(id, value);
    return position >= 0 && this.from.value.equals(this.peek(position), value);
  }

  /** The slot of a value's group, or else the empty one where it belongs. */
  private slotOf(value: V): number {
    const { slots, firsts, from } = this;
    let at = this.hash(value);
    while (slots[(at &= slots.length - 1)] !== 0) {
      if (from.value.equals(this.peek(firsts[slots[at]! - 1]!), value)) break;
      at++;
    }
    return at;
  }

  /** Gives the group of the value at a position, which may be a new one. */
  private file(position: number): number {
    const at = this.slotOf(this.peek(position));
    if (this.slots[at] !== 0) return this.slots[at]! - 1;
    this.firsts[this.count] = position;
    this.slots[at] = ++this.count;
    if (2 * this.count > this.slots.length) {
      this.slots = new Int32Array(2 * this.slots.length);
      for (let group = 0; group < this.count; group++) {
        this.slots[this.slotOf(this.peek(this.firsts[group]!))] = group + 1;
      }
    }
    return this.count - 1;
  }
}
