// `monomap trim`: gives each spec the members that the project uses.

import path from "node:path";
import type { Settings } from "../project/settings.js";
import { selectSpecs } from "../project/specs.js";
import { MonomapError } from "../render/error.js";
import { isImmutable, possibleMembers } from "../spec/members/index.js";
import type { Spec } from "../spec/spec.js";
import { SpecFiles } from "./spec-files.js";
import { Survey } from "./survey.js";
import type { Obstacle, Usage } from "./usage.js";

export type { Obstacle };

/** What becomes of one spec: the members that it is to list, or why it is left as it is. */
export type Verdict =
  | { readonly spec: Spec; readonly members: readonly string[] }
  | { readonly spec: Spec; readonly obstacle: Obstacle };

export interface Trimming {
  readonly verdicts: readonly Verdict[];
  /** Writes the members into the specs' files. */
  readonly save: () => Promise<void>;
}

/** Works out the members of the named specs, or of all if there are no names. Writes nothing. */
export async function planTrim(settings: Settings, names: readonly string[]): Promise<Trimming> {
  const { specs: chosen } = await selectSpecs(settings, names);
  const { specs } = await selectSpecs(settings, []);
  const outsider = chosen.find(({ name }) => !specs.some((spec) => spec.name === name));
  if (outsider !== undefined) {
    throw new MonomapError(
      `${outsider.source} is not in ${settings.specsDir}. Move it there first.`,
    );
  }

  const survey = await Survey.of(specs, settings);
  const usages = survey.usages();
  const proposed = chosen.map((spec) => verdictOn(spec, usages.get(spec.name)!));
  const files = new SpecFiles();
  const verdicts = (await thatCompile(proposed, specs, survey)).map((verdict): Verdict => {
    if (!changes(verdict)) return verdict;
    const { spec, members } = verdict;
    const file = path.join(settings.specsDir, spec.source);
    const inFile = specs.filter(({ source }) => source === spec.source).map(({ name }) => name);
    if (files.setMembers(file, inFile.indexOf(spec.name), members)) return verdict;
    const cause = `the list cannot be edited in place: write \`members: [${members.join(", ")}]\``;
    return { spec, obstacle: { cause, place: { file } } };
  });
  return { verdicts, save: () => files.save() };
}

type Proposal = Extract<Verdict, { members: unknown }>;

function changes(verdict: Verdict): verdict is Proposal {
  if ("obstacle" in verdict) return false;
  return verdict.spec.api !== "listed" || verdict.spec.members.join() !== verdict.members.join();
}

function verdictOn(spec: Spec, { names, obstacle }: Usage): Verdict {
  if (obstacle !== undefined) return { spec, obstacle };
  const possible = possibleMembers(spec);
  const used = possible.filter(({ name }) => names.has(name));
  // The constructor takes entries only with `from`, and an immutable class needs a way to be made.
  const isUnmade = isImmutable(spec) && used.length > 0 && !used.some(({ makes }) => makes);
  const needsFrom = names.has("constructor") || isUnmade;
  const members = possible
    .map(({ name }) => name)
    .filter((name) => names.has(name) || (name === "from" && needsFrom));
  if (members.length > 0) return { spec, members };
  return { spec, obstacle: { cause: "no use of a member was found" } };
}

/**
 * Withdraws the proposals that would add a type error. So it is when the project imports a utility,
 * which the index exports only if some class is `api: full`.
 */
async function thatCompile(
  verdicts: readonly Verdict[],
  specs: readonly Spec[],
  survey: Survey,
): Promise<readonly Verdict[]> {
  const errorsWith = (proposals: readonly Proposal[]): Promise<Map<string, Obstacle>> =>
    survey.errorsWith(
      specs.map((spec) => {
        const members = proposals.find((it) => it.spec.name === spec.name)?.members;
        return members === undefined ? spec : { ...spec, api: "listed", members };
      }),
    );
  // The class that loses least by staying as it is comes last.
  const proposals = verdicts.filter(changes).sort((a, b) => a.members.length - b.members.length);
  const errors = proposals.length > 0 ? await errorsWith(proposals) : new Map<string, Obstacle>();
  if (errors.size === 0) return verdicts;

  const known = await errorsWith([]);
  const accepted: Proposal[] = [];
  const withdrawn = new Map<Verdict, Verdict>();
  /** Tries them together, and by halves if that fails. */
  async function attempt(group: readonly Proposal[], found?: Map<string, Obstacle>): Promise<void> {
    const all = found ?? (await errorsWith([...accepted, ...group]));
    const [, obstacle] = [...all].find(([key]) => !known.has(key)) ?? [];
    const half = Math.ceil(group.length / 2);
    if (obstacle === undefined) accepted.push(...group);
    else if (group.length > 1)
      for (const part of [group.slice(0, half), group.slice(half)]) await attempt(part);
    else for (const only of group) withdrawn.set(only, { spec: only.spec, obstacle });
  }
  await attempt(proposals, errors);
  return verdicts.map((verdict) => withdrawn.get(verdict) ?? verdict);
}
