// What ties a multimap's storage to its live views. A store has only what its class's views need.
//
// A key has an *id*, and a value has a *position* under its key. Both hold until `version` changes,
// and a position is -1 for "none". A store may be asked about anything, but it trusts what it is
// given to add: that must have passed its `Traits`. It has the members `filed…`, which give
// stand-ins, only if its types have those.

import {
  callbackOf,
  cannotReplace,
  checkNumbers,
  checkTarget,
  type Iteration,
  type Target,
} from "./helpers.js";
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
  shown,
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

export interface HasShape<K, V> {
  readonly shape: Shape<K, V>;
}

/** For `keySet`. */
export interface KeyStore<K, V> extends HasShape<K, V> {
  readonly keyCount: number;
  containsKey(key: K): boolean;
  distinctKeys(): IterableIterator<K>;
  filedKeys?(): IterableIterator<K>;
}

/** For `values` and `entries`. */
export interface EntryStore<K, V> extends HasShape<K, V> {
  readonly size: number;
  containsValue(value: V): boolean;
  containsEntry(key: K, value: V): boolean;
  distinctKeys(): IterableIterator<K>;
  filedKeys?(): IterableIterator<K>;
  pairs(): IterableIterator<[K, V]>;
  filedPairs?(): IterableIterator<[K, V]>;
}

/** For `asMap`, and for what compares and prints as that does. */
export interface GroupStore<K, V, C = ReadonlyCollection<V>> extends KeyStore<K, V> {
  readonly size: number;
  count(key: K): number;
  get(key: K): C;
}

/** For the view of one key's values. */
export interface ValueStore<K, V> extends HasShape<K, V> {
  count(key: K): number;
  containsEntry(key: K, value: V): boolean;
  /** Fails fast. It keeps the key: pass a copy. */
  iterate(key: K): IterableIterator<V>;
  filedValues?(key: K): IterableIterator<V>;
}

/** For any view that can remove. A key goes with its last value. */
export interface MutableStore<K, V> {
  remove(key: K, value: V): boolean;
  removeKey(key: K): boolean;
  removeIf(test: (key: K, value: V) => boolean): boolean;
  clear(): void;
}

/** For the view of one key's values, if it can change. */
export interface MutableValueStore<K, V> extends MutableStore<K, V> {
  add(key: K, value: V): boolean;
  /** Asks `test` about each of the key's values in order, then removes those that it chose. */
  removeValuesIf(key: K, test: (value: V) => boolean): boolean;
}

/** For lists and sorted sets. What an id is depends on the layout. */
export interface PositionStore<K, V> {
  /** Changes when a pair comes or goes, or storage is trimmed. */
  readonly version: number;
  idOf(key: K): unknown;
  /** Changes when a value of this key comes or goes, and only then. */
  stampAt(id: unknown): number;
  nextPosition(id: unknown, position: number): number;
  valueAt(id: unknown, position: number): V;
  filedValue?(id: unknown, position: number): V;
}

/** With `collection: list`. */
export interface ListStore<K, V> extends PositionStore<K, V> {
  /** The position of the key's value number `index`, which must exist. */
  positionAt(id: unknown, index: number): number;
}

/** With `collection: list` and `mutability: mutable`. `key` is the key of `id`, as it was given. */
export interface MutableListStore<K, V> {
  /** Replaces a value. Changes no version and no stamp. */
  setAt(id: unknown, position: number, value: V, key: K): void;
  insertAt(id: unknown, position: number, value: V, key: K): void;
  deleteAt(id: unknown, position: number, key: K): void;
}

/** With `collection: sorted-set`. */
export interface SortedValueStore<K, V> extends PositionStore<K, V> {
  readonly keyVersion: number;
  idOf(key: K): number;
  compareValues(a: V, b: V): number;
  firstPosition(id: number): number;
  lastPosition(id: number): number;
  previousPosition(id: number, position: number): number;
  /** The position of the first value after `value`, or equal to it if `inclusive`. */
  positionAfter(id: number, value: V, inclusive: boolean): number;
}

/** With `ordering: sorted`. */
export interface KeyOrderStore<K> extends SortedKeyStore<K> {
  /** Changes when a key comes or goes, or ids change. */
  readonly keyVersion: number;
  keyAt(id: number): K;
  filedKey?(id: number): K;
  firstKey(): number;
  nextKey(id: number): number;
}

/** With `ordering: entries` and `collection: list`, where a position names a pair among all. */
export interface PairListStore<K, V> {
  readonly version: number;
  /** The position of pair number `index`, which must exist. */
  pairAt(index: number): number;
  nextPair(position: number): number;
  idOfPair(position: number): number;
  /** The key as this pair was given it, which may be spelled differently from its first pair's. */
  keyOfPair(position: number): K;
  valueAt(id: number, position: number): V;
  filedKey?(id: number): K;
  filedValue?(id: number, position: number): V;
}

/** The shape of a multimap from any generated folder, and undefined for anything else. */
export function shapeOf<K, V>(multimap: unknown): Shape<K, V> | undefined {
  const shape = (multimap as { store?: Partial<HasShape<K, V>> } | null | undefined)?.store?.shape;
  return shape?.collection === undefined ? undefined : shape;
}

/** For backings, which are never written to unless the multimap is mutable. */
function writable<K, V>(store: HasShape<K, V>): MutableStore<K, V> {
  return store as HasShape<K, V> & MutableStore<K, V>;
}

function valueIn<V>(
  store: Pick<PositionStore<unknown, V>, "valueAt" | "filedValue">,
  id: unknown,
  at: number,
  filed?: boolean,
): V {
  return filed && store.filedValue ? store.filedValue(id, at) : store.valueAt(id, at);
}

// One key's values.

/**
 * The backing of `get(key)`. It finds the key anew for every operation, so it stays right while
 * the key comes and goes. `S` is what the store can do besides, given the class's spec.
 */
class KeyValues<K, V, S = unknown> implements Backing<V>, Adder<V> {
  protected readonly store: ValueStore<K, V> & MutableValueStore<K, V> & S;
  protected readonly key: K;

  constructor(store: ValueStore<K, V>, key: K) {
    this.store = store as typeof this.store;
    this.key = key;
  }

  get traits(): Traits<V> {
    return this.store.shape.value;
  }

  get adder(): this {
    return this;
  }

  size(): number {
    return this.store.count(this.key);
  }

  iterate(filed?: boolean): IterableIterator<V> {
    const { store, key } = this;
    return (filed && store.filedValues?.(key)) || store.iterate(key);
  }

  has(value: V): boolean {
    return this.store.containsEntry(this.key, value);
  }

  check(value: V): void {
    this.store.shape.key.check(this.key);
    this.store.shape.value.check(value);
  }

  add(value: V): boolean {
    this.check(value);
    return this.store.add(this.key, value);
  }

  delete(value: V): boolean {
    return this.store.remove(this.key, value);
  }

  removeIf(test: (value: V) => boolean): boolean {
    return this.store.removeValuesIf(this.key, test);
  }

  clear(): void {
    this.store.removeKey(this.key);
  }
}

/**
 * `get(key)` of a list multimap. Each class has a subclass with the fields and the iterator, so
 * that a loop over a key's values runs only code that is the class's own.
 */
export abstract class ValueList<K, V> extends AbstractList<V> {
  protected abstract readonly store: ValueStore<K, V>;
  protected abstract readonly key: K;
  abstract override [Symbol.iterator](): Iteration<V>;

  get owner(): Owner {
    return this.store.shape;
  }

  get backing(): ListBacking<V> {
    return new ListedValues(this.store, this.key);
  }
}

class ListedValues<K, V>
  extends KeyValues<K, V, ListStore<K, V> & MutableListStore<K, V>>
  implements ListBacking<V>, ListAdder<V>
{
  /** Changes when one of the key's values comes or goes. */
  stamp(): number {
    return this.size() === 0 ? -1 : this.store.stampAt(this.store.idOf(this.key));
  }

  itemAt(index: number): V {
    const id = this.store.idOf(this.key);
    return this.store.valueAt(id, this.store.positionAt(id, index));
  }

  *slice(from: number, to: number, filed?: boolean): IterableIterator<V> {
    const { store } = this;
    // The outer loop seeks again whenever a change to another key may have moved these values.
    for (let index = from; index < to;) {
      const { version } = store;
      const id = this.store.idOf(this.key);
      let position = store.positionAt(id, index);
      yield valueIn(store, id, position, filed);
      while (++index < to && store.version === version) {
        position = store.nextPosition(id, position);
        yield valueIn(store, id, position, filed);
      }
    }
  }

  overwrite(from: number, values: readonly V[]): void {
    if (values.length === 0) return;
    const id = this.store.idOf(this.key);
    let position = this.store.positionAt(id, from);
    for (const value of values) {
      this.store.setAt(id, position, value, this.key);
      position = this.store.nextPosition(id, position);
    }
  }

  insert(index: number, value: V): void {
    const id = this.store.idOf(this.key);
    if (index === this.size()) this.add(value);
    else this.store.insertAt(id, this.store.positionAt(id, index), value, this.key);
  }

  removeAt(index: number): void {
    const id = this.store.idOf(this.key);
    this.store.deleteAt(id, this.store.positionAt(id, index), this.key);
  }
}

/**
 * `get(key)` of a set multimap. Each class has a subclass with the fields and the iterator, so
 * that a loop over a key's values runs only code that is the class's own.
 */
export abstract class ValueSet<K, V> extends AbstractSet<V> {
  protected abstract readonly store: ValueStore<K, V>;
  protected abstract readonly key: K;
  abstract override [Symbol.iterator](): Iteration<V>;

  get owner(): Owner {
    return this.store.shape;
  }

  get backing(): Backing<V> {
    return new KeyValues(this.store, this.key);
  }
}

/**
 * `get(key)` of a sorted-set multimap. Each class has a subclass with the fields and the iterator,
 * so that a loop over a key's values runs only code that is the class's own.
 */
export abstract class SortedValueSet<K, V> extends AbstractSortedSet<V> {
  protected abstract readonly store: ValueStore<K, V>;
  protected abstract readonly key: K;
  abstract override [Symbol.iterator](): Iteration<V>;

  get owner(): Owner {
    return this.store.shape;
  }

  get backing(): SortedBacking<V> {
    return new SortedValues(this.store, this.key);
  }
}

class SortedValues<K, V>
  extends KeyValues<K, V, SortedValueStore<K, V>>
  implements SortedBacking<V>
{
  get order(): Order<V> {
    const { store } = this;
    let keyVersion = NaN;
    let knownId = -1;
    const id = (): number => {
      if (keyVersion !== store.keyVersion) knownId = store.idOf(this.key);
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
      itemAt: (position, filed) => valueIn(store, id(), position, filed),
      version: () => store.version,
      stamp: () => (isAbsent() ? -1 : store.stampAt(id())),
    };
  }
}

// The keys.

/** `keySet()`: each key once. Removing a key removes all its values. */
export function keySetOf<K, V>(store: KeyStore<K, V>): AbstractSet<K> {
  return new BackedSet(store.shape, keySetBacking(store));
}

function keySetBacking<K, V>(store: KeyStore<K, V>): Backing<K> {
  const keys: Backing<K> = {
    traits: store.shape.key,
    size: () => store.keyCount,
    iterate: (filed) => (filed && store.filedKeys?.()) || store.distinctKeys(),
    has: (key) => store.containsKey(key),
    delete: (key) => writable(store).removeKey(key),
    removeIf: (test) => deleteEach(keys, test),
    clear: () => writable(store).clear(),
  };
  return keys;
}

/** `keySet()` with `ordering: sorted`. */
export function sortedKeySetOf<K, V>(
  store: KeyStore<K, V> & KeyOrderStore<K>,
): AbstractSortedSet<K> {
  return new BackedSortedSet(store.shape, { ...keySetBacking(store), order: keyOrder(store) });
}

function keyOrder<K>(store: KeyOrderStore<K>): Order<K> {
  return {
    compare: (a, b) => store.compareKeys(a, b),
    covers: () => true,
    first: () => store.firstKey(),
    last: () => store.lastKey(),
    next: (id) => store.nextKey(id),
    previous: (id) => store.previousKey(id),
    after: (key, inclusive) => store.keyAfter(key, inclusive),
    itemAt: (id, filed) => (filed && store.filedKey ? store.filedKey(id) : store.keyAt(id)),
    version: () => store.keyVersion,
    stamp: () => store.keyVersion,
  };
}

/** `keys()`: the key of each pair. Removing an occurrence removes the key's first value. */
export function keysOf<K, V>(
  store: GroupStore<K, V> & EntryStore<K, V>,
  keySet: () => AbstractSet<K>,
): RemovableMultiset<K> {
  function remove(key: K, occurrences: number): void {
    const values = store.get(key) as AbstractCollection<V>;
    // One value can be removed without a pass over them all.
    const [first] = values.backing.iterate(true);
    if (occurrences === 1 && writable(store).remove(key, first as V)) return;
    let left = occurrences;
    values.removeIf(() => left-- > 0);
  }

  const pairs = entriesBacking(store);
  return new BackedMultiset(store.shape, {
    traits: store.shape.key,
    size: () => store.size,
    iterate: (filed) => map(pairs.iterate(filed), ([key]) => key),
    elements: keySet,
    count: (key) => store.count(key),
    has: (key) => store.containsKey(key),
    remove,
    delete(key) {
      if (!store.containsKey(key)) return false;
      remove(key, 1);
      return true;
    },
    removeIf: (test) => writable(store).removeIf((key) => test(key)),
    clear: () => pairs.clear(),
  });
}

// The views that have one item for each pair.

/** `values()`. */
export function valuesOf<K, V>(store: EntryStore<K, V>): RemovableCollection<V> {
  return new BackedCollection(store.shape, valuesBacking(store));
}

/** `entries()`, which is a set unless the values are in lists. */
export function entriesOf<K, V>(store: EntryStore<K, V>): RemovableCollection<[K, V]> {
  if (store.shape.collection !== "list") return entrySetOf(store);
  return new BackedCollection(store.shape, entriesBacking(store));
}

/** `entries()` of a set multimap. */
export function entrySetOf<K, V>(store: EntryStore<K, V>): RemovableSet<[K, V]> {
  return new BackedSet(store.shape, entriesBacking(store));
}

function valuesBacking<K, V>(store: EntryStore<K, V>): Backing<V> {
  const { value: traits, ordering } = store.shape;
  const [pairs, target] = [entriesBacking(store), writable(store)];
  return {
    traits,
    size: () => store.size,
    iterate: (filed) => map(pairs.iterate(filed), ([, value]) => value),
    has: (value) => store.containsValue(value),
    delete(value) {
      const remove = (key: K): boolean => target.remove(key, value);
      // Where the pairs are grouped by key, the first key to have the value has the first such pair.
      if (ordering !== "entries") return some(store.filedKeys?.() ?? store.distinctKeys(), remove);
      const all = pairs.iterate(true);
      return some(all, ([key, own]) => traits.equals(own, value) && remove(key));
    },
    removeIf: (test) => target.removeIf((_key, value) => test(value)),
    clear: () => target.clear(),
  };
}

function entriesBacking<K, V>(store: EntryStore<K, V>): Backing<[K, V]> {
  const target = writable(store);
  return {
    traits: pairTraits(store.shape.key, store.shape.value),
    size: () => store.size,
    iterate: (filed) => (filed && store.filedPairs?.()) || store.pairs(),
    has: ([key, value]) => store.containsEntry(key, value),
    delete: ([key, value]) => target.remove(key, value),
    removeIf: (test) => target.removeIf((key, value) => test([key, value])),
    clear: () => target.clear(),
  };
}

// With `list` and `entries`, the pairs have an order of their own, and their views are lists.

type LinkedListStore<K, V> = PairListStore<K, V> & MutableListStore<K, V>;

/** `values()`, whose `set` writes through. */
export function valueListOf<K, V>(store: EntryStore<K, V> & PairListStore<K, V>): RemovableList<V> {
  const linked = store as typeof store & LinkedListStore<K, V>;
  return new BackedList(store.shape, {
    ...valuesBacking(store),
    ...byIndex<K, V, V>(linked, (pair, filed) =>
      valueIn(linked, linked.idOfPair(pair), pair, filed),
    ),
    overwrite(from, values) {
      if (values.length === 0) return;
      let pair = linked.pairAt(from);
      for (const value of values) {
        linked.setAt(linked.idOfPair(pair), pair, value, linked.keyOfPair(pair));
        pair = linked.nextPair(pair);
      }
    },
  });
}

/** `entries()`. */
export function entryListOf<K, V>(
  store: EntryStore<K, V> & PairListStore<K, V>,
): RemovableList<[K, V]> {
  const linked = store as typeof store & LinkedListStore<K, V>;
  return new BackedList(store.shape, {
    ...entriesBacking(store),
    ...byIndex<K, V, [K, V]>(linked, (pair, filed): [K, V] => [
      filed && linked.filedKey ? linked.filedKey(linked.idOfPair(pair)) : linked.keyOfPair(pair),
      valueIn(linked, linked.idOfPair(pair), pair, filed),
    ]),
    overwrite() {
      throw cannotReplace(store.shape.name);
    },
  });
}

function byIndex<K, V, T>(
  store: LinkedListStore<K, V>,
  load: (pair: number, filed?: boolean) => T,
): Pick<ListBacking<T>, "adder" | "stamp" | "itemAt" | "slice" | "removeAt"> & {
  adder: undefined;
} {
  return {
    adder: undefined,
    stamp: () => store.version,
    itemAt: (index) => load(store.pairAt(index)),
    *slice(from, to, filed) {
      for (let index = from, pair = -1; index < to; index++) {
        pair = index === from ? store.pairAt(from) : store.nextPair(pair);
        yield load(pair, filed);
      }
    },
    removeAt(index) {
      const pair = store.pairAt(index);
      store.deleteAt(store.idOfPair(pair), pair, store.keyOfPair(pair));
    },
  };
}

// The multimap as a map. As in Guava, it compares, hashes and prints as its `asMap()` does.

/** `asMap()`: each key with the live view of its values. */
export function asMapOf<K, V, C extends ReadonlyCollection<V>>(
  store: GroupStore<K, V, C>,
): MapView<K, C> {
  return new BackedMap<K, C>(keySetOf(store), viewLookup<K, C>(store));
}

export function viewLookup<K, C>(store: { get(key: K): C }): Lookup<K, C> {
  type Values = AbstractCollection<unknown>;
  return {
    get: (key) => store.get(key),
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
  store: GroupStore<K, V, C> & KeyOrderStore<K>,
): SortedMapView<K, C> {
  return new BackedSortedMap(sortedKeySetOf(store), viewLookup<K, C>(store));
}

/** `other` may come from any generated folder, and have any members. */
export function multimapEquals<K, V>(store: GroupStore<K, V>, other: unknown): boolean {
  if (shapeOf(other) === undefined) return false;
  const that = other as Partial<ReadonlyMultimap<K, V>> & { store: Partial<GroupStore<K, V>> };
  if (that.store === store) return true;
  if (that.asMap) return asMapOf(store).equals(that.asMap());
  return "get" in that.store && asMapOf(store).equals(asMapOf(that.store as GroupStore<K, V>));
}

// A multimap that has no storage of its own: what the utilities and `inverse()` return.

/** Its iterators, typed as those of a generated class are. The interfaces ask for less. */
export interface Walks<K, V> {
  [Symbol.iterator](): Iteration<[K, V]>;
  distinctKeys(): Iteration<K>;
}

/** The few operations from which the rest of a multimap follows. Its iterators fail fast. */
export interface Derivation<K, V> extends HasShape<K, V> {
  /** What `console.log` calls it. */
  readonly label: string;
  size(): number;
  keyCount(): number;
  /** Stand-ins, where the type has them. */
  keys(): IterableIterator<K>;
  pairs(filed?: boolean): IterableIterator<[K, V]>;
  /** Safe on anything. */
  get(key: K): AbstractCollection<V>;
}

export class DerivedMultimap<K, V, D extends Derivation<K, V>>
  extends Inspectable
  implements ReadonlyMultimap<K, V>, GroupStore<K, V>, EntryStore<K, V>
{
  /** Named as in a generated class, for `shapeOf`. */
  protected readonly store: D;

  constructor(derivation: D) {
    super();
    this.store = derivation;
  }

  get shape(): Shape<K, V> {
    return this.store.shape;
  }

  pairs(): IterableIterator<[K, V]> {
    return this.store.pairs();
  }

  filedKeys(): IterableIterator<K> {
    return this.store.keys();
  }

  filedPairs(): IterableIterator<[K, V]> {
    return this.store.pairs(true);
  }

  removeKey(key: K): boolean {
    const isThere = this.containsKey(key);
    this.get(key).clear();
    return isThere;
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
    return some(this.filedKeys(), (key) => this.get(key).has(value));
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

  copyValues(key: K, target: Target<V>, offset = 0): number {
    const { name } = this.store.shape;
    const values = this.valuesOf(key);
    checkNumbers(name, target, values);
    checkTarget(name, target, offset, values.length);
    values.forEach((value, index) => (target[offset + index] = value));
    return values.length;
  }

  [Symbol.iterator](): IterableIterator<[K, V]> {
    return this.store.pairs();
  }

  forEach(visit: (value: V, key: K, multimap: this) => void, thisArg?: unknown): void {
    const call = callbackOf(this.shape.name, visit, thisArg);
    for (const [key, value] of this) call(value, key, this);
  }

  distinctKeys(): IterableIterator<K> {
    return map(this.store.keys(), (key) => shown(this.shape.key, key));
  }

  get(key: K): Collection<V> {
    return this.store.get(key);
  }

  keySet(): RemovableSet<K> {
    return keySetOf(this);
  }

  keys(): RemovableMultiset<K> {
    return keysOf<K, V>(this, () => keySetOf(this));
  }

  values(): RemovableCollection<V> {
    return valuesOf(this);
  }

  entries(): RemovableCollection<[K, V]> {
    return entriesOf(this);
  }

  asMap(): MapView<K, Collection<V>> {
    return asMapOf<K, V, Collection<V>>(this);
  }

  equals(other: unknown): boolean {
    return other === this || multimapEquals(this, other);
  }

  hashCode(): number {
    return this.asMap().hashCode();
  }

  override toString(): string {
    return this.asMap().toString();
  }

  toJSON(): [unknown, unknown][] {
    return mapEntriesToJSON(this.store.shape, this);
  }

  protected appearance(): Appearance {
    const views = this.asMap().entries();
    const groups = map(views, ([key, values]) => [key, values.toArray()]);
    return [this.store.label, Map, groups, this.keyCount];
  }
}
