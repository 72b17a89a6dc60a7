import fs from "node:fs";
import { expect, it, onTestFinished } from "vitest";
import { main, Project, tiny } from "./project.js";

it("follows specs, the user's types and the config, and survives their errors", async () => {
  const project = new Project({
    "monomap.config.json": {},
    "specs/tags.yaml": "key: nonsense\nvalue: int32\n",
    "src/cell.ts": "export interface Cell { x: number }\n",
  });
  const { child, output } = project.start(process.execPath, [main, "generate", "--watch"]);
  onTestFinished(() => child.kill());
  const eventually = (read) => expect.poll(read, { timeout: 60_000, interval: 25 });
  const file = (name) => eventually(() => project.has(name) && project.read(name));
  const saveByRename = (name, text) => {
    project.write({ draft: text });
    fs.renameSync(project.path("draft"), project.path(name));
  };

  await eventually(() => output.stdout).toContain("Watching specs");
  expect(output.stderr).toContain("specs/tags.yaml:1:6");
  for (const doc of ["First.", "Second."]) {
    saveByRename("specs/tags.yaml", `doc: ${doc}\n${tiny}`);
    await file("generated/tags.ts").toMatch(doc);
  }

  const types = "types: { Cell: { from: ../../src/cell.js, by: value } }\n";
  project.write({ "specs/new/grid.yaml": tiny.replace("string", "Cell") + types });
  await file("generated/new/grid.ts").toMatch("class Grid");
  saveByRename("src/cell.ts", "export interface Cell { x: number; onClick(): void }\n");
  await eventually(() => output.stderr).toContain("onClick");
  saveByRename("src/cell.ts", "export interface Cell { x: number; altitude: number }\n");
  await file("generated/new/grid.ts").toMatch("altitude");

  project.remove("specs/new");
  await file("generated/new/grid.ts").toBe(false);

  project.write({ "monomap.config.json": { out: 1 } });
  await eventually(() => output.stderr).toContain('"out" must be a path');
  project.write({ "monomap.config.json": { out: "lib" }, ".prettierrc": { useTabs: true } });
  await file("lib/tags.ts").toMatch(/^\t/m);
});
