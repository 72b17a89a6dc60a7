import { createRequire } from "node:module";
import { compileFunction } from "node:vm";
import { afterAll, expect, it } from "vitest";
import { evaluateFields } from "../../dist/bench/forms.js";
import { benchOf } from "../../dist/bench/kinds.js";
import { samplesWith } from "../../dist/bench/samples.js";
import { stepsFor } from "../../dist/bench/workload.js";
import { evaluate } from "../../dist/render/evaluate.js";
import { programOf } from "../../dist/render/program.js";
import { readSpecObject } from "../../dist/spec/index.js";
import { scalars } from "../../dist/types/scalars/index.js";
import { main, Project, removeProjects } from "./project.js";

// It prints functions' source, which vitest rewrites in a module that it imports.
const { fillable, handWrittenCode } = createRequire(import.meta.url)("../../dist/bench/index.js");

afterAll(removeProjects);

const POINT = "{ x: int32; y: int32 }";
const TENANT = "{ tenant: string; id: int32 }";

const specOf = async (fields) =>
  fillable(await readSpecObject({ name: "Subject", ...fields }, { cwd: ".", vocabulary: scalars }));

/** The answer of each step of the benchmark, untimed. */
async function answers(spec, contender) {
  const sizes = { pairs: 400, perKey: 4 };
  const workload = await benchOf(spec).workload(spec, contender, sizes, samplesWith());
  const subject = workload.build();
  const steps = stepsFor(spec, workload, 1);
  return Object.fromEntries(steps.map((step) => [step.name, step.run(subject)]));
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
  { kind: "set", element: POINT },
  { kind: "set", element: TENANT, ordering: "sorted", mutability: "immutable" },
  { kind: "interner", element: TENANT, members: ["idOf", "at"] },
  { kind: "cache", key: POINT, value: "int32", members: ["get"] },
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

it("times only the members that a class has, and says which it added", async () => {
  const project = new Project({ "specs/ids.yaml": "key: int32\nvalue: V\nmembers: [valuesOf]\n" });
  const printed = await project.node([main, "bench", "Ids", "--pairs", "500"]);
  expect(printed.match(/^[\w, ]+?(?= {2,}-?\d)/gm)).toEqual([
    "build, per put",
    "valuesOf, per value",
    "memory, per pair",
  ]);
  expect(printed).toContain("the class was also given `put`.");
});
