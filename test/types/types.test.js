// The files in cases/ are compiled beside freshly generated classes, and never run. A line that
// must not compile is marked with the code of its error.
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { beforeAll, expect, test } from "vitest";
import { generateProject } from "../support/project.js";

const CASES = fileURLToPath(new URL("cases", import.meta.url));

const scores = { key: "string", value: "int32" };
const specs = {
  Lists: scores,
  Linked: { ...scores, ordering: "entries" },
  Sets: { ...scores, collection: "set", ordering: "none" },
  Trees: { ...scores, collection: "sorted-set", ordering: "sorted" },
  FrozenLists: { ...scores, mutability: "immutable" },
  FrozenSets: { ...scores, collection: "linked-set", mutability: "immutable" },
  FrozenTrees: { ...scores, collection: "sorted-set", ordering: "sorted", mutability: "immutable" },
  Grid: { key: { x: "int32", y: "int32" }, value: '"red" | "green"' },
  Words: { key: "string", value: "string" },
  Generic: { key: "K", value: "V" },
  Short: { ...scores, members: ["put"] },
  Live: { ...scores, iteration: "live" },
  Counts: { kind: "multiset", element: "string" },
  Names: { kind: "bimap", ...scores },
  Spans: { kind: "range-set", element: "int32" },
  Grades: { kind: "range-map", key: "number", value: "string" },
  Ranks: { kind: "map", ...scores, ordering: "sorted" },
  Recent: { kind: "cache", ...scores },
  Cells: { kind: "table", row: "string", column: "int32", value: "int32" },
  Labels: { kind: "table", row: "string", column: "string", value: "string" },
  Classes: { kind: "class-map", value: "V" },
};

const sources = Object.fromEntries(
  fs.readdirSync(CASES).map((file) => [file, fs.readFileSync(path.join(CASES, file), "utf8")]),
);
let errors;

beforeAll(async () => {
  const project = await generateProject(specs, sources);
  const report = project.typeErrors("esnext");
  errors = [...report.matchAll(/^(.+)\((\d+),\d+\): error (TS\d+).*/gm)];
  return project.remove;
});

test("the generated classes compile", () => {
  expect(errors.filter(([, file]) => !(file in sources)).map(([message]) => message)).toEqual([]);
});

test.for(Object.keys(sources))("%s has the errors that it marks, and no other", (file) => {
  const lines = sources[file].split("\n");
  const marked = lines.flatMap((line) => (/\/\/ TS\d+$/.test(line) ? line : []));
  const found = errors
    .filter(([, place]) => place === file)
    .map(([, , line, code]) => `${lines[line - 1].replace(/ \/\/ TS\d+$/, "")} // ${code}`);
  expect(found).toEqual(marked);
});
