// A native Map or Set ends at 2 ** 24 entries. These go on in another, and keep the order.

/** With deleted entries in it, a native Map or Set may refuse more than this. */
export const MOST_NATIVE = 8_388_608;

/** Up to this many strings, a `Map` stays in the cache. */
export const MOST_MAPPED = 8192;

/** From this mean length on, hashing a string anew costs more than a `Map` does. */
export const LONG_TEXT = 16;

/** A `Map` that goes on in another when it is full. */
export class LargeMap<K, V> {
  map = new Map<K, V>();
  rest: LargeMap<K, V> | undefined = undefined;
  /** Keeps Vue's proxies off what it holds. As a getter, it would have lodash share it among copies. */
  [Symbol.toStringTag] = "LargeMap";

  get(key: K): V | undefined {
    return this.map.get(key) ?? this.rest?.get(key);
  }

  set(key: K, value: V): void {
    const { map, rest } = this;
    if ((!rest && map.size < MOST_NATIVE) || map.has(key)) map.set(key, value);
    else if (rest && map.size === 0) Object.assign(this, rest).set(key, value);
    else (this.rest ??= new LargeMap()).set(key, value);
  }

  delete(key: K): void {
    if (!this.map.delete(key)) this.rest?.delete(key);
  }

  clear(): void {
    this.map.clear();
    this.rest?.clear();
    this.rest = undefined;
  }

  keys(): IterableIterator<K> {
    return this.rest ? chain(this.map.keys(), this.rest.keys()) : this.map.keys();
  }

  entries(): IterableIterator<[K, V]> {
    return this.rest ? chain(this.map, this.rest.entries()) : this.map.entries();
  }

  update(change: (value: V) => V): void {
    for (const [key, value] of this.map) this.map.set(key, change(value));
    this.rest?.update(change);
  }

  copy(): LargeMap<K, V> {
    const copy = new LargeMap<K, V>();
    copy.map = new Map(this.map);
    copy.rest = this.rest?.copy();
    return copy;
  }
}

/** Each stands at its set's `head`, past the deleted items. Out here, a deep copy shares none. */
export const HEADS = /* @__PURE__ */ new WeakMap<object, Iterator<unknown>>();

/** A `Set` that goes on in another when it is full. Its members are named as an array's. */
export class LargeSet<T> {
  items: Set<T>;
  rest: LargeSet<T> | undefined = undefined;
  length: number;
  removals = 0;
  head: [T] | undefined = undefined;

  constructor(items: Iterable<T>) {
    this.items = new Set(items);
    this.length = this.items.size;
  }

  includes(item: T): boolean {
    return this.items.has(item) || this.rest?.includes(item) === true;
  }

  add(item: T): boolean {
    const { items, rest, length } = this;
    const isAdded =
      !rest && length < MOST_NATIVE
        ? items.add(item).size > length
        : !items.has(item) && (this.rest ??= new LargeSet([])).add(item);
    if (isAdded) this.length++;
    return isAdded;
  }

  delete(item: T): boolean {
    if (!this.items.delete(item) && !this.rest?.delete(item)) return false;
    this.length--;
    this.removals++;
    if (this.head?.includes(item)) this.head = undefined;
    if (this.rest && this.items.size === 0) {
      Object.assign(this, this.rest, { removals: this.removals });
    }
    return true;
  }

  clear(): void {
    this.items.clear();
    this.rest?.clear();
    this.removals += this.length;
    this.length = 0;
    this.rest = this.head = undefined;
  }

  first(): T {
    const { items } = this;
    if (this.head) return this.head[0];
    if (Object.isFrozen(this)) return items.values().next().value as T;
    if (!HEADS.has(items)) HEADS.set(items, items.values());
    return (this.head = [HEADS.get(items)!.next().value as T])[0];
  }

  values(): IterableIterator<T> {
    return this.rest ? chain(this.items, this.rest.values()) : this.items.values();
  }

  copy(): LargeSet<T> {
    const copy = new LargeSet(this.items);
    return Object.assign(copy, { rest: this.rest?.copy(), length: this.length });
  }
}

export function* chain<T>(first: Iterable<T>, rest: Iterable<T>): IterableIterator<T> {
  yield* first;
  yield* rest;
}
