type Loader<K, V> = (key: K) => V | PromiseLike<V>;

/** An instance of a class from `compile`, for a spec with `kind: "cache"`. */
export interface CompiledCache<K, V> extends Iterable<[K, V]> {
  readonly size: number;
  get(key: K, load?: Loader<K, V>): V | Promise<V>;
  getAsync(key: K, load?: Loader<K, V>): Promise<V>;
  getIfPresent(key: K): V | undefined;
  peek(key: K): V | undefined;
  has(key: K): boolean;
  set(key: K, value: V, options?: { readonly expireAfter?: number }): this;
  invalidate(key: K): boolean;
  invalidateAll(): void;
  cleanUp(): void;
  trimToSize(): void;
  stats(): Record<"hits" | "misses" | "loads" | "loadFailures" | "evictions", number>;
}

export type CompiledCacheClass<K, V> = new (options?: {
  readonly maxSize?: number;
  readonly maxWeight?: number;
  readonly weigh?: (key: K, value: V) => number;
  readonly expireAfterWrite?: number;
  readonly expireAfterAccess?: number;
  readonly expireAfter?: (key: K, value: V) => number;
  readonly refreshAfterWrite?: number;
  readonly load?: Loader<K, V>;
  readonly onRemove?: (
    key: K,
    value: V,
    cause: "explicit" | "replaced" | "expired" | "size",
  ) => void;
  readonly now?: () => number;
}) => CompiledCache<K, V>;
