// Each layout of `group` and of the members that search by a box.

import { afterAll, beforeAll, expect, it } from "vitest";
import { Workshop } from "./workshop.js";

const GRID = { key: "{ x: int32; y: int32 }", value: "int32" };
const CUBE = { key: "[uint8, int16, uint32]", value: "string" };
const BOXES = ["copyValuesWithin", "forEachWithin"];
const GROUPS = ["group", "groups"];
const NATIVE = { key: "string", value: "V" };
const sorted = { ordering: "sorted", collection: "sorted-set" };

const SPECS = Object.entries({
  Growing: { ...GRID, members: ["put", ...BOXES] },
  Table: { ...GRID, members: ["put", "clear", "copyValuesWithin"] },
  TableOfSets: { ...CUBE, collection: "set", members: ["put", "copyValuesWithin"] },
  Slots: { ...CUBE, collection: "set", members: ["put", "remove", ...BOXES, ...GROUPS] },
  Packed: { ...GRID, members: ["fromColumns", "copyValuesWithin"] },
  PackedCube: { ...CUBE, collection: "set", members: ["from", "copyValuesWithin"] },
  Frozen: { ...GRID, mutability: "immutable", api: "core" },
  Linked: { ...GRID, ordering: "entries", members: ["put", "removeAll", ...BOXES] },
  Compared: { ...GRID, ...sorted, keyOrder: "comparator", members: ["put", ...BOXES] },
  Live: { ...GRID, iteration: "live", members: ["put", "remove", "groups", ...BOXES] },
  LiveSet: {
    ...GRID,
    collection: "set",
    iteration: "live",
    members: ["put", "removeAll", ...BOXES],
  },
  Arrays: { ...NATIVE, members: ["put", "removeAll", ...GROUPS] },
  Queues: { ...NATIVE, members: ["put", "remove", "firstValue", ...GROUPS] },
  Sets: { ...NATIVE, collection: "set", members: ["put", "remove", "forEachValue", ...GROUPS] },
}).map(([name, spec]) => ({ name, ...spec }));

const workshop = new Workshop("groups");
beforeAll(() => workshop.generate(SPECS));
afterAll(() => workshop.remove());

it("the classes pass tsc --strict", () => {
  expect(workshop.typeErrors).toBe("");
});

it.each(SPECS.map(({ name }) => name))("%s keeps its contract", async (name) => {
  expect(await workshop.failures(name, "quick")).toBe("");
});

it.each(["Arrays", "Queues", "Sets"])("%s lends its own groups", (name) => {
  const multimap = new workshop.library[name]();
  multimap.put("a", 1);
  const [[, group]] = multimap.groups();
  expect([...group]).toEqual([1]);
  expect(multimap.group("a")).toBe(group);
});

it.each(["Growing", "Linked", "Live"])("a box of %s has each key's values in order", (name) => {
  const multimap = new workshop.library[name]();
  for (const value of [3, 13, 1, 11, 2, 12]) multimap.put({ x: value > 10 ? 1 : 0, y: 0 }, value);
  const values = [];
  multimap.copyValuesWithin({ x: 0, y: 0 }, { x: 1, y: 0 }, values);
  expect(["3,1,2,13,11,12", "13,11,12,3,1,2"]).toContain(values.join());
});

it.each(["Growing", "Table", "Packed"])("a box of %s is the same for any target", (name) => {
  const ids = Int32Array.from({ length: 200 }, (_, id) => id);
  const cells = { x: ids.map((id) => id % 9), y: ids.map((id) => id % 7) };
  const Grid = workshop.library[name];
  const grid = Grid.fromColumns?.(cells, ids) ?? new Grid();
  for (const id of ids) grid.put?.({ x: cells.x[id], y: cells.y[id] }, id);
  const search = (target, offset) =>
    grid.copyValuesWithin({ x: -1, y: 2 }, { x: 1, y: 3 }, target, offset);

  const wanted = ids.filter((id) => cells.x[id] <= 1 && [2, 3].includes(cells.y[id]));
  for (const [length, offset] of [200, wanted.length, 300].map((one) => [one, +(one > 200)])) {
    const target = new Int32Array(length);
    expect(target.subarray(offset, offset + search(target, offset)).sort()).toEqual(wanted);
  }
  const short = new Int32Array(wanted.length - 1);
  expect(() => search(short)).toThrow(RangeError);
  expect(short.some(Boolean)).toBe(false);
  expect(grid.copyValuesWithin({ x: 1, y: -2e9 }, { x: 0, y: 2e9 }, ids.slice())).toBe(0);
});
