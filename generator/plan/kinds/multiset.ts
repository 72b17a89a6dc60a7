import { needsOf } from "../../spec/members/index.js";
import type { MultisetSpec } from "../../spec/sibling-spec.js";
import type { KeyPlan } from "../key-plan.js";
import type { Section } from "../report.js";
import { BYTES_TITLE, indexBytes, indexSection, planIndex } from "./indexed.js";

export interface MultisetPlan {
  readonly kind: "multiset";
  readonly spec: MultisetSpec;
  readonly elements: KeyPlan;
  /** It keeps the sum of the counts. */
  readonly sums: boolean;
}

export const COUNT_WORDS: readonly string[] = ["LOW_COUNT", "HIGH_COUNT"];

export const COUNT_LAYOUT =
  "Each distinct element is a key, with its count in two words of its row.";

export function planMultiset(spec: MultisetSpec): MultisetPlan {
  const needs = needsOf(spec);
  // A builder can set a count to 0.
  const removes = needs.has("removal") || spec.members.includes("builder");
  const elements = planIndex(spec.element, spec.keyOrder, removes);
  return { kind: "multiset", spec, elements, sums: needs.has("tally") };
}

export function explainMultiset({ spec, elements }: MultisetPlan): Section[] {
  return [
    { title: `${spec.name}: ${spec.mutability} multiset, ordering ${spec.ordering}`, rows: [] },
    indexSection("Elements", spec.element, elements),
    { title: "Counts", rows: [COUNT_LAYOUT] },
    {
      title: BYTES_TITLE,
      rows: [["a distinct element", `${indexBytes(spec.element, elements, COUNT_WORDS)}`]],
    },
  ];
}
