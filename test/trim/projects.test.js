// Which files `trim` reads, and which specs it leaves.
import { expect, it } from "vitest";
import { shown } from "../../dist/project/paths.js";
import { Project } from "../cli/project.js";
import { plan, SMALL } from "./plan.js";

const IMPORT = 'import { Tags } from "../generated/index.js";\n';
const USE = `${IMPORT}export const tags = new Tags();\ntags.put("a", 1);\n`;
const ESCAPE = `${USE}declare const send: any;\nsend(tags);\n`;
const UNSEEN = "iterator, put, toString, toJSON";

/** For each spec, its members or else why it is left. */
async function outcome(project, config) {
  const told = ({ cause, place }) =>
    place ? `${cause}: ${shown(place.file, project.dir)}` : cause;
  return (await plan(project, config)).map((it) => it.members?.join(", ") ?? told(it.obstacle));
}

const projectWith = (files) => new Project({ ...SMALL, ...files });

it.each([
  [{ main: "dist/index.js" }, "src/index.ts", 'export * from "../generated/index.js";'],
  [
    { exports: { "./*": { import: "./dist/esm/*.mjs" } } },
    "src/make.ts",
    `${IMPORT}export const make = async () => [new Tags()];`,
  ],
  [
    { module: "dist/shop.bundle.js" },
    "src/index.js",
    `${IMPORT}export class Shop { tags = new Tags(); }`,
  ],
  [
    { types: "lib/api.d.ts" },
    "src/api.ts",
    `${IMPORT}export interface Options { seen(tags: Tags): void }`,
  ],
  [{ name: "shop" }, "index.cjs", 'module.exports = require("./src/use.js");'],
])("leaves a class that the package %j exports from %s", async (manifest, file, code) => {
  const project = projectWith({ "package.json": manifest, "src/use.ts": USE, [file]: code });
  expect(await outcome(project)).toEqual([`the package exports it: ${file}`]);
});

it("trims a class that a package keeps to itself", async () => {
  const project = projectWith({
    "package.json": { name: "shop", exports: "./dist/index.js" },
    "src/index.ts": `${IMPORT}export class Shop { private tags = new Tags(); count() { return this.tags.size; } }`,
  });
  expect(await outcome(project)).toEqual(["size"]);
});

it("takes no name from a folder that git ignores, or from a package that has no way to the class", async () => {
  const project = projectWith({
    ".gitignore": "out/\n",
    "src/a.ts": ESCAPE,
    "out/a.js": `${IMPORT}new Tags().clear();`,
    "fixtures/one/package.json": {},
    "fixtures/one/a.js": 'import { tags } from "./missing"; tags.clone();',
    "fixtures/one/a.html": "{{ tags.keyCount }}",
  });
  await project.must("git", ["init", "--quiet"]);
  expect(await outcome(project)).toEqual([UNSEEN]);
});

it("reads a source that git ignores", async () => {
  const project = projectWith({
    ".gitignore": "local.ts\n",
    "src/a.ts": USE,
    "src/local.ts": `${IMPORT}new Tags().clear();`,
  });
  await project.must("git", ["init", "--quiet"]);
  expect(await outcome(project)).toEqual(["put, clear"]);
});

it("takes no name from a script that no instance gets to", async () => {
  const project = projectWith({
    "src/a.ts": `${USE}import "./a.css";\nimport { help } from "./help.js";\nhelp(tags.size);`,
    "src/help.js": "export const help = (it) => it.clear();",
    "src/other.js": 'import { pad } from "missing";\nconst tags = pad();\ntags.clone();',
    "index.html": "<h1>Tags</h1><p>All tags. Pick from the index, and get a count.</p>",
  });
  expect(await outcome(project)).toEqual(["size, put"]);
});

it("sees a global, and a type that only JSDoc imports", async () => {
  const project = projectWith({
    "env.d.ts": 'declare const tags: import("./generated/tags.js").Tags;\n',
    "a.ts": "tags.clear();\n",
    "b.js":
      '/** @param {import("./generated/tags.js").Tags} t */\nexport const f = (t) => t.size;\n',
  });
  expect(await outcome(project)).toEqual(["size, clear"]);
});

it("sees a name that a framework imports, and the answer of a handler", async () => {
  const project = projectWith({
    "src/a.ts": USE,
    "routes/count.ts": 'export default () => tags.count("a");',
    "specs/ids.yaml": SMALL["specs/tags.yaml"],
    "routes/all.ts":
      'import { Ids } from "../generated/ids.js";\nexport const handler = async () => ({ ids: new Ids() });',
  });
  expect(await outcome(project)).toEqual(["toJSON", `count, ${UNSEEN}`]);
});

it("takes the names in a template that no script mentions", async () => {
  const project = projectWith({ "src/a.ts": USE, "views/a.hbs": "{{model.keyCount}} keys" });
  expect(await outcome(project)).toEqual(["keyCount, put"]);
});

it("follows an alias to another package of the workspace", async () => {
  const files = Object.entries({ ...SMALL, "src/store.ts": USE });
  const project = new Project({
    ...Object.fromEntries(files.map(([file, text]) => [`shared/${file}`, text])),
    "package.json": { workspaces: ["*"] },
    "web/package.json": {},
    "web/a.ts": 'import { tags } from "@shared/store";\ntags.clear();',
  });
  expect(await outcome(project, "shared/monomap.config.json")).toEqual([
    "iterator, put, clear, toString, toJSON",
  ]);
});

it("leaves full the one class that a utility needs, and keeps a member for its type", async () => {
  const project = projectWith({
    "specs/ids.yaml": "key: string\nvalue: int32\nmutability: immutable\n",
    "src/a.ts": `import { filterKeys, Ids, Tags, type IdsBuilder } from "../generated/index.js";
      filterKeys(new Tags(), () => Ids.empty().isEmpty());
      export type Builder = IdsBuilder;`,
  });
  expect(await outcome(project)).toEqual([
    "empty, builder, isEmpty",
    "the index exports `filterKeys` only if a class is full: src/a.ts",
  ]);
});

it("leaves a class that is only made and logged", async () => {
  const project = projectWith({ "src/a.ts": `${IMPORT}console.log(new Tags());` });
  expect(await outcome(project)).toEqual(["no use of a member was found"]);
});
