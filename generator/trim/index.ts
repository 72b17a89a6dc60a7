// `monomap trim`: gives each spec the members that the project uses.

import path from "node:path";
import type { Settings } from "../project/settings.js";
import { selectSpecs } from "../project/specs.js";
import { MonomapError } from "../render/error.js";
import { supportEntryOf } from "../render/support.js";
import { isImmutable, possibleMembers } from "../spec/members/index.js";
import type { Spec } from "../spec/spec.js";
import { withMembers } from "./edit.js";
import { readSpec, saveSpecs } from "./spec-files.js";
import { Survey } from "./survey.js";
import { UNUSED, type Place, type Reason, type Usage } from "./usage.js";

export type { Place };

/** What becomes of one spec: the members that it is to list, or why it is left as it is. */
export type Verdict =
  | { readonly spec: Spec; readonly members: readonly string[]; readonly usage: Usage }
  | { readonly spec: Spec; readonly obstacle: Reason };

export interface Trimming {
  readonly verdicts: readonly Verdict[];
  /** Writes the members into the specs' files. */
  readonly save: () => Promise<void>;
}

/** Works out the members of the named specs, or of all if there are no names. Writes nothing. */
export async function planTrim(
  settings: Settings,
  names: readonly string[],
  keepsDoubts = true,
): Promise<Trimming> {
  const { specs: chosen } = await selectSpecs(settings, names);
  const { specs } = await selectSpecs(settings, []);
  const outsider = chosen.find(({ name }) => !specs.some((spec) => spec.name === name));
  if (outsider !== undefined) {
    throw new MonomapError(
      `${outsider.source} is not in ${settings.specsDir}. Move it there first.`,
    );
  }

  const survey = new Survey(specs, settings);
  const usageOf = ({ name }: Spec): Usage => survey.usages.get(name)!;
  // Some class has to stay full if the project imports a utility. The one that keeps most loses least.
  const stays = (spec: Spec): boolean =>
    !chosen.some(({ name }) => name === spec.name) || usageOf(spec).obstacle !== undefined;
  for (const entry of new Set(specs.flatMap((spec) => supportEntryOf(spec) ?? []))) {
    const peers = specs.filter((spec) => supportEntryOf(spec) === entry);
    const largest = peers.reduce((a, b) => (usageOf(b).kept.size > usageOf(a).kept.size ? b : a));
    if (!peers.some(stays)) usageOf(largest).obstacle = survey.utilityOf(largest);
  }
  const edited = new Map<string, string>();
  const verdicts = chosen.map((spec): Verdict => {
    const verdict = verdictOn(spec, usageOf(spec), keepsDoubts);
    if ("obstacle" in verdict) return verdict;
    const { members } = verdict;
    if (spec.api === "listed" && spec.members.join() === members.join()) return verdict;
    const file = path.join(settings.specsDir, spec.source);
    const inFile = specs.filter(({ source }) => source === spec.source).map(({ name }) => name);
    const before = edited.get(file) ?? readSpec(file).text;
    const text = withMembers(file, before, inFile.indexOf(spec.name), members);
    const cause = `the list cannot be edited in place: write \`members: [${members.join(", ")}]\``;
    if (text === undefined) return { spec, obstacle: { cause, place: { file } } };
    edited.set(file, text);
    return verdict;
  });
  return { verdicts, save: () => saveSpecs(edited) };
}

function verdictOn(spec: Spec, usage: Usage, keepsDoubts: boolean): Verdict {
  const { members: possible, kept, obstacle } = usage;
  // A doubt keeps a member, but adds none: the spec may have left it out on purpose.
  const isThere = (name: string): boolean => spec.members.includes(name);
  const used = [...kept.keys()].filter((name) => !kept.get(name) || (keepsDoubts && isThere(name)));
  if (obstacle ?? used.length === 0) return { spec, obstacle: obstacle ?? UNUSED };
  // An immutable class needs a way to be made.
  const isMade = possibleMembers(spec).some(({ name, makes }) => makes && used.includes(name));
  if (isImmutable(spec) && !isMade) used.push("from");
  return { spec, members: [...possible].filter((name) => used.includes(name)), usage };
}
