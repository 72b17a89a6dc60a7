import { inspect } from "node:util";
import { beforeAll, describe, expect, test } from "vitest";
import { seeded } from "../bench/data/random.js";
import { failsAt } from "../scale/failing-allocation.js";
import { generateProject } from "../support/project.js";

const integers = { kind: "map", key: "int32", value: "int32" };
const specs = {
  Integers: integers,
  Generic: { kind: "map", key: "K", value: "V" },
  Roomy: { ...integers, maxSize: 10_000 },
  Lru: { ...integers, ordering: "access", maxSize: 1000 },
  Sorted: { ...integers, ordering: "sorted" },
  Recent: { kind: "map", key: "int32", value: "V", ordering: "access" },
  Cache: { kind: "cache", key: "int32", value: "V" },
  Points: { kind: "map", key: { x: "int32", y: "int32" }, value: "string" },
};
let X;

beforeAll(async () => {
  const project = await generateProject(specs);
  X = project.load();
  return project.remove;
});

const pairs = (length) => Array.from({ length }, (_, i) => [i, i]);

/** All that some iterators see, while keys come and go in waves and the map is now and then cleared. */
function seenThroughChanges(map) {
  const below = seeded(1);
  const iterators = Array.from({ length: 5 }, () => map.entries());
  const seen = [];
  for (let step = 0; step < 60_000; step++) {
    const key = below(300);
    if (below(5) < (step & 2048 ? 1 : 4)) map.set(key, step);
    else map.delete(key);
    if (below(5000) === 0) map.clear();
    // The later ones move so seldom that they sleep through several rebuilds.
    const which = below(5);
    if (below(4 ** which) > 0) continue;
    const { done, value } = iterators[which].next();
    seen.push(`${which}: ${value}`);
    if (done && below(3) === 0) iterators[which] = map.entries();
  }
  return seen;
}

test.for(["Integers", "Generic", "Roomy"])("%s visits what a Map would as it changes", (name) => {
  expect(seenThroughChanges(new X[name]())).toEqual(seenThroughChanges(new Map()));
});

test.for(["Integers", "Lru", "Sorted"])("%s serves as a queue within forEach", (name) => {
  const map = new X[name]([[0, 0]]);
  let visits = 0;
  map.forEach((_, key) => {
    visits++;
    map.delete(key);
    if (key < 5000) map.set(key + 1, 0);
  });
  expect([visits, map.size]).toEqual([5001, 0]);
});

test.for(["Generic", "Recent"])("%s gives a value of -0 back as it was given", (name) => {
  const map = new X[name]([[1, -0]]).set(2, -0);
  const answers = [
    map.getOrInsert(3, -0),
    map.getOrInsertComputed(4, () => -0),
    map.merge(1, 5, () => -0),
  ];
  expect([...answers, map.get(2), ...map.clone().values()]).toEqual(Array(8).fill(-0));
});

test("a cache gives a value of -0 back as it was given", () => {
  const cache = new X.Cache().set(1, -0);
  expect([cache.peek(1), cache.get(2, () => -0), cache.peek(2)]).toEqual([-0, -0, -0]);
});

test("a map shows its contents, and toEqual tells two apart", () => {
  const map = new X.Points([[{ x: 1, y: 2 }, "a"]]);
  expect(inspect(map)).toBe("Points(1) { { x: 1, y: 2 } => 'a' }");
  expect(String(map)).toBe("{{x=1, y=2}=a}");
  expect(map).toEqual(new X.Points(map));
  expect(map).not.toEqual(new X.Points(map).set({ x: 1, y: 2 }, "b"));
});

describe("under churn", () => {
  const arraysOf = ({ store }) => Object.values(store).filter((item) => ArrayBuffer.isView(item));

  test("a full LRU keeps the very same arrays, and the newest keys", () => {
    const map = new X.Lru(pairs(1000));
    const before = arraysOf(map);
    for (let key = 1000; key < 200_000; key++) map.set(0, 0).set(key, key);
    expect(before).not.toEqual([]);
    arraysOf(map).forEach((array, i) => expect(array).toBe(before[i]));
    expect([...map.keys()]).toEqual([...pairs(998).map(([i]) => 199_001 + i), 0, 199_999]);
  });

  test("a map with no bound stays small", () => {
    const map = new X.Integers();
    for (let key = 0; key < 200_000; key++) map.set(key, key).delete(key - 100);
    const bytes = arraysOf(map).reduce((sum, array) => sum + array.byteLength, 0);
    expect(bytes).toBeGreaterThan(0);
    expect(bytes).toBeLessThan(100 * 64);
  });
});

test.for([
  ["Integers", "delete"],
  ["Recent", "delete"],
  [
    "Cache",
    "invalidate",
    { expireAfterWrite: 1e9, expireAfter: () => 1e9, refreshAfterWrite: 1e9 },
  ],
])("%s is as it was after each allocation that fails", ([name, remove, options]) => {
  const map = new X[name](options);
  let failures = 0;
  function attempt(change) {
    const before = [...map];
    for (let failing = 0; failsAt(failing, change); failing++, failures++)
      expect([...map]).toEqual(before);
  }
  for (let key = 0; key < 100; key++) {
    attempt(() => map.set(key, key));
    if (key % 2 === 1) map[remove](key - 1);
    if (key % 40 === 9) attempt(() => map.trimToSize());
  }
  expect([...map]).toEqual(pairs(100).filter(([key]) => key % 2 === 1));
  expect(failures).toBeGreaterThan(10);
});

test("a loop that uses each key of an LRU visits each once", () => {
  const map = new X.Lru(pairs(50));
  for (const [key, value] of map) map.set(key, value + 1);
  expect([...map]).toEqual(pairs(50).map(([key]) => [key, key + 1]));
});
