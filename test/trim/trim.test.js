import { afterAll, describe, expect, it } from "vitest";
import { parse } from "yaml";
import { main, Project, removeProjects } from "../cli/project.js";

afterAll(removeProjects);

const PAIR = "key: string\nvalue: int32\n";
const IMPORT = 'import { Tags } from "../generated/index.js";\n';
const USE = 'export const tags = new Tags();\ntags.put("a", 1);\n';

const projectWith = (files) => new Project({ "package.json": { type: "module" }, ...files });
const trim = (project, ...args) => project.node([main, "trim", ...args]);
const membersIn = (project, file) => parse(project.read(file)).members;

it("trims to what any file uses, drops the support code, and can give a member back", async () => {
  const project = await projectWith({
    "tsconfig.json": { include: ["src"], compilerOptions: { paths: { "@/*": ["./src/*"] } } },
    "specs/tags.yaml": `# Kept.\napi: full # Too.\n${PAIR}`,
    "src/tags.ts": IMPORT + USE,
    "scripts/report.mjs": 'import { tags } from "@/tags";\nconsole.log(tags.count("a"));\n',
  }).generate();
  const before = project.tree();
  expect(await trim(project, "--dry-run")).toMatch(/^Tags keeps 2 of \d+ members: count, put\n/);
  expect(project.tree()).toEqual(before);

  await trim(project, "Tags");
  expect(project.read("specs/tags.yaml")).toBe(`# Kept.\nmembers: [count, put] # Too.\n${PAIR}`);
  expect(Object.keys(project.tree("generated"))).toEqual(["index.ts", "tags.ts"]);
  await project.node([main, "check"]);

  project.edit("scripts/report.mjs", 'count("a")', "size");
  await trim(project);
  expect(membersIn(project, "specs/tags.yaml")).toEqual(["size", "put"]);
  expect(project.read("generated/tags.ts")).toContain("get size()");
});

it("trims every kind, in one file of specs", async () => {
  const cases = {
    Ids: ["key: K\nvalue: V\nindexes: { id: [value] }", "new Ids().countById(1)", "countById"],
    Fixed: [`${PAIR}mutability: immutable`, "new Fixed().size", "from, size"],
    Ages: [`kind: map\n${PAIR}`, 'new Ages().set("a", 1).get("a")', "get, set"],
    Ports: [`kind: bimap\n${PAIR}`, "new Ports().inverse().has(1)", "inverse, has"],
    Words: ["kind: multiset\nelement: string", 'new Words(["a"]).count("a")', "from, count"],
    Cells: ["kind: table\nrow: K\ncolumn: int32\nvalue: V", "[...new Cells()]", "iterator"],
    Tiles: [`kind: cache\n${PAIR}`, "new Tiles({ maxSize: 1 }).stats()", "stats"],
    Busy: ["kind: range-set\nelement: int32", "new Busy().contains(1)", "contains"],
    Zones: ["kind: range-map\nkey: int32\nvalue: V", "new Zones().get(1)", "get"],
    Seen: ["kind: bloom-filter\nelement: string", 'new Seen(9).put("a")', "put"],
    Parts: ["kind: class-map\nvalue: V", "new Parts().has(Date)", "has"],
  };
  const all = Object.entries(cases);
  const project = projectWith({
    "specs/all.yaml": all.map(([name, [spec]]) => `name: ${name}\n${spec.trim()}\n`).join("---\n"),
    "use.js": [
      `import { ${Object.keys(cases).join(", ")} } from "./generated/index.js";`,
      ...all.map(([, [, use]]) => `console.log(${use});`),
    ].join("\n"),
  });
  await project.generate("--format", "js");
  const before = await project.node(["use.js"]);
  await trim(project, "--format", "js");
  const lists = project.read("specs/all.yaml").match(/(?<=^members: \[).*(?=\])/gm);
  expect(lists).toEqual(all.map(([, [, , members]]) => members));
  expect(await project.node(["use.js"])).toBe(before);
});

it("reads CommonJS, and keeps a spec's encoding and line ends", async () => {
  const utf16 = (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le");
  const project = new Project({
    "monomap.config.json": { format: "cjs" },
    "specs/tags.json": utf16('{\n  "key": "string",\n  "value": "int32"\n}\n'),
    "tags.js": 'const { Tags } = require("./generated/index.cjs");\nexports.tags = new Tags();\n',
    "src/use.js": 'const { tags } = require("../tags");\nconsole.log(tags.put("a", 1));\n',
  });
  await project.node([main, "trim"], { cwd: "src" });
  const after = '{\n  "key": "string",\n  "value": "int32",\n  "members": ["put"]\n}\n';
  expect(project.read("specs/tags.json")).toBe(utf16(after).toString());
  expect(await project.node(["src/use.js"])).toBe("true\n");
});

it("sees a global, and a type that only JSDoc imports", async () => {
  const project = projectWith({
    "specs/tags.yaml": PAIR,
    "env.d.ts": 'declare const tags: import("./generated/tags.js").Tags;\n',
    "a.ts": "tags.clear();\n",
    "b.js":
      '/** @param {import("./generated/tags.js").Tags} t */\nexport const f = (t) => t.size;\n',
  });
  expect(await trim(project, "--dry-run")).toContain("members: size, clear\n");
});

it("leaves full the one class that a utility needs", async () => {
  const project = projectWith({
    "specs/tags.yaml": PAIR,
    "specs/ids.yaml": PAIR,
    "src/a.ts": `import { filterKeys, Ids, Tags } from "../generated/index.js";
      filterKeys(new Tags(), () => new Ids().isEmpty());`,
  });
  expect(await trim(project)).toMatch(
    /^Tags is left as it is: .*filterKeys.*, at src\/a.ts:1:10$/m,
  );
  expect(project.read("specs/tags.yaml")).toBe(PAIR);
  expect(membersIn(project, "specs/ids.yaml")).toEqual(["isEmpty"]);
});

describe("leaves a spec as it is", () => {
  it.each([
    [{ "src/a.ts": `${IMPORT}${USE}console.log(tags);` }, "escapes to `any`, at src/a.ts:4:13"],
    [{ "src/a.ts": `${IMPORT}new Tags();` }, "no use of a member was found."],
    [
      { "src/a.ts": IMPORT + USE, "src/b.vue": '<script>\nimport { tags } from "./a";\n</script>' },
      "TypeScript cannot read, at src/b.vue",
    ],
    [
      { "src/a.ts": IMPORT + USE, "src/b.ts": 'require("./a").tags.clear();' },
      "`require` gives it the type `any`, at src/b.ts:1:1",
    ],
  ])("%#", async (files, message) => {
    const project = projectWith({ "specs/tags.yaml": PAIR, ...files });
    expect(await trim(project)).toContain(`${message}\n`);
    expect(project.read("specs/tags.yaml")).toBe(PAIR);
  });
});
