// Items that are awkward to hash cost what ordinary ones do.
import { inspect } from "node:util";
import { afterEach, expect, it, vi } from "vitest";
import { countedClassOf, repeat, stepsOf } from "./counted.js";
import { bytesOf } from "./layouts.js";

afterEach(() => vi.restoreAllMocks());

const integers = { key: "int32", value: "int32" };
const linkedSets = { key: "K", value: "V", collection: "linked-set", ordering: "entries" };

it("symbols with one description are as quick to find as objects", async () => {
  const Class = await countedClassOf({ ...linkedSets, api: "core" });
  const [ofSymbols, ofObjects] = [() => Symbol("x"), () => ({})].map((make) => {
    const items = Array.from({ length: 10_000 }, make);
    const m = Class.from(items.map((item) => ["k", item]));
    return stepsOf(() => expect(items.every((item) => m.containsEntry("k", item))).toBe(true));
  });
  expect(ofSymbols).toBeLessThan(1.5 * ofObjects);
});

it("no WeakMap is given the 2 ** 21 objects at which V8's slows down", async () => {
  const m = new (await countedClassOf({ ...linkedSets, members: ["put", "containsEntry"] }))();
  const items = Array.from({ length: 2 ** 21 + 100 }, () => ({}));
  const sizes = new Map();
  const set = Reflect.get(WeakMap.prototype, "set");
  WeakMap.prototype.set = function (key, value) {
    sizes.set(this, (sizes.get(this) ?? 0) + 1);
    return set.call(this, key, value);
  };
  try {
    for (const item of items) m.put("k", item);
  } finally {
    WeakMap.prototype.set = set;
  }
  expect(Math.max(...sizes.values())).toBe(2 ** 20);
  expect([items[0], items.at(-1), {}].map((item) => m.containsEntry("k", item))).toEqual([
    true,
    true,
    false,
  ]);
});

it("a Math.random that always gives the same makes no difference", async () => {
  const Class = await countedClassOf({ key: "[K, int32]", value: "int32", api: "core" });
  const fill = () => {
    const m = new Class();
    return stepsOf(() => repeat(8000, (i) => m.put([{}, 0], i)));
  };
  const usual = fill();
  const random = vi.spyOn(Math, "random").mockReturnValue(0.5);
  expect(fill()).toBeLessThan(1.5 * usual);
  expect(random).not.toHaveBeenCalled();
});

it("long strings are as quick to find whether short ones came first or last", async () => {
  const Class = await countedClassOf({ key: "string", value: "int32", api: "core" });
  const short = Array.from({ length: 256 }, (_, i) => `k${i}`);
  const long = Array.from({ length: 20_000 }, (_, i) => String(i).padStart(500, "x"));
  const [shortFirst, longFirst] = [short.concat(long), long.concat(short)].map((keys) => {
    const m = Class.from(keys.map((key) => [key, 1]));
    return stepsOf(() => long.forEach((key) => m.count(key)));
  });
  expect(shortFirst).toBeLessThan(1.5 * longFirst);
});

const pairs = { key: "int32", value: "int32" };

it.each([
  [pairs, (m, i) => m.put(i, i)],
  [{ key: "K", value: "V" }, (m, i) => m.put(i, i)],
  [{ kind: "map", ...pairs }, (m, i) => m.set(i, i)],
  [{ kind: "cache", ...pairs }, (m, i) => m.set(i, i)],
  [{ kind: "bimap", ...pairs }, (m, i) => m.put(i, i)],
  [{ kind: "multiset", element: "int32" }, (m, i) => m.add(i)],
  [{ kind: "table", row: "int32", column: "int32", value: "int32" }, (m, i) => m.put(i, 0, i)],
  [
    { kind: "range-set", element: "int32" },
    (m, i) => m.add(m.constructor.Range.closed(2 * i, 2 * i)),
  ],
])("console.log of %j costs what it shows", async (fields, add) => {
  const Class = await countedClassOf(fields);
  const [small, large] = [1000, 10_000].map((size) => {
    const m = new Class();
    repeat(size, (i) => add(m, i));
    return stepsOf(() => expect(inspect(m)).toContain(`... ${size - 100} more items`));
  });
  expect(large).toBeLessThan(1.5 * small);
});

it("a guess of the number of keys that is far too low costs little", async () => {
  const Class = await countedClassOf({ ...integers, members: ["fromColumns", "valuesOf"] });
  const keys = Int32Array.from({ length: 100_000 }, (_, i) => Math.imul(i, 0x2545_f491));
  let m;
  const load = () => stepsOf(() => (m = Class.fromColumns(keys, keys)));
  const usual = load();
  const log = vi.spyOn(Math, "log").mockReturnValue(0);
  expect(load()).toBeLessThan(3 * usual);
  expect(log).toHaveBeenCalled();
  expect(keys.every((key) => m.valuesOf(key).join() === `${key}`)).toBe(true);
});

it.each([
  ["are multiples of 65,536", (i) => i << 16],
  ["lie close but for every hundredth", (i) => (i % 100 === 99 ? (i - 1) | 0x10_0000 : i)],
  ["come in two stretches that meet", (i) => (i >> 1) + ((i & 1) << 24)],
])("keys that %s fill a table as quickly as far ones", async (_, keyOf) => {
  const Class = await countedClassOf({ ...integers, members: ["put", "remove", "count"] });
  const [awkward, far] = [keyOf, (i) => Math.imul(i, 0x2545_f491)].map((keyAt) => {
    const m = new Class();
    return stepsOf(() => {
      repeat(30_000, (i) => m.put(keyAt(i), i));
      repeat(30_000, (i) => expect.assert(m.remove(keyAt(i), i)));
    });
  });
  expect(awkward).toBeLessThan(2 * far);
});

it("the hashes of string fields are noted only while the strings repeat", async () => {
  const Class = await countedClassOf({ key: "[string, int32]", value: "int32", api: "core" });
  const [repeating, fresh] = [100, Infinity].map((strings) => {
    const keys = Array.from({ length: 30_000 }, (_, i) => [`${i % strings}`.padStart(100), i]);
    const m = Class.from(keys.map((key) => [key, 1]));
    return { bytes: bytesOf(m), steps: stepsOf(() => keys.forEach((key) => m.count(key))) };
  });
  expect(repeating.steps).toBeLessThan(fresh.steps / 5);
  expect(fresh.bytes).toBeLessThanOrEqual(repeating.bytes);
});

it("a table keeps the value of its first key, also once it has been given up", async () => {
  const fields = { kind: "map", key: "int32", value: "number", members: ["get", "set", "clear"] };
  const map = new (await countedClassOf(fields))();
  for (const size of [1, 10_000, 1, 1]) {
    repeat(size, (i) => map.set(i, i + 0.5));
    expect([map.get(0), map.get(size - 1)]).toEqual([0.5, size - 0.5]);
    map.clear();
  }
});
