import fs from "node:fs";
import { expect, it } from "vitest";
import { ALLOWED } from "./allowed.js";

it.each(ALLOWED)("what coverage allows has its test: $what", ({ test }) => {
  const source = fs.readFileSync(new URL(`../${test.file}`, import.meta.url), "utf8");
  expect(source).toContain(test.name);
});
