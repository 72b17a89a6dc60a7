// The reasons behind a plan, in words. They head the generated file, and `explain` prints them.

import type { KeyOrder, KeyPlan, Lookup } from "./key-plan.js";
import type { MultimapPlan } from "./multimap-plan.js";
import { MOST_FEW, type Discipline, type ValuePlan } from "./value-plan.js";

const LOOKUPS: Record<Lookup, string> = {
  direct: "The type has few values, so a key's ordinal indexes an array of ids, with no hashing.",
  native: "A native Map finds a key's id, as it reuses the hash that the engine keeps.",
  text: "A native Map finds a key's id, or a table of slots once there are many short keys.",
  close:
    "Slots find a key's id: by its offset while the keys lie close, and else by a seeded hash.",
  placed: "A key's offset finds its row while the keys lie close, and else a seeded hash does.",
  hash: "A table of slots finds a key's id, by a seeded hash written for its type.",
  search: "The comparator decides equality, so a key's id is found by order alone.",
};

const ORDERS: Record<KeyOrder, string> = {
  arrival: "Keys lie in dense columns in order of arrival.",
  tree: "Keys lie in dense columns, and a B+tree keeps them in order.",
  ranked: "Keys lie in dense columns, sorted once.",
};

const NATIVE = "Nothing here can be unboxed, so a native Map holds the keys.";

const LIVE = "After a change, a walk finds its place again by a *mark* that rises with the order.";

const RECYCLED = "Keys lie in dense columns, where a new one takes the place of a removed one.";

export function describeKeys({ lookup, order, recycled }: KeyPlan): string[] {
  if (lookup === "placed") return [LOOKUPS[lookup]];
  return [recycled ? RECYCLED : ORDERS[order], LOOKUPS[lookup]];
}

const LONG_RUNS: Record<Discipline, string> = {
  list: "an array of its own",
  set: "an index of its own",
  sorted: "a B+tree of its own",
};

export function describeValues(plan: ValuePlan): string[] {
  const { discipline } = plan;
  switch (plan.layout) {
    case "appended":
      return ["The values of a key lie side by side in one pool."];
    case "native":
      if (plan.onlySets) return ["The values of a key are a Set."];
      return [
        discipline === "list"
          ? "The values of a key are a plain array."
          : "The values of a key are a plain array while they are few, and then a Set.",
      ];
    case "runs":
      return [
        `Up to ${plan.shortLimit} values of a key lie side by side in one pool.`,
        `A key with more has ${LONG_RUNS[discipline]}.`,
        ...(plan.inline ? ["A lone value stays in its key's row."] : []),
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
  return values.layout === "native" && values.mapsKeys ? [NATIVE] : describeKeys(keys);
}

export function describeStart({ startsSmall }: MultimapPlan): string[] {
  return startsSmall
    ? [`Up to ${MOST_FEW} pairs lie in one plain array, until a member needs the full layout.`]
    : [];
}

export function describeWalks({ isLive, values }: MultimapPlan): string[] {
  return isLive && values.layout !== "native" ? [LIVE] : [];
}

export function describeLayout(plan: MultimapPlan): string[] {
  return [
    ...describeStart(plan),
    ...describeLookup(plan),
    ...describeValues(plan.values),
    ...describeWalks(plan),
  ];
}
