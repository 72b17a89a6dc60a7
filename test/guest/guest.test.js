// The output is a good guest: it compiles, formats and runs in whatever project hosts it.
import { build } from "esbuild";
import { beforeAll, describe, expect, it } from "vitest";
import { Project, root, tool } from "../cli/project.js";
import { answers, generateInto, host, tour } from "./host.js";

const strictest = {
  strict: true,
  noUncheckedIndexedAccess: true,
  exactOptionalPropertyTypes: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  noImplicitOverride: true,
  noImplicitReturns: true,
  noPropertyAccessFromIndexSignature: true,
  noFallthroughCasesInSwitch: true,
  verbatimModuleSyntax: true,
  declaration: true,
  emitDeclarationOnly: true,
  outDir: "built",
  rootDir: ".",
  target: "ES2022",
  lib: ["ES2022"],
  types: [],
};
const newer = { isolatedDeclarations: true, erasableSyntaxOnly: true };
const nodeNext = { module: "NodeNext" };
const bundler = { module: "ESNext", moduleResolution: "bundler" };

let project;
// It is installed apart, since as a dependency of ours it would compete for the name `tsc`.
let oldTypeScript;

beforeAll(async () => {
  oldTypeScript = new Project({ "package.json": {} });
  await oldTypeScript.npmInstall("typescript@5.0.4");
  project = host();
  for (const format of ["ts", "js", "cjs"]) await generateInto(project, format, { format });
});

async function compile(compilerHome, options, include) {
  project.write({
    "tsconfig.test.json": { compilerOptions: { ...strictest, ...options }, include },
  });
  const args = [tool("tsc", compilerHome), "-p", "tsconfig.test.json"];
  expect(await project.node(args)).toBe("");
}

describe.each([
  ["TypeScript 5.0", () => oldTypeScript.dir, {}],
  ["the newest TypeScript", () => root, newer],
])("under %s with every strict flag", (_name, home, flags) => {
  it.each([
    ["NodeNext", nodeNext],
    ["a bundler", bundler],
  ])("the source and the declarations compile for %s", (_target, modules) =>
    compile(home(), { ...modules, ...flags }, ["ts", "js"]),
  );
});

it("each format types a program, and the source compiles with the newest library too", async () => {
  project.write({
    "tour/ts.ts": tour("../ts/index.js"),
    "tour/js.ts": tour("../js/index.js"),
    "tour/cjs.ts": tour("../cjs/index.cjs"),
  });
  await compile(root, { ...nodeNext, lib: ["ESNext", "DOM"] }, ["tour"]);
});

it.each(["ts", "none"])("compiles with --import-extension %s", async (extension) => {
  const out = `with-${extension}`;
  await generateInto(project, out, { importExtension: extension });
  const ending = extension === "ts" ? ".ts" : "";
  const specifiers = Object.values(project.tree(out))
    .join("")
    .match(/(?<= from ")(?!.*model)\.[^"]+/g);
  expect(new Set(specifiers.map((name) => /(\.\w+)?$/.exec(name)[0]))).toEqual(new Set([ending]));
  await compile(root, { ...bundler, allowImportingTsExtensions: true }, [out]);
});

it("leaves Prettier nothing to change", async () => {
  const output = await project.node([tool("prettier"), "--check", "ts", "js", "cjs"]);
  expect(output).toContain("All matched files use Prettier code style");
});

it.each(["js/index.js", "cjs/index.cjs"])("%s runs in Node", async (index) => {
  project.write({ "run.js": `${tour(`./${index}`)}\nconsole.log(JSON.stringify(answers));` });
  expect(JSON.parse(await project.node(["run.js"]))).toEqual(answers);
});

describe("a bundler", () => {
  async function bundle(contents) {
    const stdin = { contents, resolveDir: project.dir };
    const options = { bundle: true, format: "esm", minifyWhitespace: true, write: false };
    return (await build({ stdin, ...options })).outputFiles[0].text;
  }

  it.each(["ts", "js"])("keeps nothing of %s if nothing is used", async (format) => {
    expect(await bundle(`import "./${format}/index.js";`)).toBe("");
  });

  it("drops the classes and utilities that are not used", async () => {
    const all = await bundle('export * from "./ts/index.js";');
    const one = await bundle('export { Grid } from "./ts/index.js";');
    expect(one).toContain("Grid");
    for (const name of ["Scores", "Prices", "filterKeys", "transformValues", "descendingMap"]) {
      expect([name, all.includes(name), one.includes(name)]).toEqual([name, true, false]);
    }
  });
});
