import { expect, it } from "vitest";
import { benchOf } from "../../dist/bench/kinds.js";
import { samplesOf } from "../../dist/contract/samples/index.js";
import { compile } from "../../dist/index.js";
import { readSpecObject } from "../../dist/spec/index.js";
import { scalars } from "../../dist/types/scalars/index.js";
import { compileFunction } from "node:vm";

/** The answers of each step of the benchmark, untimed. */
async function answers(spec, contender) {
  const sizes = { pairs: 400, perKey: 4 };
  const workload = await benchOf(spec).workload(spec, contender, sizes, samplesOf);
  const subject = workload.build();
  const size = workload.sizeOf(subject);
  return { size, steps: workload.steps(size).map((step) => [step.name, step.run(subject)]) };
}

it.each([
  { key: "number", value: "number" },
  { key: "[string, string]", value: "Date | null", collection: "set", ordering: "entries" },
  { key: "caseless", value: "{ 'a-b': bytes; c?: int64 }", mutability: "immutable" },
  { key: "[K, '1' | 1]", value: "string[][]", collection: "linked-set" },
  { key: "boolean", value: "[number, string | undefined]", collection: "sorted-set" },
  { key: "K", value: "V", ordering: "sorted", keyOrder: "comparator" },
])("the hand-written code answers as the class does for %j", async (fields) => {
  const input = { name: "Subject", api: "core", ...fields };
  const spec = await readSpecObject(input, { cwd: ".", vocabulary: scalars });
  const ByHand = compileFunction(`${benchOf(spec).handWritten(spec)}; return ByHand;`)();
  const expected = await answers(spec, await compile(input));
  expect(expected.size).toBeGreaterThan(100);
  expect(await answers(spec, ByHand)).toEqual(expected);
});
