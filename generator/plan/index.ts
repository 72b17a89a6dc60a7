import type { Spec } from "../spec/spec.js";
import { explainMultimap } from "./explain-multimap.js";
import { explainCache, planCache, type CachePlan } from "./kinds/cache.js";
import { explainClassMap, planClassMap, type ClassMapPlan } from "./kinds/class-map.js";
import { explainMap, planMap, type MapPlan } from "./kinds/map.js";
import { planMultimap, type MultimapPlan } from "./multimap-plan.js";
import { report, type Section } from "./report.js";

/** Every decision about a class, as plain data. */
export type Plan = MultimapPlan | MapPlan | CachePlan | ClassMapPlan;

export function plan(spec: Spec): Plan {
  switch (spec.kind) {
    case "multimap":
      return planMultimap(spec);
    case "map":
      return planMap(spec);
    case "cache":
      return planCache(spec);
    case "class-map":
      return planClassMap(spec);
    default:
      throw new Error(`No template for kind ${spec.kind}`);
  }
}

/** The layout and its reasons, the cost of each operation, and the bytes that it takes. */
export function explain(spec: Spec): string {
  return report(sectionsOf(plan(spec)));
}

function sectionsOf(planned: Plan): Section[] {
  switch (planned.kind) {
    case "multimap":
      return explainMultimap(planned);
    case "map":
      return explainMap(planned);
    case "cache":
      return explainCache(planned);
    case "class-map":
      return explainClassMap(planned);
  }
}
