// Work that must not grow with the collection, counted as calls of one private method.
import { expect, it, vi } from "vitest";
import { classOf } from "./layouts.js";

const COUNT = 5000;

function callsOf(owner, method, work) {
  const spy = vi.spyOn(Object.getPrototypeOf(owner), method);
  work();
  const { length } = spy.mock.calls;
  spy.mockRestore();
  return length;
}

it.each([
  ["keys", {}, "isLive"],
  ["pairs", { ordering: "entries" }, "isPair"],
])("a stretch of removed %s is walked once", async (_, fields, method) => {
  const multimap = new (await classOf(fields))();
  for (let key = 0; key <= COUNT; key++) multimap.put(key, key);
  const calls = callsOf(multimap.store, method, () => {
    for (let key = 1; key < COUNT; key++) {
      multimap.removeAll(key);
      const [, second] = multimap;
      expect(second).toEqual([key + 1, key + 1]);
    }
  });
  expect(calls).toBeGreaterThan(COUNT);
  expect(calls).toBeLessThan(20 * COUNT);
});

it("an iterator does not start again when other keys grow long", async () => {
  const multimap = new (await classOf({ api: "full" }))();
  for (let value = 0; value < COUNT; value++) multimap.put(0, value);
  const calls = callsOf(multimap.store.longRun(0), "next", () => {
    for (const value of multimap.get(0)) multimap.put(1 + Math.floor(value / 200), value);
  });
  expect([multimap.size, calls]).toEqual([2 * COUNT, COUNT]);
});

it("a sub-list notices a removal that comes 65,536 changes later", async () => {
  const multimap = new (await classOf({ api: "full" }))();
  multimap.putAll(1, [1, 2, 3]);
  const part = multimap.get(1).subList(0, 3);
  for (let value = 1; value < 65_536; value++) multimap.put(2, value);
  multimap.remove(1, 1);
  expect(() => part.toArray()).toThrow(/was changed while/);
});

it("a linked set that has lost most of its pairs does not rehash at every few puts", async () => {
  const multimap = new (await classOf({ collection: "set", ordering: "entries" }))();
  for (let value = 0; value < 4 * COUNT; value++) multimap.put(value < 20 ? 0 : value, value);
  multimap.removeIf((key) => key !== 0);
  const calls = callsOf(multimap.store, "rehash", () => {
    for (let value = 20; value < COUNT; value++) {
      multimap.put(0, value);
      multimap.remove(0, value - 20);
    }
  });
  expect([multimap.size, calls > 0, calls < 10]).toEqual([20, true, true]);
});
