import { needsOf } from "../../spec/members/index.js";
import type { RangeMapSpec, RangeSetSpec } from "../../spec/sibling-spec.js";
import type { TypeNode } from "../../spec/type-node.js";
import { partsOf } from "../../spec/types/inspect.js";
import { columnBytes } from "../footprint.js";
import { factsOf } from "../key-plan.js";
import { columnList, type Section } from "../report.js";

export type RangesSpec = RangeSetSpec | RangeMapSpec;

export interface RangesPlan {
  readonly kind: "ranges";
  readonly spec: RangesSpec;
  /** The type of the endpoints. */
  readonly key: TypeNode;
  /** `Range` orders this type as the class does, so the class's ranges need no comparator. */
  readonly rangeKnowsOrder: boolean;
  /** A function of the user's orders the endpoints, or a part of them, and may contradict itself. */
  readonly userOrders: boolean;
  /** The views of the support code read the store. */
  readonly viewed: boolean;
}

/** Beside its endpoint and value, a cut has a word of marks. */
const MARK_BYTES = 4;

export function planRanges(spec: RangesSpec): RangesPlan {
  const key = spec.kind === "range-set" ? spec.element : spec.key;
  const ascends = spec.keyOrder.kind === "natural" && !spec.keyOrder.descending;
  const rangeKnowsOrder = ascends && key.kind === "scalar" && !factsOf(key).spelled;
  const userOrders = spec.keyOrder.kind === "comparator" || hasUserOrder(key);
  const viewed = needsOf(spec).has("views");
  return { kind: "ranges", spec, key, rangeKnowsOrder, userOrders, viewed };
}

function hasUserOrder(type: TypeNode): boolean {
  return "compare" in type || partsOf(type).some(hasUserOrder);
}

export function describeRanges({ spec }: RangesPlan): string[] {
  return [
    "A B+tree holds the cuts where ranges start or end, with their endpoints in columns.",
    "Each cut tells what lies between it and the one before, so a look-up is one search.",
    ...(spec.kind === "range-map"
      ? ["Ranges that touch share a cut, and a value lies beside its range's upper cut."]
      : []),
  ];
}

export function explainRanges(plan: RangesPlan): Section[] {
  const { spec } = plan;
  const key = factsOf(plan.key);
  const value = spec.kind === "range-map" ? factsOf(spec.value) : undefined;
  const cut = columnBytes(key) + MARK_BYTES + (value ? columnBytes(value) : 0);
  return [
    { title: `${spec.name}: ${spec.mutability} ${spec.kind} of n ranges`, rows: [] },
    { title: "Endpoints", rows: [...describeRanges(plan), columnList(key)] },
    ...(value ? [{ title: "Values", rows: [columnList(value)] }] : []),
    {
      title: "Bytes per range, without spare room or what a reference points to",
      rows: [
        ["on its own", `${2 * cut}`],
        ...(value ? [["touching the next", `${cut}`] as const] : []),
      ],
    },
  ];
}
