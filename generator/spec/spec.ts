import type { SiblingSpec } from "./sibling-spec.js";
import type { Mutability, Order, SpecBase } from "./spec-base.js";
import type { TypeNode } from "./type-node.js";

export type * from "./spec-base.js";

/** A valid spec with its defaults filled in. Plain data. */
export type Spec = MultimapSpec | SiblingSpec;

export type CollectionKind = "list" | "set" | "linked-set" | "sorted-set";
export type Ordering = "none" | "insertion" | "entries" | "sorted";
export type Iteration = "fail-fast" | "live";

export interface MultimapSpec extends SpecBase {
  readonly kind: "multimap";
  readonly key: TypeNode;
  readonly value: TypeNode;
  /** With `entries` ordering this is never `set`, which there means `linked-set`. */
  readonly collection: CollectionKind;
  readonly ordering: Ordering;
  readonly iteration: Iteration;
  readonly mutability: Mutability;
  /** Absent if it is left to the plan. */
  readonly startSmall?: boolean;
  /** Present exactly when `ordering` is `sorted`. */
  readonly keyOrder?: Order;
  /** Present exactly when `collection` is `sorted-set`. */
  readonly valueOrder?: Order;
  readonly indexes: readonly IndexSpec[];
  /** No part of the key or the value is a `bigint`, an array or an object. */
  readonly fitsBuffer: boolean;
}

export interface IndexSpec {
  /** As written: an identifier. Members are named with its first letter in upper case. */
  readonly name: string;
  /** Distinct, in the order written. A number is a top-level field or tuple item of the key. */
  readonly parts: readonly (number | "value")[];
}
