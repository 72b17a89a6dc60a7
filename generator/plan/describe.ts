// The reasons behind a plan, in words. They head the generated file, and `explain` prints them.

import type { KeyPlan, Home, Way } from "./key-plan.js";
import type { MultimapPlan } from "./multimap-plan.js";
import { MAX_FEW_PAIRS, type ValuePlan } from "./value-plan.js";

const WAYS: Record<Way, string> = {
  table: "A hash table has a row for each key.",
  slots: "A hash table leads to the row of each key.",
  map: "A native Map leads to the row of each key.",
  text: "A native Map leads to the row of each key, or a hash table if they are many and short.",
  short:
    "A native Map leads to the row of each key. Short ones lie in a hash table if they are many.",
  search: "The comparator decides equality, so the row of a key is found by order alone.",
};

const HOMES: Record<Home, readonly string[]> = {
  ordinal: ["The type has few values, so none is hashed."],
  close: ["Keys that lie close together are not hashed."],
  hash: [],
};

const LIVE = "After a change, a walk finds its place again by a *mark* that rises with the order.";

export function describeKeys({ way, home, order }: KeyPlan): string[] {
  return [
    WAYS[way],
    ...(way === "search" ? [] : HOMES[home]),
    ...(order === "tree" ? ["A B+tree keeps the keys in order."] : []),
    ...(order === "ranked" ? ["The rows are sorted once."] : []),
  ];
}

export function describeValues(plan: ValuePlan): string[] {
  const { discipline } = plan;
  switch (plan.layout) {
    case "native":
      if (discipline === "list") return ["A native Map holds an array for each key."];
      return [
        `A native Map holds a Set for each key${plan.onlySets ? "" : ", or an array if it is short"}.`,
      ];
    case "pool":
      return [
        "The values of a key lie side by side in one pool.",
        ...(discipline === "list"
          ? []
          : [
              `A key with over ${plan.shortLimit} has ${discipline === "set" ? "a hash table" : "a B+tree"} of its own.`,
            ]),
      ];
    case "linked":
      return [
        "Pairs lie in order of arrival, and those of one key are linked both ways.",
        ...(discipline === "set"
          ? ["A key's values are scanned while they are few, and then hashed."]
          : []),
      ];
    case "packed":
      return [
        "Values are packed key after key, with no room to spare.",
        ...(discipline === "set"
          ? [`A key's values are scanned up to ${plan.shortLimit}, and then hashed.`]
          : []),
        ...(discipline === "sorted" ? ["A binary search finds one."] : []),
      ];
  }
}

export function describeLookup({ keys, values }: MultimapPlan): string[] {
  if (values.layout === "native") return [];
  const isTable = values.layout === "packed" && values.byKey;
  return describeKeys(isTable ? { ...keys, way: "table" } : keys);
}

export function describeStart({ startsSmall }: MultimapPlan): string[] {
  return startsSmall
    ? [`Up to ${MAX_FEW_PAIRS} pairs lie in one plain array, until a member needs the full layout.`]
    : [];
}

export function describeWalks({ isLive, values }: MultimapPlan): string[] {
  return isLive && values.layout !== "native" ? [LIVE] : [];
}
