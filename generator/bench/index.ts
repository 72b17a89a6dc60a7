import { MonomapError } from "../render/error.js";
import { programOf } from "../render/program.js";
import { possibleMembers } from "../spec/members/index.js";
import type { Spec } from "../spec/spec.js";
import type { Facts, Job } from "./contender.js";
import { ProcessEnded, startProcess } from "./engine/process.js";
import { Failure, race, type Timed } from "./engine/race.js";
import { withHelpers } from "./expressions.js";
import { objectCode } from "./forms.js";
import { benchOf } from "./kinds.js";
import type { Sizes } from "./workload.js";

export interface Comparison {
  /** The spec's class, and then each form of the hand-written one. */
  readonly contenders: readonly (Timed & Facts)[];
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

/** Races the spec's class against the code that one would write. Rejects with a `Disagreement` if their answers differ. */
export async function compare(listed: Spec, specsDir: string, sizes: Sizes): Promise<Comparison> {
  const spec = fillable(listed);
  const kind = benchOf(spec);
  const jobOf = (code: Job["code"]) => [code.name, { spec, specsDir, sizes, code }] as const;
  const { contenders } = await race<Facts>({
    module: new URL("./contender.js", import.meta.url).href,
    jobs: [programOf(spec), ...kind.forms(spec)].map(jobOf),
    host: () => startProcess({ execArgv: [], serialization: "advanced" }),
    rounds: 7,
  }).catch((error: unknown) => {
    if (!(error instanceof Failure)) throw error;
    const advice = error.cause instanceof ProcessEnded ? " Try fewer --pairs." : "";
    throw new MonomapError(`Cannot measure ${error.message}${advice}`);
  });
  const added = spec.members.filter((name) => !listed.members.includes(name));
  return { contenders, added, caveats: kind.caveats(spec) };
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
