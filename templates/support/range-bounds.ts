// How the ends of ranges compare. A class with `api: core` holds a copy of this file.

import { compareNaturally, printNaturally } from "./natural-data.js";

/** Whether a range has its endpoint, leaves it out, or has no end on that side. */
export type BoundType = "closed" | "open" | "unbounded";

export type EndpointOrder<T> = (a: T, b: T) => number;

/** The data of a range. An unbounded side's endpoint is undefined. */
export interface RangeBounds<T> {
  readonly lower: T | undefined;
  readonly lowerType: BoundType;
  readonly upper: T | undefined;
  readonly upperType: BoundType;
}

export function naturalEndpointOrder(a: unknown, b: unknown): number {
  const order = compareNaturally(a, b);
  if (!Number.isNaN(order)) return order;
  const both = `${printNaturally(a)} and ${printNaturally(b)}`;
  throw new TypeError(`Range: ${both} have no natural order. Give its factory a comparator`);
}

/** Negative if `a` starts before `b`. */
export function compareLowerBounds<T>(
  a: RangeBounds<T>,
  b: RangeBounds<T>,
  compare: EndpointOrder<T>,
): number {
  const [left, right] = [a.lowerType, b.lowerType];
  if (left === "unbounded" || right === "unbounded") {
    return Number(right === "unbounded") - Number(left === "unbounded");
  }
  return compare(a.lower as T, b.lower as T) || Number(left === "open") - Number(right === "open");
}

/** Negative if `a` ends before `b`. */
export function compareUpperBounds<T>(
  a: RangeBounds<T>,
  b: RangeBounds<T>,
  compare: EndpointOrder<T>,
): number {
  const [left, right] = [a.upperType, b.upperType];
  if (left === "unbounded" || right === "unbounded") {
    return Number(left === "unbounded") - Number(right === "unbounded");
  }
  return compare(a.upper as T, b.upper as T) || Number(right === "open") - Number(left === "open");
}

/** Whether `a` starts where `b` ends, or earlier. */
export function startsByEndOf<T>(
  a: RangeBounds<T>,
  b: RangeBounds<T>,
  compare: EndpointOrder<T>,
): boolean {
  if (a.lowerType === "unbounded" || b.upperType === "unbounded") return true;
  const order = compare(a.lower as T, b.upper as T);
  return order < 0 || (order === 0 && (a.lowerType === "closed" || b.upperType === "closed"));
}

/** The type of the bound that starts where one of this type ends. */
export function oppositeBound(type: BoundType): BoundType {
  return type === "closed" ? "open" : "closed";
}

export function printBounds<T>({ lower, lowerType, upper, upperType }: RangeBounds<T>): string {
  const from = lowerType === "unbounded" ? "-∞" : printNaturally(lower);
  const to = upperType === "unbounded" ? "+∞" : printNaturally(upper);
  return `${lowerType === "closed" ? "[" : "("}${from}..${to}${upperType === "closed" ? "]" : ")"}`;
}

/** True of a range from any generated folder. */
export function hasBounds(item: unknown): boolean {
  const isType = (type: unknown): boolean =>
    type === "closed" || type === "open" || type === "unbounded";
  const bounds = item as Partial<RangeBounds<unknown>> | null | undefined;
  return isType(bounds?.lowerType) && isType(bounds?.upperType);
}
