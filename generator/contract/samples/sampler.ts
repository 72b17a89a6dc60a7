import type { Direction, FieldOrder } from "../../spec/spec.js";
import type { UserType } from "../../spec/type-node.js";
import type { Storage } from "../../types/column.js";
import { copyLeaf } from "./values.js";

export type LoadUserModule = (user: UserType) => Promise<unknown>;

/** Stands for the JSON of a value that JSON cannot carry, such as an object's identity. */
export const NO_JSON: unique symbol = Symbol("no JSON");

/**
 * Distinct values of one type, numbered from 0 with the awkward ones first. Each has two equal
 * forms: the plain one, and a *respelled* one such as -0 or another order of fields.
 */
export interface Sampler {
  readonly size: number;
  /** How many samples after the first it takes to vary every part of the type once. */
  readonly variations: number;
  /** What a caller passes: a new copy of whatever is compared by content. */
  give(index: number, respelled: boolean): unknown;
  /** What a collection returns after it was given that. */
  stored(index: number, respelled: boolean): unknown;
  json(index: number, respelled: boolean): unknown;
  compare(a: number, b: number, direction: Direction, fields?: readonly FieldOrder[]): number;
  readonly misfits: readonly Misfit[];
  readonly fixedWidth: boolean;
  /** The top-level fields or tuple items. */
  readonly parts?: readonly Part[];
  /** How a column of it is laid out, if not as a plain array of whole values. */
  readonly column?: Exclude<Storage, "Array"> | "struct" | "tuple" | undefined;
}

export interface Part {
  readonly name: string;
  readonly optional: boolean;
  readonly sampler: Sampler;
  /** Which of its own samples stands in the whole's sample number `index`. */
  indexIn(index: number): number;
}

/** A value that the type cannot hold. */
export interface Misfit {
  give(): unknown;
  /** The names of the errors, any of which is right for storing it. */
  readonly errors: readonly string[];
  /** The part of it that is at fault. */
  readonly culprit: unknown;
  /** The innermost named field that holds the culprit. */
  readonly field?: string;
}

export function misfits(values: readonly unknown[], ...errors: string[]): Misfit[] {
  return values.map((culprit) => ({ give: () => copyLeaf(culprit), errors, culprit }));
}

export function directed(order: number, { descending }: Direction): number {
  return descending ? -order : order;
}

/** Up to `count` distinct rows of numbers: `head`, then those of `tail` that are new. */
export function distinctRows(
  count: number,
  head: number[][],
  tail: Iterable<number[]>,
): number[][] {
  const early = new Map(head.map((row) => [row.join(), row]));
  const rows = [...early.values()].slice(0, count);
  for (const row of tail) {
    if (rows.length >= count) break;
    if (!early.has(row.join())) rows.push(row);
  }
  return rows;
}
