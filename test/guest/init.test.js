// What `init` chooses. test/projects goes on to build such projects with their real tools.
import { expect, it } from "vitest";
import { compilerIn, survey } from "../../dist/project/survey.js";
import { Project } from "../cli/project.js";

const esm = { "package.json": { type: "module" } };
const tsconfig = (compilerOptions, rest) => ({ "tsconfig.json": { compilerOptions, ...rest } });
const tags = { "specs/tags.json": { key: "string", value: "int32", members: ["put", "count"] } };

const ESM = "export const one = 1;";
const CJS = "module.exports = 1;";
const importing = (...specifiers) => specifiers.map((one) => `import "${one}";\n`).join("");

async function chosenIn(project, given) {
  const chosen = Object.entries(await survey(project.dir, given));
  return Object.fromEntries(chosen.map(([name, { value }]) => [name, value]));
}

/** Each row has what it is, the files, and the choice, which is undefined for the default. */
function choosing(option, rows) {
  it.each(rows)(`chooses ${option} for %s`, async (_what, files, expected) => {
    expect((await chosenIn(new Project(files)))[option]).toBe(expected);
  });
}

const empty = (...files) => Object.fromEntries(files.map((file) => [file, ""]));
const library = { "package.json": { main: "./lib/index.js" }, "lib/index.js": importing("./a.js") };

choosing("out", [
  ["an empty folder", {}, undefined],
  ["a rootDir with no sources", tsconfig({ rootDir: "lib" }), "lib/generated"],
  [
    "a tsconfig that extends another",
    { "base.json": { include: ["test", "source"] }, ...tsconfig({}, { extends: "./base.json" }) },
    "source/generated",
  ],
  ["a tsconfig of several folders", tsconfig({}, { include: ["types", "src"] }), "src/generated"],
  [
    "a tsconfig of scripts",
    { ...tsconfig({}, { include: ["scripts"] }), "scripts/a.js": "" },
    undefined,
  ],
  ["sources at the top", empty("a.js", "b.js", "lib/c.js"), undefined],
  ["lib beside C++", empty("index.js", "lib/a.js", "src/a.cc", "src/b.cc"), "lib/generated"],
  [
    "a library beside a larger site",
    { ...library, ...empty("src/b.js", "src/c.js") },
    "lib/generated",
  ],
  [
    "lib built from src",
    { ...library, ...empty("lib/a.js", "src/index.ts", "src/a.ts") },
    "src/generated",
  ],
  ["a bundle in lib", { ...library, "lib/index.js": CJS, "src/main.js": "" }, "src/generated"],
  [
    "output with source maps",
    { "js/a.js": "//# sourceMappingURL=a", "js/b.js": "//# sourceMappingURL=b", "ts/a.ts": "" },
    "ts/generated",
  ],
  ["more tests and examples", empty("core/a.js", "test/a.js", "examples/a.js"), "core/generated"],
  ["a deeper folder", empty("assets/js/a.js", "assets/js/ui/b.js"), "assets/js/generated"],
  ["scattered sources", empty("src/a.js", "one/a.js", "one/b.js", "two/a.js"), "src/generated"],
  ["routes", empty("pages/a.tsx", "pages/b.tsx"), undefined],
  ["routes in app", empty("app/_layout.tsx", "app/index.tsx"), undefined],
  [
    "the top of a workspace",
    { "packages/a/package.json": { name: "a" }, ...empty("packages/a/a.ts", "rules/a.js") },
    undefined,
  ],
  ["another generator's output", empty("src/a.ts", "src/generated/index.ts"), "src/monomap"],
]);

const built = (manifest) => ({
  "package.json": manifest,
  "a.js": CJS,
  ...tsconfig({ checkJs: true, outDir: "dist" }),
});

choosing("format", [
  ["an empty folder after npm install", { "package.json": { devDependencies: {} } }, "ts"],
  ["npm init", { "package.json": { main: "index.js" } }, "cjs"],
  ["a package of ES modules", esm, "js"],
  ["tsx", { "package.json": { type: "commonjs", devDependencies: { tsx: "*" } } }, "ts"],
  ["a tsconfig", { ...esm, ...tsconfig({}), "eslint.config.js": ESM }, "ts"],
  ["ES modules with no type", { "package.json": {}, "a.js": `\ufeff${ESM}\r\n` }, "js"],
  [
    "mostly CommonJS",
    { ...tsconfig({}), "a.js": CJS, "b.js": CJS, "c.mjs": ESM, "d.ts": "" },
    "cjs",
  ],
  [".cjs files", { ...esm, "a.cjs": CJS }, "cjs"],
  [".mjs files", { "package.json": {}, "a.mjs": "" }, "mjs"],
  [".mjs files in a package of ES modules", { ...esm, "a.mjs": "" }, "js"],
  [
    "declarations and their tests",
    { "a.js": ESM, ...empty("a.d.ts", "a.test-d.ts", "types.ts") },
    "js",
  ],
  ["TypeScript that is compiled in place", { "a.ts": "", "a.js": CJS }, "ts"],
  ["JavaScript that tsc builds", built({ main: "dist/a.js" }), "ts"],
  ["JavaScript that tsc declares", built({ exports: { types: "./dist/a.d.ts" } }), "cjs"],
  ["Vue", { "src/a.vue": '<script setup lang="ts">', "src/b.js": ESM }, "ts"],
  ["Svelte", { ...tsconfig({}), "src/a.svelte": '<script>\n\timport "b";' }, "js"],
]);

const nodeNext = { ...esm, ...tsconfig({ module: "nodenext" }) };
const started = (start) => ({
  ...nodeNext,
  "package.json": { type: "module", scripts: { start } },
  "a.ts": "",
});

choosing("importExtension", [
  ["most imports", { ...nodeNext, "a.ts": importing("./b", "./c.service", "./d.js") }, "none"],
  [
    "imports in comments",
    { ...nodeNext, "a.ts": '// import "./b";\n/**\n * import "./c";\n */' },
    "js",
  ],
  ["imports of .js", { ...tsconfig({ module: "commonjs" }), "a.ts": importing("./b.js") }, "js"],
  ["imports on several lines", { ...nodeNext, "a.ts": "import {\n  b,\n} from './b.tsx'" }, "ts"],
  [
    "imports of other files",
    {
      "a.ts": importing("./b.ts", "./c.css", "./d.js", "./e.js"),
      ...empty("c.css", "d.js", "e.js", "b.ts"),
    },
    "ts",
  ],
  ["imports in tests alone", { ...nodeNext, "a.ts": "", "a.test.ts": importing("./a") }, "none"],
  ["Deno with no config", { ...nodeNext, "a.ts": "Deno.serve(() => {});" }, "ts"],
  ["a script that Node runs", started("node --watch a.ts"), "ts"],
  ["a script that tsx runs", started("node --import tsx a.ts"), "js"],
  ["TypeScript with no compiler", { ...esm, "a.ts": "" }, "ts"],
  ["no sources, and NodeNext", nodeNext, "js"],
  ["no sources, and CommonJS", tsconfig({ module: "commonjs" }), "none"],
  [
    "no sources, and type stripping",
    { ...esm, ...tsconfig({ module: "nodenext", allowImportingTsExtensions: true }) },
    "ts",
  ],
  ["JavaScript", { "a.js": importing("./b") }, undefined],
]);

choosing("specs", [
  ["our specs", tags, undefined],
  ["OpenAPI", { "specs/api.yaml": "openapi: 3.1.0" }, "monomap-specs"],
]);

choosing("formatter", [
  ["Prettier", { ".prettierrc": "" }, "prettier"],
  ["ignored output", { ".prettierignore": "generated" }, "none"],
]);

choosing("header", [
  ["Oxlint", { ".oxlintrc.json": {} }, "/* oxlint-disable */"],
  ["dprint", { "dprint.json": {} }, "// dprint-ignore-file"],
]);

it("goes by the sources around the folder that it is given", async () => {
  const project = new Project({ "server/a.js": CJS, ...empty("client/a.ts", "client/b.ts") });
  expect(await chosenIn(project, { out: "server/made/here" })).toEqual({ format: "cjs" });
});

it("takes no tool from above the repository", async () => {
  const project = new Project(empty(".prettierrc", "deno.json", "mine/.git/HEAD", "mine/a.js"));
  expect(await chosenIn({ dir: project.path("mine") })).toEqual({ format: "cjs" });
});

it("neither counts nor writes what git ignores", async () => {
  const files = {
    ".gitignore": "lib\ngenerated",
    "src/a.js": ESM,
    "lib/b.js": CJS,
    "lib/c.js": CJS,
  };
  const project = new Project(files);
  await project.must("git", ["init"]);
  expect(await chosenIn(project)).toEqual({ out: "src/monomap", format: "js" });
});

it.each([
  [{ target: "es5", lib: ["esnext"] }, true],
  [{ target: "es2016" }, true],
  [{ target: "es2022", lib: ["es2015", "dom"] }, true],
  [{ target: "es2015", lib: ["es2020"] }, false],
])("knows whether %j is too old for the output", async (options, isTooOld) => {
  expect(await compilerIn(new Project(tsconfig(options)).dir)).toMatchObject({ isTooOld });
});

it.each([
  ["tsconfig.json", { exclude: ["mine"] }, ["mine"]],
  ["tsconfig.json", { exclude: ["generated/**/*.js"] }, []],
  ["tsconfig.json", { extends: "./shared/base.json" }, ["shared/theirs"]],
  ["jsconfig.json", {}, ["types"]],
])("adds to what %s with %j excludes from checkJs", async (name, rest, before) => {
  const project = new Project({
    ...esm,
    ...tags,
    "a.js": ESM,
    "shared/base.json": { exclude: ["theirs"] },
    [name]: { compilerOptions: { checkJs: true, outDir: "types" }, ...rest },
  });
  await project.printed(["init"]);
  expect(JSON.parse(project.read(name)).exclude).toEqual([...before, "generated/**/*.js"]);
});

it("says why, lets flags win, and prints a line that loads the class", async () => {
  const project = new Project({ "package.json": {}, "src/a.js": CJS, ...tags });
  const printed = await project.printed(["init", "--out", "lib/made"]);
  expect(printed).toContain("chose format cjs: most sources are CommonJS");
  expect(printed).not.toContain("chose out");
  const [, line] = /In a file in lib:\n\n(.*)/.exec(printed);
  project.write({ "lib/main.js": `${line}\nconsole.log(new Tags().put("a", 1));` });
  expect(await project.node(["lib/main.js"])).toBe("true\n");
});

it("gives .mjs sources classes that trim follows", async () => {
  const use = 'import { Tags } from "./generated/index.mjs";\nconsole.log(new Tags().count("a"));';
  const project = new Project({ "package.json": { private: true }, "a.mjs": use, ...tags });
  await project.printed(["init"]);
  await project.printed(["trim"]);
  expect(JSON.parse(project.read("specs/tags.json")).members).toEqual(["count"]);
  expect(await project.node(["a.mjs"])).toBe("0\n");
});

it("keeps the defaults where there is output already", async () => {
  const project = await new Project({ "package.json": {}, "src/a.js": "", ...tags }).generate();
  const before = project.tree("generated");
  await project.printed(["init"]);
  expect([project.tree("generated"), project.has("src/generated")]).toEqual([before, false]);
});

it("moving the output says what was left behind, once", async () => {
  const project = new Project(tags);
  await project.printed(["init", "--out", "first"]);
  const moved = await project.monomap(["init", "--out", "second"]);
  expect(moved.stderr).toContain("2 generated files are left behind in first.");
  project.edit("monomap.config.json", "second", "third");
  expect((await project.monomap(["generate"])).stderr).toContain("left behind in second.");
  expect((await project.monomap(["generate"])).stderr).toBe("");
});

it("warns of ES modules in a CommonJS package", async () => {
  const stderrIn = async (files) =>
    (await new Project({ ...files, ...tags }).monomap(["generate", "--format", "js"])).stderr;
  expect(await stderrIn({ "package.json": {}, "a.js": ESM })).toBe("");
  expect(await stderrIn({ "package.json": {}, "a.js": CJS })).toMatch(/^warning: .*--format cjs/);
  expect(await stderrIn(esm)).toBe("");
});

it("keeps a Prettier 2 off the output, as it would lay some code out otherwise", async () => {
  const project = new Project({
    "node_modules/prettier/package.json": { name: "prettier", version: "2.8.8" },
    ".prettierignore": "dist",
    ...tags,
  });
  await project.printed(["init"]);
  await project.printed(["init"]);
  expect(project.read(".prettierignore")).toBe("dist\ngenerated/**\n");
  expect(await project.monomap(["check"])).toMatchObject({ status: 0 });
});
