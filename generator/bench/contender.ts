// The process that measures one contender, so that neither's garbage or type feedback slows the other.
import { once } from "node:events";
import { compileFunction } from "node:vm";
import { samplesOf } from "../contract/samples/index.js";
import { evaluate, type Program } from "../render/evaluate.js";
import { Loader } from "../render/loader.js";
import type { Spec } from "../spec/spec.js";
import { benchOf } from "./kinds.js";
import { measure, type Measurement } from "./measure.js";
import type { Sizes } from "./workload.js";

export interface Job {
  readonly spec: Spec;
  /** The generated class, or the source of the class `ByHand`. */
  readonly code: Program | string;
  readonly sizes: Sizes;
  readonly specsDir: string;
}

export type Reply = Measurement | { readonly refusal: string };

async function run({ spec, code, sizes, specsDir }: Job): Promise<Measurement> {
  const { loadUserModule } = new Loader(specsDir);
  const contender: unknown =
    typeof code === "string"
      ? compileFunction(`${code}\nreturn ByHand;`)()
      : await evaluate(code, loadUserModule);
  const workload = await benchOf(spec).workload(spec, contender, sizes, (type, count) =>
    samplesOf(type, count, loadUserModule),
  );
  return measure(workload);
}

const [job] = (await once(process, "message")) as [Job];
const reply: Reply = await run(job).catch((error: unknown) => ({
  refusal: error instanceof Error ? error.message : String(error),
}));
// The user's modules may have left timers running.
process.send?.(reply, () => process.exit());
