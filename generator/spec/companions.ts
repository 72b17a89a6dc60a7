import { standsAlone } from "./members/index.js";
import type { Spec } from "./spec.js";

/** What a spec's file exports besides its class. No other class in the folder may have these names. */
export function companionsOf(spec: Spec): string[] {
  const orders = ["keyOrder" in spec && spec.keyOrder, "valueOrder" in spec && spec.valueOrder];
  const has = {
    Builder: spec.members.includes("builder"),
    Comparators: orders.some((order) => order && order.kind === "comparator"),
    Inverse: spec.kind === "bimap" && spec.members.includes("inverse"),
    Options: spec.kind === "cache",
    Stats: spec.members.includes("stats"),
    Range: spec.kind.startsWith("range-") && standsAlone(spec),
  };
  return Object.entries(has).flatMap(([suffix, isExported]) =>
    isExported ? spec.name + suffix : [],
  );
}
