import type { Mutability, NaturalOrder, Order, SpecBase } from "./spec-base.js";
import type { TypeNode } from "./type-node.js";

/** Every kind of collection but the multimap. */
export type SiblingSpec =
  | MapSpec
  | SetSpec
  | InternerSpec
  | CacheSpec
  | BimapSpec
  | MultisetSpec
  | TableSpec
  | RangeSetSpec
  | RangeMapSpec
  | BloomFilterSpec
  | ClassMapSpec;

export type KeyOrdering = "none" | "insertion" | "sorted";

export interface MapSpec extends SpecBase {
  readonly kind: "map";
  readonly key: TypeNode;
  readonly value: TypeNode;
  /** `access` only when mutable. */
  readonly ordering: KeyOrdering | "access";
  readonly mutability: Mutability;
  /** Present exactly when `ordering` is `sorted`. */
  readonly keyOrder?: Order;
  /** A positive integer. Only when mutable, and ordered by `insertion` or `access`. */
  readonly maxSize?: number;
}

export interface SetSpec extends Omit<MultisetSpec, "kind"> {
  readonly kind: "set";
}

/** It is always mutable, and in the order of insertion. */
export interface InternerSpec extends Omit<MultisetSpec, "kind"> {
  readonly kind: "interner";
}

export interface CacheSpec extends SpecBase {
  readonly kind: "cache";
  readonly key: TypeNode;
  readonly value: TypeNode;
}

export interface BimapSpec extends SpecBase {
  readonly kind: "bimap";
  readonly key: TypeNode;
  readonly value: TypeNode;
  readonly mutability: Mutability;
}

export interface MultisetSpec extends SpecBase {
  readonly kind: "multiset";
  readonly element: TypeNode;
  readonly ordering: KeyOrdering;
  readonly mutability: Mutability;
  /** The order of the elements. Present exactly when `ordering` is `sorted`. */
  readonly keyOrder?: Order;
}

export interface TableSpec extends SpecBase {
  readonly kind: "table";
  readonly row: TypeNode;
  readonly column: TypeNode;
  readonly value: TypeNode;
  readonly ordering: KeyOrdering;
  readonly mutability: Mutability;
  /** Both are present exactly when `ordering` is `sorted`. A spec cannot set them. */
  readonly rowOrder?: NaturalOrder;
  readonly columnOrder?: NaturalOrder;
}

export interface RangeSetSpec extends SpecBase {
  readonly kind: "range-set";
  readonly element: TypeNode;
  readonly mutability: Mutability;
  readonly keyOrder: Order;
}

export interface RangeMapSpec extends SpecBase {
  readonly kind: "range-map";
  readonly key: TypeNode;
  readonly value: TypeNode;
  readonly mutability: Mutability;
  readonly keyOrder: Order;
}

export interface BloomFilterSpec extends SpecBase {
  readonly kind: "bloom-filter";
  /** No part of it is compared by identity. */
  readonly element: TypeNode;
}

export interface ClassMapSpec extends SpecBase {
  readonly kind: "class-map";
  /** A type whose objects are stored as they are: `parameter`, `identity`, `by-fields` or `custom`. */
  readonly value: TypeNode;
}
