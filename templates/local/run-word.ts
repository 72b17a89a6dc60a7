// The RUN word of a row: the count of its key's values (8 bits), their capacity (8 bits), a stamp
// (13 bits), and a bit that keeps it above 0.

import { finish } from "./hashing.js";

/** The RUN word of a key that has no room yet. */
export const EMPTY_RUN = 0x2000_0000;

/** Set while a key's values have only been appended, so that each one's mark is its index. */
export const UNTOUCHED = 1 << 30;

/** The count in the RUN word of a long run, and its capacity too. */
export const LONG = 0xff;

export function countIn(run: number): number {
  return run & 0xff;
}

export function capacityIn(run: number): number {
  return (run >> 8) & 0xff;
}

export function resized(run: number, count: number, capacity: number): number {
  return (run & ~0xffff) | (capacity << 8) | count;
}

/** A new key starts from the store's version, and each removal adds one. */
export function stamped(run: number, step: number): number {
  return ((run + (step << 16)) & (EMPTY_RUN - 1)) | EMPTY_RUN;
}

/** Changes with a key's values: a removal shows in the stamp, and the rest in the count. */
export function stampOf(run: number, count: number): number {
  return (finish(run >> 16) + count) & 0x3fffffff;
}
