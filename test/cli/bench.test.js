import { createRequire } from "node:module";
import { compileFunction } from "node:vm";
import { expect, it, onTestFinished, vi } from "vitest";
import { Project } from "./project.js";

// `--code` prints functions' source, which vitest rewrites in a module that it imports.
const load = (file) => createRequire(import.meta.url)(`../../dist/${file}.js`);
const { evaluateFields } = load("bench/forms");
const { compare, fillable, handWrittenCode } = load("bench/index");
const { benchOf } = load("bench/kinds");
const { samplesWith } = load("bench/samples");
const { workloadOf } = load("bench/workload");
const { startTrial } = load("bench/engine/trial");
const { evaluate } = load("render/evaluate");
const { programOf } = load("render/program");
const { readSpecObject } = load("spec/index");
const { scalars } = load("types/scalars/index");

const POINT = "{ x: int32; y: int32 }";
const TENANT = "{ tenant: string; id: int32 }";

const specOf = async (fields) =>
  fillable(await readSpecObject({ name: "Subject", ...fields }, { cwd: ".", vocabulary: scalars }));

/** The checksum of each operation. */
async function answers(spec, contender) {
  const setting = { contender, pairs: 400, perKey: 4, samples: samplesWith() };
  const plan = await benchOf(spec).workload(spec, setting);
  const workload = workloadOf(spec, plan, 1);
  const round = startTrial(workload, { sample: workload, copies: 1, collects: "never" }).round();
  return Object.fromEntries(Object.entries(round).map(([name, { checksum }]) => [name, checksum]));
}

it.each([
  { key: "number", value: "number" },
  { key: POINT, value: POINT, collection: "set" },
  { key: "[int8, uint32, int16]", value: "string", ordering: "sorted" },
  { key: `[${POINT}, string, Date]`, value: "boolean" },
  { key: "[string, string]", value: "Date | null", collection: "set", ordering: "entries" },
  { key: "caseless", value: "{ 'a-b': bytes; c?: int64 }", mutability: "immutable" },
  { key: "[K, '1' | 1]", value: "string[][]", collection: "linked-set" },
  { key: "boolean", value: "[number, string | undefined]", collection: "sorted-set" },
  { key: "K", value: "V", ordering: "sorted", keyOrder: "comparator" },
  { key: POINT, value: "int32", members: ["fromColumns", "span"] },
  { key: "string", value: "V", mutability: "immutable", members: ["from", "valuesOf"] },
  { key: "string | symbol", value: "(event: V) => void" },
  { key: "[RegExp, int32]", value: "unknown", collection: "set" },
  { kind: "map", key: TENANT, value: "int32" },
  { kind: "map", key: POINT, value: "string", ordering: "access", maxSize: 100 },
  { kind: "map", key: TENANT, value: "V", ordering: "sorted", members: ["forEach"] },
  { kind: "map", key: "string", value: "int32", mutability: "immutable", members: ["from", "get"] },
  { kind: "set", element: POINT },
  { kind: "set", element: TENANT, ordering: "sorted", mutability: "immutable" },
  { kind: "interner", element: TENANT, members: ["idOf", "at"] },
  { kind: "cache", key: POINT, value: "int32", members: ["get", "getIfPresent"] },
  { kind: "class-map", value: "V", members: ["getInstance"] },
  { kind: "multiset", element: TENANT, members: ["count", "delete"] },
  { kind: "bimap", key: POINT, value: TENANT },
  { kind: "table", row: POINT, column: "string", value: "int32", members: ["forEachInRow"] },
  { kind: "range-set", element: "int32" },
  { kind: "range-map", key: "string", value: "int32", members: ["get"] },
  { kind: "bloom-filter", element: POINT, members: ["mightContain"] },
])("every hand-written form answers as the class does for %j", async (fields) => {
  const spec = await specOf(fields);
  const bench = benchOf(spec);
  const expected = await answers(spec, await evaluate(programOf(spec)));
  expect(Math.max(...Object.values(expected))).toBeGreaterThan(100);
  const printed = compileFunction(`${handWrittenCode(spec)}; return forms;`)();
  for (const { name, fields: given } of bench.forms(spec)) {
    expect(await answers(spec, bench.peer[0](evaluateFields(given))), name).toEqual(expected);
    expect(await answers(spec, printed[name]), name).toEqual(expected);
  }
});

it.each([
  [{ key: "string", collection: "set" }, ["Map"]],
  [{ key: TENANT, collection: "set" }, ["joined strings", "nested Maps"]],
  [{ key: POINT, ordering: "sorted" }, ["packed numbers, [value]", "packed numbers, new Array()"]],
])("%j is raced against %j", async (fields, names) => {
  const spec = await specOf({ value: "int32", ...fields });
  expect(
    benchOf(spec)
      .forms(spec)
      .map(({ name }) => name),
  ).toEqual(names);
});

it.each(["int32", "uint32"])("has as many %s keys as were asked for", async (key) => {
  const spec = await specOf({ key, value: "int32" });
  expect(new Set(await samplesWith()(spec.key, 100_000)).size).toBe(100_000);
});

it("times only the members that a class has, and says which it added", async () => {
  const project = new Project({ "specs/ids.yaml": "key: int32\nvalue: V\nmembers: [valuesOf]\n" });
  const printed = await project.printed(["bench", "Ids", "--pairs", "500"]);
  expect(printed.match(/^[\w, ]+?(?= {2,}-?\d)/gm)).toEqual([
    "build, per put",
    "valuesOf, per value",
    "memory, per pair",
  ]);
  expect(printed).toContain("the class was also given `put`.");
});

/** Options with which only the contenders' processes run this code first. */
function preloading(code) {
  const file = new Project({ "preload.cjs": `if (process.send) ${code}` }).path("preload.cjs");
  return `--require ${JSON.stringify(file)}`;
}

const IDS = { kind: "set", element: "int32", members: ["add", "has"] };

it("exits with 1 and prints no figure if the answers differ", async () => {
  const NODE_OPTIONS = preloading("Set.prototype.has = () => false;");
  const project = new Project({ "specs/ids.json": IDS });
  const { stderr, ...rest } = await project.monomap(["bench", "Ids", "--pairs", "20"], {
    env: { NODE_OPTIONS },
  });
  expect(stderr).toContain("differ. has, element present: Map answered 0, but Ids 20.");
  expect(rest).toEqual({ status: 1, stdout: "" });
});

it("says what to try if a contender's process dies", async () => {
  vi.stubEnv("NODE_OPTIONS", preloading("process.exit(3);"));
  onTestFinished(() => vi.unstubAllEnvs());
  await expect(compare(await specOf(IDS), ".", { pairs: 20, perKey: 1 })).rejects.toMatchObject({
    name: "MonomapError",
    message: expect.stringMatching(/^Cannot measure \w+: its process ended .* fewer --pairs\.$/),
  });
});
