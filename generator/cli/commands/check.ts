import { command } from "../command.js";
import { exitStatus } from "../failure.js";
import { withOutputFlags } from "../options.js";
import { withProgress } from "../progress.js";

export const check = command({
  usage: "check",
  summary: "Show how the output differs from its specs",
  flags: (yargs) =>
    withOutputFlags(yargs).options({
      diff: { type: "boolean", describe: "Print the whole diff, not only its start" },
      json: { type: "boolean", describe: "Print [{ path, status, diff }]" },
    }),
  examples: [
    ["$0 check", "Exits 1 if a file is changed, missing or stale"],
    ["$0 check --diff", "The same, with every line that differs"],
    ["$0 check --json", "The same, for a program to read"],
  ],
  async run(args) {
    const { Run } = await import("../../project/run.js");
    const { driftsOf, generateCommand, printDrifts, printDriftsAsJson } =
      await import("../drift.js");
    const run = new Run(args);
    const changes = await withProgress("Generating", (onProgress) => run.check(onProgress));
    const drifts = driftsOf(changes, run.settings.outDir);
    if (args.json) printDriftsAsJson(drifts, generateCommand(args));
    else printDrifts(drifts, generateCommand(args), args.diff ?? false);
    if (drifts.length > 0) process.exitCode = exitStatus.failed;
  },
});
