import { describe, expect, it } from "vitest";
import { compile, generate } from "../../dist/index.js";
import { explain } from "../../dist/plan/explain.js";
import { companionsOf } from "../../dist/spec/companions.js";
import { readSpecObject } from "../../dist/spec/index.js";
import { scalars } from "../../dist/types/scalars/index.js";
import { bytesOf } from "../scale/layouts.js";

const INTEGERS = { name: "Subject", key: "int32", value: "int32" };

async function sourceOf(fields) {
  return (await generate({ ...INTEGERS, api: "core", ...fields })).get("subject.ts");
}

describe("a class file", () => {
  it.each([
    {},
    { mutability: "immutable", collection: "sorted-set", valueOrder: "comparator" },
    { kind: "map", ordering: "sorted", keyOrder: "comparator" },
    { kind: "bimap", mutability: "immutable" },
    { kind: "cache" },
    { kind: "range-map", mutability: "immutable", keyOrder: "comparator" },
  ])("exports just the names that are kept free for it: %o", async (fields) => {
    const input = { ...INTEGERS, api: "core", ...fields };
    const spec = await readSpecObject(input, { cwd: ".", vocabulary: scalars });
    const exported = (await sourceOf(fields)).matchAll(/^export .*?\b(Subject\w*)/gm);
    expect(new Set(Array.from(exported, ([, name]) => name))).toEqual(
      new Set(["Subject", ...companionsOf(spec)]),
    );
  });

  it("keeps its comments within the line", async () => {
    const source = await sourceOf({ collection: "sorted-set", ordering: "sorted" });
    expect(source.split("\n").filter((line) => line.length > 100)).toEqual([]);
    expect(source.replaceAll(/\n +\*/g, "")).toContain("returns. O(log keys + log values) each.");
  });

  it("holds only what its class reaches", async () => {
    const [integers, strings] = await Promise.all([sourceOf({}), sourceOf({ key: "[string]" })]);
    expect(strings).toContain("function mixString");
    expect(integers).not.toMatch(/mixString|IdMap|SectionReader|class KeyTree|^import /m);
    expect(await sourceOf({ mutability: "immutable" })).not.toMatch(
      /dropKey|changedWhileIterating/,
    );
  });

  it.each([
    "PairStore",
    "ValueIterator",
    "KeyIndex",
    "Key",
    "Store",
    "ValueList",
    "Printable",
    "T",
  ])("lets its class be named %s", async (name) => {
    const Class = await compile({ name, key: { x: "int32" }, value: "V" });
    const multimap = Class.from([[{ x: 1 }, "a"]]);
    expect([Class.name, [...multimap.get({ x: 1 })]]).toEqual([name, ["a"]]);
  });

  it.each([
    ["город", "улица"],
    ["a_b", "aB"],
  ])("keeps the indexes %s and %s apart", async (first, second) => {
    const indexes = { [first]: ["a"], [second]: ["b"] };
    const Class = await compile({ ...INTEGERS, key: { a: "int32", b: "int32" }, indexes });
    const multimap = Class.from([[{ a: 1, b: 2 }, 3]]);
    const count = (name) => multimap[`countBy${name[0].toUpperCase()}${name.slice(1)}`](1);
    expect([count(first), count(second)]).toEqual([1, 0]);
  });

  it("names a lone negative literal, an array of which Prettier cannot print", async () => {
    expect(await sourceOf({ value: "(-1)[]" })).toContain("readonly ValueItemLiteral[]");
  });

  it("keeps fields apart from the members that their columns would be named as", async () => {
    const key = { count: "string", version: "number", at: "string", "a-b": "number", aB: "number" };
    const item = { count: "c", version: 1.5, at: "a", "a-b": 2, aB: 3 };
    const Class = await compile({ name: "Subject", key, value: key });
    expect([...Class.from([[item, item]])]).toEqual([[item, item]]);
  });
});

it("a struct with numbers for names takes the first items of a longer array", async () => {
  const Places = await compile({ ...INTEGERS, key: { 0: "number", 1: "number" } });
  const places = new Places([[[1.5, 2, 300], 7]]);
  expect([places.count([1.5, 2]), places.count([1.5, 3, 300])]).toEqual([1, 0]);
  expect([...places]).toEqual([[{ 0: 1.5, 1: 2 }, 7]]);
});

describe("explain", () => {
  const specs = [
    {},
    { ordering: "entries", collection: "set" },
    { mutability: "immutable" },
    { key: { x: "int16", y: "number" }, value: "uint8" },
  ];

  it.each(specs)("gives the bytes that a full %o takes", async (fields) => {
    const input = { ...INTEGERS, ...fields };
    const text = explain(await readSpecObject(input, { cwd: ".", vocabulary: scalars }));
    const Class = await compile(input);
    const keyOf = (i) => (fields.key ? { x: i >> 2, y: 0 } : i >> 2);
    const multimap = Class.from(Array.from({ length: 16_384 }, (_, i) => [keyOf(i), i & 3]));
    multimap.trimToSize?.();
    const stated = Number(/4 values a key +([\d.]+)/.exec(text)[1]);
    expect(bytesOf(multimap) / multimap.size).toBeCloseTo(stated, 1);
  });

  it.each([
    ["many pairs share", 1, (i) => [{ a: i % 128, b: i >> 7, c: i % 4 }, i % 8], 1],
    ["are distinct", 2, (i) => [{ a: 999 * i, b: -999 * i, c: 77 * i }, i], 1],
    [
      "are distinct, with four values a key",
      2,
      (i, k = 999 * (i >> 2)) => [{ a: k, b: k, c: k }, i],
      4,
    ],
  ])("counts five indexes whose parts %s", async (_what, figure, pairOf, perKey) => {
    const indexes = { a: ["a"], b: ["b"], c: ["c"], owner: ["value"], both: ["c", "value"] };
    const input = { ...INTEGERS, key: { a: "int32", b: "int32", c: "int32" }, indexes };
    const text = explain(await readSpecObject(input, { cwd: ".", vocabulary: scalars }));
    const multimap = (await compile(input)).from(
      Array.from({ length: 16_384 }, (_, i) => pairOf(i)),
    );
    multimap.trimToSize();
    const stated = new RegExp(` ${perKey} values? a key +(\\S+) to (\\S+)`).exec(text)[figure];
    expect(Math.abs(bytesOf(multimap) / multimap.size / stated - 1)).toBeLessThan(0.05);
  });

  it.each([
    ["int32", "span", "O(1)"],
    ["boolean", "span", "O(values)"],
    ["{ a: int32; b?: int32 }", "span", "O(values)"],
    ["int32", "group", "O(values)"],
    ["V", "group", "O(1)"],
  ])("agrees with the JSDoc that with %s a %s is %s", async (value, member, cost) => {
    const input = { name: "Subject", key: "string", value, members: ["put", member] };
    const text = explain(await readSpecObject(input, { cwd: ".", vocabulary: scalars }));
    expect(text.split("\n").find((line) => line.match(`^  O.*${member}`))).toContain(`${cost}:`);
    const [before] = (await generate(input)).get("subject.ts").split(`\n  ${member}(`);
    expect(before.match(/O\(\w+\)/g).at(-1)).toBe(cost);
  });

  it.each([
    [{ members: ["put", "remove"] }, ["startSmall: true"]],
    [{ members: ["put", "remove"], startSmall: true }, []],
    [{ key: "[int8, int8]", members: ["put", "remove"], startSmall: true }, ["no effect"]],
    [{ members: ["fromColumns", "span"] }, []],
    [{ members: ["put", "span"] }, ["mutability: immutable", "startSmall: true"]],
    [{ ordering: "sorted", iteration: "live" }, ["ordering: none", "fail-fast", "monomap trim"]],
    [{ key: "string", value: "V" }, ["a plain Map"]],
    [{ kind: "bimap", key: "K", value: "V" }, ["a plain Map"]],
    [{ kind: "map", ordering: "sorted" }, ["ordering: none"]],
  ])("says what would be faster than %j", async (fields, hints) => {
    const input = { ...INTEGERS, ...fields };
    const text = explain(await readSpecObject(input, { cwd: ".", vocabulary: scalars }));
    const lines = text.split("For speed\n")[1]?.trim().split("\n") ?? [];
    expect(lines).toEqual(hints.map((hint) => expect.stringContaining(hint)));
  });
});
