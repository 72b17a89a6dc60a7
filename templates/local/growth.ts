// How far storage grows, and in what steps.

import { limitError, mismatch, MOST_ITEMS } from "../support/helpers.js";

/** The most cells in a pool of typed arrays. */
export const MOST_CELLS = 1_000_000_000;

/** The most cells in a pool of references: an array ends below 2 ** 27. */
export const MOST_REFERENCES = 100_000_000;

export function checkCapacity(name: string, count: number): void {
  if (Number.isInteger(count) && count >= 0 && count <= MOST_ITEMS) return;
  const type = `an integer from 0 to ${MOST_ITEMS}`;
  throw new RangeError(mismatch(name, "capacity", type, count));
}

/** Growing places each item again, so storage that is still small takes long steps. */
export function roomAfter(count: number): number {
  return Math.max(16, (count < 65_536 ? 4 : 2) * count);
}

/** For 0 too it gives 1, as a shift by 32 is none. */
export function powerOfTwoFrom(count: number): number {
  return 1 << (32 - Math.clz32(count - 1));
}

/** The next size of some columns: one that a hash table of a power of two serves well. */
export function capacityAfter(name: string, count: number): number {
  if (count >= MOST_ITEMS) throw limitError(name);
  const wanted = count + (count >> 2) + 1;
  if (wanted <= 8) return wanted <= 4 ? 4 : 8;
  if (wanted <= 256) return wanted <= 64 ? 64 : 256;
  const step = powerOfTwoFrom(wanted) / (wanted <= 262_144 ? 1 : 4);
  return Math.min(Math.ceil(wanted / step) * step, MOST_ITEMS);
}

/** Small arrays grow fourfold, to allocate seldom. Large ones grow little, to waste little. */
export function grown(count: number): number {
  return count < 65_536 ? 4 * (count || 4) : count + (count >> 2);
}

/** A hash table that `capacity` items fill to half at most. */
export function slotsFor(capacity: number): Int32Array {
  return new Int32Array(2 * powerOfTwoFrom(capacity));
}

/** A hash table until its first item comes. All collections share it. */
export const NO_SLOTS: Int32Array = /* @__PURE__ */ new Int32Array(1);

/** The words of a slot that holds a packed string. */
export const SLOT = 4;

/** Up to this many strings, a `Map` stays in the cache. */
export const MOST_MAPPED = 8192;

/** From this mean length on, hashing a string anew costs more than a `Map` does. */
export const LONG_TEXT = 16;
