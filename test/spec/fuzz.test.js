import fc from "fast-check";
import { expect, test } from "vitest";
import { readSpecObject, SpecError } from "../../dist/spec/index.js";
import { BAD_SPECS, MODEL } from "./bad-specs.js";
import { project, show, vocabulary } from "./helpers.js";

// For a longer run: FUZZ_SCALE=50 FUZZ_SEED=1 npx vitest run test/spec/fuzz
const runs = (count) => ({
  seed: Number(process.env.FUZZ_SEED ?? 20_240_607),
  numRuns: count * Number(process.env.FUZZ_SCALE ?? 1),
});

const PIECES = [
  ..."{}[]()<>|&*!?:;,.-#@%`'\"\\/=\n\t\r\0 é\ud800\u2028\ufeff".split(""),
  ...[
    ": ",
    "\n  ",
    "- ",
    "? ",
    "[]",
    "=>",
    "...",
    "---\n",
    "<<: ",
    "&a ",
    "*a",
    "!!set ",
    "//",
    "/*",
    "${",
  ],
  ..."int32 K V Entity null undefined true 1 -0 1e999 0b1n __proto__ constructor".split(" "),
  ...["readonly ", "Array<", "typeof ", "keyof ", "new ", "infer ", "import(", " extends ", "this"],
];
const piece = fc.constantFrom(...PIECES);

const VALID = [
  "doc: Cells.\nkey: &a { x: int32, y?: 'string[]' }\nvalue: *a\ncollection: sorted-set\nvalueOrder: [y desc]\nindexes:\n  x: [x, value]\n",
  'kind: table\nrow:\n  - int8\n  - Date\ncolumn: \'"a" | "b" | null\'\nvalue: V\nordering: sorted\n',
  "key: Entity\nvalue: Name\ntypes:\n  Entity: { from: ../model.js, by: [id] }\n  Name:\n    from: ../model.js\n    as: caseless\n",
];
const VALID_JSON =
  '{ "kind": "map", /* c */ "key": ["K", { "a?": "int8" }], "value": "1 | 2", "maxSize": 3, }';

/** One of `texts` with a few cuts and insertions. */
const damaged = (texts) =>
  fc
    .tuple(
      fc.constantFrom(...texts),
      fc.array(fc.tuple(fc.nat(997), fc.nat(4), piece), { maxLength: 3 }),
    )
    .map(([original, edits]) =>
      edits.reduce((text, [place, cut, insertion]) => {
        const at = place % (text.length + 1);
        return text.slice(0, at) + insertion + text.slice(at + cut);
      }, original),
    );

/** Fails on any end but a spec or well-formed diagnostics, and if either end is never reached. */
async function fuzz(inputs, read, count) {
  const ends = new Set();
  const property = fc.asyncProperty(inputs, async (input) => {
    try {
      const spec = await read(input);
      expect(JSON.parse(JSON.stringify(spec))).toStrictEqual(spec);
      ends.add("spec");
    } catch (error) {
      if (!(error instanceof SpecError)) throw error;
      expect(error.diagnostics.length).toBeGreaterThan(0);
      for (const { line, column } of error.diagnostics) {
        expect(Math.min(line, column)).toBeGreaterThanOrEqual(1);
      }
      expect(error.format()).not.toMatch(/Invalid input|\[object |must be undefined/);
      ends.add("diagnostic");
    }
  });
  await fc.assert(property, runs(count));
  expect(ends).toEqual(new Set(["spec", "diagnostic"]));
}

const readObject = (spec) => readSpecObject({ name: "Sample", ...spec }, { cwd: ".", vocabulary });

test("damaged YAML", async () => {
  const invalid = ["text", "fields", "types", "orders-and-indexes"]
    .flatMap((topic) => BAD_SPECS[topic])
    .filter((text) => typeof text === "string");
  await fuzz(fc.oneof(damaged(VALID), damaged(invalid)), project({ "model.ts": MODEL }).spec, 600);
});

test("damaged JSON", async () => {
  const { spec } = project();
  await fuzz(damaged([VALID_JSON]), (text) => spec(text, "sample.json"), 300);
});

test("any value in any field", async () => {
  const field = fc.constantFrom(
    ..."$schema name doc kind key value keyOrder indexes maxSize types".split(" "),
  );
  const value = fc.anything({
    key: fc.oneof(piece, fc.constantFrom("from", "by", "A")),
    maxDepth: 3,
  });
  const base = { key: { a: "int8" }, value: "V", ordering: "sorted" };
  await fuzz(
    fc.tuple(field, value),
    ([name, given]) => readObject({ ...base, [name]: given }),
    500,
  );
});

const leaf = fc.oneof(
  fc.constantFrom(...vocabulary.map(({ name }) => ({ kind: "scalar", name }))),
  fc
    .uniqueArray(fc.oneof(fc.string({ unit: "binary" }), fc.integer(), fc.boolean()), {
      minLength: 1,
    })
    .map((values) => ({ kind: "literals", values })),
);
const { type } = fc.letrec((tie) => ({
  present: fc.oneof(
    { maxDepth: 3 },
    leaf,
    tie("type").map((item) => ({ kind: "array", item })),
    fc
      .array(tie("type"), { minLength: 1, maxLength: 3 })
      .map((types) => ({ kind: "tuple", items: types.map((inner) => ({ type: inner })) })),
    fc.array(tie("type"), { minLength: 1, maxLength: 3 }).map((types) => ({
      kind: "struct",
      fields: types.map((inner, i) => ({ name: `f${i}`, type: inner, optional: false })),
    })),
  ),
  type: fc
    .tuple(tie("present"), fc.boolean(), fc.boolean())
    .map(([inner, orNull, orUndefined]) =>
      orNull || orUndefined ? { kind: "nullable", inner, orNull, orUndefined } : inner,
    ),
}));

test("a type that is printed reads back as itself", async () => {
  const property = fc.asyncProperty(type, async (node) => {
    expect((await readObject({ key: show(node), value: "V" })).key).toEqual(node);
  });
  await fc.assert(property, runs(200));
});

test("damaged type expressions", async () => {
  const printed = fc.sample(type, { ...runs(1), numRuns: 30 }).map(show);
  const soup = fc.array(piece, { maxLength: 8 }).map((pieces) => pieces.join(""));
  await fuzz(fc.oneof(damaged(printed), soup), (key) => readObject({ key, value: "V" }), 1000);
});
