import { needsOf } from "../../spec/members/index.js";
import type { CacheSpec } from "../../spec/sibling-spec.js";
import { factsOf, planKeys, recycling } from "../key-plan.js";
import type { Section } from "../report.js";
import { CHAIN_WORDS, explainRows, type RowsPlan } from "./map.js";

export interface CachePlan extends RowsPlan {
  readonly kind: "cache";
  readonly spec: CacheSpec;
  readonly loads: boolean;
}

export function planCache(spec: CacheSpec): CachePlan {
  const keys = recycling(planKeys(factsOf(spec.key), undefined, true));
  return { kind: "cache", spec, keys, words: CHAIN_WORDS, loads: needsOf(spec).has("loading") };
}

export function explainCache(plan: CachePlan): Section[] {
  const { layout, bytes } = explainRows(plan, plan.spec);
  return [
    { title: `${plan.spec.name}: cache`, rows: [] },
    ...layout,
    {
      ...bytes,
      rows: [
        ...bytes.rows,
        ...(plan.loads ? [["more, for how it was loaded", "1"] as const] : []),
        ["more, for each kind of expiry", "16"],
        ["more, for weights or for refreshing", "8"],
      ],
    },
  ];
}
