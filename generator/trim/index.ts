// `monomap trim`: gives each spec the members that the project uses.

import path from "node:path";
import type { Settings } from "../project/settings.js";
import { selectSpecs } from "../project/specs.js";
import { MonomapError } from "../render/error.js";
import { supportEntryOf } from "../render/support.js";
import { isImmutable, possibleMembers } from "../spec/members/index.js";
import type { Spec } from "../spec/spec.js";
import { SpecFiles } from "./spec-files.js";
import { Survey, UNUSED } from "./survey.js";
import type { Place, Reason, Usage } from "./usage.js";

export type { Place };

/** What becomes of one spec: the members that it is to list, or why it is left as it is. */
export type Verdict =
  | {
      readonly spec: Spec;
      readonly members: readonly string[];
      /** Why a member is kept, if no use of it is certain. */
      readonly doubts: ReadonlyMap<string, Reason | undefined>;
      /** The first place where an instance loses its type. */
      readonly lostAt: Place | undefined;
    }
  | { readonly spec: Spec; readonly obstacle: Reason };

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

  const found = new Survey(specs, settings);
  const proposed = chosen.map((spec) => verdictOn(spec, found.usages.get(spec.name)!));
  const files = new SpecFiles();
  const verdicts = withUtilities(proposed, specs, found).map((verdict): Verdict => {
    if ("obstacle" in verdict) return verdict;
    const { spec, members } = verdict;
    if (spec.api === "listed" && spec.members.join() === members.join()) return verdict;
    const file = path.join(settings.specsDir, spec.source);
    const inFile = specs.filter(({ source }) => source === spec.source).map(({ name }) => name);
    if (files.setMembers(file, inFile.indexOf(spec.name), members)) return verdict;
    const cause = `the list cannot be edited in place: write \`members: [${members.join(", ")}]\``;
    return { spec, obstacle: { cause, place: { file } } };
  });
  return { verdicts, save: () => files.save() };
}

function verdictOn(spec: Spec, { members: possible, kept, obstacle, lostAt }: Usage): Verdict {
  if (obstacle ?? kept.size === 0) return { spec, obstacle: obstacle ?? UNUSED };
  // An immutable class needs a way to be made.
  const isMade = possibleMembers(spec).some(({ name, makes }) => makes && kept.has(name));
  const needsFrom = isImmutable(spec) && !isMade;
  const members = [...possible].filter((name) => kept.has(name) || (name === "from" && needsFrom));
  return { spec, members, doubts: kept, lostAt };
}

/** The index exports a support module only for a full class. The one that would keep most stays so. */
function withUtilities(
  verdicts: readonly Verdict[],
  specs: readonly Spec[],
  { utilities }: Survey,
): Verdict[] {
  const sizeOf = (spec: Spec): number => {
    const verdict = verdicts.find((it) => it.spec.name === spec.name);
    return verdict && "members" in verdict ? verdict.members.length : Number.MAX_SAFE_INTEGER;
  };
  return verdicts.map((verdict) => {
    const { spec } = verdict;
    const obstacle = utilities.get(supportEntryOf(spec) ?? "");
    const peers = specs.filter((it) => supportEntryOf(it) === supportEntryOf(spec));
    const [largest] = peers.sort((a, b) => sizeOf(b) - sizeOf(a));
    return obstacle && "members" in verdict && largest?.name === spec.name
      ? { spec, obstacle }
      : verdict;
  });
}
