// Equality and order.

export type Comparator<T> = (a: T, b: T) => number;

/** The equality of `Map`: as `===`, but NaN equals NaN. */
export function sameValueZero<T>(a: T, b: T): boolean {
  return a === b || (Number.isNaN(a) && Number.isNaN(b));
}

export function compareOrdered<T extends string | bigint>(a: T, b: T): number {
  return a === b ? 0 : a < b ? -1 : 1;
}

/** NaN comes last. */
export function compareFloats(a: number, b: number): number {
  return a < b ? -1 : a > b ? 1 : Number(Number.isNaN(a)) - Number(Number.isNaN(b));
}

/** A code unit, in lower case if it is an ASCII letter. */
export function lowerCodeAt(text: string, index: number): number {
  const code = text.charCodeAt(index);
  return code >= 65 && code <= 90 ? code + 32 : code;
}

export function sameCaseless(a: string, b: string): boolean {
  return a === b || (a.length === b.length && compareCaseless(a, b) === 0);
}

export function compareCaseless(a: string, b: string): number {
  for (let index = 0; index < a.length && index < b.length; index++) {
    const order = lowerCodeAt(a, index) - lowerCodeAt(b, index);
    if (order !== 0) return order;
  }
  return a.length - b.length;
}

/** True of a Node Buffer too, and of an array from another realm. */
export function isBytes(item: unknown): boolean {
  return ArrayBuffer.isView(item) && (item as Uint8Array)[Symbol.toStringTag] === "Uint8Array";
}

export function sameBytes(a: Uint8Array, b: Uint8Array): boolean {
  return a.length === b.length && compareBytes(a, b) === 0;
}

export function compareBytes(a: Uint8Array, b: Uint8Array): number {
  for (let index = 0; index < a.length && index < b.length; index++) {
    if (a[index] !== b[index]) return a[index]! - b[index]!;
  }
  return a.length - b.length;
}

/** True of a Date from another realm too. */
export function isDate(item: unknown): boolean {
  return item instanceof Date || Object.prototype.toString.call(item) === "[object Date]";
}

/** The first of each distinct item, in order. */
export function sortDistinct<T>(items: readonly T[], compare: Comparator<T>): T[] {
  // Not `items.sort`, which would put `undefined` last without asking.
  const order = items.map((_, index) => index).sort((a, b) => compare(items[a]!, items[b]!));
  const sorted = order.map((index) => items[index]!);
  return sorted.filter((item, index) => index === 0 || compare(sorted[index - 1]!, item) !== 0);
}
