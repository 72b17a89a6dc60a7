// What `explain` says of other specs that would be clearly faster, and of a plain Map.

import { needsOf } from "../spec/members/index.js";
import type { MultimapPlan } from "./multimap-plan.js";
import type { Plan } from "./index.js";
import type { Section } from "./report.js";

export function advise(plan: Plan): Section[] {
  const rows = isNative(plan)
    ? [
        "Nothing here fits a typed array, so a plain Map or Set is as fast. The class adds checks and members.",
      ]
    : [...aboutOrder(plan), ...(plan.kind === "multimap" ? aboutMultimap(plan) : [])];
  return rows.length > 0 ? [{ title: "For speed", rows }] : [];
}

function isNative(plan: Plan): boolean {
  switch (plan.kind) {
    case "multimap":
      return plan.values.layout === "native";
    case "map":
    case "set":
      return plan.rows === undefined;
    case "multiset":
      return plan.elements === undefined;
    case "bimap":
      return plan.sides === undefined;
    case "table":
      return plan.layout === "native";
    default:
      return false;
  }
}

function aboutOrder(plan: Plan): string[] {
  const { spec } = plan;
  const isLinked = plan.kind === "multimap" && plan.values.layout === "linked";
  const isSorted = "ordering" in spec && spec.ordering === "sorted";
  return isLinked || isSorted
    ? ["If you can do without this order, `ordering: none` is faster."]
    : [];
}

function aboutMultimap(plan: MultimapPlan): string[] {
  const { spec, values, isLive, canStartSmall, startsSmall } = plan;
  const needs = needsOf(spec);
  const onlyGrows = values.layout === "pool" && !needs.has("removal");
  const lines: [boolean, string][] = [
    [
      onlyGrows,
      "If all pairs come before any is read, `mutability: immutable` with `fromColumns` is faster.",
    ],
    [isLive, "If nothing changes during a walk, `iteration: fail-fast` is faster."],
    [
      canStartSmall && !startsSmall,
      "For thousands of tiny multimaps, `startSmall: true` is faster.",
    ],
    [
      spec.startSmall === true && !canStartSmall,
      "`startSmall` has no effect here. It needs `put`, simple types, no sorting and no index.",
    ],
    [
      spec.api !== "listed",
      "A list of `members` often allows a faster layout. `monomap trim` writes one.",
    ],
  ];
  return lines.flatMap(([applies, line]) => (applies ? line : []));
}
