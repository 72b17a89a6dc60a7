// first-release.json.gz is a project with three specs and the folder that version 0.1.0 wrote for
// them, as text by path. It is never recorded anew.
import fs from "node:fs";
import { gunzipSync } from "node:zlib";
import { expect, it } from "vitest";
import { Project, tool } from "../cli/project.js";

const recorded = new URL("first-release.json.gz", import.meta.url);
const files = JSON.parse(gunzipSync(fs.readFileSync(recorded)));

const program = `import * as generated from "./generated/index.js";
  import { Tags, filterKeys, unmodifiable } from "./generated/index.js";
  import type { Multiset, RangeSetView, SetMultimap, SortedSet, TableLine } from "./generated/index.js";
  export type Named = [Multiset<1>, RangeSetView<1>, SortedSet<1>, TableLine<1, 1>];
  const tags: SetMultimap<string, string> = new Tags([["a", "x"], ["b", "y"]]);
  console.log(Object.keys(generated).filter((name) => name !== "Added").join());
  console.log(String(unmodifiable(filterKeys(tags, (key) => key > "a"))), tags.hashCode());`;

async function run(project) {
  project.write({ "main.ts": program });
  const flags = ["--strict", "--module", "nodenext", "--outDir", "built"];
  await project.node([tool("tsc"), ...flags, "main.ts"]);
  return project.node(["built/main.js"]);
}

it.each([
  ["generate", ["generate"]],
  ["generate, for one spec,", ["generate", "Tags"]],
  ["add", ["add", "Added", "--key", "int32", "--value", "int32"]],
])("%s upgrades a folder of the first release, and its program runs as before", async (_, args) => {
  const project = new Project(files);
  const before = await run(project);
  expect(before).toContain("{b=[y]}");

  expect(await project.monomap(args)).toMatchObject({ status: 0 });
  expect(project.has("generated/support/multimaps.ts")).toBe(false);
  expect(await project.monomap(["check"])).toMatchObject({ status: 0 });
  expect(await run(project)).toBe(before);
});
