// Java's hash codes, which are promised for numbers, strings and booleans, and collections of them.

import { AN_INT32 } from "../../script/expectation.js";
import { Item } from "../../script/item.js";

function hashOfNumber(value: number): number {
  if ((value | 0) === value) return value;
  if (Number.isNaN(value)) return 0x7ff80000;
  const [low = 0, high = 0] = new Int32Array(Float64Array.of(value).buffer);
  return low ^ high;
}

/** A code is a number where it is promised. One that has any other in it may be any int32. */
function folding(start: number, step: (hash: number, next: number) => number) {
  return (codes: readonly unknown[]): unknown =>
    codes.every((code) => typeof code === "number") ? codes.reduce(step, start) : AN_INT32;
}

const times31 = (hash: number, next: number): number => (Math.imul(hash, 31) + next) | 0;

export const listHash = folding(1, times31);
export const setHash = folding(0, (hash, next) => (hash + next) | 0);
export const entryHash = (...both: unknown[]): unknown => folding(0, (a, b) => a ^ b)(both);

/** Of an item, a count, or an entry of two of these. */
export function hashOf(element: unknown): unknown {
  if (Array.isArray(element)) return entryHash(hashOf(element[0]), hashOf(element[1]));
  const [value, respelled] =
    element instanceof Item ? element.spelled("either").stored : [element, element];
  if (!Object.is(value, respelled)) return AN_INT32;
  if (typeof value === "number") return hashOfNumber(value);
  if (typeof value === "boolean") return value ? 1231 : 1237;
  if (typeof value !== "string") return AN_INT32;
  return value.split("").reduce((hash, unit) => times31(hash, unit.charCodeAt(0)), 0);
}
