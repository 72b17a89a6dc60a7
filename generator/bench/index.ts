import { fork } from "node:child_process";
import { MonomapError } from "../render/error.js";
import { programOf } from "../render/program.js";
import type { Spec } from "../spec/spec.js";
import type { Job, Reply } from "./contender.js";
import { benchOf } from "./kinds.js";
import type { Measurement } from "./measure.js";
import type { Sizes } from "./workload.js";

function runContender(label: string, job: Job): Promise<Measurement> {
  const script = new URL("./contender.js", import.meta.url);
  const child = fork(script, { execArgv: ["--expose-gc"], serialization: "advanced" });
  return new Promise((resolve, reject) => {
    const refuse = (why: string) => reject(new MonomapError(`Cannot measure ${label}: ${why}`));
    child.on("message", (reply: Reply) =>
      "refusal" in reply ? refuse(reply.refusal) : resolve(reply),
    );
    child.on("close", () => refuse("its process ended early. Try fewer --pairs."));
    child.on("error", (error) => refuse(error.message));
    child.send(job);
  });
}

export interface Comparison {
  readonly ours: Measurement;
  readonly theirs: Measurement;
  /** What the hand-written code is spared. */
  readonly caveats: readonly string[];
}

/** Measures a spec's class, and then the code that one would write by hand in its place. */
export async function compare(
  spec: Spec,
  specsDir: string,
  sizes: Sizes,
  onStart: (label: string) => void,
): Promise<Comparison> {
  const kind = benchOf(spec);
  function run(label: string, code: Job["code"]): Promise<Measurement> {
    onStart(label);
    return runContender(label, { spec, specsDir, sizes, code });
  }
  const ours = await run(spec.name, programOf(spec));
  const theirs = await run("the hand-written Map", kind.handWritten(spec));
  return { ours, theirs, caveats: kind.caveats(spec) };
}
