// Draws valid specs: a tree of types for each role, in any combination and of any kind.

import fc from "fast-check";
import { COMBINATIONS } from "./combinations.js";
import { withUserTypes } from "./user-types.js";
import { load, readSpec } from "./workshop.js";

const { seededChoice, shuffled } = load("./dist/contract/script/choices.js");
const { possibleMembers } = load("./dist/spec/members/index.js");
const { scalars } = load("./dist/types/scalars/index.js");

const FIELD_NAMES = [
  "x",
  "y",
  "id",
  "key",
  "value",
  "size",
  "length",
  "class",
  "new",
  "constructor",
  "hash",
  "X",
  "a-b",
  "a_b",
  "aB",
  "two words",
  "0",
  "7up",
  "é",
  "$",
  "it's",
  'say "hi"',
  "*/",
  "${x}",
  "{{x}}",
  "back\\slash",
  "",
];
const LITERALS = [
  "red",
  "green",
  "",
  " ",
  "0",
  "__proto__",
  "it's",
  'say "hi"',
  "`",
  "${x}",
  "{{x}}",
  "*/",
  "back\\slash",
  "line\nbreak",
  "\u2028",
  "日本",
  0,
  1,
  -1,
  2.5,
  404,
  true,
];
const DOCS = [
  "Plain.",
  "ends */ here",
  "`${code}` and {{holes}}",
  "Two\n\nparagraphs. @see \\",
  "</script>",
];

/** A drawn type has its `text`, whether it is `ordered`, and the names of its top-level `fields`. */
const leaf = (text, ordered = true) => ({ text, ordered });
const allOrdered = (types) => types.every((type) => type.ordered);
const quote = (value) => JSON.stringify(value);

const leaves = fc.oneof(
  { weight: 10, arbitrary: fc.constantFrom(...scalars.map(({ name }) => leaf(name))) },
  {
    weight: 2,
    arbitrary: fc
      .uniqueArray(fc.constantFrom(...LITERALS), { minLength: 1, maxLength: 6 })
      .map((values) => leaf(values.map(quote).join(" | "))),
  },
  { weight: 1, arbitrary: fc.constantFrom(leaf("K", false), leaf("V", false)) },
  {
    weight: 2,
    arbitrary: fc.constantFrom(
      leaf("Entity", false),
      ...["Cell", "Suit", "User", "NodeId", "Money", "Task"].map((name) => leaf(name)),
    ),
  },
);

function structOf(inner) {
  const field = fc.record({
    name: fc.constantFrom(...FIELD_NAMES),
    type: inner,
    optional: fc.constantFrom(false, false, true),
  });
  return fc
    .uniqueArray(field, { minLength: 1, maxLength: 4, selector: ({ name }) => name })
    .map((fields) => {
      // Every object inherits a `constructor`, so none can leave it out.
      const mark = ({ name, optional }) => (optional && name !== "constructor" ? "?" : "");
      return {
        text: `{ ${fields.map((each) => `${quote(each.name)}${mark(each)}: ${each.type.text}`).join("; ")} }`,
        ordered: allOrdered(fields.map(({ type }) => type)),
        fields: fields.map(({ name }) => name).filter((name) => /^[a-z]\w*$/.test(name)),
      };
    });
}

function typeOf(depth) {
  if (depth === 0) return leaves;
  const inner = typeOf(depth - 1);
  const tuple = fc
    .array(inner, { minLength: 1, maxLength: 3 })
    .map((items) => leaf(`[${items.map(({ text }) => text).join(", ")}]`, allOrdered(items)));
  const array = inner.map(({ text, ordered }) => leaf(`(${text})[]`, ordered));
  const nullable = fc
    .tuple(inner, fc.constantFrom("null", "undefined", "null | undefined"))
    .map(([{ text, ordered }, absent]) => leaf(`${text} | ${absent}`, ordered));
  return fc.oneof(
    { weight: 4, arbitrary: leaves },
    { weight: 2, arbitrary: structOf(inner) },
    tuple,
    array,
    nullable,
  );
}

function orderOf({ ordered, fields = [] }) {
  if (!ordered) return fc.constant("comparator");
  const byFields = fc
    .shuffledSubarray(fields, { minLength: Math.min(1, fields.length) })
    .map((names) =>
      names.map((name, i) => `${name}${["", " desc", " nulls last"][(i + names.length) % 3]}`),
    );
  return fc.oneof(
    fc.constantFrom(undefined, "desc", "nulls last", "comparator"),
    ...(fields.length > 0 ? [byFields] : []),
  );
}

function indexesOf({ fields = [] }) {
  const names = fields.map((name) => (name === "value" ? "key.value" : name));
  const parts = fc.shuffledSubarray([...names, fields.includes("value") ? "pair.value" : "value"], {
    minLength: 1,
  });
  const distinct = fc.uniqueArray(parts, {
    minLength: 1,
    maxLength: 2,
    selector: (list) => list.toSorted((a, b) => a.localeCompare(b)).join(),
  });
  return fc.oneof(
    { weight: 2, arbitrary: fc.constant(undefined) },
    distinct.map((lists) =>
      Object.fromEntries(lists.map((list, i) => [["first", "second"][i], list])),
    ),
  );
}

const multimapsOf = (type) =>
  fc.tuple(type, type, fc.constantFrom(...COMBINATIONS)).chain(([key, value, combination]) =>
    fc
      .record({
        doc: fc.constantFrom(undefined, ...DOCS),
        api: fc.constantFrom("full", "full", "core"),
        keyOrder: combination.ordering === "sorted" ? orderOf(key) : fc.constant(undefined),
        valueOrder:
          combination.collection === "sorted-set" ? orderOf(value) : fc.constant(undefined),
        indexes: indexesOf(key),
        startSmall: fc.constantFrom(undefined, undefined, true, false),
        iteration:
          combination.mutability === "mutable"
            ? fc.constantFrom(undefined, undefined, "live")
            : fc.constant(undefined),
      })
      .map((options) => ({ key: key.text, value: value.text, ...combination, ...options })),
  );

/** The types that most programs use, which have layouts of their own. */
const usualTypes = fc.constantFrom(
  ...["int32", "int32", "uint16", "number", "string", "string", "[int32, int32]"].map((text) =>
    leaf(text),
  ),
  ...["V", "Entity"].map((text) => leaf(text, false)),
  { text: "{ x: int32; y: int32 }", ordered: true, fields: ["x", "y"] },
);

function siblingsOf(type) {
  const text = (types) => types.map((drawn) => drawn.text);
  const [any, ordered] = [text(type), text(type.filter((drawn) => drawn.ordered))];
  const mutability = fc.constantFrom("mutable", "mutable", "immutable");
  const unsorted = fc.constantFrom("none", "insertion");
  const kind = (name, fields) => fc.record({ kind: fc.constant(name), ...fields });
  const inOrder = (name, role, fields) =>
    type.chain((key) =>
      kind(name, { [role]: fc.constant(key.text), keyOrder: orderOf(key), mutability, ...fields }),
    );
  const sorted = fc.constant("sorted");
  const bounded = {
    ordering: fc.constantFrom("insertion", "access"),
    maxSize: fc.constantFrom(undefined, 1, 16),
  };
  return fc.oneof(
    kind("map", { key: any, value: any, ordering: unsorted, mutability }),
    kind("map", { key: any, value: any, ...bounded }),
    inOrder("map", "key", { value: any, ordering: sorted }),
    kind("set", { element: any, ordering: unsorted, mutability }),
    inOrder("set", "element", { ordering: sorted }),
    kind("interner", { element: any }),
    kind("cache", { key: any, value: any }),
    kind("bimap", { key: any, value: any, mutability }),
    kind("multiset", { element: any, ordering: unsorted, mutability }),
    inOrder("multiset", "element", { ordering: sorted }),
    kind("table", { row: any, column: any, value: any, ordering: unsorted, mutability }),
    kind("table", { row: ordered, column: ordered, value: any, ordering: sorted, mutability }),
    inOrder("range-set", "element", {}),
    inOrder("range-map", "key", { value: any }),
    kind("bloom-filter", { element: any.filter((drawn) => !/\b(K|V|Entity|Task)\b/.test(drawn)) }),
    kind("class-map", { value: fc.constantFrom("V", "Entity", "User", "Money") }),
  );
}

/** The same seed gives the same specs, and a larger count only adds to them. */
function draw(specs, count, seed) {
  return fc
    .sample(fc.noBias(specs), { numRuns: count, seed })
    .map((drawn, i) => withUserTypes({ name: `Random${i}`, ...JSON.parse(JSON.stringify(drawn)) }));
}

export function randomSpecs(count, seed) {
  return draw(multimapsOf(typeOf(3)), count, seed);
}

/** Most lists are short, as programs' are, and most have a way to fill the class. */
function randomMembers(spec, choose) {
  const possible = possibleMembers(spec);
  const makers = possible.filter(({ makes }) => makes);
  const writers = possible.filter(({ name }) => /^(put|add|set|intern)/.test(name));
  const isImmutable = spec.mutability === "immutable";
  const fillers = isImmutable ? makers : choose([writers, writers, writers, makers, []]);
  const pool = choose([possible, possible.filter(({ core }) => core)]);
  const others = shuffled(pool, choose).slice(0, choose([1, 2, 2, 3, 3, 4, 6, 10]));
  return [...new Set([...(fillers.length > 0 ? [choose(fillers)] : []), ...others])].map(
    ({ name }) => name,
  );
}

/** Specs of every kind, half of them multimaps, each with a list of members. */
export async function randomListedSpecs(count, seed) {
  const type = fc.oneof(usualTypes, typeOf(2));
  const choose = seededChoice(seed);
  const specs = [];
  for (const { api: _, ...spec } of draw(
    fc.oneof(multimapsOf(type), siblingsOf(type)),
    count,
    seed,
  ))
    specs.push({ ...spec, members: randomMembers(await readSpec(spec), choose) });
  return specs;
}

/** For `it.each`: as many specs as one run of tsc should take, after a name for them. */
export function batchesOf(specs) {
  const starts = specs.map((_, i) => i).filter((i) => i % 50 === 0);
  return starts.map((start) => {
    const batch = specs.slice(start, start + 50);
    return [`${start} to ${start + batch.length - 1}`, batch];
  });
}
