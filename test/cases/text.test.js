// Text from a spec stays text: it never becomes code, ends a comment or clashes with a name.

import fs from "node:fs";
import path from "node:path";
import { afterAll, beforeAll, expect, it } from "vitest";
import { Workshop } from "../contract/workshop.js";

const LITERALS = [
  'say "hi"',
  "it's",
  "`",
  "${x}",
  "{{x}}",
  "back\\slash",
  "*/",
  "line\nbreak",
  "\u2028",
  "$&",
];
const FIELDS = [
  "class",
  "size",
  "a-b",
  "aB",
  "a_b",
  "key",
  "value",
  "constructor",
  "0",
  "*/",
  "${x}",
  'a"b',
  "é",
];

const union = LITERALS.map((literal) => JSON.stringify(literal)).join(" | ");
const struct = `{ ${FIELDS.map((name) => `${JSON.stringify(name)}: int32`).join("; ")} }`;

const workshop = new Workshop("text-cases");
beforeAll(() =>
  workshop.generate(
    [
      { name: "Documented", doc: "ends */ here, `${not}` {{code}}", key: "int32", value: "int32" },
      { name: "Literals", key: union, value: union, collection: "sorted-set" },
      {
        name: "Fields",
        key: struct,
        value: struct,
        collection: "set",
        ordering: "sorted",
        indexes: { class: ["class", "size"] },
      },
    ],
    { formatted: true },
  ),
);
afterAll(() => workshop.remove());

it("compiles", () => {
  expect(workshop.typeErrors).toBe("");
});

it("a doc with */ stays in its comment", () => {
  const source = fs.readFileSync(path.join(workshop.sources, "documented.ts"), "utf8");
  const comments = source.match(/\/\*\*[^]*?\*\//g);
  expect(comments.some((comment) => /ends \*.+ here, `\$\{not}` \{\{code}}/.test(comment))).toBe(
    true,
  );
});

it("literals come back as they were written", () => {
  const pairs = LITERALS.map((literal) => [literal, literal]);
  expect([...workshop.library.Literals.from(pairs)]).toEqual(pairs);
});

it("each field keeps its name and its own value", () => {
  const record = Object.fromEntries(FIELDS.map((name, i) => [name, i]));
  const m = workshop.library.Fields.from([[record, record]]);
  expect(m.entriesByClass(0, 1)).toEqual([[record, record]]);
});

it.each(["Literals", "Fields"])("%s keeps its contract", async (name) => {
  expect(await workshop.failures(name, "quick")).toBe("");
});
