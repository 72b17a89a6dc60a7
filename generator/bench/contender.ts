// One contender of `monomap bench`: the generated class, or a form of the hand-written one.
import { evaluate, type Program } from "../render/evaluate.js";
import { Loader } from "../render/loader.js";
import type { Spec } from "../spec/spec.js";
import type { Contender } from "./engine/host.js";
import { startTrial } from "./engine/trial.js";
import { evaluateFields, type Form } from "./forms.js";
import { benchOf } from "./kinds.js";
import { samplesWith } from "./samples.js";
import { workloadOf, type Sizes } from "./workload.js";

export interface Job {
  readonly spec: Spec;
  readonly code: Program | Form;
  readonly sizes: Sizes;
  readonly specsDir: string;
}

export interface Facts {
  readonly description: string;
  /** For each pair. */
  readonly bytes: number;
}

/** A small collection is timed and weighed as many times as make this many items. */
const ENOUGH = 100_000;

export async function start({ spec, code, sizes, specsDir }: Job): Promise<Contender<Facts>> {
  const { loadUserModule } = new Loader(specsDir);
  const bench = benchOf(spec);
  const contender: unknown =
    "fields" in code
      ? bench.peer[0](evaluateFields(code.fields))
      : await evaluate(code, loadUserModule);
  const samples = samplesWith(loadUserModule);
  const plan = await bench.workload(spec, { ...sizes, contender, samples });
  const { description, items, size = items } = plan;
  const workload = workloadOf(spec, plan, ENOUGH);
  const copies = Math.ceil(ENOUGH / items);
  const trial = startTrial(workload, {
    sample: workload,
    warmUps: 1,
    copies,
    collects: "to weigh",
  });
  return { ...trial, facts: () => ({ description, bytes: trial.bytes / size }) };
}
