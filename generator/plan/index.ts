import type { Spec } from "../spec/spec.js";
import { explainMembers } from "./explain-members.js";
import { explainMultimap } from "./explain-multimap.js";
import { explainBimap, planBimap, type BimapPlan } from "./kinds/bimap.js";
import { explainBloomFilter, planBloomFilter, type BloomFilterPlan } from "./kinds/bloom-filter.js";
import { explainCache, planCache, type CachePlan } from "./kinds/cache.js";
import { explainClassMap, planClassMap, type ClassMapPlan } from "./kinds/class-map.js";
import { explainMap, planMap, type MapPlan } from "./kinds/map.js";
import { explainMultiset, planMultiset, type MultisetPlan } from "./kinds/multiset.js";
import { explainSet, planSet, type SetPlan } from "./kinds/set.js";
import { explainTable, planTable, type TablePlan } from "./kinds/table.js";
import { explainRanges, planRanges, type RangesPlan } from "./kinds/ranges.js";
import { planMultimap, type MultimapPlan } from "./multimap-plan.js";
import { report, type Section } from "./report.js";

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

/** The layout and its reasons, the cost of each operation, and the bytes that it takes. */
export function explain(spec: Spec): string {
  const members = spec.kind === "multimap" ? [] : explainMembers(spec);
  return report([...sectionsOf(plan(spec)), ...members]);
}

function sectionsOf(planned: Plan): Section[] {
  switch (planned.kind) {
    case "multimap":
      return explainMultimap(planned);
    case "ranges":
      return explainRanges(planned);
    case "bloom-filter":
      return explainBloomFilter(planned);
    case "multiset":
      return explainMultiset(planned);
    case "bimap":
      return explainBimap(planned);
    case "table":
      return explainTable(planned);
    case "map":
      return explainMap(planned);
    case "set":
      return explainSet(planned);
    case "cache":
      return explainCache(planned);
    case "class-map":
      return explainClassMap(planned);
  }
}
