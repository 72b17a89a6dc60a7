// The folder gets the support code that its classes reach, and no more.
import { describe, expect, it } from "vitest";
import { generate } from "../../dist/index.js";
import { exportsOf, stemsIn } from "../../dist/render/source/library.js";
import { Tree } from "../../dist/render/source/tidy/tree.js";
import { needOf, supportClosure } from "../../dist/render/support.js";
import { Project, tool } from "../cli/project.js";

const tags = { name: "Tags", key: "string", value: "string", collection: "set" };
const textOf = (files) => [...files.values()].join("");

it("a full set has no code for lists, sorted sets or other types", async () => {
  const files = await generate(tags);
  expect(files.size - 1).toBeLessThanOrEqual(8);
  expect(files.get("index.ts")).toContain("support/utilities");
  expect(textOf(files)).toContain("class BackedSet");
  expect(textOf(files)).not.toMatch(/class (BackedList|BackedSortedSet)|dateCodec|structCodec/);
});

it("a list of members brings only their support code, and no utilities", async () => {
  const files = await generate({ ...tags, members: ["put", "iterator", "toJSON"] });
  expect(files.get("index.ts")).not.toContain("support");
  expect(textOf(files)).toContain("function mapEntriesToJSON");
  expect(textOf(files)).not.toMatch(/filterKeys|mapEntriesFromJSON|class Backed/);
});

it("each export compiles with just what it reaches, and leaves nothing unused", async () => {
  const project = new Project({ "package.json": { type: "module" } });
  for (const stem of stemsIn("support")) {
    for (const name of exportsOf([stem]).keys()) {
      for (const module of supportClosure([needOf(stem, name)], ".js")) {
        project.write({ [`${stem}-${name}/${module.stem}.ts`]: module.code });
      }
    }
  }
  const strict = { strict: true, noUnusedLocals: true, verbatimModuleSyntax: true, noEmit: true };
  project.write({ "tsconfig.json": { compilerOptions: { ...strict, module: "nodenext" } } });
  expect(await project.node([tool("tsc")])).toBe("");
});

it("a local variable or a property is no use of a declaration of that name", () => {
  const code = `function f(a, { b, c: [d = one] }, ...e) {
    for (const g of a) { const h = two.i({ three, j: g }); h(b, d, e); }
    try { h(); } catch (k) { return (l: Four): Five.m => l(k); }
  }`;
  const free = new Tree(code).top.keys();
  expect([...free].sort()).toEqual(["Five", "Four", "f", "h", "one", "three", "two"]);
});

describe.each(["ts", "js", "cjs"])("with --format %s", (format) => {
  it("adding a class keeps what the others need, as a whole run would", async () => {
    const project = new Project({
      "monomap.config.json": { format },
      "specs/days.json": { key: "date", value: "bytes" },
    });
    await project.generate();
    const added = await project.monomap(["add", "Flags", "--key", "boolean", "--value", "int32"]);
    expect(added.stdout).not.toMatch(/days|removed/);
    expect(await project.monomap(["check"])).toMatchObject({ status: 0 });
  });
});
