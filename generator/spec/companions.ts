import type { Spec } from "./spec.js";

/** What a spec's file exports besides its class. No other class in the folder may have these names. */
export function companionsOf(spec: Spec): string[] {
  const orders = ["keyOrder" in spec && spec.keyOrder, "valueOrder" in spec && spec.valueOrder];
  const has = {
    Builder: "mutability" in spec && spec.mutability === "immutable",
    Comparators: orders.some((order) => order && order.kind === "comparator"),
    Inverse: spec.kind === "bimap",
    Options: spec.kind === "cache",
    Stats: spec.kind === "cache",
    Range: spec.kind.startsWith("range-") && spec.api === "core",
  };
  return Object.entries(has).flatMap(([suffix, isExported]) =>
    isExported ? spec.name + suffix : [],
  );
}
