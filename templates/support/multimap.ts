// What every generated multimap has in common, so that one function can take any of them.

import type {
  Collection,
  Equatable,
  Items,
  List,
  MapView,
  ReadonlyCollection,
  ReadonlyList,
  ReadonlyMapView,
  ReadonlyMultiset,
  ReadonlySetView,
  ReadonlySortedSet,
  RemovableCollection,
  RemovableMultiset,
  RemovableSet,
  SetView,
  SortedSet,
} from "./collection.js";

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
  forEach(visit: (value: V, key: K, multimap: this) => void): void;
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
