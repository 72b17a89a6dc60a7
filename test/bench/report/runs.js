import { programs } from "../programs/index.js";
import { rows } from "../rows/index.js";
import { describeHardware } from "./format.js";

export const FULL_ROUNDS = 5;

function objection({ machine, settings, programs, results }, firstMachine) {
  if (settings.tiny || settings.best || settings.only || settings.rounds < FULL_ROUNDS) {
    return `it used --tiny, --best, --ops or fewer than ${FULL_ROUNDS} rounds`;
  }
  if (describeHardware(machine) !== describeHardware(firstMachine)) {
    return "it is from another machine than the first";
  }
  const failed = [...programs, ...results].find(({ error }) => error);
  return failed && `its row ${failed.id} failed`;
}

function joined(runs) {
  const all = runs.flatMap((run) => [...run.programs, ...run.results]);
  const latest = ({ id }) => all.findLast((result) => result.id === id) ?? [];
  const commands = runs.findLast((run) => run.commands)?.commands;
  return { programs: programs.flatMap(latest), results: rows.flatMap(latest), commands };
}

/**
 * Joins full runs, given as `[name, run]`, into one. A later run's row replaces an earlier's. Of a
 * run on another engine than the first's, the programs are kept, under `elsewhere`.
 */
export function mergeRuns(named) {
  const runs = named.map(([, run]) => run);
  const [{ machine }] = runs;
  for (const [name, run] of named) {
    const reason = objection(run, machine);
    if (reason) throw new Error(`${name} cannot be published: ${reason}.`);
  }
  const [own, ...others] = [...new Set(runs.map((run) => run.machine.engine))].map((engine) => ({
    engine,
    ...joined(runs.filter((run) => run.machine.engine === engine)),
  }));
  return { ...own, machine, elsewhere: others.filter((other) => other.programs.length > 0) };
}
