// With `declaration: true`, TypeScript has to be able to name the type of whatever a user exports.
import { spawnSync } from "node:child_process";
import { expect, onTestFinished, test } from "vitest";
import { tool } from "../cli/project.js";
import { generateProject } from "../support/project.js";

const fixed = { mutability: "immutable" };
const compared = { ...fixed, keyOrder: "comparator" };
const specs = {
  Scores: { kind: "map", key: "K", value: "int32", ordering: "sorted", ...compared },
  Words: { kind: "multiset", element: "string", ordering: "sorted", ...compared },
  Ports: { kind: "bimap", key: "string", value: "int32", ...fixed },
  Grid: { kind: "table", row: "int32", column: "int32", value: "V", ...fixed },
  Spans: { kind: "range-set", element: "int32", ...compared },
  Grades: { kind: "range-map", key: "number", value: "string", api: "core", ...fixed },
  Tiles: { kind: "cache", key: "string", value: "int32" },
  Classes: { kind: "class-map", value: "V" },
};

const uses = `
import { Classes, Grades, Grid, Ports, Scores, Spans, Tiles, Words } from "./generated/index.js";
import type { ScoresComparators, TilesOptions } from "./generated/index.js";

const order: ScoresComparators<unknown> = { compareKeys: () => 0 };
const options: TilesOptions<number> = { load: () => 1 };
export const builders = {
  map: Scores.builder(order),
  multiset: Words.builder(order),
  bimap: Ports.builder(),
  table: Grid.builder(),
  set: Spans.builder(order),
  ranges: Grades.builder(),
};
export const factories = { map: Scores.from, multiset: Words.from, set: Spans.from };
export const range = Grades.Range.closed(1, 2);
export const stats = new Tiles(options).stats();
export const keys = Scores.empty(order).keys();
export const classes = [...new Classes<object>()];
`;

test("what the siblings give can be exported", async () => {
  const project = await generateProject(specs, { "uses.ts": uses });
  onTestFinished(project.remove);
  const flags =
    "--strict --declaration --emitDeclarationOnly --module nodenext --outDir out uses.ts";
  const run = spawnSync(process.execPath, [tool("tsc"), ...flags.split(" ")], {
    cwd: project.folder,
    encoding: "utf8",
  });
  expect([run.stdout, run.status]).toEqual(["", 0]);
});
