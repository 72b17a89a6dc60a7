// npm run bench. docs/performance.md describes the method.
import { mkdirSync, writeFileSync } from "node:fs";
import * as os from "node:os";
import { dirname, join, relative } from "node:path";
import { runAlone } from "./harness/alone.js";
import { cache, generateClasses } from "./harness/classes.js";
import { race } from "./harness/race.js";
import { score } from "./harness/score.js";
import { readOptions, USAGE } from "./options.js";
import { describeMachine } from "./report/format.js";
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

async function runAll({ rows, commands, settings, json }) {
  const machine = {
    node: process.versions.node,
    cpu: os.cpus()[0]?.model.trim() ?? "unknown processor",
    cores: os.availableParallelism(),
    memoryGiB: Math.round(os.totalmem() / 2 ** 30),
    platform: `${os.type()} ${os.arch()}`,
  };
  const run = { date: new Date().toISOString(), machine, settings, results: [] };
  const dated = join(cache, `${run.date.replace(/[:.]/g, "-")}.json`);
  const files = json ? [json] : [dated, join(cache, "latest.json")];
  function save() {
    for (const file of files) writeFileSync(file, `${JSON.stringify(run, null, 2)}\n`);
  }
  mkdirSync(dirname(files[0]), { recursive: true });
  console.log(`${describeMachine(machine)}\n`);

  const folder = rows.length > 0 ? generateClasses(rows) : undefined;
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
    run.commands = { ...figures, text: commandsText(figures) };
    console.log(run.commands.text);
    save();
  }
  if (settings.tiny) console.log("With --tiny the figures mean nothing.");
  console.log(`Results: ${relative(process.cwd(), files[0])}`);
  if (run.results.some(({ error }) => error)) process.exitCode = 1;
}

let options;
try {
  options = readOptions(process.argv.slice(2));
} catch (error) {
  console.error(error.message);
  process.exit(2);
}

if (options.help) console.log(USAGE);
else if (options.list) for (const { id, title } of options.rows) console.log(id.padEnd(38), title);
else if (options.alone) await runAlone(options.rows[0], options.settings);
else await runAll(options);
