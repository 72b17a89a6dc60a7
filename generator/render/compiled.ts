/**
 * An instance of a class from `compile`. Which members it has depends on a spec that the compiler
 * cannot see: these are those of a mutable multimap with `api: full`.
 */
export interface CompiledMultimap<K, V> extends Iterable<[K, V]> {
  readonly size: number;
  readonly keyCount: number;
  isEmpty(): boolean;
  count(key: K): number;
  containsKey(key: K): boolean;
  containsValue(value: V): boolean;
  containsEntry(key: K, value: V): boolean;
  valuesOf(key: K): V[];
  firstValue(key: K): V | undefined;
  forEachValue(key: K, visit: (value: V) => void): void;
  /** `values` is a column, as `toGroupedColumns` gives it. */
  span(key: K): { readonly values: object; readonly start: number; readonly end: number };
  forEachSpan(visit: (key: K, values: object, start: number, end: number) => void): void;
  /** A `Set` for a set whose values are equal as in a `Set`, and else an array. */
  group(key: K): readonly V[] | ReadonlySet<V>;
  groups(): Iteration<[K, readonly V[] | ReadonlySet<V>]>;
  copyValues(key: K, target: Target<V>, offset?: number): number;
  /** Only with a key of two or three small integers, as is `forEachWithin`. */
  copyValuesWithin(low: K, high: K, target: Target<V>, offset?: number): number;
  forEachWithin(low: K, high: K, visit: (value: V, key: K) => void): void;
  [Symbol.iterator](): Iteration<[K, V]>;
  forEach(visit: (value: V, key: K, multimap: this) => void, thisArg?: unknown): void;
  distinctKeys(): Iteration<K>;

  put(key: K, value: V): boolean;
  putAll(key: K, values: Iterable<V> & object): boolean;
  putAll(entries: Iterable<readonly [K, V]>): boolean;
  remove(key: K, value: V): boolean;
  removeAll(key: K): V[];
  replaceValues(key: K, values: Iterable<V> & object): V[];
  removeIf(test: (key: K, value: V) => boolean): boolean;
  clear(): void;
  clone(): this;
  trimToSize(): void;
  /** The form of `keys` and `values` depends on their types: a struct gives a column for each field. */
  toGroupedColumns(): { keys: object; offsets: Int32Array; values: object };

  get(key: K): View<V> & { add(value: V): boolean; addAll(values: Iterable<V> & object): boolean };
  keySet(): SetView<K>;
  keys(): View<K> & { count(key: K): number };
  values(): View<V>;
  entries(): View<[K, V]>;
  asMap(): ReadonlyMap<K, View<V>> & { delete(key: K): boolean; clear(): void };
  equals(other: unknown): boolean;
  hashCode(): number;
  toString(): string;
  toJSON(): unknown;
}

type Target<T> = { length: number; [index: number]: T };

/** An iterator with the helpers that your `lib` gives that of a `Map`. */
type Iteration<T> = ReturnType<Map<T, unknown>["keys"]>;

/** What all live views have in common. */
interface View<T> extends Iterable<T> {
  readonly size: number;
  isEmpty(): boolean;
  has(item: T): boolean;
  delete(item: T): boolean;
  removeIf(test: (item: T) => boolean): boolean;
  clear(): void;
  forEach(visit: (item: T, key: unknown, view: this) => void, thisArg?: unknown): void;
  toArray(): T[];
  [Symbol.iterator](): Iteration<T>;
}

interface SetView<T> extends View<T> {
  keys(): Iteration<T>;
  values(): Iteration<T>;
  entries(): Iteration<[T, T]>;
}

/** Required if the spec has `comparator`. */
interface Comparators<K, V> {
  readonly compareKeys?: (a: K, b: K) => number;
  readonly compareValues?: (a: V, b: V) => number;
}

/** A class from `compile`. `Instance` can be an interface that adds members, or leaves some out. */
export interface CompiledClass<K, V, Instance = CompiledMultimap<K, V>> {
  new (entries?: Iterable<readonly [K, V]>, comparators?: Comparators<K, V>): Instance;
  from(entries: Iterable<readonly [K, V]>, comparators?: Comparators<K, V>): Instance;
  withCapacity(keys: number, valuesPerKey?: number, comparators?: Comparators<K, V>): Instance;
  fromColumns(keys: object, values: object, comparators?: Comparators<K, V>): Instance;
  fromGroupedColumns(
    columns: {
      readonly keys: object;
      readonly offsets: ArrayLike<number>;
      readonly values: object;
    },
    comparators?: Comparators<K, V>,
  ): Instance;
  fromGroups(
    groups: Iterable<readonly [K, Iterable<V>]>,
    comparators?: Comparators<K, V>,
  ): Instance;
  index(values: Iterable<V>, keyOf: (value: V) => K, comparators?: Comparators<K, V>): Instance;
  fromJSON(json: unknown, comparators?: Comparators<K, V>): Instance;
}
