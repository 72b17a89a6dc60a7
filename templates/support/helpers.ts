// The checks and errors that the classes and their views share. `name` is always the generated class's.

/** The most keys, and the most values of one key. */
export const MOST_ITEMS = 67_108_864;

export function limitError(name: string): RangeError {
  return new RangeError(`${name}: cannot grow past its limit`);
}

export function changedWhileIterating(name: string): Error {
  const advice = "Change it later, or see removeIf and `iteration: live`.";
  const message = `${name} was changed while it was being iterated. ${advice}`;
  const kind = { name: "ConcurrentModificationError" };
  return Object.assign(new Error(message), kind);
}

export function readOnly(name: string): TypeError {
  return new TypeError(`${name}: this view is read-only`);
}

export function cannotAdd(name: string): TypeError {
  return new TypeError(`${name}: this view can remove but cannot add`);
}

export function cannotReplace(name: string): TypeError {
  return new TypeError(`${name}: this view can remove but cannot replace`);
}

/** Throws unless `number` is an integer from 0 to `most`. */
export function checkNumber(name: string, role: string, number: number, most: number): void {
  if (Number.isInteger(number) && number >= 0 && number <= most) return;
  const cause = most < 0 ? "the list is empty" : `it must be an integer from 0 to ${most}`;
  throw new RangeError(`${name}: ${role} is ${show(number)}, but ${cause}`);
}

/** An item's text, short enough for a message. */
export function clipped(text: string): string {
  return text.length > 60 ? `${text.slice(0, 60)}…` : text;
}

export function mismatch(name: string, what: string, type: string, item: unknown): string {
  return `${name}: ${what} must be ${type}, but got ${show(item)}`;
}

export function show(item: unknown): string {
  if (typeof item === "bigint") return `${item}n`;
  if (Array.isArray(item)) return `an array of length ${item.length}`;
  if (Object(item) === item) return Object.prototype.toString.call(item);
  if (typeof item !== "string") return String(item);
  return JSON.stringify(item.length > 60 ? `${item.slice(0, 60)}…` : item);
}

export function isObject(item: unknown): boolean {
  return typeof item === "object" ? item !== null : typeof item === "function";
}

/** What to compare with in place of `other`, if that is of a class with a list of `members`. */
export function contentsOf(other: unknown): unknown {
  const listed = other as { contentsToCompare?: () => unknown } | null | undefined;
  return typeof listed?.contentsToCompare === "function" ? listed.contentsToCompare() : other;
}

export function checkCount(
  name: string,
  what: string,
  count: number,
  least = 0,
  most: number = MOST_ITEMS,
): void {
  if (Number.isInteger(count) && count >= least && count <= most) return;
  const type = least < most ? `an integer from ${least} to ${most}` : `${most}`;
  throw new RangeError(mismatch(name, what, type, count));
}

/** Refuses a string too, which would be taken for its letters. */
export function checkIterable(name: string, values: Iterable<unknown>): void {
  const isIterable = isObject(values) && Symbol.iterator in values;
  if (isIterable && !(values instanceof String)) return;
  const expected = "an iterable of values";
  throw new TypeError(mismatch(name, "values", expected, values));
}

export function checkFunction(name: string, what: string, item: unknown): void {
  if (typeof item !== "function") throw new TypeError(mismatch(name, what, "a function", item));
}

/** The callback of a `forEach`, checked, and bound as that of a `Map` is. */
export function callbackOf<Visit extends (...items: never[]) => void>(
  name: string,
  visit: Visit,
  thisArg: unknown,
): Visit {
  checkFunction(name, "the callback", visit);
  return thisArg === undefined ? visit : (visit.bind(thisArg) as Visit);
}

export function checkOptionNames(name: string, options: object, known: readonly string[]): void {
  if (!isObject(options)) throw new TypeError(mismatch(name, "options", "an object", options));
  for (const option of Object.keys(options)) {
    if (known.includes(option)) continue;
    throw new TypeError(mismatch(name, "each option", `one of ${known.join(", ")}`, option));
  }
}

export function comparatorOf<T extends object, Field extends keyof T & string>(
  name: string,
  comparators: T | undefined,
  field: Field,
): T[Field] {
  checkFunction(name, `${field}, in the last argument,`, comparators?.[field]);
  return comparators![field];
}

/** Any iterable but a string, which would be taken letter by letter. */
export type Items<T> = Iterable<T> & object;

/** Compared by content, with views from any generated folder. Equal views have equal hash codes. */
export interface Equatable {
  equals(other: unknown): boolean;
  hashCode(): number;
}

/** An array or a typed array. */
export type Target<T> = { [index: number]: T; readonly length: number };

export type Span<T> = Readonly<{ values: T; start: number; end: number }>;

/** An array grows to take the values, and a typed array cannot. */
export function checkTarget(
  name: string,
  target: Target<unknown>,
  at: number,
  count: number,
): void {
  checkCount(name, "offset", at, 0, Infinity);
  if (at + count <= target.length || Array.isArray(target)) return;
  checkCount(name, "the length of target", target.length, at + count, Infinity);
}

/** A typed array would turn anything but a number into 0 or NaN. */
export function checkNumbers(name: string, to: object, all: unknown[]): void {
  for (const value of ArrayBuffer.isView(to) ? all : []) {
    if (/^(number|bigint|boolean)$/.test(typeof value)) continue;
    const what = "each value for a typed array";
    throw new TypeError(mismatch(name, what, "a number", value));
  }
}

/** A column of structs or tuples, whichever form it was given in. */
export interface ColumnReader<T> {
  readonly length: number;
  read(index: number): T;
}

export function wholeItems<T>(column: readonly T[]): ColumnReader<T> {
  return { length: column.length, read: (index) => column[index]! };
}

export function arrayLike<T>(name: string, column: ArrayLike<T>, what: string): ArrayLike<T> {
  const length = typeof column === "object" ? column?.length : NaN;
  // A vector of a data library may have a length, and no items by index.
  if (length === 0 || (Number.isInteger(length) && 0 in column)) return column;
  if (Array.isArray(column)) return column as T[];
  throw new TypeError(mismatch(name, what, "an array or a typed array", column));
}

export function sameLength(name: string, what: string, lengths: number[]): number {
  if (new Set(lengths).size === 1) return lengths[0]!;
  const cause = `must have one length, but have ${lengths.join(", ")}`;
  throw new RangeError(`${name}: the columns of ${what} ${cause}`);
}

export function checkOffsets(
  name: string,
  offsets: ArrayLike<number>,
  keys: number,
  values: number,
): void {
  const { length } = arrayLike(name, offsets, "offsets");
  checkCount(name, "the length of offsets", length, keys + 1, keys + 1);
  for (let at = 0; at <= keys; at++) {
    const least = at === keys ? values : at && offsets[at - 1]!;
    const [offset, most] = [offsets[at]!, at && values];
    if (Number.isInteger(offset) && offset >= least && offset <= most) continue;
    checkCount(name, `offsets[${at}]`, offset, least, most);
  }
}

/** An iterator with the helpers that your `lib` gives that of a `Map`. */
export type Iteration<T> = ReturnType<Map<T, unknown>["keys"]>;

type IteratorHelpers = Omit<Iteration<never>, "next" | typeof Symbol.iterator>;

export interface SelfIterable extends IteratorHelpers {
  [Symbol.iterator](): this;
}

/** A base class that gives the iterator helpers, where the runtime has them. */
export function iteratorBase(): new () => SelfIterable {
  class Base {}
  const builtIn = Object.getPrototypeOf([].keys()) as object;
  const shared = Object.getPrototypeOf(builtIn) as object;
  Object.setPrototypeOf(Base.prototype, shared);
  return Base as new () => SelfIterable;
}

/** A generator that, like an iterator of a `Map`, goes on after a loop has left it. */
export function lasting<T>(generator: IterableIterator<T>): Iteration<T> {
  Object.defineProperty(generator, "return", { value: undefined });
  return generator as Iteration<T>;
}

/** The first `most` items and one more, which is all that `console.log` looks at. */
export function firstOf<T>(items: Iterable<T>, most: number): T[] {
  const first: T[] = [];
  for (const item of items) if (first.push(item) > most) break;
  return first;
}

/** Has the start of some contents claim the count of the whole, for "... 900 more items". */
export function claiming(count: number, contents: object): object {
  const field = Array.isArray(contents) ? "length" : "size";
  return Object.defineProperty(contents, field, { value: count });
}

/** A base class that shows a size and contents in Node's `console.log`. */
export function printable<T>(
  name: string,
  print: (collection: T, most: number) => [number, object],
): new () => object {
  return class {
    [Symbol.for("nodejs.util.inspect.custom")](
      depth: number | null,
      options: { maxArrayLength?: number | null },
      inspect: (item: unknown, options: object) => string,
    ): string {
      depth ??= Infinity;
      if (depth < 0) return `[${name}]`;
      const most = options.maxArrayLength ?? Infinity;
      const [size, contents] = print(this as unknown as T, most);
      const text: string = inspect(contents, { ...options, depth: depth + 1 });
      return `${name}(${size})${text.replace(/^(\w+\(\d+\) )?/, " ")}`;
    }
  };
}
