import { expect, it } from "vitest";
import { parse } from "yaml";
import { Project } from "../cli/project.js";

const PAIR = "key: string\nvalue: int32\n";
const IMPORT = 'import { Tags } from "../generated/index.js";\n';
const USE = 'export const tags = new Tags();\ntags.put("a", 1);\n';

const projectWith = (files) => new Project({ "package.json": { type: "module" }, ...files });
const trim = (project, ...args) => project.printed(["trim", ...args]);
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
  await project.printed(["check"]);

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
    Open: ["kind: set\nelement: int32", "new Open().add(1).has(1)", "has, add"],
    Names: [
      "kind: interner\nelement: string",
      'Names.withCapacity(9).intern("a")',
      "withCapacity, intern",
    ],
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
  await project.printed(["trim"], { cwd: "src" });
  const after = '{\n  "key": "string",\n  "value": "int32",\n  "members": ["put"]\n}\n';
  expect(project.read("specs/tags.json")).toBe(utf16(after).toString());
  expect(await project.node(["src/use.js"])).toBe("true\n");
});

it("prints each doubt and each spec that it leaves, with the place", async () => {
  const project = projectWith({
    "package.json": { type: "module", exports: "./dist/index.js" },
    "specs/tags.yaml": PAIR,
    "specs/ids.yaml": PAIR,
    "specs/idle.yaml": PAIR,
    "src/index.ts": 'export { Ids } from "../generated/index.js";\n',
    "src/a.ts": `${IMPORT}${USE}const loose: any = tags;\nloose.clear();\n`,
  });
  expect((await trim(project, "--dry-run")).replace(/of \d+/, "of all").split("\n")).toEqual([
    "Idle is left as it is: no use of a member was found.",
    "Ids is left as it is: the package exports it, at src/index.ts",
    "Tags keeps 2 of all members: put, clear",
    "  clear might be used: it is named where the type is not known, at src/a.ts:5:7",
    "  An instance first loses its type, at src/a.ts:4:20",
    "  If none of those is such a use, --certain keeps only put.",
    "Nothing was written.",
    "",
  ]);

  await trim(project, "Tags", "--certain");
  expect(await trim(project, "Tags", "--dry-run")).toMatch(
    /^Tags keeps 1 of \d+ members: put\n {2}clear is left out, but might be used/,
  );
});
