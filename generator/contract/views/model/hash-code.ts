// Java's hash codes, which are promised for numbers, strings and booleans, and collections of them.

import { unspecified } from "../../script/expectation.js";
import { Item } from "../../script/item.js";

function hashOfNumber(value: number): number {
  if ((value | 0) === value) return value;
  if (Number.isNaN(value)) return 0x7ff80000;
  const [low = 0, high = 0] = new Int32Array(Float64Array.of(value).buffer);
  return low ^ high;
}

export function listHash(hashes: readonly number[], start = 1): number {
  return hashes.reduce((hash, next) => (Math.imul(hash, 31) + next) | 0, start);
}

export function setHash(hashes: readonly number[]): number {
  return hashes.reduce((hash, next) => (hash + next) | 0, 0);
}

/** Of an item, a count, or an entry of two of these. */
export function hashOf(element: unknown): number {
  if (Array.isArray(element)) return hashOf(element[0]) ^ hashOf(element[1]);
  const [value, respelled] =
    element instanceof Item ? element.spelled("either").stored : [element, element];
  if (!Object.is(value, respelled)) return unspecified();
  if (typeof value === "number") return hashOfNumber(value);
  if (typeof value === "boolean") return value ? 1231 : 1237;
  if (typeof value !== "string") return unspecified();
  return listHash(
    value.split("").map((unit) => unit.charCodeAt(0)),
    0,
  );
}
