import type { Spec } from "./spec.js";
import { list } from "./words.js";

export type Kind = Spec["kind"];

const TYPE_FIELDS = ["key", "value", "element", "row", "column"] as const;
export type TypeField = (typeof TYPE_FIELDS)[number];

interface KindRules {
  /** The types that it requires. */
  readonly types: readonly TypeField[];
  /** The values of `ordering`, if it takes that field. */
  readonly orderings?: readonly string[];
  /** The other fields that it takes, beside those that every kind does. */
  readonly settings: readonly string[];
  /** Why it does not take a field, where the general reason would not help. */
  readonly reasons?: Readonly<Record<string, string>>;
}

const EVERY_KIND = ["$schema", "name", "doc", "kind", "api", "members", "types"];
const KEY_ORDERINGS = ["none", "insertion", "sorted"];
const ALWAYS_SORTED = { ordering: "ranges are always sorted" };

export const KINDS: Readonly<Record<Kind, KindRules>> = {
  multimap: {
    types: ["key", "value"],
    orderings: ["none", "insertion", "entries", "sorted"],
    settings: [
      "collection",
      "iteration",
      "mutability",
      "keyOrder",
      "valueOrder",
      "indexes",
      "startSmall",
    ],
  },
  map: {
    types: ["key", "value"],
    orderings: [...KEY_ORDERINGS, "access"],
    settings: ["mutability", "keyOrder", "maxSize"],
  },
  set: { types: ["element"], orderings: KEY_ORDERINGS, settings: ["mutability", "keyOrder"] },
  interner: {
    types: ["element"],
    settings: [],
    reasons: { ordering: "its elements always come in the order of their ids" },
  },
  cache: {
    types: ["key", "value"],
    settings: [],
    reasons: {
      maxSize: "its size is an option of the constructor, `new X({ maxSize })`",
      ordering: "it always evicts what was least recently used",
    },
  },
  bimap: {
    types: ["key", "value"],
    settings: ["mutability"],
    reasons: { ordering: "it always keeps insertion order" },
  },
  multiset: { types: ["element"], orderings: KEY_ORDERINGS, settings: ["mutability", "keyOrder"] },
  table: {
    types: ["row", "column", "value"],
    orderings: KEY_ORDERINGS,
    settings: ["mutability"],
    reasons: { keyOrder: "its rows and columns sort in their types' own order" },
  },
  "range-set": { types: ["element"], settings: ["mutability", "keyOrder"], reasons: ALWAYS_SORTED },
  "range-map": {
    types: ["key", "value"],
    settings: ["mutability", "keyOrder"],
    reasons: ALWAYS_SORTED,
  },
  "bloom-filter": { types: ["element"], settings: [] },
  "class-map": { types: ["value"], settings: [], reasons: { key: "its keys are classes" } },
};

export const KIND_NAMES = Object.keys(KINDS) as readonly Kind[];

const GENERAL_REASONS: Readonly<Record<string, string>> = {
  collection: "only a multimap keeps several values for a key",
  valueOrder: "only a multimap sorts its values",
  iteration: "only a multimap has live iteration",
  indexes: "only a multimap has them",
  startSmall: "only a multimap has a small form",
  maxSize: "only a map drops its eldest entry",
  mutability: "it is always mutable",
  ordering: "it has no order to choose",
  keyOrder: "it is never sorted",
};

export function takes(kind: Kind, field: string): boolean {
  const { types, orderings, settings } = KINDS[kind];
  if (field === "ordering") return orderings !== undefined;
  return [...EVERY_KIND, ...types, ...settings].includes(field);
}

export function whyNot(kind: Kind, field: string): string {
  const { types, reasons } = KINDS[kind];
  return reasons?.[field] ?? GENERAL_REASONS[field] ?? `it takes ${list(types, "and")}`;
}
