// The scores of each group, and its survivors.

import { isKilled } from "./results.js";

export const GROUPS = ["multimaps", "siblings"];

/** From the weakest verdict to the strongest. A mutant has the strongest of its variants. */
const STATUSES = ["unreached", "survived", "crashed", "timeout", "killed"];

/** Each distinct mutant of the units, by key. A line that a multimap has too counts with the multimaps. */
export function mutantsOf(units, results) {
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
      mutant.units.push(hash);
      mutants.set(key, mutant);
    }
  }
  return mutants;
}

function share(part, whole) {
  return `${part} of ${whole}, ${whole === 0 ? "-" : (Math.floor((1000 * part) / whole) / 10).toFixed(1)}%`;
}

const markOf = ({ status, partial }) => (status === "unreached" ? "!" : partial ? "?" : " ");

function listing(mutants) {
  let last;
  return mutants
    .toSorted((a, b) => a.name.localeCompare(b.name, "en"))
    .flatMap((mutant) => {
      const heading = mutant.name === last ? [] : [`${mutant.name} [${mutant.stem}]`];
      last = mutant.name;
      return [...heading, `  ${markOf(mutant)} ${mutant.label}`];
    });
}

export function report(group, mutants, unfinished) {
  const count = (test) => mutants.filter(test).length;
  const survivors = mutants.filter(({ dead }) => !dead);
  const marked = (mark) => survivors.filter((mutant) => markOf(mutant) === mark).length;
  return [
    ...listing(survivors),
    "",
    `${group}${unfinished > 0 ? `: ${unfinished} functions have not been run` : ""}`,
    `  killed          ${share(mutants.length - survivors.length, mutants.length)}`,
    `    endless loops ${count(({ status }) => status === "timeout")}`,
    `    crashes       ${count(({ status }) => status === "crashed")}`,
    `  survivors       ${survivors.length}`,
    `    ! unreached   ${marked("!")}`,
    `    ? out of time ${marked("?")}`,
  ].join("\n");
}
