// What the specs of several kinds have in common.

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

export type Mutability = "mutable" | "immutable";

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
