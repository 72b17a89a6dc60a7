// Runs only the generated class, in this process, where a profiler or a V8 trace can see it.
import { relative } from "node:path";
import { VERSIONS } from "../programs/index.js";
import { figure } from "../report/format.js";
import { classFile, generateClasses } from "./classes.js";
import { startVersion } from "./programs.js";
import { operationsOf, record } from "./race.js";
import { median } from "./score.js";
import { startTrial } from "./trial.js";

export async function runAlone(row, { rounds, only, tiny }) {
  const folder = generateClasses([row]);
  const { names } = await operationsOf(row, only);
  const trial = await startTrial({ row, contender: row.ours, folder, operations: names, tiny });
  const bytes = trial.memory();
  const ours = { name: row.ours.name, times: {} };
  const answers = {};
  for (let round = 0; round < rounds; round++) record(ours, trial.round(names), answers);

  console.log(
    `${row.id} (${relative(process.cwd(), classFile(folder, row, 0))}): ${figure(bytes)} bytes a pair`,
  );
  for (const [name, times] of Object.entries(ours.times)) {
    console.log(`  ${name.padEnd(12)}${figure(median(times)).padStart(7)} ns`);
  }
}

export async function runProgramAlone(program, name, { rounds, tiny }) {
  const folder = generateClasses([program]);
  const version = await startVersion({ program, name, folder, tiny });
  const times = Array.from({ length: rounds }, () => version.round().whole.ns / 1e6);
  const file = relative(process.cwd(), classFile(folder, program, VERSIONS.indexOf(name)));
  console.log(`${program.id}, ${name} (${file}): ${figure(median(times))} ms`);
}
