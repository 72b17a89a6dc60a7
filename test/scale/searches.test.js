// What a box and the first item of an index's walk cost.
import { expect, it } from "vitest";
import { countedClassOf, stepsOf } from "./counted.js";

const SIDE = 100;
const CELLS = Array.from({ length: SIDE * SIDE }, (_, i) => [i % SIDE, Math.floor(i / SIDE)]);
const GRID = { key: "[int32, int32]", value: "int32" };
const [LEAST, MOST] = [-(2 ** 31), 2 ** 31 - 1];

it.each([
  { members: ["from", "copyValuesWithin"] },
  { members: ["from", "copyValuesWithin", "forEachWithin"] },
  { members: ["from", "put", "copyValuesWithin"] },
  { members: ["from", "put", "copyValuesWithin", "forEachWithin"] },
  { api: "core", collection: "set", ordering: "sorted" },
  { api: "core", ordering: "entries" },
  { api: "core", iteration: "live" },
])("a box of %j costs its answer, and the lesser of its cells and the keys", async (fields) => {
  const Class = await countedClassOf({ ...GRID, ...fields });
  for (const gap of [1, 1000]) {
    const multimap = Class.from(CELLS.map(([x, y], id) => [[gap * x, gap * y], id]));
    const expectCost = (low, high, answer, looks) => {
      const searches = [() => expect(multimap.copyValuesWithin(low, high, [])).toBe(answer)];
      if (multimap.forEachWithin) searches.push(() => multimap.forEachWithin(low, high, () => {}));
      for (const search of searches)
        expect(stepsOf(search)).toBeLessThan(20 + 40 * (answer + looks));
    };
    expectCost([0, 0], [2, 2], gap === 1 ? 9 : 1, 9);
    expectCost([LEAST, 1], [MOST, 0], 0, 0);
    expectCost([LEAST, LEAST], [MOST, -1], 0, CELLS.length);
    expectCost([LEAST, LEAST], [MOST, MOST], CELLS.length, CELLS.length);
    if (!multimap.removeIf) continue;
    multimap.removeIf((_, id) => id !== 5000);
    // The first pass finds the holes.
    multimap.copyValuesWithin([LEAST, LEAST], [MOST, MOST], []);
    expectCost([0, 0], [SIDE - 1, SIDE - 1], gap === 1 ? 1 : 0, 1);
  }
});

it.each([
  {},
  { collection: "set" },
  { collection: "sorted-set" },
  { ordering: "entries" },
  { iteration: "live", collection: "set" },
  { mutability: "immutable" },
])("the first item of each walk through an index of %j is O(1)", async (fields) => {
  const indexes = { row: [0], column: [1], owner: ["value"] };
  const Class = await countedClassOf({ ...GRID, ...fields, indexes, api: "core" });
  // One row has many keys, one key many values, and one value many keys.
  const pairs = CELLS.flatMap((_, id) => [
    [[0, id], 0],
    [[0, 0], id + 1],
  ]);
  const multimap = Class.from(pairs);
  for (const open of [
    () => multimap.iterateByRow(0),
    () => multimap.iterateByColumn(0),
    () => multimap.iterateByOwner(0),
    () => multimap.iterateByOwner(CELLS.length),
    () => multimap.distinctByColumn(),
    () => multimap.distinctByOwner(),
  ]) {
    const steps = stepsOf(() => expect(open().next().done).toBe(false));
    expect.soft(steps, String(open)).toBeLessThan(100);
  }
});
