import { readFileSync } from "node:fs";
import { parse } from "@babel/parser";
import { describe, expect, it } from "vitest";
import { compile, generate, SpecError } from "../../dist/index.js";
import { RenderCache } from "../../dist/render/cache.js";
import { render } from "../../dist/render/index.js";
import { toJavaScript } from "../../dist/render/transpile.js";
import { readSpecObject } from "../../dist/spec/index.js";
import { membersOf } from "../../dist/spec/members/index.js";
import { scalars } from "../../dist/types/scalars/index.js";
import { Project } from "./project.js";

const tags = { name: "Tags", key: "string", value: "int32", api: "core" };
const read = (input) => readSpecObject(input, { cwd: ".", vocabulary: scalars });

describe("generate()", () => {
  it("gives the files by path, with the user's imports relative to them, and writes none", async () => {
    const project = new Project({ "user.ts": "export interface User {}\n" });
    const spec = { ...tags, value: "User", types: { User: { from: "./user.js" } } };
    const files = await generate(spec, { cwd: project.dir, out: "a/b", importExtension: "none" });
    expect([...files.keys()]).toEqual(["index.ts", "tags.ts"]);
    expect(files.get("index.ts")).toContain('from "./tags";');
    expect(files.get("tags.ts")).toContain('from "../../user";');
    expect(Object.keys(project.tree())).toEqual(["user.ts"]);
  });

  it("takes no text of a spec for an import", async () => {
    const text = 'import { x } from "./support/errors.js"; require("./support/view.js")';
    const spec = { ...tags, doc: `\n${text}\n\n//blank`, value: `'${text}' | "b"` };
    const files = await generate(spec, { format: "cjs" });
    expect([...files.keys()]).toEqual(["index.cjs", "index.d.cts", "tags.cjs", "tags.d.cts"]);
    expect(files.get("tags.cjs")).toContain(` * ${text}\n *\n * //blank\n`);
    expect(new (await compile(spec))([["k", text]]).valuesOf("k")).toEqual([text]);
  });

  it("rejects a bad spec and a bad option", async () => {
    await expect(generate({ ...tags, key: "int" })).rejects.toBeInstanceOf(SpecError);
    await expect(generate(tags, { format: "py" })).rejects.toThrow("format must be one of");
  });
});

describe("compile()", () => {
  it("gives a class with its views", async () => {
    const Grid = await compile({ name: "Grid", key: { x: "int32", y: "int32" }, value: "string" });
    const grid = new Grid([[{ x: 1, y: 2 }, "a"]]);
    grid.get({ y: 2, x: 1 }).add("b");
    expect([Grid.name, ...grid.values()]).toEqual(["Grid", "a", "b"]);
  });

  it.each([
    ["CompiledMultimap", false],
    ["CompiledClass", true],
  ])("has a type %s with the members of a full, mutable multimap", async (name, isStatic) => {
    const file = new URL("../../generator/render/compiled.ts", import.meta.url);
    const source = readFileSync(file, "utf8");
    const { body } = parse(source, { sourceType: "module", plugins: ["typescript"] }).program;
    const { declaration } = body.find((statement) => statement.declaration?.id.name === name);
    const declared = declaration.body.body.flatMap(({ key }) => (key?.property ?? key)?.name ?? []);
    const members = membersOf(await read({ ...tags, key: "[int8, int8]", api: "full" }));
    const expected = members.filter((member) => member.static === isStatic);
    expect(new Set(declared)).toEqual(new Set(expected.map((member) => member.name)));
  });

  it("loads the user's functions, and no module that gives only types", async () => {
    const { dir } = new Project({
      "word.ts": `export type Word = { text: string };
        export const hash = (word: Word): number => word.text.length;
        export const same = (a: Word, b: Word): boolean => a.text === b.text;`,
      "page.ts": 'export interface Page {}\nthrow new Error("This was run.");',
    });
    const types = {
      Word: { from: "./word.js", hash: "hash", equals: "same" },
      Page: { from: "./page.js" },
    };
    const Pages = await compile({ ...tags, key: "Word", value: "Page", types }, { cwd: dir });
    const pages = new Pages([[{ text: "a" }, {}]]);
    expect([pages.count({ text: "a" }), pages.count({ text: "b" })]).toEqual([1, 0]);
  });
});

it("JavaScript keeps the comments and blank lines of the TypeScript", () => {
  const source = [
    '// Layout.\n\nimport type { A } from "a";',
    "/** Gone. */\ninterface B {}",
    "/** Kept. */\nexport function f(a: A) {\n    g();\n\n    // Why.\n    return a!;\n}\n",
  ];
  expect(toJavaScript(source.join("\n\n"), "js").replace(/\n{3,}/g, "\n\n")).toBe(
    "// Layout.\n\n/** Kept. */\nexport function f(a) {\n    g();\n\n    // Why.\n    return a;\n}\n",
  );
});

it("threads give the bytes that one thread does, and a cache redoes only what changed", async () => {
  const project = new Project({ ".prettierrc": { useTabs: true } });
  const options = { outDir: project.dir, cache: new RenderCache() };
  const inputs = Array.from({ length: 3 }, (_, i) => ({ ...tags, name: `Tags${i}` }));
  const specs = await Promise.all(inputs.map(read));
  const files = await render(specs, { ...options, threads: 2 });
  const alone = await generate(inputs[2], { cwd: project.dir });
  expect(files.size).toBe(4);
  expect(files.get("tags2.ts")).toBe(alone.get("tags2.ts"));

  let redone = 0;
  const changed = specs.with(1, await read({ ...inputs[1], doc: "Changed." }));
  const again = await render(changed, { ...options, onProgress: () => redone++ });
  expect(redone).toBe(1);
  expect(again).toEqual(files.set("tags1.ts", expect.stringContaining("Changed.")));
});
