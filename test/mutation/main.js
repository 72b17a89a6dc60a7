// npm run mutation. test/contract/README.md describes the method.

import fs from "node:fs";
import yargs from "yargs";
import { buildProject, FOLDER } from "./project.js";
import { GROUPS, mutantsOf, report } from "./report.js";
import { Results } from "./results.js";

const options = yargs(process.argv.slice(2))
  .scriptName("npm run mutation --")
  .command("$0 [filter]", "Mutates what has no verdict yet, and prints the scores", (command) =>
    command.positional("filter", {
      type: "string",
      describe: "multimaps, siblings, or a pattern for the names of functions, files and classes",
    }),
  )
  .options({
    survivors: { type: "boolean", describe: "Try the survivors again" },
    fresh: { type: "boolean", describe: "Forget the verdicts first" },
    report: { type: "boolean", describe: "Run nothing" },
    effort: { choices: ["quick", "normal", "full"], default: "full" },
    seed: { type: "number", default: 1 },
    budget: { type: "number", default: 1000, describe: "Milliseconds of CPU for one mutant" },
    judges: { type: "string", default: "", describe: "A pattern for the classes to run cases on" },
    cases: { type: "string", default: "", describe: "A pattern for the cases to run" },
    workers: { type: "number", default: 1 },
  })
  .version(false)
  .strict()
  .parseSync();

fs.mkdirSync(FOLDER, { recursive: true });
const project = await buildProject();
const units = Object.values(project.units);
const filter = typeof options.filter === "string" ? options.filter : "";
const groups = GROUPS.includes(filter) ? [filter] : GROUPS;
const pattern = new RegExp(GROUPS.includes(filter) ? "" : filter);
const selected = units.filter(
  ({ group, name, stem }) => groups.includes(group) && (pattern.test(name) || pattern.test(stem)),
);
if (selected.length === 0) throw new Error(`Nothing matches ${filter}`);

async function run() {
  const results = new Results();
  if (options.fresh) for (const { hash } of selected) results.forget(hash);
  const again = [...mutantsOf(units, results).values()].filter(
    (mutant) => options.survivors && !mutant.dead,
  );
  const reopened = new Set(again.flatMap((mutant) => mutant.units));
  const pending = selected.filter(({ hash }) => reopened.has(hash) || !results.isComplete(hash));
  if (pending.length === 0) return;
  const { effort, seed, budget, cases } = options;
  const judges = project.classes.map(({ id }) => id).filter((id) => id.match(options.judges));
  const retried = new Set(again.map(({ key }) => key));
  const { runStryker } = await import("./stryker.js");
  await runStryker(
    { ...project, pending, retried, judges, effort, seed, budget, cases },
    options.workers,
  );
  const after = new Results();
  for (const { hash } of pending) after.noteCrashes(hash);
}

if (!options.report) await run();

const results = new Results();
const hashes = new Set(selected.map(({ hash }) => hash));
const mutants = [...mutantsOf(units, results).values()].filter((mutant) =>
  mutant.units.some((hash) => hashes.has(hash)),
);
for (const group of groups) {
  const own = selected.filter((unit) => unit.group === group);
  const unfinished = own.filter(({ hash }) => !results.isComplete(hash)).length;
  const counted = mutants.filter((mutant) => mutant.group === group);
  if (own.length > 0) console.log(report(group, counted, unfinished));
}
