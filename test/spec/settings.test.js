import { describe, expect, test } from "vitest";
import { readSpecObject } from "../../dist/spec/index.js";
import { messagesOf, specOf, vocabulary } from "./helpers.js";

const read = (spec) => readSpecObject({ name: "Sample", ...spec }, { cwd: ".", vocabulary });
const pair = { key: "string", value: "int32" };
const [string, int32] = ["string", "int32"].map((name) => ({ kind: "scalar", name }));
const natural = { kind: "natural", descending: false, nullsLast: false, fields: [] };
const members = expect.any(Array);
const base = { name: "Sample", source: "sample.yaml", stem: "sample", api: "full", members };

test("the defaults", async () => {
  expect(await specOf("key: string\nvalue: int32")).toStrictEqual({
    ...base,
    kind: "multimap",
    key: string,
    value: int32,
    collection: "list",
    ordering: "insertion",
    mutability: "mutable",
    indexes: [],
    fitsBuffer: true,
    iteration: "fail-fast",
  });
});

test("there are 27 combinations, and with entries a set is a linked-set", async () => {
  const accepted = [];
  for (const collection of ["list", "set", "linked-set", "sorted-set"]) {
    for (const ordering of ["none", "insertion", "entries", "sorted"]) {
      for (const mutability of ["mutable", "immutable"]) {
        const reading = read({ ...pair, collection, ordering, mutability });
        if (ordering === "entries" && (collection === "sorted-set" || mutability === "immutable")) {
          expect((await messagesOf(reading))[0]).toMatch("`ordering: entries` contradicts");
          continue;
        }
        const spec = await reading;
        expect("keyOrder" in spec).toBe(ordering === "sorted");
        expect("valueOrder" in spec).toBe(collection === "sorted-set");
        accepted.push([spec.collection, spec.ordering, spec.mutability].join());
      }
    }
  }
  expect(accepted).toHaveLength(27);
  expect(accepted).not.toContain("set,entries,mutable");
});

describe("orders", () => {
  const player = { name: "string", score: "int32", "last seen": "Date", desc: "string" };
  const by = (field, descending = false, nullsLast = false) => ({ field, descending, nullsLast });

  test.each([
    [player, "desc", { descending: true }],
    [player, "Nulls Last", { nullsLast: true }],
    [player, "descending, nulls last", { descending: true, nullsLast: true }],
    [player, ["score desc", "name"], { fields: [by(1, true), by(0)] }],
    [player, ["last seen DESC nulls last", "desc"], { fields: [by(2, true, true), by(3)] }],
    [["int8", "int8"], [1, "0 desc"], { fields: [by(1), by(0, true)] }],
    ["[x: int8, y: int8]", ["y", 0], { fields: [by(1), by(0)] }],
  ])("%j by %j", async (type, order, expected) => {
    const sorted = { ordering: "sorted", collection: "sorted-set" };
    const spec = await read({
      ...sorted,
      key: type,
      value: type,
      keyOrder: order,
      valueOrder: order,
    });
    expect(spec.keyOrder).toEqual({ ...natural, ...expected });
    expect(spec.valueOrder).toEqual(spec.keyOrder);
  });

  test("a comparator sorts what has no order", async () => {
    const spec = await read({ key: "K", value: "V", ordering: "sorted", keyOrder: "comparator" });
    expect(spec.keyOrder).toEqual({ kind: "comparator" });
  });
});

test.each([
  [{ tenant: "string", id: "int32" }, ["value", "id", "tenant"], ["value", 1, 0]],
  ["[x: int8, y: int8]", ["y", 0], [1, 0]],
  ["string", ["value"], ["value"]],
  [{ id: "int8", value: "int8" }, ["key.value", "pair.value"], [1, "value"]],
])("an index of %j on %j", async (key, written, parts) => {
  const { indexes } = await read({ key, value: "V", indexes: { part: written } });
  expect(indexes).toEqual([{ name: "part", parts }]);
});

const stored = { key: string, value: int32 };
const mutability = "mutable";

test.each([
  [
    { kind: "map", ...pair },
    { ...stored, ordering: "insertion", mutability },
  ],
  [
    { kind: "map", ...pair, ordering: "access", maxSize: 8 },
    { ...stored, ordering: "access", mutability, maxSize: 8 },
  ],
  [
    { kind: "map", ...pair, ordering: "sorted", mutability: "immutable" },
    { ...stored, ordering: "sorted", mutability: "immutable", keyOrder: natural },
  ],
  [{ kind: "cache", ...pair }, stored],
  [
    { kind: "bimap", ...pair },
    { ...stored, mutability },
  ],
  [
    { kind: "multiset", element: "string", ordering: "sorted", keyOrder: "desc" },
    { element: string, ordering: "sorted", mutability, keyOrder: { ...natural, descending: true } },
  ],
  [
    { kind: "table", row: "string", column: "int32", value: "int32", ordering: "sorted" },
    {
      row: string,
      column: int32,
      value: int32,
      ordering: "sorted",
      mutability,
      rowOrder: natural,
      columnOrder: natural,
    },
  ],
  [
    { kind: "range-set", element: "int32" },
    { element: int32, mutability, keyOrder: natural },
  ],
  [
    { kind: "range-map", ...pair, keyOrder: "comparator" },
    { ...stored, mutability, keyOrder: { kind: "comparator" } },
  ],
  [{ kind: "bloom-filter", element: "string" }, { element: string }],
  [{ kind: "class-map", value: "V" }, { value: { kind: "parameter", name: "V" } }],
])("%j", async (input, expected) => {
  expect(await read(input)).toStrictEqual({ ...base, kind: input.kind, ...expected });
});

describe("a spec as an object", () => {
  const cyclic = { x: "int32" };
  cyclic.self = cyclic;

  test("is named by its class, and may leave settings undefined", async () => {
    const spec = await read({ ...pair, name: "HTTPHeader2Map", doc: undefined });
    expect(spec).toMatchObject({ stem: "http-header2-map", source: "http-header2-map.yaml" });
  });

  test("may use one object twice", async () => {
    const point = { x: "int32" };
    const spec = await read({ key: [point, point], value: point });
    expect(spec.key.items.map(({ type }) => type)).toEqual([spec.value, spec.value]);
  });

  test.each([
    [{ ...pair, name: undefined }, "A spec given as an object needs a `name`."],
    [{ ...pair, key: String }, "`key` is not plain data."],
    [{ ...pair, key: new Map() }, "`key` is not plain data."],
    [{ ...pair, maxSize: 1n }, "`maxSize` is not plain data."],
    [{ ...pair, key: cyclic }, "`self` contains itself."],
    [{ ...pair, key: { x: "int32", y: undefined } }, expect.stringContaining("need a type")],
    [{ ...pair, name: "Index" }, expect.stringContaining("the file that exports every class")],
  ])("is refused with the cause: %#", async (input, message) => {
    expect(await messagesOf(read(input))).toEqual([message]);
  });

  test.each([undefined, null, 1, "key: string", []])("%j is no spec", async (input) => {
    const [message] = await messagesOf(readSpecObject(input, { cwd: ".", vocabulary }));
    expect(message).toMatch(/is empty|is a mapping/);
  });
});
