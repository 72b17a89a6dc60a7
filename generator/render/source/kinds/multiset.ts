import { describeKeys } from "../../../plan/describe.js";
import {
  COUNT_LAYOUT,
  COUNT_WORDS,
  multisetCosts,
  type MultisetPlan,
} from "../../../plan/kinds/multiset.js";
import type { KeyOrdering } from "../../../spec/sibling-spec.js";
import { addKeyIndex } from "../key-index.js";
import { SELF, type KindSource, type SourceFile } from "../source-file.js";
import { comparatorCode } from "./comparators.js";
import {
  implementing,
  indexedContext,
  indexInterfaces,
  indexRole,
  keySetView,
  setType,
} from "./indexed.js";

const ORDER_NOTES: Record<KeyOrdering, string> = {
  none: "Elements come in no promised order.",
  insertion: "Elements come in the order of their first insertion.",
  sorted: "Elements come in sorted order.",
};

export function multisetSource(file: SourceFile, plan: MultisetPlan): KindSource {
  const { spec } = plan;
  const element = indexRole(file, "element", spec.element, spec.keyOrder);
  const { generics, type } = element;
  const orderNote = ORDER_NOTES[spec.ordering];
  const about = `multiset: a count for each distinct element.\n${orderNote}`;
  const common = indexedContext(spec, { generics, about, whole: "O(distinct)" });
  const Store = file.addClass("kinds/multiset/store", "CountStore", {
    ...common,
    ...addKeyIndex(file, { key: element, plan: plan.elements, words: COUNT_WORDS }),
    implements: implementing(spec, [
      `CountIndex<${type}>`,
      ...indexInterfaces(spec, element, plan.elements),
    ]),
  });
  const { comparators, more } = comparatorCode(spec.name, element);
  const readonly = spec.mutability === "mutable" ? "" : "Readonly";
  const text = file.fill("kinds/multiset", {
    ...common,
    element,
    orderNote,
    Store,
    Elements: `Iterable<${type}> & object`,
    implements: implementing(spec, [`${readonly}Multiset<${type}>`]),
    cost: multisetCosts(plan),
    views: {
      elementSet: keySetView(spec, element, plan.elements),
      entrySet: setType(spec, `[${type}, number]`),
    },
    comparators,
    more,
    newStore: `new ${Store}${generics}(${more.comparator})`,
    blank: `new ${SELF}${generics}(${comparators ? "[], comparators" : ""})`,
  });
  return {
    text,
    layout: [COUNT_LAYOUT, ...describeKeys(plan.elements)],
  };
}
