import { describeMachine } from "./format.js";
import { rows } from "../rows/index.js";

export const FULL_ROUNDS = 5;

function objection({ machine, settings, results }, firstMachine) {
  if (settings.tiny || settings.best || settings.only || settings.rounds < FULL_ROUNDS) {
    return `it used --tiny, --best, --ops or fewer than ${FULL_ROUNDS} rounds`;
  }
  if (describeMachine(machine) !== describeMachine(firstMachine)) {
    return "it is from another machine or Node than the first";
  }
  const failed = results.find(({ error }) => error);
  return failed && `its row ${failed.id} failed`;
}

/** Joins full runs, given as `[name, run]`, into one. A later run's row replaces an earlier's. */
export function mergeRuns(runs) {
  const { machine } = runs[0][1];
  const latest = new Map();
  for (const [name, run] of runs) {
    const reason = objection(run, machine);
    if (reason) throw new Error(`${name} cannot be published: ${reason}.`);
    for (const result of run.results) latest.set(result.id, result);
  }
  const commands = runs.findLast(([, run]) => run.commands)?.[1].commands;
  return { machine, commands, results: rows.flatMap(({ id }) => latest.get(id) ?? []) };
}
