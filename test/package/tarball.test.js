// Each command as a new user meets it: installed from the packed tarball into an empty folder.
// The tests after the first go on in the project that it leaves.
import fs from "node:fs";
import path from "node:path";
import { beforeAll, expect, it, onTestFinished } from "vitest";
import { Project, root, tool } from "../cli/project.js";
import { blocksOf, brokenLinksOf } from "../docs/markdown.js";
import { runSession } from "../docs/shell.js";
import { pack } from "./pack.js";

const manifest = JSON.parse(fs.readFileSync(`${root}package.json`, "utf8"));
let tarball;
let app;
const monomap = (...args) => app.must(app.path("node_modules/.bin/monomap"), args);

beforeAll(async () => {
  tarball = await pack();
  app = new Project();
  await app.npmInstall("--prefix", app.dir, tarball);
});

it("the installed docs/start.md works word for word", async () => {
  const env = {
    npm_config_prefer_offline: "true",
    npm_config_audit: "false",
    npm_config_update_notifier: "false",
  };
  const shell = (line) => app.run("sh", ["-c", `exec 2>&1\n${line}`], { env });
  for (const block of blocksOf(app.read("node_modules/monomap/docs/start.md"))) {
    if (block.file !== undefined) app.write({ [block.file]: block.text });
    else if (block.language === "console") await runSession({ shell }, block);
    else await app.must("sh", ["-ec", block.text], { env });
  }
  expect(await app.must("npx", ["--no", "tsx", "src/main.ts"])).toBe("[ 17, 25 ] []\n");
});

it("the links of the installed README and manual lead somewhere", () => {
  const home = app.path("node_modules/monomap");
  const pages = fs
    .readdirSync(home, { recursive: true })
    .filter((file) => /^(?!node_modules).*\.md$/.test(file));
  expect(pages).toContain("README.md");
  expect(pages.flatMap((page) => brokenLinksOf(path.join(home, page)))).toEqual([]);
});

it("publint and arethetypeswrong find nothing", async () => {
  const run = (...args) => app.must("npx", ["--no", "--", ...args], { cwd: `${root}test` });
  expect(await run("publint", "run", tarball, "--strict")).toContain("All good");
  expect(await run("attw", tarball, "--profile", "esm-only")).toContain("monomap/contract");
});

it("--version is monomap's own, and completion prints a script", async () => {
  app.edit("package.json", "{", '{ "version": "7.7.7",');
  expect(await monomap("--version")).toBe(`${manifest.version}\n`);
  expect(await monomap("completion")).toContain("--get-yargs-completions");
});

it("init leaves scripts that work, and a spec that points to the schema", async () => {
  expect(await app.must("npm", ["run", "monomap:check"])).toContain("up to date");
  expect(app.read(".gitattributes")).toBe("src/generated/** linguist-generated\n");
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
  expect(app.read("src/generated/index.ts")).toMatch(/cell-index[^]*support[^]*tags/);
  expect(await monomap("verify", "Tags", "--quick")).toContain("1 class passed");

  const { child, output } = app.start(tool("monomap", app.dir), ["generate", "--watch"]);
  onTestFinished(() => child.kill());
  await expect.poll(() => output.stdout, { timeout: 100_000 }).toContain("Watching");
  app.remove("specs/tags.yaml");
  await expect
    .poll(() => output.stdout, { timeout: 100_000 })
    .toContain("removed src/generated/tags.ts");
});

it("explain and bench describe the sample", async () => {
  expect(await monomap("explain", "specs/cell-index.yaml")).toMatch(/CellIndex[^]*bytes/i);
  const table = await monomap("bench", "CellIndex", "--pairs", "2000", "--code");
  expect(table).toMatch(/class ByHand[^]*\nremove +[\d.]+ ns +[\d.]+ ns +[\d.]+×/);
  expect(table).toContain("Both gave the same answers.");
});

it("generate() and compile() are typed, and run", async () => {
  app.write({
    "api.mts": `import { compile, generate } from "monomap";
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
  await app.node([tool("tsc"), "--strict", "--module", "nodenext", "--outDir", "built", "api.mts"]);
  expect(await app.node(["built/api.mjs"])).toBe("1 2 index.d.ts,index.js,tags.d.ts,tags.js 1\n");
});

it("the output compiles and runs with monomap uninstalled", async () => {
  app.remove("node_modules");
  app.write({
    "main.ts": `import { CellIndex, filterValues, type Multimap } from "./src/generated/index.js";
      const cells = new CellIndex();
      cells.putAll({ x: 1, y: 2 }, [7, 8]);
      const general: Multimap<{ x: number; y: number }, number> = cells;
      console.log([...filterValues(general, (id) => id > 7).values()].join());`,
  });
  await app.node([tool("tsc"), "--strict", "--module", "nodenext", "--outDir", "built", "main.ts"]);
  expect(await app.node(["built/main.js"])).toBe("8\n");
});
