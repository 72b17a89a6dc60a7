// The values of one key, where a native Map holds them.

import { RELEASED, shiftItems } from "./storage.js";

/** Up to this many values are scanned, which takes less time and memory than a `Set`. */
export const MOST_IN_ARRAY = 16;

/** A scan for an object reads none of the others, and so can be longer. */
export function mostInArray(value: unknown): number {
  return typeof value === "object" ? 64 : MOST_IN_ARRAY;
}

/** An empty array of the kind that holds objects, so that a loop meets only that kind. */
export const NO_VALUES: never[] = /* @__PURE__ */ [undefined as never].slice(1);

/** As `indexOf`, but it finds NaN too. */
export function indexIn<T>(items: readonly T[], item: T, start = 0): number {
  if (!Number.isNaN(item)) return items.indexOf(item, start);
  return items.findIndex((own, at) => at >= start && Number.isNaN(own));
}

export type Counted = { removals?: number };

export function deleteFromArray(items: unknown[] & Counted, at: number): void {
  if (items.length - at > 64) {
    items.splice(at, 1);
  } else {
    // `splice` would allocate its result.
    while (++at < items.length) items[at - 1] = items[at];
    items.pop();
  }
  items.removals = (items.removals ?? 0) + 1;
}

export function deleteFromSet<T>(items: Set<T> & Counted, item: T): boolean {
  if (!items.delete(item)) return false;
  items.removals = (items.removals ?? 0) + 1;
  return true;
}

/** A long list loses a value near its front by moving its `start`. */
export type Queue<T> = T[] & Counted & { start?: number };

export function deleteFromQueue(items: Queue<unknown>, position: number): void {
  const { start = 0 } = items;
  if (items.length - start < 2 * position + 64) return deleteFromArray(items, start + position);
  shiftItems(items, start, start + position, start + 1);
  items[start] = RELEASED;
  items.start = 2 * start < items.length ? start + 1 : 0;
  if (items.start === 0) items.splice(0, start + 1);
  items.removals = (items.removals ?? 0) + 1;
}

/** An iterator that has just given a set's first item. A new one would pass all that were deleted. */
export type SetCursor<T> = { items: Iterator<T>; first: [T] | undefined };

export const CURSORS = /* @__PURE__ */ new WeakMap<object, SetCursor<unknown>>();

export function firstIn<T>(items: Set<T>): T {
  if (!CURSORS.has(items)) CURSORS.set(items, { items: items.values(), first: undefined });
  const cursor = CURSORS.get(items) as SetCursor<T>;
  return (cursor.first ??= [cursor.items.next().value as T])[0];
}

/** As `deleteFromSet`, for a set that may have a cursor. */
export function deleteWithCursor<T>(items: Set<T> & Counted, item: T): boolean {
  const cursor = CURSORS.get(items);
  if (cursor?.first?.includes(item)) cursor.first = undefined;
  return deleteFromSet(items, item);
}

export const SERIALS = /* @__PURE__ */ new WeakMap<object, number>();
export let lastSerial = 0;

/** Tells groups apart for a `subList`, which remembers one number. */
export function serialOf(group: object): number {
  if (!SERIALS.has(group)) SERIALS.set(group, (lastSerial = (lastSerial + 1) % 2 ** 23));
  return SERIALS.get(group)!;
}

/** A copy with no room to spare, and with the same count of removals. */
export function tightCopy<T>(items: Queue<T>): Queue<T> {
  const [copy, { removals }] = [items.slice(items.start), items];
  return removals ? Object.assign(copy, { removals }) : copy;
}
