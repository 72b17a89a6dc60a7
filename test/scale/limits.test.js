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

it("goes on in a second native Map", async () => {
  const multimap = new (await classOf({ key: "K" }))();
  const last = 2 ** 23 + 10;
  for (let key = 0; key <= last; key++) multimap.put(key, key);
  multimap.removeAll(3);
  multimap.removeAll(last - 1);
  multimap.trimToSize();
  const copy = multimap.clone();
  const found = [3, 4, last - 2, last - 1, last].map((key) => copy.firstValue(key));
  expect(found).toEqual([undefined, 4, last - 2, undefined, last]);
});

it("goes on in a second native Set", async () => {
  const multimap = new (await classOf({ key: "K", value: "V", collection: "linked-set" }))();
  const last = 2 ** 23 + 10;
  for (let value = 0; value <= last; value++) multimap.put("k", value);
  expect([3, last].map((value) => multimap.put("k", value))).toEqual([false, false]);
  expect([3, last - 1].map((value) => multimap.remove("k", value))).toEqual([true, true]);
  multimap.put("k", 3);
  const values = multimap.clone().valuesOf("k");
  expect([values.length, values.slice(2, 4), values.slice(-3)]).toEqual([
    last,
    [2, 4],
    [last - 2, last, 3],
  ]);
});

it("refuses the value past its limit, and stays whole", async () => {
  const multimap = new (await classOf({ value: "uint8" }))();
  for (let i = 0; i < 2 ** 26; i++) multimap.put(1, i & 1);
  expect(() => multimap.put(1, 7)).toThrow(
    new RangeError("Subject: cannot grow past its limit"),
  );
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
