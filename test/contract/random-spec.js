// Draws valid specs: a tree of types for the key and for the value, in any combination.

import fc from "fast-check";
import { COMBINATIONS } from "./combinations.js";
import { withUserTypes } from "./user-types.js";
import { load } from "./workshop.js";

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

const spec = fc
  .tuple(typeOf(3), typeOf(3), fc.constantFrom(...COMBINATIONS))
  .chain(([key, value, combination]) =>
    fc
      .record({
        doc: fc.constantFrom(undefined, ...DOCS),
        api: fc.constantFrom("full", "full", "core"),
        keyOrder: combination.ordering === "sorted" ? orderOf(key) : fc.constant(undefined),
        valueOrder:
          combination.collection === "sorted-set" ? orderOf(value) : fc.constant(undefined),
        indexes: indexesOf(key),
      })
      .map((options) =>
        JSON.parse(
          JSON.stringify({ key: key.text, value: value.text, ...combination, ...options }),
        ),
      ),
  );

/** The same seed gives the same specs, and a larger count only adds to them. */
export function randomSpecs(count, seed) {
  return fc
    .sample(fc.noBias(spec), { numRuns: count, seed })
    .map((drawn, i) => withUserTypes({ name: `Random${i}`, ...drawn }));
}
