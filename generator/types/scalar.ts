import type { ScalarWord } from "../spec/vocabulary.js";
import type { Storage } from "./column.js";
import type { Hasher } from "./hasher.js";

/** A built-in type that takes one column. Each function maps code to code. */
export interface Scalar extends ScalarWord {
  readonly storage: Storage;
  /** For messages: "an int32". */
  readonly expected: string;
  /** True of a value of the right JavaScript type. */
  readonly isKind: (item: string) => string;
  /** True of a value of the right JavaScript type that this type can also hold. */
  readonly inRange?: (item: string) => string;
  /** From the outer value to what the column holds, if they differ. It must not copy. */
  readonly encode?: (item: string) => string;
  readonly decode?: (cell: string) => string;
  /** The one form in which equal cells are stored, where the storage would keep several. */
  readonly normalize?: (cell: string) => string;
  /** A private copy of a cell, where cells can be changed. */
  readonly copy?: (cell: string) => string;
  /** These three take cells. The defaults are `===` and `<`. */
  equals?(a: string, b: string): string;
  compare?(a: string, b: string): string;
  hash(cell: string, hasher: Hasher): void;
  /** How a message writes an outer value, if that is an object. */
  readonly show?: (item: string) => string;
  /** `Map` tells the outer values apart exactly as this type does, and should do the hashing. */
  readonly native?: boolean;
  /** The outer values are strings, of which short ones are quicker to hash than to look up in a `Map`. */
  readonly isText?: boolean;
  /** Equal values can be told apart, so it matters which of them is kept. */
  readonly spelled?: boolean;
  /** The cells are the integers from 0 up to this. */
  readonly cardinality?: number;
  /** The export of `support/json.ts` that prints it and takes it to JSON and back. */
  readonly codec: string;
  readonly samples: Samples;
}

/** Test data for the contract suite. */
export interface Samples {
  /** Up to `count` distinct values in ascending order, the awkward ones among them. */
  ascending(count: number): unknown[];
  /** Values of the right JavaScript type that it cannot hold. */
  readonly outOfRange?: readonly unknown[];
  /** An equal value in another form. */
  respell?(sample: never): unknown;
}

/** `count` values at most: `low`, then as many of `middle` as there is room for, then `high`. */
export function between<T>(
  count: number,
  low: readonly T[],
  middle: (index: number) => T,
  high: readonly T[],
): T[] {
  const length = Math.max(0, count - low.length - high.length);
  return [...low, ...Array.from({ length }, (_, index) => middle(index)), ...high].slice(0, count);
}
