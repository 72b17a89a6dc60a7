// Each command as a new user meets it: installed from the packed tarball into an empty folder.
import fs from "node:fs";
import path from "node:path";
import { afterAll, beforeAll, expect, it, onTestFinished } from "vitest";
import { Project, removeProjects, root, tool } from "../cli/project.js";
import { pack } from "./pack.js";
import { expectStandalone } from "./standalone.js";

afterAll(removeProjects);

const manifest = JSON.parse(fs.readFileSync(`${root}package.json`, "utf8"));
let tarball;
let app;
const monomap = (...args) => app.must(app.path("node_modules/.bin/monomap"), args);

beforeAll(async () => {
  tarball = await pack();
  app = new Project({ "package.json": { name: "app", version: "7.7.7", type: "module" } });
  await app.npmInstall(tarball);
  await app.must("npx", ["--no", "monomap", "init", "--format", "ts"]);
});

it("publint and arethetypeswrong find nothing", async () => {
  const run = (...args) => app.must("npx", ["--no", "--", ...args], { cwd: `${root}test` });
  expect(await run("publint", "run", tarball, "--strict")).toContain("All good");
  expect(await run("attw", tarball, "--profile", "esm-only")).toContain("monomap/contract");
});

it("--version is monomap's own, and completion prints a script", async () => {
  expect(await monomap("--version")).toBe(`${manifest.version}\n`);
  expect(await monomap("completion")).toContain("--get-yargs-completions");
});

it("init leaves scripts that work, and a spec that points to the schema", async () => {
  expect(await app.must("npm", ["run", "monomap:check"])).toContain("up to date");
  expect(app.read(".gitattributes")).toBe("generated/** linguist-generated\n");
  const [, schema] = /\$schema=(.*)/.exec(app.read("specs/cell-index.yaml"));
  const resolved = await app.node(["-p", 'require.resolve("monomap/schema.json")']);
  expect(app.path(path.join("specs", schema))).toBe(resolved.trim());
  expect(app.read(resolved.trim())).toContain('"linked-set"');
});

it("add --stdout prints one file that runs alone", async () => {
  const flags = ["--key", "[int32, int32]", "--value", "V", "--format", "js", "--stdout"];
  const bare = new Project({ "grid.mjs": await monomap("add", "Grid", ...flags) });
  bare.write({
    "main.mjs": `import { Grid } from "./grid.mjs";
      console.log(new Grid([[[1, 2], "a"]]).firstValue([1, 2]));`,
  });
  expect(await bare.node(["main.mjs"])).toBe("a\n");
  expect(app.has("specs/grid.yaml")).toBe(false);
});

it("add, verify and generate --watch work on the files on disk", async () => {
  await monomap("add", "Tags", "--key", "string", "--value", "int32", "--api", "core");
  expect(app.read("generated/index.ts")).toMatch(/cell-index[^]*support[^]*tags/);
  expect(await monomap("verify", "--quick")).toContain("2 classes passed");

  const { child, output } = app.start(tool("monomap", app.dir), ["generate", "--watch"]);
  onTestFinished(() => child.kill());
  await expect.poll(() => output.stdout, { timeout: 100_000 }).toContain("Watching");
  app.remove("specs/tags.yaml");
  await expect
    .poll(() => output.stdout, { timeout: 100_000 })
    .toContain("removed generated/tags.ts");
});

it("explain and bench describe the sample", async () => {
  expect(await monomap("explain", "specs/cell-index.yaml")).toMatch(/CellIndex[^]*bytes/i);
  const table = await monomap("bench", "CellIndex", "--pairs", "2000", "--code");
  expect(table).toMatch(/class ByHand[^]*\nremove +[\d.]+ ns +[\d.]+ ns +[\d.]+×/);
  expect(table).toContain("Both gave the same answers.");
});

it("generate() and compile() are typed, and run", async () => {
  app.write({
    "api.ts": `import { compile, generate } from "monomap";
      import type * as contract from "monomap/contract";
      export type Contract = typeof contract;
      const spec = { name: "Tags", key: "string", value: "int32", api: "core" } as const;
      const files: Map<string, string> = await generate(spec, { format: "js" });
      const tags = new (await compile<string, number>(spec))([["a", 1]]);
      // @ts-expect-error The keys are strings.
      tags.count(1);
      // @ts-expect-error There is no such collection.
      void (() => generate({ ...spec, collection: "bag" }));
      // A spec of no known type is a multimap's.
      new (await compile(JSON.parse(JSON.stringify(spec))))().put("a", 1);
      const Cache = await compile<string, number>({ ...spec, kind: "cache" });
      const length: number = await new Cache({ expireAfter: (_, value) => value }).getAsync("ab", (key) => key.length);
      const Ids = await compile<string>({ name: "Ids", kind: "interner", element: "string" });
      const Seen = await compile<number>({ name: "Seen", kind: "set", element: "int32" });
      const seen: Set<number> = Seen.withCapacity(1).add(new Ids(["a"]).intern("b"));
      console.log(...seen, length, [...files.keys()].join(), tags.valuesOf("a").join());`,
  });
  await app.node([tool("tsc"), "--strict", "--module", "nodenext", "--outDir", "built", "api.ts"]);
  expect(await app.node(["built/api.js"])).toBe("1 2 index.d.ts,index.js,tags.d.ts,tags.js 1\n");
});

it("the output compiles and runs with monomap uninstalled", () => expectStandalone(app));
