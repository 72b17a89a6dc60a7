import { fork } from "node:child_process";
import { MonomapError } from "../../render/error.js";
import { programOf } from "../../render/program.js";
import type { Spec } from "../../spec/spec.js";
import { formatted } from "../spec-file.js";
import type { Job, Reply } from "./contender.js";
import { benchOf } from "./kinds.js";
import type { Measurement } from "./measure.js";
import { tableOf } from "./table.js";
import type { Sizes } from "./workload.js";

function runContender(label: string, job: Job): Promise<Measurement> {
  console.error(`Measuring ${label}…`);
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

/** Measures a spec's class and hand-written code, and prints both. True if their answers agree. */
export async function compare(
  spec: Spec,
  specsDir: string,
  { pairs, perKey, code }: Sizes & { readonly code: boolean | undefined },
): Promise<boolean> {
  const kind = benchOf(spec);
  const source = kind.handWritten(spec);
  if (code) console.log(await formatted("by-hand.js", source));

  const job = { spec, specsDir, sizes: { pairs, perKey } };
  const ours = await runContender(spec.name, { ...job, code: programOf(spec) });
  const theirs = await runContender("the hand-written Map", { ...job, code: source });

  const wrong = ours.rows.filter((row, i) => row.answer !== theirs.rows[i]?.answer);
  if (wrong.length > 0) {
    const steps = wrong.map((row) => row.name).join("; ");
    console.error(`The two give different answers (${steps}). Try \`monomap verify\`.`);
    return false;
  }
  console.log(`\n${spec.name}: ${ours.description}, on Node ${process.versions.node}\n`);
  console.log(tableOf(spec.name, ours, theirs));
  console.log("\nBoth gave the same answers. A gain below 1× is a loss.");
  console.log(`The hand-written Map ${kind.caveats(spec).join("; ")}.`);
  console.log("Memory leaves out the strings and objects that a collection only refers to.");
  return true;
}
