// npm run bench. README.md describes the method.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { runAlone, runProgramAlone } from "./harness/alone.js";
import { cache, generateClasses } from "./harness/classes.js";
import { machineWith } from "./harness/machine.js";
import { raceProgram } from "./harness/programs.js";
import { race } from "./harness/race.js";
import { score } from "./harness/score.js";
import { readOptions, USAGE } from "./options.js";
import { describeMachine } from "./report/format.js";
import { programsSummary, programText } from "./report/programs.js";
import { rowText, summaryText } from "./report/text.js";

async function measure(row, folder, settings) {
  const { id, title, scored, first, target, grownFrom } = row;
  const about = { id, title, scored, first, target, grownFrom };
  const start = performance.now();
  try {
    const raced = await race(row, folder, settings);
    return { ...about, ...raced, ...score(row, raced), seconds: (performance.now() - start) / 1e3 };
  } catch (error) {
    return { ...about, error: error.message };
  }
}

async function measureProgram(program, folder, settings) {
  const { id, title, targets } = program;
  const raced = await raceProgram(program, folder, settings).catch((error) => ({
    error: error.message,
  }));
  return { id, title, targets, ...raced };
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
    const result = await measureProgram(program, folder, settings);
    run.programs.push(result);
    console.log(programText(result));
    save();
  }
  if (programs.length > 0) console.log(programsSummary(run.programs));
  for (const row of rows) {
    const result = await measure(row, folder, settings);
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

const { programs, rows, settings } = options;
if (options.help) console.log(USAGE);
else if (options.list)
  for (const { id, title } of [...programs, ...rows]) console.log(id.padEnd(38), title);
else if (!options.alone) await runAll(options, machine);
else if (rows.length > 0) await runAlone(rows[0], settings);
else await runProgramAlone(programs[0], options.plain ? "plain" : "tuned", settings);
