import { afterAll, beforeAll, expect, it } from "vitest";
import { Workshop } from "../contract/workshop.js";
import { BIMAPS, MULTISETS, TABLES } from "./tables-specs.js";

const specs = [...MULTISETS, ...BIMAPS, ...TABLES];
const workshop = new Workshop("tables-contract");
beforeAll(() => workshop.generate(specs));
afterAll(() => workshop.remove());

it("every multiset, bimap and table passes tsc --strict", () => {
  expect(workshop.typeErrors).toBe("");
});

it.each(specs.map(({ name }) => name))("%s keeps its contract", async (name) => {
  expect(await workshop.failures(name, "quick")).toBe("");
});

it.each([
  ["Multiset0", "mostCommon", () => []],
  ["Bimap0", "containsValue", () => false],
  ["Table0", "forEachInColumn", () => {}],
])("the suite notices a %s with a broken %s", async (name, member, broken) => {
  const { prototype } = workshop.library[name];
  const right = prototype[member];
  prototype[member] = broken;
  try {
    expect(await workshop.failures(name, "quick")).toContain(member);
  } finally {
    prototype[member] = right;
  }
});
