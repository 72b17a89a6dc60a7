// Sorted items, and the two steps from which every range of them is made: `reversed` and `upTo`.

import type { Backing } from "./backing.js";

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
  itemAt(cursor: Cursor): T;
  version(): number;
  /** Changes when an item comes or goes. */
  stamp(): number;
}

export interface SortedBacking<T> extends Backing<T> {
  readonly order: Order<T>;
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
    cursor >= 0 && reaches(order.itemAt(cursor), true) ? cursor : -1;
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
