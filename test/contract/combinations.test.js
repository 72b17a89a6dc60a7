import { afterAll, beforeAll, expect, it } from "vitest";
import { COMBINATIONS, nameOf } from "./combinations.js";
import { Workshop } from "./workshop.js";

// The pairs of types take turns, so that each key index meets each value store.
const TYPES = [
  ["int32", "int32"],
  ["string", "number"],
  ["{ x: int32; y: int32 }", "string"],
  ["caseless", "[int64, boolean]"],
  ["[uint16, number]", "{ at: Date; level?: uint8 }"],
];

const specs = COMBINATIONS.map((combination, i) => {
  const [key, value] = TYPES[i % TYPES.length];
  return { name: nameOf(combination), key, value, ...combination };
});

const workshop = new Workshop("combinations");
beforeAll(() => workshop.generate(specs));
afterAll(() => workshop.remove());

it("all 27 combinations pass tsc --strict", () => {
  expect(workshop.specs.size).toBe(27);
  expect(workshop.typeErrors).toBe("");
});

it.each(specs.map(({ name }) => name))("%s keeps its contract", async (name) => {
  expect(await workshop.failures(name)).toBe("");
});
