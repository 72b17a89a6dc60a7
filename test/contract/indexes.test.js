import { readFileSync } from "node:fs";
import path from "node:path";
import { afterAll, beforeAll, expect, it } from "vitest";
import { withUserTypes } from "./user-types.js";
import { Workshop } from "./workshop.js";

const indexes = { s: ["s"], p: ["p"], o: ["value"], so: ["s", "value"], sp: ["p", "s"] };
const triples = (type) => ({ key: { s: type, p: type }, value: type, indexes });
const byValue = { indexes: { owner: ["value"] } };

const SPECS = Object.entries({
  SharedSet: { ...triples("string"), collection: "set", api: "core" },
  SharedList: triples("int32"),
  SharedSpelled: { ...triples("caseless"), ordering: "entries", api: "core" },
  SharedFrozen: { ...triples("'a' | 'b' | 'c' | 'd'"), mutability: "immutable", api: "core" },
  Uncounted: { ...triples("int32"), members: ["put", "remove", "countByP", "hasByS", "keysByO"] },
  Dated: {
    key: "[int32, int8]",
    value: "Date",
    indexes: { at: ["value"], both: [1, "value"] },
    api: "core",
  },
  OnlyKeys: { key: "[int32, int8]", value: "V", indexes: { first: [0] }, api: "core" },
  Native: { key: "string", value: "V", collection: "set", ...byValue, api: "core" },
  Compared: {
    key: "int32",
    value: "User",
    collection: "sorted-set",
    valueOrder: "comparator",
    ...byValue,
    api: "core",
  },
}).map(([name, spec]) => withUserTypes({ name, ...spec }));

const workshop = new Workshop("indexes");
beforeAll(() => workshop.generate(SPECS));
afterAll(() => workshop.remove());

it("classes with indexes pass tsc --strict", () => {
  expect(workshop.typeErrors).toBe("");
});

it.each(SPECS.map(({ name }) => name))("%s keeps its contract", async (name) => {
  expect(await workshop.failures(name, "quick")).toBe("");
});

it("five indexes of two shapes are two classes", () => {
  const source = readFileSync(path.join(workshop.sources, "shared-set.ts"), "utf8");
  expect(source.match(/(?<=^class )\w+PartKeys/gm)).toEqual([
    "StringPartKeys",
    "StringStringPartKeys",
  ]);
});

it("a visit may reuse the object that was asked for", () => {
  const dated = new workshop.library.Dated([1, 2].map((id) => [[id, 0], new Date(5)]));
  for (const ask of [
    (...rest) => dated.forEachByAt(...rest),
    (...rest) => dated.forEachByBoth(0, ...rest),
  ]) {
    const [scratch, seen] = [new Date(5), []];
    ask(scratch, (date) => scratch.setTime(seen.push(Number(date))));
    expect(seen).toEqual([5, 5]);
  }
});

it("a visit fails if it replaces a value that its index files", () => {
  const list = new workshop.library.SharedList([1, 2].map((p) => [{ s: 0, p }, 7]));
  const replace = (_, key) => list.get(key).set(0, 8);
  expect(() => list.forEachByO(7, replace)).toThrow(/was changed while/);
  list.forEachByS(0, replace);
  expect([list.countByO(7), list.countByO(8)]).toEqual([0, 2]);
});
