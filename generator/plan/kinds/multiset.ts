import type { MultisetSpec } from "../../spec/sibling-spec.js";
import { bigO, keyTerms } from "../costs.js";
import type { KeyPlan } from "../key-plan.js";
import type { Section } from "../report.js";
import { BYTES_TITLE, indexBytes, indexSection, planIndex } from "./indexed.js";

export interface MultisetPlan {
  readonly kind: "multiset";
  readonly spec: MultisetSpec;
  readonly elements: KeyPlan;
}

export const COUNT_WORDS: readonly string[] = ["LOW_COUNT", "HIGH_COUNT"];

export const COUNT_LAYOUT =
  "Each distinct element is a key, with its count in two words of its row.";

export function planMultiset(spec: MultisetSpec): MultisetPlan {
  return { kind: "multiset", spec, elements: planIndex(spec.element, spec.keyOrder) };
}

export function multisetCosts({ elements }: MultisetPlan): { find: string; change: string } {
  const { find, change } = keyTerms(elements);
  const of = (term: string): string => bigO(term.replace("keys", "distinct"));
  return { find: of(find), change: of(change) };
}

export function explainMultiset(plan: MultisetPlan): Section[] {
  const { spec, elements } = plan;
  const { find, change } = multisetCosts(plan);
  return [
    { title: `${spec.name}: ${spec.mutability} multiset, ordering ${spec.ordering}`, rows: [] },
    indexSection("Elements", spec.element, elements),
    { title: "Counts", rows: [COUNT_LAYOUT] },
    {
      title: "Cost, on average",
      rows: [
        ["count, has", find],
        ...(spec.mutability === "mutable" ? [["add, remove, setCount", change] as const] : []),
        ["mostCommon", "O(distinct × log distinct)"],
      ],
    },
    {
      title: BYTES_TITLE,
      rows: [["a distinct element", `${indexBytes(spec.element, elements, COUNT_WORDS)}`]],
    },
  ];
}
