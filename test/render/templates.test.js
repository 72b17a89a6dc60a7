// Templates that were edited after the build, in a copy of the package.
import fs from "node:fs";
import { beforeAll, expect, it, onTestFinished } from "vitest";
import { Project, root } from "../cli/project.js";

let copy;

beforeAll(() => {
  copy = new Project({ "specs/tags.json": { key: "int32", value: "int32", members: ["put"] } });
  for (const name of ["dist", "templates", "package.json"]) {
    fs.cpSync(root + name, copy.path(name), { recursive: true });
  }
  fs.symlinkSync(`${root}node_modules`, copy.path("node_modules"), "junction");
});

function generateWith(file, pattern, replacement) {
  const before = copy.read(file);
  onTestFinished(() => void copy.write({ [file]: before }));
  return copy
    .edit(file, pattern, replacement)
    .run(process.execPath, ["dist/cli/main.js", "generate"]);
}

it.each([
  "{{#if leavesHols}}{{/if}}",
  "{{#unless leavesHols}}{{/unless}}",
  "{{key.check leavesHols}}",
  "{{leavesHols}}",
])("a misspelt name in %s stops generation", async (line) => {
  const { status, stderr } = await generateWith("templates/kinds/multimap.hbs", /^/, `${line}\n`);
  expect(stderr).toContain("leavesHols");
  expect(stderr).toContain("kinds/multimap.hbs:1");
  expect([status, copy.has("generated/tags.ts")]).toEqual([70, false]);
});

it("an edit counts without a new build", async () => {
  copy.write({ "specs/full.json": { key: "string", value: "string" } });
  const name = /^export function filterKeys/m;
  const { status } = await generateWith("templates/support/utilities.ts", name, "// Edited.\n$&");
  expect(status).toBe(0);
  expect(copy.read("generated/support/utilities.ts")).toContain("// Edited.\n");
});
