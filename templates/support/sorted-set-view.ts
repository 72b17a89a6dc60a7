import type { Owner } from "./backing.js";
import type { SortedSet } from "./collection.js";
import { clipped } from "./errors.js";
import type { Appearance } from "./inspectable.js";
import {
  before,
  type Cursor,
  downTo,
  type Order,
  reversed,
  type SortedBacking,
  upTo,
} from "./order.js";
import { AbstractSet } from "./set-view.js";
import { outOfRange, sortedRange } from "./sorted-range.js";

export abstract class AbstractSortedSet<T>
  extends AbstractSet<T, SortedBacking<T>>
  implements SortedSet<T>
{
  get comparator(): (a: T, b: T) => number {
    const { order } = this.backing;
    return (a, b) => order.compare(a, b);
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

  protected override appearance(): Appearance {
    return { label: "SortedSet", contents: new Set(this) };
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
    const item = order.itemAt(cursor);
    backing.delete(item);
    return item;
  }

  /** A copy of `item`, if a range within this one may end there. */
  private bound(item: T, inclusive: boolean): T {
    const { order, traits } = this.backing;
    traits.check(item);
    if (!order.covers(item, inclusive)) throw outOfRange(this.owner.name, traits.codec.print(item));
    return traits.copy(item);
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
