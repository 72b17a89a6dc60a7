// Every command finds the user's modules as their compiler does, and loads what they contain.
import fs from "node:fs";
import { expect, it } from "vitest";
import { compile, generate } from "../../dist/index.js";
import { Project } from "../cli/project.js";

const pair = { name: "Subject", value: "int32", api: "core" };
const custom = (from) => ({
  ...pair,
  key: "Money",
  types: { Money: { from, hash: "hash", equals: "same", samples: "samples" } },
});
const money = `export interface Money { cents: number }
  export const hash = (money: Money): number => money.cents;
  export const same = (a: Money, b: Money): boolean => a.cents === b.cents;
  export const samples: Money[] = [1, 2, 3, 4, 5, 6].map((cents) => ({ cents }));`;

/** As Vite writes them, each with paths of its own. */
const referenced = {
  "tsconfig.json": { files: [], references: [{ path: "./node.json" }, { path: "./app.json" }] },
  "node.json": { compilerOptions: { paths: { "@/*": ["./server/*"] } }, include: ["server"] },
  "app.json": {
    compilerOptions: { paths: { "@/*": ["./src/*"] }, experimentalDecorators: true },
    include: ["src"],
  },
  "server/unit.ts": 'export type Unit = string;\nthrow new Error("The wrong module.");',
  "src/unit.ts": "export type Unit = boolean;\nexport const unit = 1;",
};

it("a file's imports go by the tsconfig that includes it", async () => {
  const { dir } = new Project({
    ...referenced,
    "src/price.ts": 'import type { Unit } from "@/unit";\nexport interface Price { unit: Unit }',
  });
  const types = { Price: { from: "./src/price.js", by: "value" } };
  const Prices = await compile({ ...pair, key: "Price", types }, { cwd: dir });
  expect(new Prices().put({ unit: true }, 1)).toBe(true);
  expect(() => new Prices().put({ unit: "text" }, 1)).toThrow(TypeError);
});

it("NodeNext finds a package that has only a node condition", async () => {
  const { dir } = new Project({
    "tsconfig.json": { compilerOptions: { module: "nodenext" } },
    "node_modules/money/package.json": { exports: { node: "./main.js" } },
    "node_modules/money/main.d.ts": "export interface Money { cents: number }",
  });
  const spec = { ...pair, key: "Money", types: { Money: { from: "money", by: "value" } } };
  expect((await generate(spec, { cwd: dir })).get("subject.ts")).toContain(".cents");
});

it.each([
  // As written and on disk, then as imported with the extensions js, ts and none, and in JavaScript.
  ["./m.ts", "m.ts", "../m.js ../m.ts ../m ../m.ts"],
  ["./m.js", "m.ts", "../m.js ../m.ts ../m ../m.js"],
  ["./m", "m.tsx", "../m.js ../m.tsx ../m ../m.js"],
  ["./m.model", "m.model.js", "../m.model.js ../m.model.js ../m.model ../m.model.js"],
  ["./m.mjs", "m.mts", "../m.mjs ../m.mts ../m.mjs ../m.mjs"],
  ["./m", "m.d.ts", "../m.js ../m.js ../m ../m.js"],
  ["./m", "m/index.ts", "../m/index.js ../m/index.ts ../m ../m/index.js"],
  ["@/m.ts", "src/m.ts", "@/m.js @/m.ts @/m @/m.ts"],
  ["@/m", "src/m.ts", "@/m @/m @/m @/m"],
  ["#m.js", "src/m.ts", "#m.js #m.js #m.js #m.js"],
  ["kit/m.js", "node_modules/kit/m.d.ts", "kit/m.js kit/m.js kit/m.js kit/m.js"],
])("%s, which is %s, is imported as %s", async (from, file, expected) => {
  const { dir } = new Project({
    "package.json": { imports: { "#m.js": "./src/m.js" } },
    "tsconfig.json": { compilerOptions: { paths: { "@/*": ["./src/*"] } } },
    [file]: "export class Money {}",
  });
  const spec = {
    name: "A",
    key: "Money",
    value: "V",
    members: ["put"],
    types: { Money: { from } },
  };
  const dialects = ["js", "ts", "none"].map((importExtension) => ({ importExtension }));
  const imports = [];
  for (const dialect of [...dialects, { format: "js" }]) {
    const files = await generate(spec, { cwd: dir, out: "out", ...dialect });
    imports.push(/ from "(.*)"/.exec(files.get("a.ts") ?? files.get("a.d.ts"))[1]);
  }
  expect(imports.join(" ")).toBe(expected);
});

it("an output folder that is a link imports from where it really lies", async () => {
  const project = new Project({
    "package.json": { type: "module" },
    "src/money.js": money
      .replace(/interface/, "class")
      .replace(/: (number|boolean|Money(\[])?)/g, ""),
    "specs/subject.json": custom("../src/money.js"),
    "libs/shared/out/.gitkeep": "",
    "main.js": `import { Subject } from "./generated/index.js";
      console.log(new Subject([[{ cents: 1 }, 1]]).count({ cents: 1 }));`,
  });
  fs.symlinkSync("libs/shared/out", project.path("generated"));
  await project.generate("--format", "js");
  expect(await project.node(["main.js"])).toBe("1\n");
  expect(await project.monomap(["verify", "--quick"])).toMatchObject({ status: 0 });
});

it("a package that is not built yet gets a hint", async () => {
  const { dir } = new Project({ "node_modules/@own/money/package.json": { main: "dist/a.js" } });
  const refusal = await generate(custom("@own/money"), { cwd: dir }).catch((error) => error);
  expect(refusal.format({ color: false, cwd: dir })).toContain("build it first");
});

it("a field may come from a base class of the browser", async () => {
  const { dir } = new Project({ "widget.ts": "export class Widget extends HTMLElement {}" });
  const types = { Widget: { from: "./widget.js", by: ["id"] } };
  const Widgets = await compile({ ...pair, key: "Widget", types }, { cwd: dir });
  expect(new Widgets([[{ id: "a" }, 1]]).count({ id: "a" })).toBe(1);
});

it("verify, bench and compile load a front end's module, and refuse one that cannot run", async () => {
  const project = new Project({
    ...referenced,
    "src/money.tsx": `import "./money.css";
      import styles from "@/money.module.scss";
      import logo from "./logo.svg?url";
      import { unit } from "@/unit";
      const tracked = (target: object, name: string) => void name.length;
      export class Till { @tracked total = unit; }
      export const badge = <><img src={logo} className={styles.logo} />{import.meta.env.MODE}</>;
      ${money}`,
    "src/money.css": "img { width: 1em }",
    "specs/subject.json": custom("../src/money.js"),
  });
  await project.generate();
  expect(await project.monomap(["verify", "--quick"])).toMatchObject({ status: 0 });
  expect(await project.monomap(["bench", "Subject", "--pairs", "20"])).toMatchObject({ status: 0 });
  const Prices = await compile(custom("@/money"), { cwd: project.dir });
  expect(new Prices([[{ cents: 1 }, 1]]).count({ cents: 1 })).toBe(1);

  project.edit("src/money.tsx", /$/, '\ndocument.title = "Till";');
  const { status, stderr } = await project.monomap(["verify", "--quick"]);
  expect(stderr).toMatch(/Cannot verify Subject: .*money\.tsx: document is not defined/);
  expect(status).toBe(2);
});
