import { afterAll, beforeAll, expect, it } from "vitest";
import { FEATURE_SPECS } from "./feature-specs.js";
import { Workshop } from "./workshop.js";

const workshop = new Workshop("features");
beforeAll(() => workshop.generate(FEATURE_SPECS));
afterAll(() => workshop.remove());

it("classes with user types, indexes, orders and api: core pass tsc --strict", () => {
  expect(workshop.typeErrors).toBe("");
});

it.each(FEATURE_SPECS.map(({ name }) => name))("%s keeps its contract", async (name) => {
  expect(await workshop.failures(name)).toBe("");
});
