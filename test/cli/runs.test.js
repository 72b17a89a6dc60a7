// Runs that overlap, are killed, or lose their reader.
import { once } from "node:events";
import { expect, it, onTestFinished } from "vitest";
import { whileLocked } from "../../dist/output/lock.js";
import { main, Project } from "./project.js";

const tags = { key: "string", value: "int32", members: ["put", "count"] };
const projectWith = (files) => new Project({ "specs/tags.json": tags, ...files });
const eventually = (read) => expect.poll(read, { timeout: 200_000, interval: 25 });

/** A project, and a run in it whose formatter blocks until there is a file `go`. */
async function blockedRun(files, ...args) {
  const project = projectWith({
    ".prettierrc.cjs": `const fs = require("node:fs");
      if (process.env.BLOCK) fs.writeFileSync("blocked", "");
      const cell = new Int32Array(new SharedArrayBuffer(4));
      while (process.env.BLOCK && !fs.existsSync("go")) Atomics.wait(cell, 0, 0, 25);
      module.exports = {};`,
    ...files,
  });
  const { child } = project.start(process.execPath, [main, ...args], { env: { BLOCK: "1" } });
  onTestFinished(() => child.kill());
  await eventually(() => project.has("blocked")).toBe(true);
  return { project, child };
}

const cell = { ...tags, key: "Cell", types: { Cell: { from: "../cell.js", by: "value" } } };

it.each([
  ["a spec", {}, { "specs/tags.json": { ...tags, doc: "Newer." } }],
  ["the list of specs", {}, { "specs/more.json": tags }],
  ["the config", {}, { "monomap.config.json": { header: "// Newer." } }],
  ["the style", {}, { ".editorconfig": "[*]\nindent_style = tab\n" }],
  [
    "a type",
    { "specs/tags.json": cell, "cell.ts": "export interface Cell { x: number }" },
    { "cell.ts": "export interface Cell { y: number }" },
  ],
])("a slow run does not undo a later one, after %s has changed", async (_what, files, edits) => {
  const { project, child } = await blockedRun(files, "generate");
  const newer = (await project.write(edits).generate()).tree("generated");
  project.write({ go: "" });
  expect(await once(child, "close")).toEqual([0, null]);
  expect(project.tree("generated")).toEqual(newer);
});

it("a slow run for one spec keeps in the index what another has added", async () => {
  const { project, child } = await blockedRun({ "specs/more.json": tags }, "generate", "tags");
  (await project.generate("more")).write({ go: "" });
  await once(child, "close");
  expect(project.read("generated/index.ts")).toMatch(/more\.js[^]*tags\.js/);
});

it("a run that was killed while it rendered holds up no other", async () => {
  const { project, child } = await blockedRun({}, "generate");
  child.kill("SIGKILL");
  expect(await project.monomap(["generate"])).toMatchObject({ status: 0, stderr: "" });
});

it("a run says what it waits for", async () => {
  const project = projectWith();
  const { closed } = await whileLocked(project.path("generated"), expect.unreachable, async () => {
    const { child, output } = project.start(process.execPath, [main, "generate"]);
    await eventually(() => output.stderr).toContain("another run that writes to generated.");
    expect(project.has("generated")).toBe(false);
    return { closed: once(child, "close") };
  });
  expect([await closed, project.has("generated/tags.ts")]).toEqual([[0, null], true]);
});

it("a run removes the drafts of one that was cut short", async () => {
  const project = await projectWith().generate();
  const files = { ...project.tree(), "generated/.monomap-notes.tmp": "" };
  project.write({ ...files, "generated/support/.monomap-0123456789ab.tmp": "half" });
  expect((await project.generate()).tree()).toEqual(files);
});

it("runs that overlap leave a right folder", async () => {
  const project = projectWith();
  const flags = ["--key", "string", "--value", "int32", "--members", "put"];
  const runs = [["add", "A", ...flags], ["generate"], ["add", "B", ...flags]];
  await Promise.all(runs.map((args) => project.node([main, ...args])));
  expect(project.read("generated/index.ts")).toMatch(/\/a\.js[^]*\/b\.js[^]*\/tags\.js/);
  expect(await project.monomap(["check"])).toMatchObject({ status: 0 });
});

it("a run finishes after its reader has gone, as with `2>&1 | head`", async () => {
  // The formatter's config prints, as progress and warnings do.
  const noisy = 'process.stderr.write("a"); process.stdout.write("b"); module.exports = {};';
  const project = projectWith({ ".prettierrc.cjs": noisy });
  const { child } = project.start(process.execPath, [main, "init", "--format", "ts"]);
  child.stdout.destroy();
  child.stderr.destroy();
  expect(await once(child, "close")).toEqual([0, null]);
  expect(project.has("generated/tags.ts")).toBe(true);
});
