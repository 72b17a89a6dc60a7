import {
  COUNT_WORDS,
  describeMultiset,
  isWalked,
  type MultisetPlan,
} from "../../../plan/kinds/multiset.js";
import { needsOf } from "../../../spec/members/index.js";
import { keyIndexOf } from "../keys/index.js";
import type { Role } from "../role.js";
import type { KindSource, SourceFile } from "../source-file.js";
import { NO_CODE } from "../templates.js";
import { ELEMENT_ORDER_NOTES, implementing, indexRole, setType, type ViewOf } from "./indexed.js";
import { makingOf, type Making } from "./outline.js";
import { reserving, type Room } from "./room.js";
import { indexWalk, mapWalk, type Walk } from "./walk.js";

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

/** The members that end when any count changes. */
const OCCURRENCE_WALKERS = ["iterator", "forEach", "removeIf"];

interface StoreContext {
  readonly key: Role;
  readonly generics: string;
  readonly implements: string;
  readonly mutable: boolean;
  readonly walk: Walk;
  /** The statement that follows a change to a count, if the store keeps track of any. */
  readonly noteChange: (old: string, count: string) => string;
  /** It has no key index to keep its `keyVersion`, and a member reads that. */
  readonly countsKeys: boolean;
}

interface MultisetContext extends Making, Room {
  readonly element: Role;
  readonly Entry: string;
  readonly EntrySet: string;
  readonly elementSet: ViewOf;
  readonly orderNote: string;
  readonly combinations: typeof COMBINATIONS;
  readonly walk: Walk;
  /** Its rows are a hash table, which cannot be walked. */
  readonly isTable: boolean;
  /** There are things that the type cannot hold. */
  readonly refuses: boolean;
  /** The statement that ends the filling of an instance. */
  readonly settle: (instance: string) => string;
}

function addStore(file: SourceFile, plan: MultisetPlan, key: Role, walk: Walk): string {
  const { spec, elements } = plan;
  const needs = needsOf(spec);
  const mutable = spec.mutability === "mutable";
  const lists = (name: string): boolean => spec.members.includes(name);
  const countsKeys = mutable && !elements && (lists("forEachEntry") || needs.has("views"));
  const tracks = countsKeys || needs.has("tally") || (mutable && OCCURRENCE_WALKERS.some(lists));
  const context: StoreContext = {
    key,
    generics: key.generics,
    implements: implementing(spec, [
      `Counts<${key.type}>`,
      `EntrySource<${key.type}, number>`,
      ...(needs.has("removal") ? [`RemovableCounts<${key.type}>`, "ClearableStore"] : []),
      ...(spec.keyOrder ? [`SortedCounts<${key.type}>`, `SortedKeyStore<${key.type}>`] : []),
    ]),
    mutable,
    walk,
    noteChange: (old, count) => (tracks ? `this.noteChange(${old}, ${count});` : NO_CODE),
    countsKeys,
  };
  if (elements === undefined) return file.addClass("kinds/multiset/native", "CountStore", context);
  const index = keyIndexOf(file, { key, plan: elements, words: COUNT_WORDS });
  return file.addClass("kinds/multiset/indexed", "CountStore", { ...index, ...context });
}

export function multisetSource(file: SourceFile, plan: MultisetPlan): KindSource {
  const { spec, elements } = plan;
  const element = indexRole(file, "element", spec.element, spec.keyOrder);
  const { generics, type } = element;
  const mutable = spec.mutability === "mutable";
  const [Items, Entry] = [`Iterable<${type}> & object`, `[${type}, number]`];
  const walk = elements
    ? indexWalk(element, (store) => `${store}.countAt(id)`)
    : mapWalk("counts", element, "count");
  const orderNote = ELEMENT_ORDER_NOTES[spec.ordering];
  const counts = `countsFromJSON("${spec.name}", json, ${element.keyTraits()})`;
  const text = file.fill<MultisetContext>("kinds/multiset", {
    ...makingOf(spec, {
      about: `multiset: a count for each distinct element.${isWalked(spec) ? `\n${orderNote}` : ""}`,
      generics,
      implemented: spec.api === "full" && `${mutable ? "" : "Readonly"}Multiset<${type}>`,
      noun: "multiset",
      items: "elements",
      Items,
      holds: "Counts the given elements, which may be those of another multiset.",
      fromJSON: `loadCounts(${counts}${generics && ` as ${Entry}[]`})`,
      Store: addStore(file, plan, element, walk),
      ordered: element,
      loadsItself: true,
    }),
    counted: "distinct elements",
    reserve: elements !== undefined && reserving("result.store", elements),
    element,
    Entry,
    EntrySet: setType(spec, Entry),
    elementSet: spec.keyOrder
      ? {
          type: `${mutable ? "Removable" : "Readonly"}SortedSet<${type}>`,
          make: "sortedElementSetOf",
        }
      : { type: setType(spec, type), make: "elementSetOf" },
    orderNote,
    combinations: COMBINATIONS,
    walk,
    isTable: elements?.way === "table",
    refuses: element.intrinsics.test("element") !== "true",
    settle: (instance) => (mutable || !elements ? NO_CODE : `${instance}.store.trim();`),
  });
  return { text, layout: describeMultiset(plan) };
}
