import type { Spec } from "../spec/spec.js";
import { planBimap, type BimapPlan } from "./kinds/bimap.js";
import { planBloomFilter, type BloomFilterPlan } from "./kinds/bloom-filter.js";
import { planCache, type CachePlan } from "./kinds/cache.js";
import { planClassMap, type ClassMapPlan } from "./kinds/class-map.js";
import { planMap, type MapPlan } from "./kinds/map.js";
import { planMultiset, type MultisetPlan } from "./kinds/multiset.js";
import { planSet, type SetPlan } from "./kinds/set.js";
import { planTable, type TablePlan } from "./kinds/table.js";
import { planRanges, type RangesPlan } from "./kinds/ranges.js";
import { planMultimap, type MultimapPlan } from "./multimap-plan.js";

/** Every decision about a class, as plain data. */
export type Plan =
  | MultimapPlan
  | MapPlan
  | SetPlan
  | CachePlan
  | ClassMapPlan
  | MultisetPlan
  | BimapPlan
  | TablePlan
  | RangesPlan
  | BloomFilterPlan;

export function plan(spec: Spec): Plan {
  switch (spec.kind) {
    case "multimap":
      return planMultimap(spec);
    case "range-set":
    case "range-map":
      return planRanges(spec);
    case "bloom-filter":
      return planBloomFilter(spec);
    case "multiset":
      return planMultiset(spec);
    case "bimap":
      return planBimap(spec);
    case "table":
      return planTable(spec);
    case "map":
      return planMap(spec);
    case "set":
    case "interner":
      return planSet(spec);
    case "cache":
      return planCache(spec);
    case "class-map":
      return planClassMap(spec);
  }
}
