// What a range set or a range map has in common with its live views.

import type {
  Equatable,
  MapView,
  ReadonlyMapView,
  ReadonlySetView,
  RemovableSet,
} from "./collection.js";
import type { Range } from "./range.js";

/** Ranges that are not empty and neither overlap nor touch, in order. */
export interface ReadonlyRangeSetView<T> extends Iterable<Range<T>>, Equatable {
  /** The number of ranges. A view counts them at each call. */
  readonly size: number;
  isEmpty(): boolean;
  contains(element: T): boolean;
  rangeContaining(element: T): Range<T> | undefined;
  /** Whether one of the ranges encloses `range`. */
  encloses(range: Range<T>): boolean;
  enclosesAll(ranges: Iterable<Range<T>>): boolean;
  /** Whether one of the ranges has a part that is not empty in common with `range`. */
  intersects(range: Range<T>): boolean;
  /** The least range that encloses them all, or undefined if there are none. */
  span(): Range<T> | undefined;
  complement(): ReadonlyRangeSetView<T>;
  subRangeSet(window: Range<T>): ReadonlyRangeSetView<T>;
  asRanges(): ReadonlySetView<Range<T>>;
  [Symbol.iterator](): IterableIterator<Range<T>>;
  toString(): string;
  toJSON(): unknown[];
}

/** Each change but `clear` is true if the set changed. */
export interface RangeSetView<T> extends ReadonlyRangeSetView<T> {
  add(range: Range<T>): boolean;
  addAll(ranges: Iterable<Range<T>>): boolean;
  remove(range: Range<T>): boolean;
  removeAll(ranges: Iterable<Range<T>>): boolean;
  removeIf(test: (range: Range<T>) => boolean): boolean;
  clear(): void;
  complement(): RangeSetView<T>;
  /** Adding what `window` does not enclose is a `RangeError`. */
  subRangeSet(window: Range<T>): RangeSetView<T>;
  asRanges(): RemovableSet<Range<T>>;
}

/** Ranges that are not empty and do not overlap, in order, each with a value. */
export interface ReadonlyRangeMapView<K, V> extends Iterable<[Range<K>, V]>, Equatable {
  /** The number of ranges. A view counts them at each call. */
  readonly size: number;
  isEmpty(): boolean;
  get(key: K): V | undefined;
  getEntry(key: K): [Range<K>, V] | undefined;
  /** The least range that encloses them all, or undefined if there are none. */
  span(): Range<K> | undefined;
  subRangeMap(window: Range<K>): ReadonlyRangeMapView<K, V>;
  asMapOfRanges(): ReadonlyMapView<Range<K>, V>;
  [Symbol.iterator](): IterableIterator<[Range<K>, V]>;
  toString(): string;
  toJSON(): [unknown, unknown][];
}

export interface RangeMapView<K, V> extends ReadonlyRangeMapView<K, V> {
  put(range: Range<K>, value: V): void;
  /** As `put`, and joins the range with each neighbour that has an equal value. */
  putCoalescing(range: Range<K>, value: V): void;
  putAll(entries: Iterable<readonly [Range<K>, V]>): void;
  /** True if the map changed. */
  remove(range: Range<K>): boolean;
  removeIf(test: (range: Range<K>, value: V) => boolean): boolean;
  clear(): void;
  /** Putting what `window` does not enclose is a `RangeError`. */
  subRangeMap(window: Range<K>): RangeMapView<K, V>;
  asMapOfRanges(): MapView<Range<K>, V>;
}
