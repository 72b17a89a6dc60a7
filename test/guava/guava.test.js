import { beforeAll, describe, expect, test } from "vitest";
import { generateProject } from "../support/project.js";
import { readCases, replay, specsOf } from "./trace.js";

const cases = readCases();
let library;

beforeAll(async () => {
  const project = await generateProject(specsOf(cases));
  library = project.load();
  return project.remove;
});

test("the traces cover 27 multimaps with four pairs of types", () => {
  expect(cases.filter(({ file }) => file.startsWith("multimap-"))).toHaveLength(27 * 4);
});

test.for(cases)("$file with $profile types gives Guava's answers", (each) => {
  expect(replay(each, library)).toBeUndefined();
});

describe("the replay", () => {
  const list = cases.find(({ file }) => file.startsWith("multimap-list-insertion-mutable"));
  const start = "m = X.from([[k[0], v[0]], [k[0], v[1]]])";

  test.for([
    ["m.size → 3", "gave 2"],
    ["m.valuesOf(k[0]) → [v[1], v[0]]", "gave"],
    ["m.valuesOf(k[0]) ≈ [v[1], v[1]]", "gave"],
    ["m.get(k[0]).removeAt(0) ! RangeError", "did not throw"],
    ["m.get(k[0]).removeAt(2) ! TypeError", "threw RangeError"],
  ])("notices that %s is wrong", ([line, report]) => {
    expect(replay({ ...list, lines: [start, line] }, library)).toContain(report);
  });
});
