// The live sorted sets and maps. Every range of one is made by two steps: `reversed` and `upTo`.

import { clipped } from "./helpers.js";
import type { SortedMapView, SortedSet } from "./types.js";
import {
  type AbstractCollection,
  AbstractSet,
  type Appearance,
  BackedMap,
  type Backing,
  deleteEach,
  failFast,
  kept,
  type Owner,
  shown,
} from "./views.js";

/** A place in an order, or -1 for none. It holds until the order's `version()` changes. */
export type Cursor = number;

export interface Order<T> {
  compare(a: T, b: T): number;
  /** Whether `item` is in range. Unless `inclusive`, it may also lie on an open end. */
  covers(item: T, inclusive: boolean): boolean;
  first(): Cursor;
  last(): Cursor;
  next(cursor: Cursor): Cursor;
  previous(cursor: Cursor): Cursor;
  /** The first item after `item`, or equal to it if `inclusive`. */
  after(item: T, inclusive: boolean): Cursor;
  /** With `filed`, a stand-in where the type has them. */
  itemAt(cursor: Cursor, filed?: boolean): T;
  version(): number;
  /** Changes when an item comes or goes. */
  stamp(): number;
}

export interface SortedBacking<T> extends Backing<T> {
  readonly order: Order<T>;
}

/** What the storage of a class with `ordering: sorted` can do. */
export interface SortedKeyStore<K> {
  compareKeys(a: K, b: K): number;
  lastKey(): number;
  previousKey(id: number): number;
  /** The id of the first key after `key`, or equal to it if `inclusive`. */
  keyAfter(key: K, inclusive: boolean): number;
}

/** The last item before `item`, or equal to it if `inclusive`. */
export function before<T>(order: Order<T>, item: T, inclusive: boolean): Cursor {
  const after = order.after(item, !inclusive);
  return after < 0 ? order.last() : order.previous(after);
}

export function reversed<T>(order: Order<T>): Order<T> {
  return {
    ...order,
    compare: (a, b) => order.compare(b, a),
    first: () => order.last(),
    last: () => order.first(),
    next: (cursor) => order.previous(cursor),
    previous: (cursor) => order.next(cursor),
    after: (item, inclusive) => before(order, item, inclusive),
  };
}

export function upTo<T>(order: Order<T>, end: T, closed: boolean): Order<T> {
  function reaches(item: T, inclusive: boolean): boolean {
    const sign = order.compare(item, end);
    return sign < 0 || (sign === 0 && (closed || !inclusive));
  }
  const clip = (cursor: Cursor): Cursor =>
    cursor >= 0 && reaches(order.itemAt(cursor, true), true) ? cursor : -1;
  return {
    ...order,
    covers: (item, inclusive) => reaches(item, inclusive) && order.covers(item, inclusive),
    first: () => clip(order.first()),
    last: () => before(order, end, closed),
    next: (cursor) => clip(order.next(cursor)),
    after: (item, inclusive) => clip(order.after(item, inclusive)),
  };
}

export function downTo<T>(order: Order<T>, start: T, closed: boolean): Order<T> {
  return reversed(upTo(reversed(order), start, closed));
}

// Sets.

export abstract class AbstractSortedSet<T>
  extends AbstractSet<T, SortedBacking<T>>
  implements SortedSet<T>
{
  get comparator(): (a: T, b: T) => number {
    const { order, traits } = this.backing;
    return (a, b) => order.compare(kept(traits, a), kept(traits, b));
  }

  first(): T | undefined {
    return this.seek((order) => order.first());
  }

  last(): T | undefined {
    return this.seek((order) => order.last());
  }

  floor(item: T): T | undefined {
    return this.seekFrom(item, (order) => before(order, item, true));
  }

  ceiling(item: T): T | undefined {
    return this.seekFrom(item, (order) => order.after(item, true));
  }

  lower(item: T): T | undefined {
    return this.seekFrom(item, (order) => before(order, item, false));
  }

  higher(item: T): T | undefined {
    return this.seekFrom(item, (order) => order.after(item, false));
  }

  pollFirst(): T | undefined {
    return this.poll((order) => order.first());
  }

  pollLast(): T | undefined {
    return this.poll((order) => order.last());
  }

  headSet(to: T, inclusive = false): AbstractSortedSet<T> {
    return this.range(upTo(this.backing.order, this.bound(to, inclusive), inclusive));
  }

  tailSet(from: T, inclusive = true): AbstractSortedSet<T> {
    return this.range(downTo(this.backing.order, this.bound(from, inclusive), inclusive));
  }

  subSet(from: T, to: T, fromInclusive = true, toInclusive = false): AbstractSortedSet<T> {
    const { order, traits } = this.backing;
    const start = this.bound(from, fromInclusive);
    const end = this.bound(to, toInclusive);
    if (order.compare(start, end) > 0) {
      const [first, second] = [start, end].map((item) => clipped(traits.codec.print(item)));
      throw new RangeError(`${this.owner.name}: a range from ${first} to ${second} runs backwards`);
    }
    return this.range(upTo(downTo(order, start, fromInclusive), end, toInclusive));
  }

  descendingSet(): AbstractSortedSet<T> {
    const { owner, backing } = this;
    const descending = sortedRange(owner.name, backing, reversed(backing.order));
    return new BackedSortedSet(owner, { ...descending, size: () => backing.size() });
  }

  override over<U>(owner: Owner, backing: SortedBacking<U>): AbstractCollection<U> {
    return new BackedSortedSet(owner, backing);
  }

  protected override appearance(): Appearance {
    return ["SortedSet", Set, this, this.size];
  }

  private seek(find: (order: Order<T>) => Cursor): T | undefined {
    const { order } = this.backing;
    const cursor = find(order);
    return cursor < 0 ? undefined : order.itemAt(cursor);
  }

  /** What the type cannot hold has no place in the order, and so no neighbours. */
  private seekFrom(item: T, find: (order: Order<T>) => Cursor): T | undefined {
    return this.backing.traits.accepts(item) ? this.seek(find) : undefined;
  }

  private poll(find: (order: Order<T>) => Cursor): T | undefined {
    const backing = this.writable();
    const { order } = backing;
    const cursor = find(order);
    if (cursor < 0) return undefined;
    const item = order.itemAt(cursor, true);
    backing.delete(item);
    return shown(backing.traits, item);
  }

  /** A copy of `item`, if a range within this one may end there. */
  private bound(item: T, inclusive: boolean): T {
    const { order, traits } = this.backing;
    traits.check(item);
    const end = kept(traits, item);
    if (order.covers(end, inclusive)) return end;
    throw outOfRange(this.owner.name, traits.codec.print(item));
  }

  private range(order: Order<T>): AbstractSortedSet<T> {
    return new BackedSortedSet(this.owner, sortedRange(this.owner.name, this.backing, order));
  }
}

export class BackedSortedSet<T> extends AbstractSortedSet<T> {
  readonly owner: Owner;
  readonly backing: SortedBacking<T>;

  constructor(owner: Owner, backing: SortedBacking<T>) {
    super();
    this.owner = owner;
    this.backing = backing;
  }
}

/** The backing of the items of `whole` that `order` covers, in that order. */
export function sortedRange<T>(
  name: string,
  whole: SortedBacking<T>,
  order: Order<T>,
): SortedBacking<T> {
  const { traits, adder } = whole;
  const covers = (item: T): boolean => order.covers(kept(traits, item), true);

  function* walk(filed?: boolean): IterableIterator<T> {
    for (let cursor = order.first(); cursor >= 0;) {
      const version = order.version();
      const item = order.itemAt(cursor, true);
      yield filed ? kept(traits, item) : traits.copy(item);
      // A change elsewhere in the collection may have moved these items.
      cursor = order.version() === version ? order.next(cursor) : order.after(item, false);
    }
  }

  const range: SortedBacking<T> = {
    traits,
    order,
    adder: adder && {
      check(item) {
        adder.check(item);
        if (!covers(item)) throw outOfRange(name, traits.codec.print(item));
      },
      add: (item) => adder.add(item),
    },
    size() {
      let size = 0;
      for (let cursor = order.first(); cursor >= 0; cursor = order.next(cursor)) size++;
      return size;
    },
    iterate: (filed) => failFast(name, () => order.stamp(), walk(filed)),
    has: (item) => covers(item) && whole.has(item),
    delete: (item) => covers(item) && whole.delete(item),
    removeIf: (test) => deleteEach(range, test),
    clear: () => deleteEach(range, () => true),
  };
  return range;
}

export function outOfRange(name: string, item: string): RangeError {
  return new RangeError(`${name}: ${clipped(item)} is outside this view's range`);
}

// Maps.

export class BackedSortedMap<K, C>
  extends BackedMap<K, C, AbstractSortedSet<K>>
  implements SortedMapView<K, C>
{
  get comparator(): (a: K, b: K) => number {
    return this.keySet.comparator;
  }

  firstKey(): K | undefined {
    return this.keySet.first();
  }

  lastKey(): K | undefined {
    return this.keySet.last();
  }

  floorKey(key: K): K | undefined {
    return this.keySet.floor(key);
  }

  ceilingKey(key: K): K | undefined {
    return this.keySet.ceiling(key);
  }

  lowerKey(key: K): K | undefined {
    return this.keySet.lower(key);
  }

  higherKey(key: K): K | undefined {
    return this.keySet.higher(key);
  }

  headMap(to: K, inclusive?: boolean): SortedMapView<K, C> {
    return new BackedSortedMap(this.keySet.headSet(to, inclusive), this.lookup);
  }

  tailMap(from: K, inclusive?: boolean): SortedMapView<K, C> {
    return new BackedSortedMap(this.keySet.tailSet(from, inclusive), this.lookup);
  }

  subMap(from: K, to: K, fromInclusive?: boolean, toInclusive?: boolean): SortedMapView<K, C> {
    return new BackedSortedMap(
      this.keySet.subSet(from, to, fromInclusive, toInclusive),
      this.lookup,
    );
  }

  descendingMap(): SortedMapView<K, C> {
    return new BackedSortedMap(this.keySet.descendingSet(), this.lookup);
  }

  protected override appearance(): Appearance {
    return ["SortedMapView", Map, this, this.size];
  }
}
