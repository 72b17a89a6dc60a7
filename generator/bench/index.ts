import { fork } from "node:child_process";
import { MonomapError } from "../render/error.js";
import { programOf } from "../render/program.js";
import { possibleMembers } from "../spec/members/index.js";
import type { Spec } from "../spec/spec.js";
import type { Job, Reply } from "./contender.js";
import { withHelpers } from "./expressions.js";
import { objectCode } from "./forms.js";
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
  /** Each form of the hand-written class, by its name. */
  readonly peers: ReadonlyMap<string, Measurement>;
  /** The members that the class was given, so that it could be filled. */
  readonly added: readonly string[];
  /** What the hand-written code is spared. */
  readonly caveats: readonly string[];
}

/** The spec with the members that fill its class, if it does not list them. */
export function fillable(spec: Spec): Spec {
  const wanted = [...spec.members, ...benchOf(spec).builtWith(spec)];
  const members = possibleMembers(spec).map(({ name }) => name);
  return { ...spec, members: members.filter((name) => wanted.includes(name)) };
}

/** Measures each form of the code that one would write by hand, and then the spec's class. */
export async function compare(
  listed: Spec,
  specsDir: string,
  sizes: Sizes,
  onStart: (label: string) => void,
): Promise<Comparison> {
  const spec = fillable(listed);
  const kind = benchOf(spec);
  let size: number | undefined;
  async function run(label: string, code: Job["code"]): Promise<Measurement> {
    onStart(label);
    const measurement = await runContender(label, { spec, specsDir, sizes, size, code });
    size = measurement.size;
    return measurement;
  }
  const peers = new Map<string, Measurement>();
  for (const form of kind.forms(spec))
    peers.set(form.name, await run(`by hand (${form.name})`, form));
  const ours = await run(spec.name, programOf(spec));
  const added = spec.members.filter((name) => !listed.members.includes(name));
  return { ours, peers, added, caveats: kind.caveats(spec) };
}

/** The hand-written class and each of its forms, as JavaScript. */
export function handWrittenCode(spec: Spec): string {
  const kind = benchOf(spec);
  const forms = kind
    .forms(spec)
    .map(
      ({ name, fields }) => `${JSON.stringify(name)}: ${kind.peer[0].name}(${objectCode(fields)}),`,
    );
  return [...kind.peer.map(String), withHelpers(`const forms = {\n${forms.join("\n")}\n};`)].join(
    "\n\n",
  );
}
