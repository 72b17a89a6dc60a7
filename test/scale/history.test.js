// A collection that was once large must cost what a new one with the same contents does.
import { describe, expect, it } from "vitest";
import { countedClassOf, repeat, stepsOf } from "./counted.js";

const SPIKE = 30_000;
const ROUNDS = 2000;
/** Enough for a key to have a long run, and for the collection to be past its small form. */
const KEPT = 150;

const byValue = { indexes: { owner: ["value"] } };
const far = (i) => Math.imul(i, 40_503);

const MULTIMAPS = {
  "close keys": {},
  "far keys": { keyOf: far },
  "a set": { collection: "set" },
  "sorted keys and values": { collection: "sorted-set", ordering: "sorted" },
  "a list in entries order": { ordering: "entries" },
  "a set in entries order": { collection: "linked-set", ordering: "entries" },
  "an indexed set": { collection: "set", ...byValue },
  "an indexed list": byValue,
  "an index of keys": { key: "[int32, number]", keyOf: (i) => [i % 100, i], indexes: { a: [0] } },
  "string keys": { key: "string", keyOf: (i) => `k${i}` },
  "live walks": { iteration: "live" },
  "live walks of sets": { iteration: "live", collection: "set", ordering: "entries" },
  "native lists": { key: "K", value: "V" },
  "native sets": { key: "K", value: "V", collection: "set", ...byValue },
};

/** Each gives pair number `i` of the spike. Key 0 has the pairs that are kept. */
const SPIKES = {
  keys: (i) => [1 + i, i],
  "values of a few keys": (i) => [i % 100, KEPT + i],
};

const SHRINKS = {
  "one by one": (m, keyOf, spike) =>
    repeat(SPIKE, (i) => {
      const [key, value] = spike(i);
      m.remove(keyOf(key), value);
    }),
  "by clear": (m, keyOf) => {
    m.clear();
    repeat(KEPT, (i) => m.put(keyOf(0), i));
  },
};

const CHURNS = {
  "fresh keys come and go": (m, keyOf, i) => {
    m.put(keyOf(SPIKE + i + 1), i);
    m.removeAll(keyOf(SPIKE + i + 1));
  },
  "values of a key come and go": (m, keyOf, i) => {
    m.put(keyOf(0), -1 - i);
    m.remove(keyOf(0), -1 - i);
  },
  "it is read": (m, keyOf, i) => {
    const [first] = m;
    m.containsEntry(first[0], -1);
    m.firstValue(keyOf(i));
    if (i % 100 > 0) return;
    m.forEach(() => {});
    m.containsValue(-1);
    m.valuesOf(keyOf(0));
    m.removeIf(() => false);
    m.toGroupedColumns();
  },
  "it is filled and cleared": (m, keyOf, i) => {
    m.put(keyOf(i % 10), i);
    if (i % 10 === 9) m.clear();
  },
};

/** The first rounds may pay, once, for what the shrinking left behind. */
function stepsOfRound(round) {
  repeat(ROUNDS / 10, round);
  return stepsOf(() => repeat(ROUNDS, (i) => round(ROUNDS / 10 + i))) / ROUNDS;
}

function expectLevel(name, used, fresh) {
  expect.soft(stepsOfRound(used), name).toBeLessThan(2 * stepsOfRound(fresh) + 60);
}

describe("a multimap", () => {
  it.each(Object.entries(MULTIMAPS))("with %s", async (_, { keyOf = (i) => i, ...fields }) => {
    const Class = await countedClassOf({ key: "int32", value: "int32", api: "core", ...fields });
    const fresh = () => Class.from(Array.from({ length: KEPT }, (_, i) => [keyOf(0), i]));
    for (const [grown, spike] of Object.entries(SPIKES)) {
      for (const [shrunk, shrink] of Object.entries(SHRINKS)) {
        for (const [churned, churn] of Object.entries(CHURNS)) {
          const [used, other] = [fresh(), fresh()];
          repeat(SPIKE, (i) => used.put(keyOf(spike(i)[0]), spike(i)[1]));
          shrink(used, keyOf, spike);
          expect(used.size).toBe(KEPT);
          expectLevel(
            `many ${grown} went ${shrunk}, and ${churned}`,
            (i) => churn(used, keyOf, i),
            (i) => churn(other, keyOf, i),
          );
        }
      }
    }
  });
});

it("a key's values come and go in entries order, after many keys have", async () => {
  const Class = await countedClassOf({
    ...pairs,
    key: "int32",
    collection: "linked-set",
    ordering: "entries",
  });
  const churnAfter = (keys) => {
    const m = new Class();
    repeat(keys, (i) => m.put(i, i));
    repeat(keys, (i) => m.remove(i, i));
    return (i) => [m.put(0, i), m.remove(0, i - 20)];
  };
  expectLevel("a window of 20 values", churnAfter(100_000), churnAfter(1000));
});

const pairs = { key: "number", value: "int32" };
const ofMaps = { add: (m, i) => m.set(i, i), remove: (m, i) => m.delete(i) };
const ofCaches = { ...ofMaps, remove: (m, i) => m.invalidate(i), clear: (m) => m.invalidateAll() };
const ofMultisets = { add: (m, i) => m.add(i), remove: (m, i) => m.remove(i) };
const ofTables = { add: (m, i) => m.put(i, i % 100, i), remove: (m, i) => m.remove(i, i % 100) };
const cells = { kind: "table", row: "number", column: "int32", value: "int32" };

it.each([
  ["a map", { kind: "map", ...pairs }, ofMaps],
  ["a map in access order", { kind: "map", ...pairs, ordering: "access" }, ofMaps],
  ["a sorted map", { kind: "map", ...pairs, ordering: "sorted" }, ofMaps],
  ["a cache", { kind: "cache", ...pairs }, ofCaches],
  ["a bimap", { kind: "bimap", ...pairs }, { ...ofMaps, add: (m, i) => m.put(i, i) }],
  ["a multiset", { kind: "multiset", element: "number" }, ofMultisets],
  ["a table", cells, ofTables],
  ["a sorted table", { ...cells, ordering: "sorted" }, ofTables],
])("%s", async (_, fields, { add, remove, clear = (m) => m.clear() }) => {
  const Class = await countedClassOf({ api: "core", ...fields });
  const create = () => (fields.kind === "cache" ? new Class({ maxSize: 2 * SPIKE }) : new Class());
  const shrinks = {
    "one by one": (m) => repeat(SPIKE, (i) => remove(m, 1 + i)),
    "by clear": (m) => [clear(m), add(m, 0)],
  };
  const churns = {
    "fresh items come and go": (m, i) => [add(m, SPIKE + i), remove(m, SPIKE + i)],
    "it is walked": (m) => [...m],
    "it is filled and cleared": (m, i) => [add(m, i % 10), i % 10 === 9 && clear(m)],
  };
  for (const [shrunk, shrink] of Object.entries(shrinks)) {
    for (const [churned, churn] of Object.entries(churns)) {
      const [used, other] = [create(), create()];
      repeat(SPIKE + 1, (i) => add(used, i));
      shrink(used);
      add(other, 0);
      expect(used.size).toBe(1);
      expectLevel(
        `many went ${shrunk}, and ${churned}`,
        (i) => churn(used, i),
        (i) => churn(other, i),
      );
    }
  }
});

it("a table whose columns come and go after many rows were cleared", async () => {
  const members = ["put", "remove", "clear"];
  const Class = await countedClassOf({ ...cells, row: "int32", column: "number", members });
  const [used, other] = [new Class(), new Class()];
  repeat(SPIKE, (i) => used.put(i, 0, i));
  used.clear();
  const churn = (m, i) => [m.put(0, i, i), m.remove(0, i)];
  expectLevel(
    "its rows are not passed over",
    (i) => churn(used, i),
    (i) => churn(other, i),
  );
});
