// The process that measures one contender, so that neither's garbage or type feedback slows the other.
import { once } from "node:events";
import { evaluate, type Program } from "../render/evaluate.js";
import { Loader } from "../render/loader.js";
import type { Spec } from "../spec/spec.js";
import { evaluateFields, type Form } from "./forms.js";
import { benchOf } from "./kinds.js";
import { measure, type Measurement } from "./measure.js";
import { samplesWith } from "./samples.js";
import type { Sizes } from "./workload.js";

export interface Job {
  readonly spec: Spec;
  /** The generated class, or a form of the hand-written one. */
  readonly code: Program | Form;
  /** The size that the collection comes to, once it is known. */
  readonly size: number | undefined;
  readonly sizes: Sizes;
  readonly specsDir: string;
}

export type Reply = Measurement | { readonly refusal: string };

async function run({ spec, code, size, sizes, specsDir }: Job): Promise<Measurement> {
  const { loadUserModule } = new Loader(specsDir);
  const bench = benchOf(spec);
  const contender: unknown =
    "fields" in code
      ? bench.peer[0](evaluateFields(code.fields))
      : await evaluate(code, loadUserModule);
  return measure(
    spec,
    await bench.workload(spec, contender, sizes, samplesWith(loadUserModule)),
    size,
  );
}

const [job] = (await once(process, "message")) as [Job];
const reply: Reply = await run(job).catch((error: unknown) => ({
  refusal: error instanceof Error ? error.message : String(error),
}));
// The user's modules may have left timers running.
process.send?.(reply, () => process.exit());
