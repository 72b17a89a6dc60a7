import { needsOf } from "../../spec/members/index.js";
import type { MultisetSpec } from "../../spec/sibling-spec.js";
import { describeKeys } from "../describe.js";
import { MAP_ENTRY_BYTES } from "../footprint.js";
import { factsOf, unlimited, unordered, type KeyPlan } from "../key-plan.js";
import { columnList, type Section } from "../report.js";
import { BYTES_TITLE, indexBytes, planIndex } from "./indexed.js";

export interface MultisetPlan {
  readonly kind: "multiset";
  readonly spec: MultisetSpec;
  /** Undefined if the multiset is a native `Map` of counts. */
  readonly elements: KeyPlan | undefined;
}

export const COUNT_WORDS: readonly string[] = ["LOW_COUNT", "HIGH_COUNT"];

/** These walk a multiset, though no change can come between their steps. */
const WALKERS = [
  ...["builder", "addAll", "mostCommon", "toArray", "containsOccurrences"],
  ...["union", "intersection", "sum", "difference"],
];

export function planMultiset(spec: MultisetSpec): MultisetPlan {
  return { kind: "multiset", spec, elements: planElements(spec) };
}

function planElements(spec: MultisetSpec): KeyPlan | undefined {
  const type = factsOf(spec.element);
  const mayBeMany = type.isText === true && spec.api !== "listed";
  if (type.native && !mayBeMany && spec.keyOrder === undefined) return undefined;
  // A builder can set a count to 0.
  const removes = needsOf(spec).has("removal") || spec.members.includes("builder");
  const plan = planIndex(spec.element, spec.keyOrder, removes);
  if (mayBeMany) return unlimited(type, plan);
  return isWalked(spec) ? plan : unordered(type, plan);
}

/** Whether a member goes through the elements, and so may show their order. */
export function isWalked(spec: MultisetSpec): boolean {
  const asMutable = needsOf({ ...spec, mutability: "mutable" });
  return asMutable.has("iteration") || WALKERS.some((name) => spec.members.includes(name));
}

export function describeMultiset({ elements }: MultisetPlan): string[] {
  if (elements === undefined) return ["A native Map holds the count of each distinct element."];
  const counts = "Each distinct element is a key, with its count in two words of its row.";
  return [counts, ...describeKeys(elements)];
}

export function explainMultiset(plan: MultisetPlan): Section[] {
  const { spec, elements } = plan;
  const bytes = elements ? indexBytes(spec.element, elements, COUNT_WORDS) : MAP_ENTRY_BYTES;
  return [
    { title: `${spec.name}: ${spec.mutability} multiset, ordering ${spec.ordering}`, rows: [] },
    {
      title: "Elements",
      rows: [...describeMultiset(plan), ...(elements ? [columnList(factsOf(spec.element))] : [])],
    },
    { title: BYTES_TITLE, rows: [["a distinct element", `${bytes}`]] },
  ];
}
