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

  /** A tag keeps Vue from putting proxies around what it holds. */
  get [Symbol.toStringTag](): string {
    return "LargeMap";
  }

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

/** A `Set` that goes on in another when it is full. Its members are named as an array's. */
export class LargeSet<T> {
  set: Set<T>;
  rest: LargeSet<T> | undefined = undefined;
  /** Stands at `head`. A new iterator would have to pass every deleted item again. */
  cursor: Iterator<T> | undefined = undefined;
  head: [T] | undefined = undefined;

  constructor(items: Iterable<T>) {
    this.set = new Set(items);
  }

  get length(): number {
    return this.set.size + (this.rest?.length ?? 0);
  }

  includes(item: T): boolean {
    return this.set.has(item) || this.rest?.includes(item) === true;
  }

  /** Adds an item that is known to be absent. */
  push(item: T): void {
    const { set, rest } = this;
    if (!rest && set.size < MOST_NATIVE) set.add(item);
    else (this.rest ??= new LargeSet([])).push(item);
  }

  delete(item: T): boolean {
    if (!this.set.delete(item)) return this.rest?.delete(item) === true;
    if (this.head?.includes(item)) this.head = undefined;
    if (this.rest && this.set.size === 0) Object.assign(this, this.rest);
    return true;
  }

  first(): T {
    this.cursor ??= this.set.values();
    return (this.head ??= [this.cursor.next().value as T])[0];
  }

  values(): IterableIterator<T> {
    return this.rest ? chain(this.set, this.rest.values()) : this.set.values();
  }

  slice(): LargeSet<T> {
    const copy = new LargeSet(this.set);
    copy.rest = this.rest?.slice();
    return copy;
  }
}

export function* chain<T>(first: Iterable<T>, rest: Iterable<T>): IterableIterator<T> {
  yield* first;
  yield* rest;
}
