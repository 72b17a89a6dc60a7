// The values of one key, where a native Map holds them.

import { NOTHING, shiftItems } from "./storage.js";

/** Up to this many values are scanned, and shifted to remove one. */
export const MOST_IN_ARRAY = 16;

/** A scan for an object reads none of the others, and so can be longer. */
export function mostInArray(value: unknown): number {
  return typeof value === "object" ? 64 : MOST_IN_ARRAY;
}

/** An empty array of the kind that holds objects, so that a loop meets only that kind. */
export const NO_VALUES: never[] = /* @__PURE__ */ [undefined as never].slice(1);

/** A long list that has lost values, from `start` on. A removal moves the nearer end. */
export class LongList<T> {
  readonly items: T[];
  start = 0;
  removals = 0;

  constructor(items: T[]) {
    this.items = items;
  }

  get length(): number {
    return this.items.length - this.start;
  }

  includes(item: T): boolean {
    return this.items.includes(item, this.start);
  }

  deleteAt(position: number): void {
    const { items, start } = this;
    this.removals++;
    if (position >= this.length >> 1) {
      items.splice(start + position, 1);
    } else {
      shiftItems(items, start, start + position, start + 1);
      items[this.start++] = NOTHING;
    }
    if (this.start <= this.length) return;
    items.splice(0, this.start);
    this.start = 0;
  }
}

/** A few values. From its first removal on it counts them, so that a walk over it can tell. */
export type Short<T> = T[] & { removals?: number };

export function deleteFrom(items: Short<unknown>, position: number): void {
  while (++position < items.length) items[position - 1] = items[position];
  items.pop(); // `splice` would allocate its result.
  items.removals = (items.removals ?? 0) + 1;
}

/** A copy with no room to spare. */
export function tightCopy<T>(items: Short<T>): Short<T> {
  const { removals } = items;
  return removals ? Object.assign(items.slice(), { removals }) : items.slice();
}

/** Changes when values come or go, for as long as the group is the same object. */
export function stampOfGroup(group: { length: number; removals?: number }): number {
  return (group.length + 2 * (group.removals ?? 0)) & 0x3fffffff;
}

export const SERIALS = /* @__PURE__ */ new WeakMap<object, number>();
export let lastSerial = 0;

/** Tells groups apart for a `subList`, which remembers one number. */
export function serialOf(group: object): number {
  if (!SERIALS.has(group)) SERIALS.set(group, (lastSerial = (lastSerial + 1) % 2 ** 23));
  return SERIALS.get(group)!;
}
