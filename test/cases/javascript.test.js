// What plain JavaScript, and its generic tools, expect of a collection.

import { inspect } from "node:util";
import cloneDeep from "lodash/cloneDeep.js";
import { describe, expect, it } from "vitest";
import { classFor } from "../classes.js";

const classOf = (fields) => classFor({ name: "Subject", key: "string", value: "int32", ...fields });
const numbered = (count, make) => Array.from({ length: count }, (_, i) => make(i));

describe("lodash's cloneDeep gives a copy of its own", () => {
  it.each([
    {},
    { value: "string" },
    { value: "string", collection: "set", indexes: { owner: ["value"] } },
    { collection: "sorted-set", ordering: "sorted" },
    { collection: "linked-set", ordering: "entries" },
  ])("of a multimap %j", async (fields) => {
    const Class = await classOf({ api: "core", ...fields });
    const value = fields.value ? String : Number;
    for (const size of [3, 400]) {
      const pairs = numbered(size, (i) => [i % 2 === 0 ? "long" : `k${i}`, value(i)]);
      const m = Class.from(pairs);
      m.firstValue("long");
      const copy = cloneDeep({ m }).m;
      copy.put("new", value(1));
      copy.remove("long", value(0));
      expect([copy.containsKey("new"), copy.firstValue("long")]).toEqual([true, value(2)]);
      expect([m.containsKey("new"), [...m]]).toEqual([false, [...Class.from(pairs)]]);
      m.remove("long", value(0));
      expect(m.firstValue("long")).toBe(value(2));
    }
  });

  it.each([
    [{ kind: "map", key: "string", value: "int32" }, "set", "has"],
    [{ kind: "bimap", key: "string", value: "int32" }, "put", "has"],
    [{ kind: "set", element: "string", ordering: "sorted" }, "add", "has"],
    [{ kind: "interner", element: "string" }, "intern", "has"],
    [{ kind: "multiset", element: "string" }, "add", "has"],
    [{ kind: "table", row: "string", column: "int32", value: "int32" }, "put", "containsRow"],
  ])("of %j", async (fields, add, has) => {
    const m = new (await classFor({ name: "Subject", api: "core", ...fields }))();
    m[add]("old", 1, 1);
    const copy = cloneDeep(m);
    copy[add]("new", 2, 2);
    expect([copy[has]("old"), copy[has]("new"), m[has]("new")]).toEqual([true, true, false]);
  });
});

it("a frozen immutable multimap has its inverse and its buffer", async () => {
  const Class = await classOf({ key: "int32", mutability: "immutable" });
  const m = Class.from(numbered(40, (i) => [i, 7]));
  for (const part of [m, ...Object.values(m)]) Object.freeze(part);
  expect([m.inverse().count(7), m.inverse() === m.inverse()]).toEqual([40, true]);
  expect(Class.fromBuffer(m.toBuffer()).equals(m)).toBe(true);
});

it("two callers who wait for one load get a copy each", async () => {
  const Cache = await classOf({ kind: "cache", value: "int32[]" });
  const cache = new Cache({ load: async () => [1] });
  const get = async () => cache.get("k");
  const [first, second] = await Promise.all([get(), get()]);
  first.push(2);
  expect([second, await get()]).toEqual([[1], [1]]);
});

it("copyValues refuses to turn structs into zeros", async () => {
  const Class = await classOf({ value: { doc: "int32", freq: "int32" } });
  const m = Class.from([["k", { doc: 1, freq: 2 }]]);
  expect(() => m.copyValues("k", new Int32Array(4))).toThrow(
    new TypeError(
      "Subject: each value for a typed array must be a number, but got [object Object]",
    ),
  );
});

it("an iterator goes on after it was destructured, as that of a Map does", async () => {
  const m = (await classOf({})).from(["a", "b", "c"].map((key) => [key, 1]));
  const keys = m.asMap().keys();
  const [first] = keys;
  expect([first, [...keys]]).toEqual(["a", ["b", "c"]]);
});

it("getOrInsertComputed passes 0 for -0", async () => {
  const map = new (await classOf({ kind: "map", key: "K", value: "V" }))();
  expect(map.getOrInsertComputed(-0, (key) => [key])).toEqual([0]);
});

it("forEach takes thisArg, and passes what Map's and Set's do", async () => {
  const m = (await classOf({ collection: "set" })).from([["k", 1]]);
  const bimap = (await classOf({ kind: "bimap" })).from([["k", 1]]);
  const self = {};
  for (const [target, first, second] of [
    [m, 1, "k"],
    [bimap, 1, "k"],
    [m.get("k"), 1, 1],
    [m.keySet(), "k", "k"],
  ]) {
    const calls = [];
    target.forEach(function (a, b, whole) {
      calls.push([this === self, a, b, whole === target]);
    }, self);
    expect(calls).toEqual([[true, first, second, true]]);
  }
});

it("console.log of a large collection is what a built-in one would show", async () => {
  const pairs = numbered(300, (i) => [`k${i}`, i]);
  const m = (await classOf({})).from(pairs);
  const map = (await classOf({ kind: "map" })).from(pairs);
  const body = (item) => inspect(item, { depth: 4 }).replace(/^\w+\(\d+\) /, "");
  for (const [own, heading, like] of [
    [m, "Subject(300)", new Map(pairs.map(([key, value]) => [key, [value]]))],
    [map, "Subject(300)", new Map(pairs)],
    [m.keySet(), "SetView(300)", new Set(pairs.map(([key]) => key))],
    [m.values(), "Collection(300)", pairs.map(([, value]) => value)],
  ]) {
    expect([inspect(own).split(" ")[0], body(own)]).toEqual([heading, body(like)]);
  }
});
