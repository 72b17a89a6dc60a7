import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { afterAll, beforeAll, expect, it } from "vitest";
import { Workshop } from "./workshop.js";

const from = "./fixtures/types.js";
const types = { Box: { from }, Fleet: { from }, Chauffeur: { from, export: "default" } };

const SPECS = Object.entries({
  Listeners: { key: "string | symbol", value: "(event: V, printed?: int32) => void" },
  Mixed: { key: "string | int32", value: "unknown", collection: "set", ordering: "entries" },
  Promises: { key: "symbol", value: "Promise<V> | null", mutability: "immutable" },
  Parts: {
    key: "{ id: 'none' | number; on: (key: K) => K; extra?: unknown }",
    value: "(new () => object)[]",
    indexes: { id: ["id"], on: ["on", "value"] },
  },
  Own: { key: "[Fleet.Truck, Chauffeur]", value: "Box<K>", types, members: ["put", "valuesOf"] },
  // This class hides the global that it holds.
  Event: { key: "Event", value: "ReturnType<typeof setTimeout>", collection: "set" },
  Patterns: { kind: "map", key: "RegExp", value: "<T>(item: T) => T" },
  Tally: { kind: "multiset", element: "bigint | boolean" },
  Grid: { kind: "table", row: "object", column: "string | number", value: "Set<V>" },
  Pairs: { kind: "bimap", key: "symbol", value: "() => void" },
  Memo: { kind: "cache", key: "unknown", value: "Map<K, V>" },
  Shifts: { kind: "range-map", key: "int32", value: "(at: V) => void" },
  Errors: { kind: "class-map", value: "Error" },
}).map(([name, spec]) => ({ name, ...spec }));

const USE = `
import Driver, { type Box } from "../../../test/contract/fixtures/types.js";
import { Event as Events, Listeners, Mixed, Own } from "./index.js";

const listeners = new Listeners<string>();
listeners.put(Symbol.iterator, (event) => event.length);
// @ts-expect-error: it listens for another event.
listeners.put("a", (event: number) => event);
// @ts-expect-error: a key is a string or a number.
new Mixed().put(true, 1);
export const boxes: Box<number>[] = new Own<number>().valuesOf([{ plate: "" }, new Driver()]);
new Events().put(new Event("click"), setTimeout(Date.now));
`;

const workshop = new Workshop("any-type");
beforeAll(async () => {
  await workshop.generate(SPECS, { formatted: true });
  writeFileSync(path.join(workshop.sources, "use.ts"), USE);
  workshop.compile([...workshop.specs.values()], workshop.sources, { types: ["node"] });
});
afterAll(() => workshop.remove());

it("the classes pass tsc --strict, and have the types as they were written", () => {
  expect(workshop.typeErrors).toBe("");
  expect(readFileSync(path.join(workshop.sources, "listeners.ts"), "utf8")).toContain(
    "= (event: V, printed?: number) => void;",
  );
});

it.each(SPECS.map(({ name }) => name))("%s keeps its contract", async (name) => {
  expect(await workshop.failures(name, "quick")).toBe("");
});

it("compares as a Map does, and refuses what the type cannot hold", () => {
  const { Listeners, Mixed } = workshop.library;
  const mixed = new Mixed([
    [1, NaN],
    ["1", {}],
    [-0, undefined],
  ]);
  expect([...mixed.distinctKeys()]).toEqual([1, "1", 0]);
  expect([mixed.containsEntry(1, NaN), mixed.containsEntry("1", {})]).toEqual([true, false]);
  expect(() => mixed.put(0.5, 1)).toThrow("key must be of type string | int32, but got 0.5");
  expect(() => new Listeners().put("a", {})).toThrow(TypeError);
});
