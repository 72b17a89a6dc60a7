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
