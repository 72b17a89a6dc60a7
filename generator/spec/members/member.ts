import type { Spec } from "../spec.js";

/** A spec before its members are known. */
export type Unlisted<S extends Spec = Spec> = S extends Spec ? Omit<S, "members"> : never;

/** What a member may need of the storage, and what the class gains for it, as `explain` says. */
export const NEEDS = {
  growth: "room to grow",
  clearing: "a way to start again",
  removal: "holes and their compaction",
  shifting: "a way to take one value from among a key's others",
  filtering: "a way to take some values from among a key's others",
  iteration: "a check for changes during a walk",
  order: "a record of the order of the keys",
  boxes: "a search of the keys by a box",
  visits: "a check for changes to the key that is being walked",
  trimming: "runs of any length",
  valueView: "the view of a key's values",
  keyView: "the view of the keys",
  pairView: "the views of the pairs",
  views: "all that the views ask of the storage",
  tally: "a running total",
  columnIndex: "an index of the columns",
  columnCells: "a copy of each cell in its column",
  loading: "a record of the loads under way",
} as const;

export type Need = keyof typeof NEEDS;

/** A class that never changes has no use for these. */
export const NEEDS_OF_CHANGE: readonly Need[] = ["removal", "shifting", "iteration", "visits"];

/** A public member. Its code is in its kind's template, under the same name. */
export interface Member {
  /** `iterator` stands for `[Symbol.iterator]`. */
  readonly name: string;
  /** It needs no support code, and so is part of `api: core`. */
  readonly core: boolean;
  readonly static: boolean;
  /** It gives a new collection from something other than a collection of the class. */
  readonly makes: boolean;
  readonly needs: readonly Need[];
  readonly cost: string;
  /** Why this spec cannot have it, if it cannot. */
  readonly unless?: string | undefined;
}

/** One line of a kind's table. A member is core, and belongs to an instance, unless it says otherwise. */
export type Row = Partial<Omit<Member, "name">> & Pick<Member, "cost">;

/** A kind's members by name, in the order in which they are listed. */
export type Rows = Readonly<Record<string, Row>>;

// Parts of rows.

export const FACTORY = { static: true, makes: true } as const;
export const SUPPORTED = { core: false } as const;

export function onlyIf(condition: boolean, otherwise: string): Pick<Row, "unless"> {
  return condition ? {} : { unless: otherwise };
}

export function mutabilityOf({ mutability }: { readonly mutability: string }): {
  mutable: Pick<Row, "unless">;
  immutable: Pick<Row, "unless">;
} {
  return {
    mutable: onlyIf(mutability === "mutable", "the class is immutable"),
    immutable: onlyIf(mutability === "immutable", "it needs `mutability: immutable`"),
  };
}

export function sortedIn({ ordering }: { readonly ordering: string }): Pick<Row, "unless"> {
  return onlyIf(ordering === "sorted", "it needs `ordering: sorted`");
}

/** The sum of some terms, of which an empty one is constant. */
export function bigO(...terms: readonly string[]): string {
  return `O(${[...new Set(terms.filter((term) => term !== ""))].join(" + ") || "1"})`;
}

/** The terms for finding one of some sorted or unsorted `items`, and for adding or removing one. */
export function keyTerms(
  { keyOrder }: { readonly keyOrder?: { readonly kind: string } },
  items: string,
): { find: string; change: string } {
  const change = keyOrder === undefined ? "" : `log ${items}`;
  // A comparator decides equality too, so no hash can find a key.
  return { find: keyOrder?.kind === "comparator" ? change : "", change };
}
