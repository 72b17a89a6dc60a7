import type { SiblingSpec } from "./sibling-spec.js";
import type { TypeNode } from "./type-node.js";

/** A valid spec with its defaults filled in. Plain data. */
export type Spec = MultimapSpec | SiblingSpec;

export interface SpecBase {
  /** The class name. */
  readonly name: string;
  readonly doc?: string;
  readonly api: Api;
  /** The names of its public members, in the order of its kind's table. */
  readonly members: readonly string[];
  /** The spec's path below the specs folder, with `/` and its extension: `grid/cell-index.yaml`. */
  readonly source: string;
  /** The output's path below the output folder, with `/` and no extension: `grid/cell-index`. */
  readonly stem: string;
}

/** Where the members come from: one of the two ready lists, or the field `members`. */
export type Api = "full" | "core" | "listed";

export type CollectionKind = "list" | "set" | "linked-set" | "sorted-set";
export type Ordering = "none" | "insertion" | "entries" | "sorted";
export type Iteration = "fail-fast" | "live";
export type Mutability = "mutable" | "immutable";

export interface MultimapSpec extends SpecBase {
  readonly kind: "multimap";
  readonly key: TypeNode;
  readonly value: TypeNode;
  /** With `entries` ordering this is never `set`, which there means `linked-set`. */
  readonly collection: CollectionKind;
  readonly ordering: Ordering;
  readonly iteration: Iteration;
  readonly mutability: Mutability;
  /** Present exactly when `ordering` is `sorted`. */
  readonly keyOrder?: Order;
  /** Present exactly when `collection` is `sorted-set`. */
  readonly valueOrder?: Order;
  readonly indexes: readonly IndexSpec[];
  /** No part of the key or the value is a `bigint`, an array or an object. */
  readonly fitsBuffer: boolean;
}

/** How a type sorts: by a function given to the constructor, or by its own content. */
export type Order = { readonly kind: "comparator" } | NaturalOrder;

export interface Direction {
  readonly descending: boolean;
  /**
   * Absent values come last, at any depth; otherwise first. `descending` does not move them, and
   * `undefined` always comes before `null`.
   */
  readonly nullsLast: boolean;
}

/** Sorts by `fields`, then by the fields that they leave out, as declared, in its own direction. */
export interface NaturalOrder extends Direction {
  readonly kind: "natural";
  readonly fields: readonly FieldOrder[];
}

export interface FieldOrder extends Direction {
  /** Which of the type's top-level fields or tuple items, counted from 0. */
  readonly field: number;
}

export interface IndexSpec {
  /** As written: an identifier. Members are named with its first letter in upper case. */
  readonly name: string;
  /** Distinct, in the order written. A number is a top-level field or tuple item of the key. */
  readonly parts: readonly (number | "value")[];
}
