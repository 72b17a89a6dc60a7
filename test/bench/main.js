// npm run bench. README.md describes the method.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { cache, classFile, generateClasses } from "./harness/classes.js";
import { machineWith } from "./harness/machine.js";
import { raceProgram, raceRow } from "./harness/race.js";
import { readOptions, USAGE } from "./options.js";
import { describeMachine, figure } from "./report/format.js";
import { programsSummary, programText } from "./report/programs.js";
import { rowText, summaryText } from "./report/text.js";

/** A row's own fields that its result keeps, and a program's. */
const ABOUT = ["id", "title", "scored", "first", "target", "targets", "grownFrom"];

async function measure(race, subject, settings) {
  const raced = await race(subject, settings).catch(({ message, cause }) => ({
    error: cause?.stack ? `${message}\n${cause.stack}` : message,
  }));
  return { ...Object.fromEntries(ABOUT.map((field) => [field, subject[field]])), ...raced };
}

/** Runs only the generated class, in this process, where a profiler or a V8 trace can see it. */
async function runAlone({ programs: [program], rows: [row], plain, settings }) {
  const folder = generateClasses([row ?? program]);
  const file = relative(process.cwd(), classFile(folder, row ?? program, row || plain ? 0 : 1));
  const alone = { ...settings, folder, alone: plain ? "plain" : "tuned" };
  if (program) {
    const [{ name, ms }] = (await raceProgram(program, alone)).versions;
    return console.log(`${program.id}, ${name} (${file}): ${figure(ms)} ms`);
  }
  const { memory, operations } = await raceRow(row, alone);
  console.log(`${row.id} (${file}): ${figure(memory.ours)} bytes a pair`);
  for (const [name, { ours }] of Object.entries(operations))
    console.log(`  ${name.padEnd(12)}${figure(ours).padStart(7)} ns`);
}

async function runAll({ programs, rows, commands, settings, json }, machine) {
  const run = { date: new Date().toISOString(), machine, settings, programs: [], results: [] };
  const dated = join(cache, `${run.date.replace(/[:.]/g, "-")}.json`);
  const files = json ? [json] : [dated, join(cache, "latest.json")];
  function save() {
    for (const file of files) writeFileSync(file, `${JSON.stringify(run, null, 2)}\n`);
  }
  mkdirSync(dirname(files[0]), { recursive: true });
  console.log(`${describeMachine(machine)}\n`);

  const folder = programs.length + rows.length > 0 && generateClasses([...programs, ...rows]);
  for (const program of programs) {
    const result = await measure(raceProgram, program, { ...settings, folder });
    run.programs.push(result);
    console.log(programText(result));
    save();
  }
  if (programs.length > 0) console.log(programsSummary(run.programs));
  for (const row of rows) {
    const result = await measure(raceRow, row, { ...settings, folder });
    run.results.push(result);
    console.log(rowText(result));
    save();
  }
  if (rows.length > 0) console.log(summaryText(run.results));
  if (commands) {
    const { commandsText, measureCommands } = await import("../cli/timings.js");
    const figures = await measureCommands({ tiny: settings.tiny });
    run.commands = figures;
    console.log(commandsText(figures));
    save();
  }
  if (settings.tiny) console.log("With --tiny the figures mean nothing.");
  console.log(`Results: ${relative(process.cwd(), files[0])}`);
  if ([...run.programs, ...run.results].some(({ error }) => error)) process.exitCode = 1;
}

let options;
let machine;
try {
  options = readOptions(process.argv.slice(2));
  machine = machineWith(options.engine);
} catch (error) {
  console.error(error.message);
  process.exit(2);
}

if (options.help) console.log(USAGE);
else if (options.list)
  for (const { id, title } of [...options.programs, ...options.rows])
    console.log(id.padEnd(38), title);
else await (options.alone ? runAlone(options) : runAll(options, machine));
