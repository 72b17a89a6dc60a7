import { parseArgs } from "node:util";
import { FULL_ROUNDS } from "./report/runs.js";
import { select } from "./rows/index.js";
import { withFewCompanions } from "./rows/row.js";

export const USAGE = `npm run bench -- [filter…] [options]

A filter is a row's id, a part of one, a group (programs, targets, cliffs, scaling…), or "all".
With none, the whole programs run, and then the targets for single operations.
"commands" times the command line and weighs the output.

  --list         print the rows
  --rounds N     take the median of N rounds (default ${FULL_ROUNDS})
  --ops a,b      run only these operations
  --best         leave out the peers that seldom win
  --tiny         one round on tiny inputs in one process, to see that the answers agree
  --alone        run only the generated class, in this process, for a profiler
  --plain        with --alone, run a program's plain version, not the tuned one
  --engine PATH  run the contenders on another Node, or on Bun
  --json FILE    write the results here`;

const flag = { type: "boolean", default: false };
const text = { type: "string" };

export function readOptions(args) {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      help: flag,
      list: flag,
      best: flag,
      tiny: flag,
      alone: flag,
      plain: flag,
      engine: text,
      rounds: text,
      ops: text,
      json: text,
    },
  });
  const rounds = Number(values.rounds ?? (values.tiny ? 1 : FULL_ROUNDS));
  if (!Number.isInteger(rounds) || rounds < 1) {
    throw new Error(`--rounds must be a positive integer, not "${String(values.rounds)}".`);
  }

  const operationsOf = (row) => [...row.scored, ...row.unscored];
  const filters =
    positionals.length > 0 ? positionals : values.list ? ["all"] : ["programs", "targets"];
  const commands = filters.includes("commands");
  let { programs, rows } = select(filters.filter((filter) => filter !== "commands"));
  if (values.tiny) rows = rows.map(withFewCompanions);
  const only = values.ops?.split(",");
  if (only) {
    const known = [...new Set(rows.flatMap(operationsOf))];
    const unknown = only.find((name) => !known.includes(name));
    if (unknown !== undefined) {
      throw new Error(`No operation "${unknown}" in these rows. They have ${known.join(", ")}.`);
    }
    programs = [];
    rows = rows.filter((row) => operationsOf(row).some((name) => only.includes(name)));
  }
  if (values.alone && programs.length + rows.length !== 1) {
    throw new Error("--alone takes one row: a second would make the timed loops polymorphic.");
  }
  if (values.alone && values.engine) {
    throw new Error("--alone runs in this process. Start main.js on the other engine instead.");
  }
  return {
    ...values,
    programs,
    rows,
    commands,
    settings: { rounds, only, best: values.best, tiny: values.tiny, engine: values.engine },
  };
}
