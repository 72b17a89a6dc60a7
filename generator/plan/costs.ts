import type { KeyPlan, Lookup } from "./key-plan.js";
import type { MultimapPlan } from "./multimap-plan.js";

/** The cost of each kind of operation, where "values" are those of one key. */
export interface Costs {
  readonly count: string;
  readonly first: string;
  readonly visit: string;
  readonly containsEntry: string;
  readonly containsValue: string;
  readonly put: string;
  readonly remove: string;
  readonly removeAll: string;
  /** Of making a multimap from pairs, or of changing any number of its pairs. */
  readonly build: string;
  readonly distinctKeys: string;
}

/** The sum of some terms, of which an empty one is constant. */
export function bigO(...terms: readonly string[]): string {
  return `O(${[...new Set(terms.filter((term) => term !== ""))].join(" + ") || "1"})`;
}

const FINDING: Record<Lookup, string> = {
  direct: "",
  native: "",
  text: "",
  close: "",
  hash: "",
  search: "log keys",
};

/** The terms for finding a key, and for adding or removing one. */
export function keyTerms({ lookup, order }: KeyPlan): { find: string; change: string } {
  return {
    find: FINDING[lookup],
    change: order === "arrival" ? "" : "log keys",
  };
}

export function costsOf({ spec, keys, values: { discipline } }: MultimapPlan): Costs {
  const { find, change } = keyTerms(keys);
  const search = { list: "values", set: "", sorted: "log values" }[discipline];
  const sortedSearch = discipline === "sorted" ? search : "";
  return {
    count: bigO(find),
    first: bigO(find, sortedSearch),
    visit: bigO(find, "values"),
    containsEntry: bigO(find, search),
    containsValue: bigO({ list: "pairs", set: "keys", sorted: "keys × log values" }[discipline]),
    put: bigO(change, sortedSearch),
    remove: bigO(change, search),
    removeAll: bigO(change, "values"),
    build: bigO(change === "" && sortedSearch === "" ? "pairs" : "pairs × log pairs"),
    // In a list in `entries` order, the keys are found among the pairs.
    distinctKeys: bigO(spec.ordering === "entries" && discipline === "list" ? "pairs" : "keys"),
  };
}
