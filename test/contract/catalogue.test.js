import path from "node:path";
import { afterAll, beforeAll, expect, it } from "vitest";
import { load, root, Workshop } from "./workshop.js";

const { findSpecFiles, readSpecFiles } = load("./dist/spec/index.js");
const { scalars } = load("./dist/types/scalars/index.js");

const specsDir = path.join(root, "specs");
const { specs } = await readSpecFiles(await findSpecFiles(specsDir), {
  specsDir,
  vocabulary: scalars,
});

const workshop = new Workshop("catalogue");
beforeAll(() => workshop.compile(specs, path.join(root, "generated")));
afterAll(() => workshop.remove());

it("the catalogue passes tsc --strict", () => {
  expect(specs.length).toBeGreaterThan(0);
  expect(workshop.typeErrors).toBe("");
});

it.each(specs.map(({ name }) => name))("%s keeps its contract", async (name) => {
  expect(await workshop.failures(name)).toBe("");
});
