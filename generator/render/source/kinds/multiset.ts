import { describeKeys } from "../../../plan/describe.js";
import { COUNT_LAYOUT, COUNT_WORDS, type MultisetPlan } from "../../../plan/kinds/multiset.js";
import type { KeyOrdering } from "../../../spec/sibling-spec.js";
import { addKeyIndex, type KeyIndex } from "../old-key-index.js";
import type { Role } from "../role.js";
import type { KindSource, SourceFile } from "../source-file.js";
import {
  implementing,
  indexInterfaces,
  indexRole,
  keySetView,
  setType,
  type ViewOf,
} from "./indexed.js";
import { makingOf, type Making } from "./outline.js";

const ORDER_NOTES: Record<KeyOrdering, string> = {
  none: "Elements come in no promised order.",
  insertion: "Elements come in the order of their first insertion.",
  sorted: "Elements come in sorted order.",
};

/** Those whose result may hold an element of the argument refuse one that the type cannot hold. */
const COMBINATIONS = [
  {
    member: "union",
    about: "the greater of this one's and `other`'s",
    read: "addEach",
    count: "Math.max",
  },
  {
    member: "intersection",
    about: "the lesser of this one's and `other`'s",
    read: "addAccepted",
    count: "Math.min",
  },
  { member: "sum", about: "this one's plus `other`'s", read: "addEach", count: "sumOf" },
  {
    member: "difference",
    about: "this one's less `other`'s, and at least 0",
    read: "addAccepted",
    count: "(own, other) => Math.max(own - other, 0)",
  },
];

interface StoreContext extends KeyIndex {
  readonly generics: string;
  readonly implements: string;
  readonly Items: string;
  readonly mutable: boolean;
  readonly removes: boolean;
  readonly sums: boolean;
  /** There are things that the type cannot hold. */
  readonly refuses: boolean;
}

interface MultisetContext extends Making {
  readonly element: Role;
  readonly Entry: string;
  readonly EntrySet: string;
  readonly elementSet: ViewOf;
  readonly orderNote: string;
  readonly combinations: typeof COMBINATIONS;
}

export function multisetSource(file: SourceFile, plan: MultisetPlan): KindSource {
  const { spec, elements } = plan;
  const element = indexRole(file, "element", spec.element, spec.keyOrder);
  const { generics, type } = element;
  const mutable = spec.mutability === "mutable";
  const [Items, Entry] = [`Iterable<${type}> & object`, `[${type}, number]`];
  const Store = file.addClass<StoreContext>("kinds/multiset/store", "CountStore", {
    ...addKeyIndex(file, { key: element, plan: elements, words: COUNT_WORDS }),
    generics,
    implements: implementing(spec, [
      `CountIndex<${type}>`,
      ...indexInterfaces(spec, element, elements),
    ]),
    Items,
    mutable,
    removes: elements.removable,
    sums: plan.sums,
    refuses: element.intrinsics.test("element") !== "true",
  });
  const orderNote = ORDER_NOTES[spec.ordering];
  const counts = `countsFromJSON("${spec.name}", json, ${element.keyTraits()})`;
  const text = file.fill<MultisetContext>("kinds/multiset", {
    ...makingOf(spec, {
      about: `multiset: a count for each distinct element.\n${orderNote}`,
      generics,
      implemented: spec.api === "full" && `${mutable ? "" : "Readonly"}Multiset<${type}>`,
      noun: "multiset",
      items: "elements",
      Items,
      holds: "Counts the given elements, which may be those of another multiset.",
      fromJSON: `loadCounts(${counts}${generics && ` as ${Entry}[]`})`,
      Store,
      ordered: element,
    }),
    element,
    Entry,
    EntrySet: setType(spec, Entry),
    elementSet: keySetView(spec, element, elements),
    orderNote,
    combinations: COMBINATIONS,
  });
  return { text, layout: [COUNT_LAYOUT, ...describeKeys(elements)] };
}
