// The contract suites of these kinds notice a fault that is planted in a generated class.
import fs from "node:fs";
import path from "node:path";
import { beforeAll, expect, test } from "vitest";
import { load, readSpec } from "../contract/workshop.js";
import { generateProject } from "../support/project.js";

const { verifyClass } = load("./dist/contract/verify.js");

const integers = { key: "int32", value: "int32", api: "core" };
const specs = {
  Plain: { ...integers, kind: "map" },
  Lru: { ...integers, kind: "map", ordering: "access", maxSize: 16 },
  Sorted: { ...integers, kind: "map", ordering: "sorted" },
  Cache: { ...integers, kind: "cache" },
  Cells: { kind: "set", element: "[int32, int32]", api: "core" },
  Ids: { kind: "interner", element: "int32", api: "core" },
  Classes: { kind: "class-map", value: "V" },
};

const FAULTS = [
  ["Plain", "last = newIds[last] ?? -1;", ""],
  ["Plain", ".keysRenumbered(NO_WORDS);", ";"],
  ["Lru", "this.store.use(id)", "this.store.valueAt(id)"],
  ["Lru", "this.remove(this.eldest)", "this.remove(this.newest)"],
  ["Lru", " && this.stamps.byId[id] === stamp", ""],
  ["Sorted", "store.keyAfter(this.key, false)", "store.keyAfter(this.key, true)"],
  ["Cache", "<= time", "< time"],
  ["Cache", '(id, "replaced")', '(id, "explicit")'],
  ["Cache", "this.loadFailures++;", ""],
  ["Cache", "number > race!.stored", "true"],
  ["Cells", "a.size <= b.size", "a.size > b.size"],
  ["Cells", "if (other instanceof Cells) return given;", "return given;"],
  ["Ids", "else this.slots.fill(0);", ""],
  ["Classes", "return old;", "return value;"],
];

let broken;

beforeAll(async () => {
  const project = await generateProject(specs);
  const inProject = (file) => path.join(project.folder, "generated", file);
  const exports = FAULTS.map(([name, right, wrong], i) => {
    const source = fs.readFileSync(inProject(`${name.toLowerCase()}.ts`), "utf8");
    expect(source).toContain(right);
    fs.writeFileSync(inProject(`fault${i}.ts`), source.replace(right, wrong));
    return `export * as fault${i} from "./fault${i}.js";`;
  });
  fs.writeFileSync(inProject("faults.ts"), exports.join("\n"));
  broken = project.load("generated/faults.ts");
  return project.remove;
});

test.for(FAULTS.map((fault, i) => [...fault, i]))("%s with %j as %j", async ([name, , , i]) => {
  const spec = await readSpec({ name, ...specs[name] });
  const library = broken[`fault${i}`];
  const { failures } = await verifyClass({
    spec,
    library,
    seed: 1,
    effort: "full",
    maxFailures: 1,
  });
  expect(failures).toHaveLength(1);
  expect(failures[0].report).toMatch(/expected/i);
});
