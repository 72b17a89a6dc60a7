// Guava's Range. A class that stands alone holds a copy of this file, so it imports nothing.

/**
 * All that lies between two endpoints. Its own queries go by `compare`, or else by the natural
 * order. A collection goes by its own order, so `Range.closed(9, 1)` suits a descending one.
 */
export class Range<T> implements RangeBounds<T> {
  readonly lower: T | undefined;
  readonly lowerType: BoundType;
  readonly upper: T | undefined;
  readonly upperType: BoundType;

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
    // Not enumerable, so that tests find a collection's range equal to one from a factory.
    if (compare !== undefined) Object.defineProperty(this, "compare", { value: compare });
  }

  /** The comparator that it was given, if any. The constructor puts that in front of this getter. */
  get compare(): EndpointOrder<T> | undefined {
    return undefined;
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
    if (compare === undefined) return WHOLE_RANGE as Range<T>;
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
    return startsByEndOf(this, other, compare) && startsByEndOf(other, this, fromRight(compare));
  }

  /** The greatest range that both enclose. Throws a `RangeError` unless they are connected. */
  intersection(other: Range<T>): Range<T> {
    if (this.isConnected(other)) return combinedRange(this, other, 1);
    throw new RangeError(`Range: ${this.toString()} and ${printBounds(other)} are not connected`);
  }

  /** What lies between the two, which is empty if they touch. Throws a `RangeError` if they overlap. */
  gap(other: Range<T>): Range<T> {
    const compare = orderOfRanges(this, other);
    const isFirst = endsByStartOf(this, other, compare);
    const [first, second] = isFirst ? [this, other] : [other, this];
    if (!isFirst && !endsByStartOf(other, this, fromRight(compare))) {
      throw new RangeError(`Range: ${this.toString()} and ${printBounds(other)} overlap`);
    }
    const [from, to] = [oppositeBound(first.upperType), oppositeBound(second.lowerType)];
    return new Range(first.upper, from, second.lower, to, this.compare ?? other.compare);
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

/** While one range lives, collecting the others does not cost the engine its optimised code. */
const WHOLE_RANGE = /* @__PURE__ */ new Range<unknown>(
  undefined,
  "unbounded",
  undefined,
  "unbounded",
);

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

/** The same order. If it is the natural one, the second endpoint says how fields count. */
function fromRight<T>(compare: EndpointOrder<T>): EndpointOrder<T> {
  return (a, b) => -compare(b, a);
}

/** Whether all of `a` lies before all of `b`. */
function endsByStartOf<T>(a: Range<T>, b: Range<T>, compare: EndpointOrder<T>): boolean {
  if (a.upperType === "unbounded" || b.lowerType === "unbounded") return false;
  const order = compare(a.upper as T, b.lower as T);
  return order < 0 || (order === 0 && (a.upperType === "open" || b.lowerType === "open"));
}

/** Takes the inner bounds if `sign` is 1, and the outer ones if it is -1. */
function combinedRange<T>(a: Range<T>, b: Range<T>, sign: 1 | -1): Range<T> {
  const compare = orderOfRanges(a, b);
  const { lower, lowerType } = sign * compareLowerBounds(a, b, compare) >= 0 ? a : b;
  const { upper, upperType } = sign * compareUpperBounds(a, b, compare) <= 0 ? a : b;
  return new Range(lower, lowerType, upper, upperType, a.compare ?? b.compare);
}

// How the ends of ranges compare.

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

// The order and the text of data that no spec describes.

type DataKind =
  "undefined" | "null" | "number" | "string" | "boolean" | "date" | "list" | "record" | "other";

type DataFields = Readonly<Record<string, unknown>>;

/** Anything deeper may be a cycle. */
const DEEPEST_DATA = 64;

function dataKindOf(item: unknown): DataKind {
  const type = typeof item;
  if (type === "number" || type === "bigint") return "number";
  if (type === "string" || type === "boolean" || type === "undefined") return type;
  if (item === null) return "null";
  const tag = Object.prototype.toString.call(item);
  if (Array.isArray(item) || tag === "[object Uint8Array]") return "list";
  if (tag === "[object Date]") return "date";
  // By the length of its chain, so that a plain object from another realm counts too.
  const prototype: unknown = Object.getPrototypeOf(item);
  return prototype === null || Object.getPrototypeOf(prototype) === null ? "record" : "other";
}

/**
 * As a spec's types sort by default: undefined, null, then the rest, with NaN last, and lists and
 * plain objects part by part, in the order of the fields of `a`. NaN if the two have no order.
 */
export function compareNaturally(a: unknown, b: unknown, depth = 0): number {
  if (a === b) return 0;
  if (a === undefined || b === undefined) return a === undefined ? -1 : 1;
  if (a === null || b === null) return a === null ? -1 : 1;
  const kind = dataKindOf(a);
  if (kind !== dataKindOf(b) || kind === "other" || depth > DEEPEST_DATA) return NaN;
  if (kind === "date") return Number(a) - Number(b);
  if (kind === "list") {
    const [left, right] = [a as ArrayLike<unknown>, b as ArrayLike<unknown>];
    for (let index = 0; index < left.length && index < right.length; index++) {
      const order = compareNaturally(left[index], right[index], depth + 1);
      if (order !== 0) return order;
    }
    return left.length - right.length;
  }
  if (kind === "record") {
    const fieldOf = (item: unknown, name: string): unknown =>
      Object.prototype.hasOwnProperty.call(item, name) ? (item as DataFields)[name] : undefined;
    for (const name of [...Object.keys(a as object), ...Object.keys(b as object)]) {
      const order = compareNaturally(fieldOf(a, name), fieldOf(b, name), depth + 1);
      if (order !== 0) return order;
    }
    return 0;
  }
  return a < b ? -1 : a > b ? 1 : Number(Number.isNaN(a)) - Number(Number.isNaN(b));
}

/** As the collections print their items: `[1, 2]`, `{x=1, y=2}`, and a date as ISO text. */
export function printNaturally(whole: unknown): string {
  // An endpoint may be a node of a graph, which has cycles and no end of paths.
  const path: unknown[] = [];
  let objectsLeft = 10_000;
  const print = (item: unknown): string => {
    const kind = dataKindOf(item);
    if (kind === "date") return (item as Date).toJSON() ?? "Invalid Date";
    if (kind !== "list" && kind !== "record") return String(item);
    if (path.includes(item) || path.length > DEEPEST_DATA || objectsLeft-- <= 0) return "…";
    path.push(item);
    const parts =
      kind === "list"
        ? Array.from(item as ArrayLike<unknown>, print)
        : Object.entries(item as DataFields).map(([name, part]) => `${name}=${print(part)}`);
    path.pop();
    return kind === "list" ? `[${parts.join(", ")}]` : `{${parts.join(", ")}}`;
  };
  return print(whole);
}
