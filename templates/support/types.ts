// The interfaces of the multimaps and their live views. Each view comes in three strengths:
// `Readonly…` only reads, `Removable…` also removes, and the plain name also adds.
// The index exports all that this file does.

import type { Equatable, Items, Iteration } from "./helpers.js";

/** What a look-up takes: an item, or a read-only one such as `[key, value] as const`. */
type Sought<T> = T | Readonly<T>;

export interface ReadonlyCollection<T> extends Iterable<T> {
  readonly size: number;
  isEmpty(): boolean;
  has(item: Sought<T>): boolean;
  /** As a `Set`'s does, it passes the item twice. A list passes the index. */
  forEach(visit: (item: T, key: unknown, collection: this) => void, thisArg?: unknown): void;
  /** A detached array. */
  toArray(): T[];
  /** Fails fast: after a change to what it iterates, the next step throws. */
  [Symbol.iterator](): Iteration<T>;
  toString(): string;
  toJSON(): unknown[];
}

interface Removes<T> {
  /** Removes the first equal item. True if there was one. */
  delete(item: Sought<T>): boolean;
  /** The way to remove while iterating. True if anything was removed. */
  removeIf(test: (item: T) => boolean): boolean;
  clear(): void;
}

interface Adds<T> {
  /** True if the collection changed. */
  add(item: T): boolean;
  /** True if the collection changed. If one item is refused, none is added. */
  addAll(items: Items<T>): boolean;
}

export interface RemovableCollection<T> extends ReadonlyCollection<T>, Removes<T> {}

export interface Collection<T> extends RemovableCollection<T>, Adds<T> {}

/** Equal to a list or an array of equal items in the same order. */
export interface ReadonlyList<T> extends ReadonlyCollection<T>, Equatable {
  /** As `Array`'s: a negative index counts from the end. */
  at(index: number): T | undefined;
  indexOf(item: Sought<T>): number;
  lastIndexOf(item: Sought<T>): number;
  forEach(visit: (item: T, index: number, list: this) => void, thisArg?: unknown): void;
  /** A live range, `to` excluded. It fails fast once items come or go other than through it. */
  subList(from: number, to: number): ReadonlyList<T>;
}

export interface RemovableList<T> extends ReadonlyList<T>, Removes<T> {
  /** Returns the old item. Whole pairs and transformed values cannot be replaced. */
  set(index: number, item: T): T;
  /** Returns the old item. */
  removeAt(index: number): T;
  /** A stable sort in place. */
  sort(compare: (a: T, b: T) => number): void;
  subList(from: number, to: number): RemovableList<T>;
}

export interface List<T> extends RemovableList<T>, Adds<T> {
  insert(index: number, item: T): void;
  subList(from: number, to: number): List<T>;
}

/** Equal to a set of equal items. `Set.prototype.union` and its kin accept it. */
export interface ReadonlySetView<T> extends ReadonlyCollection<T>, Equatable {
  keys(): Iteration<T>;
  values(): Iteration<T>;
  entries(): Iteration<[T, T]>;
  forEach(visit: (item: T, same: T, set: this) => void, thisArg?: unknown): void;
}

export interface RemovableSet<T> extends ReadonlySetView<T>, Removes<T> {}

export interface SetView<T> extends RemovableSet<T>, Adds<T> {}

/** The neighbours of an item, and live ranges of type `Part`. */
interface Navigable<T, Part> {
  readonly comparator: (a: T, b: T) => number;
  first(): T | undefined;
  last(): T | undefined;
  /** The last item at or before `item`. */
  floor(item: T): T | undefined;
  /** The first item at or after `item`. */
  ceiling(item: T): T | undefined;
  /** The last item before `item`. */
  lower(item: T): T | undefined;
  /** The first item after `item`. */
  higher(item: T): T | undefined;
  /** The items before `to`, which by default is left out. */
  headSet(to: T, inclusive?: boolean): Part;
  /** The items after `from`, which by default is included. */
  tailSet(from: T, inclusive?: boolean): Part;
  /** By default `from` is included and `to` is left out. */
  subSet(from: T, to: T, fromInclusive?: boolean, toInclusive?: boolean): Part;
  descendingSet(): Part;
}

interface Polls<T> {
  /** Removes and returns the first item. */
  pollFirst(): T | undefined;
  /** Removes and returns the last item. */
  pollLast(): T | undefined;
}

export interface ReadonlySortedSet<T>
  extends ReadonlySetView<T>, Navigable<T, ReadonlySortedSet<T>> {}

export interface RemovableSortedSet<T>
  extends RemovableSet<T>, Navigable<T, RemovableSortedSet<T>>, Polls<T> {}

export interface SortedSet<T> extends SetView<T>, Navigable<T, SortedSet<T>>, Polls<T> {}

/** A collection that counts its items. `size` and iteration include the repeats. */
export interface ReadonlyMultiset<T> extends ReadonlyCollection<T>, Equatable {
  count(item: T): number;
  forEach(visit: (item: T, same: T, multiset: this) => void, thisArg?: unknown): void;
  /** Each item once. */
  elementSet(): ReadonlySetView<T>;
  /** Each item once, with its count. */
  entrySet(): ReadonlySetView<[T, number]>;
}

export interface RemovableMultiset<T> extends ReadonlyMultiset<T>, Removes<T> {
  /** Removes up to `occurrences` of the item, by default one. Returns the old count. */
  remove(item: T, occurrences?: number): number;
  elementSet(): RemovableSet<T>;
  entrySet(): RemovableSet<[T, number]>;
}

export interface Multiset<T> extends RemovableMultiset<T>, Adds<T> {
  add(item: T): boolean;
  /** Returns the old count. */
  add(item: T, occurrences: number): number;
  /** Returns the old count. */
  setCount(item: T, count: number): number;
}

/** A live `ReadonlyMap`. In a multimap's, `C` is the view of one key's values. */
export interface ReadonlyMapView<K, C> extends ReadonlyMap<K, C>, Equatable {
  isEmpty(): boolean;
  toString(): string;
  toJSON(): [unknown, unknown][];
}

export interface MapView<K, C> extends ReadonlyMapView<K, C> {
  /** Removes the key with all that it holds. True if it was there. */
  delete(key: K): boolean;
  clear(): void;
}

/** `Navigable`, for the keys of a map. */
interface NavigableKeys<K, Part> {
  readonly comparator: (a: K, b: K) => number;
  firstKey(): K | undefined;
  lastKey(): K | undefined;
  floorKey(key: K): K | undefined;
  ceilingKey(key: K): K | undefined;
  lowerKey(key: K): K | undefined;
  higherKey(key: K): K | undefined;
  headMap(to: K, inclusive?: boolean): Part;
  tailMap(from: K, inclusive?: boolean): Part;
  subMap(from: K, to: K, fromInclusive?: boolean, toInclusive?: boolean): Part;
  descendingMap(): Part;
}

export interface ReadonlySortedMapView<K, C>
  extends ReadonlyMapView<K, C>, NavigableKeys<K, ReadonlySortedMapView<K, C>> {}

export interface SortedMapView<K, C> extends MapView<K, C>, NavigableKeys<K, SortedMapView<K, C>> {}

// What every generated multimap has in common, so that one function can take any of them.

/** Pairs of a key and a value, in which a key may come many times. No key is without a value. */
export interface ReadonlyMultimap<K, V> extends Iterable<[K, V]>, Equatable {
  /** The number of pairs. */
  readonly size: number;
  /** The number of distinct keys. */
  readonly keyCount: number;
  isEmpty(): boolean;
  /** The number of the key's values. */
  count(key: K): number;
  containsKey(key: K): boolean;
  containsValue(value: V): boolean;
  containsEntry(key: K, value: V): boolean;
  /** The key's values, as a detached array. */
  valuesOf(key: K): V[];
  firstValue(key: K): V | undefined;
  forEachValue(key: K, visit: (value: V) => void): void;
  /** Copies the key's values into an array or typed array. Returns their number. */
  copyValues(
    key: K,
    target: { [index: number]: V; readonly length: number },
    offset?: number,
  ): number;
  [Symbol.iterator](): IterableIterator<[K, V]>;
  forEach(visit: (value: V, key: K, multimap: this) => void, thisArg?: unknown): void;
  distinctKeys(): IterableIterator<K>;
  /** A live view of the key's values, which is empty while the key is absent. */
  get(key: K): ReadonlyCollection<V>;
  /** A live view of each key once. */
  keySet(): ReadonlySetView<K>;
  /** A live view of each pair's key. */
  keys(): ReadonlyMultiset<K>;
  /** A live view of each pair's value. */
  values(): ReadonlyCollection<V>;
  /** A live view of the pairs. */
  entries(): ReadonlyCollection<[K, V]>;
  /** A live map from each key to the view of its values. */
  asMap(): ReadonlyMapView<K, ReadonlyCollection<V>>;
  /** Such as `{a=[1, 2], b=[3]}`. */
  toString(): string;
  /** An array of `[key, value]`, in iteration order. */
  toJSON(): [unknown, unknown][];
}

/** A multimap that can be changed, directly or through its views. */
export interface Multimap<K, V> extends ReadonlyMultimap<K, V> {
  /** True if the multimap changed, as for `putAll`, `remove` and `removeIf`. */
  put(key: K, value: V): boolean;
  putAll(key: K, values: Items<V>): boolean;
  putAll(entries: Iterable<readonly [K, V]>): boolean;
  /** Removes the first equal pair. */
  remove(key: K, value: V): boolean;
  /** Returns the old values, as a detached array. */
  removeAll(key: K): V[];
  /** Returns the old values, as a detached array. */
  replaceValues(key: K, values: Items<V>): V[];
  /** The way to remove while iterating. Asks about each pair in iteration order. */
  removeIf(test: (key: K, value: V) => boolean): boolean;
  clear(): void;
  get(key: K): Collection<V>;
  keySet(): RemovableSet<K>;
  keys(): RemovableMultiset<K>;
  values(): RemovableCollection<V>;
  entries(): RemovableCollection<[K, V]>;
  asMap(): MapView<K, Collection<V>>;
}

/** A key's values keep their order and may repeat. */
export interface ReadonlyListMultimap<K, V> extends ReadonlyMultimap<K, V> {
  get(key: K): ReadonlyList<V>;
  asMap(): ReadonlyMapView<K, ReadonlyList<V>>;
}

/** A key's values keep their order and may repeat. */
export interface ListMultimap<K, V> extends Multimap<K, V> {
  get(key: K): List<V>;
  asMap(): MapView<K, List<V>>;
}

/** No pair comes twice. */
export interface ReadonlySetMultimap<K, V> extends ReadonlyMultimap<K, V> {
  get(key: K): ReadonlySetView<V>;
  entries(): ReadonlySetView<[K, V]>;
  asMap(): ReadonlyMapView<K, ReadonlySetView<V>>;
}

/** No pair comes twice. */
export interface SetMultimap<K, V> extends Multimap<K, V> {
  get(key: K): SetView<V>;
  entries(): RemovableSet<[K, V]>;
  asMap(): MapView<K, SetView<V>>;
}

/** No pair comes twice, and a key's values are sorted. */
export interface ReadonlySortedSetMultimap<K, V> extends ReadonlySetMultimap<K, V> {
  get(key: K): ReadonlySortedSet<V>;
  asMap(): ReadonlyMapView<K, ReadonlySortedSet<V>>;
}

/** No pair comes twice, and a key's values are sorted. */
export interface SortedSetMultimap<K, V> extends SetMultimap<K, V> {
  get(key: K): SortedSet<V>;
  asMap(): MapView<K, SortedSet<V>>;
}
