import type { CollectionKind, Iteration, Mutability, Ordering, Spec } from "./spec.js";

/** A type as in TypeScript (`"int32[]"`), a struct (`{ x: "int32" }`) or a tuple (`["K", "K"]`). */
export type TypeInput = string | readonly TypeInput[] | { readonly [field: string]: TypeInput };

/** `"desc"`, `"nulls last"`, `"comparator"`, or fields: `["score desc", "name"]`. */
export type OrderInput = string | readonly (string | number)[];

/** One of the user's own types. */
export interface UserTypeInput {
  /** A package name, or a path relative to the spec. */
  readonly from: string;
  /** The export to take, if it has another name: `"default"`. */
  readonly export?: string;
  readonly by?: "identity" | "value" | readonly string[];
  readonly as?: string;
  readonly hash?: string;
  readonly equals?: string;
  readonly compare?: string;
  readonly samples?: string;
}

/** A spec as an object: what a spec file holds, and the `name` that a file would imply. */
export interface SpecInput {
  readonly $schema?: string;
  readonly name: string;
  readonly doc?: string;
  readonly kind?: Spec["kind"];
  readonly key?: TypeInput;
  readonly value?: TypeInput;
  readonly element?: TypeInput;
  readonly row?: TypeInput;
  readonly column?: TypeInput;
  readonly collection?: CollectionKind;
  readonly ordering?: Ordering | "access";
  readonly iteration?: Iteration;
  readonly startSmall?: boolean;
  readonly mutability?: Mutability;
  readonly keyOrder?: OrderInput;
  readonly valueOrder?: OrderInput;
  readonly indexes?: Readonly<Record<string, readonly (string | number)[]>>;
  readonly maxSize?: number;
  readonly api?: "full" | "core";
  readonly members?: readonly string[];
  readonly types?: Readonly<Record<string, UserTypeInput>>;
}
