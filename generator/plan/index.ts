import type { Spec } from "../spec/spec.js";
import { explainMultimap } from "./explain-multimap.js";
import { planMultimap, type MultimapPlan } from "./multimap-plan.js";
import { report } from "./report.js";

/** Every decision about a class, as plain data. */
export type Plan = MultimapPlan;

export function plan(spec: Spec): Plan {
  if (spec.kind !== "multimap") throw new Error(`No template for kind ${spec.kind}`);
  return planMultimap(spec);
}

/** The layout and its reasons, the cost of each operation, and the bytes that it takes. */
export function explain(spec: Spec): string {
  return report(explainMultimap(plan(spec)));
}
