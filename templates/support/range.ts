// Guava's Range. A class with `api: core` holds a copy of this file.

import { compareNaturally, printNaturally } from "./natural-data.js";
import {
  type BoundType,
  compareLowerBounds,
  compareUpperBounds,
  type EndpointOrder,
  hasBounds,
  naturalEndpointOrder,
  oppositeBound,
  printBounds,
  type RangeBounds,
  startsByEndOf,
} from "./range-bounds.js";

/**
 * All that lies between two endpoints. Its own queries go by `compare`, or else by the natural
 * order. A collection goes by its own order, so `Range.closed(9, 1)` suits a descending one.
 */
export class Range<T> implements RangeBounds<T> {
  readonly lower: T | undefined;
  readonly lowerType: BoundType;
  readonly upper: T | undefined;
  readonly upperType: BoundType;
  /** Not enumerable, so that tests find a collection's range equal to one from a factory. */
  declare readonly compare: EndpointOrder<T> | undefined;

  /** Checks nothing. The factories are plainer. */
  constructor(
    lower: T | undefined,
    lowerType: BoundType,
    upper: T | undefined,
    upperType: BoundType,
    compare?: EndpointOrder<T>,
  ) {
    this.lower = lower;
    this.lowerType = lowerType;
    this.upper = upper;
    this.upperType = upperType;
    if (compare !== undefined) Object.defineProperty(this, "compare", { value: compare });
  }

  /** `[lower..upper]` */
  static closed<T>(lower: T, upper: T, compare?: EndpointOrder<T>): Range<T> {
    return checkedRange(new Range<T>(lower, "closed", upper, "closed", compare));
  }

  /** `(lower..upper)` */
  static open<T>(lower: T, upper: T, compare?: EndpointOrder<T>): Range<T> {
    return checkedRange(new Range<T>(lower, "open", upper, "open", compare));
  }

  /** `[lower..upper)` */
  static closedOpen<T>(lower: T, upper: T, compare?: EndpointOrder<T>): Range<T> {
    return checkedRange(new Range<T>(lower, "closed", upper, "open", compare));
  }

  /** `(lower..upper]` */
  static openClosed<T>(lower: T, upper: T, compare?: EndpointOrder<T>): Range<T> {
    return checkedRange(new Range<T>(lower, "open", upper, "closed", compare));
  }

  /** `[lower..+∞)` */
  static atLeast<T>(lower: T, compare?: EndpointOrder<T>): Range<T> {
    return checkedRange(new Range<T>(lower, "closed", undefined, "unbounded", compare));
  }

  /** `(lower..+∞)` */
  static greaterThan<T>(lower: T, compare?: EndpointOrder<T>): Range<T> {
    return checkedRange(new Range<T>(lower, "open", undefined, "unbounded", compare));
  }

  /** `(-∞..upper]` */
  static atMost<T>(upper: T, compare?: EndpointOrder<T>): Range<T> {
    return checkedRange(new Range<T>(undefined, "unbounded", upper, "closed", compare));
  }

  /** `(-∞..upper)` */
  static lessThan<T>(upper: T, compare?: EndpointOrder<T>): Range<T> {
    return checkedRange(new Range<T>(undefined, "unbounded", upper, "open", compare));
  }

  /** `(-∞..+∞)` */
  static all<T>(compare?: EndpointOrder<T>): Range<T> {
    return checkedRange(new Range<T>(undefined, "unbounded", undefined, "unbounded", compare));
  }

  /** `[item..item]` */
  static singleton<T>(item: T, compare?: EndpointOrder<T>): Range<T> {
    return Range.closed(item, item, compare);
  }

  hasLowerBound(): boolean {
    return this.lowerType !== "unbounded";
  }

  hasUpperBound(): boolean {
    return this.upperType !== "unbounded";
  }

  /** Throws a `RangeError` if it has none, as do the next three. */
  lowerEndpoint(): T {
    this.lowerBoundType();
    return this.lower as T;
  }

  upperEndpoint(): T {
    this.upperBoundType();
    return this.upper as T;
  }

  lowerBoundType(): "closed" | "open" {
    if (this.lowerType !== "unbounded") return this.lowerType;
    throw new RangeError(`Range: ${this.toString()} has no lower bound`);
  }

  upperBoundType(): "closed" | "open" {
    if (this.upperType !== "unbounded") return this.upperType;
    throw new RangeError(`Range: ${this.toString()} has no upper bound`);
  }

  /** True of `[a..a)` and `(a..a]` alone: `(1..2)` is not empty, even of integers. */
  isEmpty(): boolean {
    if (!this.hasLowerBound() || this.upperType !== oppositeBound(this.lowerType)) return false;
    return (this.compare ?? compareNaturally)(this.lower as T, this.upper as T) === 0;
  }

  contains(item: T): boolean {
    return this.encloses(new Range(item, "closed", item, "closed"));
  }

  /** Whether neither bound of `other` lies outside this range. */
  encloses(other: Range<T>): boolean {
    const compare = orderOfRanges(this, other);
    return (
      compareLowerBounds(this, other, compare) <= 0 && compareUpperBounds(this, other, compare) >= 0
    );
  }

  /** Whether the two overlap or touch, as `[1..2)` and `[2..3]` do. */
  isConnected(other: Range<T>): boolean {
    const compare = orderOfRanges(this, other);
    return startsByEndOf(this, other, compare) && startsByEndOf(other, this, compare);
  }

  /** The greatest range that both enclose. Throws a `RangeError` unless they are connected. */
  intersection(other: Range<T>): Range<T> {
    if (this.isConnected(other)) return combinedRange(this, other, 1);
    throw new RangeError(`Range: ${this.toString()} and ${printBounds(other)} are not connected`);
  }

  /** The least range that encloses both. */
  span(other: Range<T>): Range<T> {
    return combinedRange(this, other, -1);
  }

  /** Whether `other` is a range with equal bounds. `[1..2]` is not `[1..3)`, even of integers. */
  equals(other: unknown): boolean {
    if (!hasBounds(other)) return false;
    const that = other as Range<T>;
    if (this.lowerType !== that.lowerType || this.upperType !== that.upperType) return false;
    const compare = this.compare ?? that.compare ?? compareNaturally;
    return (
      (!this.hasLowerBound() || compare(this.lower as T, that.lower as T) === 0) &&
      (!this.hasUpperBound() || compare(this.upper as T, that.upper as T) === 0)
    );
  }

  /** As `[1..10)` or `(-∞..3]`. */
  toString(): string {
    return printBounds(this);
  }
}

/** With no comparator, only `(a..a)` is sure to be wrong in every order. */
function checkedRange<T>(range: Range<T>): Range<T> {
  const { compare } = range;
  if (compare !== undefined && typeof compare !== "function") {
    throw new TypeError(`Range: compare must be a function, but got ${printNaturally(compare)}`);
  }
  if (compare !== undefined || range.lower === range.upper) orderOfRanges(range, range);
  return range;
}

/** The order for a query about two ranges, both of which must run forwards in it. */
function orderOfRanges<T>(a: Range<T>, b: Range<T>): EndpointOrder<T> {
  if (!hasBounds(b)) throw new TypeError(`Range: expected a range, but got ${printNaturally(b)}`);
  const compare = a.compare ?? b.compare ?? naturalEndpointOrder;
  const wrong = !startsByEndOf(a, a, compare) ? a : !startsByEndOf(b, b, compare) ? b : undefined;
  if (wrong === undefined) return compare;
  const hint = compare === naturalEndpointOrder ? " in the natural order" : "";
  throw new RangeError(`Range: ${printBounds(wrong)} ends before it starts${hint}`);
}

/** Takes the inner bounds if `sign` is 1, and the outer ones if it is -1. */
function combinedRange<T>(a: Range<T>, b: Range<T>, sign: 1 | -1): Range<T> {
  const compare = orderOfRanges(a, b);
  const { lower, lowerType } = sign * compareLowerBounds(a, b, compare) >= 0 ? a : b;
  const { upper, upperType } = sign * compareUpperBounds(a, b, compare) <= 0 ? a : b;
  return new Range(lower, lowerType, upper, upperType, a.compare ?? b.compare);
}
