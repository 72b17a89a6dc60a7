// The layouts of multisets, bimaps and ranges.
import { reactive } from "@vue/reactivity";
import { describe, expect, it } from "vitest";
import { compile, generate } from "../../dist/index.js";
import { load, readSpec } from "../contract/workshop.js";

const { plan } = load("./dist/plan/index.js");

const multiset = (element, more) => ({ name: "Subject", kind: "multiset", element, ...more });
const bimap = (key, value, more) => ({ name: "Subject", kind: "bimap", key, value, ...more });

it.each([
  [multiset("string", { members: ["add", "count"] }), 90, 1],
  [multiset("K", { members: ["from", "addAll", "delete", "mostCommon"] }), 190, 1],
  [multiset("int32", { members: ["add", "count", "size"] }), 240, 1],
  [bimap("string", "string", { members: ["put", "get", "delete"] }), 100, 1],
  [bimap("K", "V", { members: ["from", "putAll", "get", "forEach"] }), 190, 1],
  [bimap("string", "int32", { members: ["put", "get"] }), 540, 2],
  // The second class is `Range`.
  [{ name: "Subject", kind: "range-set", element: "int32", members: ["add", "contains"] }, 700, 2],
])("%j fits in %i lines and %i classes", async (spec, lines, classes) => {
  const text = (await generate(spec, { formatter: "none" })).get("subject.ts");
  expect.soft(text.split("\n").length).toBeLessThanOrEqual(lines);
  expect.soft(text.match(/^(export )?class /gm)).toHaveLength(classes);
});

it.each([
  [multiset("K"), undefined],
  [multiset("string", { members: ["add", "forEachEntry"] }), undefined],
  [multiset("string", { api: "core" }), "text"],
  [multiset("string", { mutability: "immutable" }), "text"],
  [multiset("int32", { members: ["from", "add", "delete", "count"] }), "table"],
  [multiset("int32", { members: ["add", "mostCommon"] }), "slots"],
  [multiset("int32", { members: ["from", "iterator"], mutability: "immutable" }), "slots"],
])("the way to an element of %j is %s", async (spec, way) => {
  expect(plan(await readSpec(spec)).elements?.way).toBe(way);
});

it("strings with unboxed partners have an index that outgrows a Map", async () => {
  const { sides } = plan(await readSpec(bimap("int32", "string", { mutability: "immutable" })));
  expect(sides.values.index.way).toBe("text");
});

describe("a bimap of two Maps", () => {
  it("holds undefined and NaN, and takes -0 for 0, on either side", async () => {
    const Pairs = await compile(bimap("K", "V", { api: "core" }));
    const pairs = new Pairs([
      [undefined, NaN],
      [NaN, undefined],
      [-0, -0],
    ]);
    expect([pairs.put(undefined, NaN), pairs.put(NaN, 1)]).toEqual([NaN, undefined]);
    expect([pairs.containsValue(undefined), pairs.get(0), pairs.inverse().get(0)]).toEqual([
      false,
      0,
      0,
    ]);
    expect(() => pairs.put("absent", NaN)).toThrow("already belongs to the key undefined");
  });

  it.each(["forward", "backward"])("is as it was when the %s one is full", async (field) => {
    const pairs = new (await compile(bimap("string", "string", { api: "core" })))([["a", "x"]]);
    pairs.store[field].set = () => {
      throw new RangeError("Map maximum size exceeded");
    };
    expect(() => pairs.put("b", "y")).toThrow(RangeError);
    expect([[...pairs], pairs.containsValue("y")]).toEqual([[["a", "x"]], false]);
  });

  it("knows its own pairs behind a proxy that wraps objects", async () => {
    const pairs = reactive(new (await compile(bimap("K", "V", { api: "core" })))());
    const [key, value, other] = [{}, {}, {}];
    pairs.put(key, value);
    pairs.put(key, value);
    expect(() => pairs.put(other, value)).toThrow(RangeError);
    pairs.put(key, other);
    expect([pairs.size, pairs.containsValue(value), pairs.containsValue(other)]).toEqual([
      1,
      false,
      true,
    ]);
  });
});

it.each(["int32", "K"])("putAll on a bimap of %s is a put of each entry in turn", async (type) => {
  const Pairs = await compile(bimap(type, type, { api: "core" }));
  const pairsOf = (...items) => items.map((item) => [Math.floor(item / 10), item % 10]);
  const pairs = new Pairs(pairsOf(11, 22));
  expect(() => pairs.putAll(pairsOf(35, 12, 26))).toThrow("value 2 already belongs to the key 2");
  pairs.putAll(pairsOf(15, 21, 12));
  expect([...pairs]).toEqual(pairsOf(12, 21));
});

it("a range map gives back a V of -0 as it was given", async () => {
  const Signs = await compile({ name: "Signs", kind: "range-map", key: "int32", value: "V" });
  const signs = new Signs([Signs.Range.closed(1, 2), Signs.Range.atLeast(5)].map((r) => [r, -0]));
  expect([signs.get(1), signs.clone().get(5)]).toEqual([-0, -0]);
});
