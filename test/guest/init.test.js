// What `init` chooses. test/projects goes on to build such projects with their real tools.
import { afterAll, expect, it } from "vitest";
import { survey } from "../../dist/project/survey.js";
import { main, Project, removeProjects } from "../cli/project.js";

afterAll(removeProjects);

const esm = { "package.json": { type: "module" } };
const tsconfig = (compilerOptions, rest) => ({ "tsconfig.json": { compilerOptions, ...rest } });
const tags = { "specs/tags.json": { key: "string", value: "int32", members: ["put", "count"] } };

it.each([
  ["an empty folder", {}, {}],
  ["npm init", { "package.json": {} }, { format: "cjs" }],
  ["ES modules in src", { ...esm, "src/a.js": "" }, { format: "js", out: "src/generated" }],
  ["tsx", { "package.json": { devDependencies: { tsx: "*" } } }, { format: "ts" }],
  [
    "NodeNext with a rootDir",
    { ...esm, ...tsconfig({ module: "nodenext", rootDir: "lib" }) },
    { format: "ts", importExtension: "js", out: "lib/generated" },
  ],
  [
    "type stripping",
    { ...esm, ...tsconfig({ module: "nodenext", allowImportingTsExtensions: true }) },
    { format: "ts", importExtension: "ts" },
  ],
  [
    "a tsconfig that extends another",
    {
      "base.json": { compilerOptions: { module: "commonjs" } },
      ...tsconfig({}, { extends: "./base.json", include: ["test", "source"] }),
    },
    { format: "ts", importExtension: "none", out: "source/generated" },
  ],
  ["Prettier", { ".prettierrc": "" }, { formatter: "prettier" }],
  ["ignored output", { ".prettierignore": "generated" }, { formatter: "none" }],
  ["Oxlint", { ".oxlintrc.json": {} }, { header: "/* oxlint-disable */" }],
])("chooses for %s", async (_what, files, expected) => {
  const chosen = Object.entries(await survey(new Project(files).dir));
  expect(Object.fromEntries(chosen.map(([name, { value }]) => [name, value]))).toEqual(expected);
});

it("says why, lets flags win, and prints a line that loads the class", async () => {
  const project = new Project({ "package.json": {}, "src/a.js": "", ...tags });
  const printed = await project.node([main, "init", "--out", "lib/made"]);
  expect(printed).toContain("chose format cjs: the project is CommonJS");
  expect(printed).not.toContain("chose out");
  const [, line] = /In a file in lib:\n\n(.*)/.exec(printed);
  project.write({ "lib/main.js": `${line}\nconsole.log(new Tags().put("a", 1));` });
  expect(await project.node(["lib/main.js"])).toBe("true\n");
});

it("keeps the defaults where there is output already", async () => {
  const project = await new Project({ "package.json": {}, "src/a.js": "", ...tags }).generate();
  const before = project.tree("generated");
  await project.node([main, "init"]);
  expect([project.tree("generated"), project.has("src/generated")]).toEqual([before, false]);
});

it("moving the output says what was left behind, once", async () => {
  const project = new Project(tags);
  await project.node([main, "init", "--out", "first"]);
  const moved = await project.monomap(["init", "--out", "second"]);
  expect(moved.stderr).toContain("2 generated files are left behind in first.");
  project.edit("monomap.config.json", "second", "third");
  expect((await project.monomap(["generate"])).stderr).toContain("left behind in second.");
  expect((await project.monomap(["generate"])).stderr).toBe("");
});

it("warns of ES modules in a CommonJS package", async () => {
  const stderrIn = async (files) =>
    (await new Project({ ...files, ...tags }).monomap(["generate", "--format", "js"])).stderr;
  expect(await stderrIn({ "package.json": {} })).toMatch(/^warning: .*--format cjs/);
  expect(await stderrIn(esm)).toBe("");
});
