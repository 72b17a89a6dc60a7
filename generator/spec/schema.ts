import * as z from "zod";
import { KIND_NAMES } from "./kinds.js";
import { keywordOf, type Synonyms } from "./words.js";

// Each `error` finishes the sentence "`field` must be …". Each description shows in editors.

/** One of `words`, in any case and with any separator. */
function keyword<const T extends readonly string[]>(words: T) {
  const respell = (value: unknown): unknown =>
    typeof value === "string" ? (keywordOf(value, words) ?? value) : value;
  return z.preprocess(respell, z.enum(words));
}

const exportName = z.string("the name of an export");
const fieldNames = (error: string) =>
  z.array(z.union([z.string(), z.int().min(0)], error), error).min(1, error);

const type: z.ZodType = z
  .lazy(() =>
    z.union([z.string(), z.number(), z.boolean(), z.array(type), z.record(z.string(), type)]),
  )
  .meta({ id: "type", description: "A TypeScript type, a mapping (struct) or a list (tuple)." });

const ORDER = "`desc`, `nulls last`, `comparator` or a list of fields such as `[score desc, name]`";
const order = z.union([z.string(), fieldNames(ORDER)], ORDER);

const BY = "`identity`, `value` or a list of fields such as `[org, id]`";

export const userTypeFields = {
  from: z
    .string("a package name or a path")
    .trim()
    .min(1, "a package name or a path")
    .describe("A package name, or a path relative to this spec."),
  export: exportName.describe("The export to take, if it has another name: `default`."),
  by: z
    .union([keyword(["identity", "value"]), fieldNames(BY)], BY)
    .describe("What makes two equal: identity (the default), their content, or these fields."),
  as: z.string("a built-in type").describe("The built-in type that a branded type is stored as."),
  hash: exportName.describe("An exported function from a value to a number. It needs `equals`."),
  equals: exportName.describe("An exported function that is true of two equal values."),
  compare: exportName.describe("An exported function that orders two values."),
  samples: exportName.describe("An exported array of distinct values, for `verify` and `bench`."),
};

const INDEX = "a list of key fields or `value`, such as `[tenant]`";
const MEMBERS = "a list of one or more names, such as `[put, count, iterator]`";
const SIZE = "a positive integer";

export const specFields = {
  $schema: z.string("text").describe("Where editors find this schema."),
  name: z.string("text").trim().describe("The class name. By default the file name in PascalCase."),
  doc: z
    .union([z.string(), z.number(), z.boolean()], "text")
    .describe("Text for the class's JSDoc."),
  kind: keyword(KIND_NAMES).describe("The kind of collection. By default a multimap."),
  key: type,
  value: type,
  element: type,
  row: type,
  column: type,
  collection: keyword(["list", "set", "linked-set", "sorted-set"]).describe(
    "How the values of one key are kept. By default a list.",
  ),
  ordering: keyword(["none", "insertion", "entries", "sorted", "access"]).describe(
    "The order of iteration. By default keys by first insertion.",
  ),
  iteration: keyword(["fail-fast", "live"]).describe(
    "What a change does to a walk that is under way. By default the walk throws.",
  ),
  startSmall: z
    .boolean("`true` or `false`")
    .describe("Keeps the first pairs in one plain array, for programs with many tiny multimaps."),
  mutability: keyword(["mutable", "immutable"]).describe("By default mutable."),
  keyOrder: order.describe(`How sorted keys sort: ${ORDER}.`),
  valueOrder: order.describe(`How the values of a sorted-set sort: ${ORDER}.`),
  indexes: z
    .record(z.string(), fieldNames(INDEX), "a mapping such as `{ tenant: [tenant] }`")
    .describe(`Named look-ups, each ${INDEX}.`),
  maxSize: z.int(SIZE).positive(SIZE).describe("The size past which a map drops its eldest entry."),
  api: keyword(["full", "core"]).describe("`core` gives one self-contained file, without views."),
  members: z
    .array(z.string(MEMBERS), MEMBERS)
    .min(1, MEMBERS)
    .describe("The public members that the class has, and no others. In place of `api`."),
  types: z
    .record(z.string(), z.strictObject(userTypeFields).partial().required({ from: true }))
    .describe("Your own types, by the names that they are exported under."),
};

/** What people call a field or a keyword before they know our word for it. */
export const SYNONYMS: Synonyms = {
  name: "class className",
  doc: "description comment",
  kind: "type",
  key: "keyType",
  value: "valueType",
  element: "item items elementType",
  ordering: "order sort sorted",
  mutability: "mutable immutable readonly",
  indexes: "index indices",
  maxSize: "size limit capacity max maxEntries",
  members: "methods",
  types: "imports",
  from: "import path file module",
  map: "dictionary dict hashmap record",
  cache: "lru",
  multiset: "bag counter",
  list: "array",
  "linked-set": "ordered-set",
  "sorted-set": "tree-set",
  none: "unordered",
  sorted: "asc ascending natural",
  access: "lru",
  immutable: "readonly frozen",
};

export type SpecField = keyof typeof specFields;
