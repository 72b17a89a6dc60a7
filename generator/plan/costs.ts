import type { KeyPlan } from "./key-plan.js";
import type { MultimapPlan } from "./multimap-plan.js";

/** The cost of each kind of operation, where "values" are those of one key. */
export type Costs = Readonly<
  Record<"count" | "first" | "visit" | "containsEntry" | "containsValue" | "put" | "remove", string>
>;

/** The sum of some terms, of which an empty one is constant. */
export function bigO(...terms: readonly string[]): string {
  return `O(${[...new Set(terms.filter((term) => term !== ""))].join(" + ") || "1"})`;
}

/** The terms for finding a key, and for adding or removing one. */
export function keyTerms({ lookup, order }: KeyPlan): { find: string; change: string } {
  return {
    find: lookup === "search" ? "log keys" : "",
    change: order === "arrival" ? "" : "log keys",
  };
}

export function costsOf({ keys, values: { discipline } }: MultimapPlan): Costs {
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
  };
}
