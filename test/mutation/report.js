// The scores of each group, and its survivors.

import { KINDS, leftOut } from "./left-out.js";
import { isKilled } from "./results.js";

export const GROUPS = ["multimaps", "siblings"];

/** From the weakest verdict to the strongest. A mutant has the strongest of its variants. */
const STATUSES = ["unreached", "survived", "crashed", "timeout", "killed"];

/** Each distinct mutant of the units, by key. A line that a multimap has too counts with the multimaps. */
export function mutantsOf(units, results) {
  const listed = new Map(GROUPS.flatMap((group) => [...leftOut(group)]));
  const ofMultimaps = units.filter((unit) => unit.group === "multimaps");
  const mutants = new Map();
  for (const { hash, name, stem, group } of units) {
    const namesakes = ofMultimaps.filter((unit) => unit.name === name);
    for (const result of results.of(hash)) {
      const { key, status, line } = result;
      const shared = namesakes.some(({ plain }) => plain.includes(line));
      const mutant = mutants.get(key) ?? { ...result, name, stem, units: [] };
      if (STATUSES.indexOf(status) > STATUSES.indexOf(mutant.status)) Object.assign(mutant, result);
      mutant.group ??= shared ? "multimaps" : group;
      mutant.partial ||= result.partial;
      mutant.dead = isKilled(mutant) || mutant.status === "crashed";
      mutant.kind = listed.get(key)?.kind;
      mutant.units.push(hash);
      mutants.set(key, mutant);
    }
  }
  return mutants;
}

export const isOpen = (mutant) => !mutant.dead && mutant.kind === undefined;

function share(part, whole) {
  return `${part} of ${whole}, ${whole === 0 ? "-" : (Math.floor((1000 * part) / whole) / 10).toFixed(1)}%`;
}

function listing(mutants, note) {
  let last;
  return mutants
    .toSorted((a, b) => a.name.localeCompare(b.name, "en"))
    .flatMap((mutant) => {
      const heading = mutant.name === last ? [] : [`${mutant.name} [${mutant.stem}]`];
      last = mutant.name;
      return [...heading, `  ${mutant.key}${note(mutant)} ${mutant.label}`];
    });
}

export function report(group, mutants, unfinished) {
  const count = (test) => mutants.filter(test).length;
  const dead = count((mutant) => mutant.dead);
  const open = mutants.filter(isOpen);
  const mark = ({ status, partial }) => (status === "unreached" ? "!" : partial ? "?" : "");
  const refuted = mutants.filter((mutant) => mutant.kind && mutant.status === "killed");
  return [
    ...listing(open, mark),
    ...(refuted.length > 0 ? ["", "Listed as left out, but killed:"] : []),
    ...listing(refuted, ({ by }) => ` (${by})`),
    "",
    `${group}${unfinished > 0 ? `: ${unfinished} functions have not been run` : ""}`,
    `  raw score       ${share(dead, mutants.length)}`,
    `    endless loops ${count(({ status }) => status === "timeout")}`,
    `    crashes       ${count(({ status }) => status === "crashed")}`,
    `  left out        ${count((mutant) => !mutant.dead && mutant.kind)}`,
    ...Object.keys(KINDS).map(
      (kind) => `    ${kind.padEnd(14)}${count((mutant) => !mutant.dead && mutant.kind === kind)}`,
    ),
    `  adjusted score  ${share(dead, dead + open.length)}`,
    `  survivors       ${open.length} (! no case reaches it, ? the budget ran out first)`,
  ].join("\n");
}
