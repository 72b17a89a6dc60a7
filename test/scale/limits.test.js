import { expect, it } from "vitest";
import { classOf } from "./layouts.js";

it("holds more integer keys than a Map can", async () => {
  const multimap = new (await classOf({}))();
  const keys = 17_000_000;
  for (let key = 0; key < keys; key++) multimap.put(key, key);
  expect(multimap.keyCount).toBe(keys);
  expect([0, 2 ** 24, keys - 1, keys].map((key) => multimap.valuesOf(key))).toEqual([
    [0],
    [2 ** 24],
    [keys - 1],
    [],
  ]);
});

it("holds more short string keys than a Map can", async () => {
  const multimap = new (await classOf({ key: "string" }))();
  const keys = 17_000_000;
  for (let key = 0; key < keys; key++) multimap.put(key.toString(36), key);
  const found = [0, 2 ** 24, keys].map((key) => multimap.firstValue(key.toString(36)));
  expect([multimap.keyCount, ...found]).toEqual([keys, 0, 2 ** 24, undefined]);
});

it("refuses the value past its limit, and stays whole", async () => {
  const multimap = new (await classOf({ value: "uint8" }))();
  for (let i = 0; i < 2 ** 26; i++) multimap.put(1, i & 1);
  expect(() => multimap.put(1, 7)).toThrow(new RangeError("Subject: cannot grow past its limit"));
  expect([multimap.size, multimap.count(1), multimap.containsEntry(1, 7)]).toEqual([
    2 ** 26,
    2 ** 26,
    false,
  ]);
  expect(multimap.put(2, 7)).toBe(true);
});

it("inverts more distinct values than a Map can hold", async () => {
  const Class = await classOf({ mutability: "immutable", api: "full" });
  const values = new Int32Array(2 ** 24 + 1).map((_, i) => i);
  const inverse = Class.fromColumns(
    values.map((i) => i & 3),
    values,
  ).inverse();
  expect([inverse.keyCount, inverse.valuesOf(2 ** 24), inverse.valuesOf(7)]).toEqual([
    2 ** 24 + 1,
    [0],
    [3],
  ]);
});
