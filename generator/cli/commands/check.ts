import { command } from "../command.js";
import { exitStatus } from "../failure.js";
import { withOutputFlags } from "../options.js";

export const check = command({
  usage: "check",
  summary: "Show how the output differs from its specs",
  flags: (yargs) =>
    withOutputFlags(yargs).options({
      json: { type: "boolean", describe: "Print [{ path, status, diff }]" },
    }),
  examples: [
    ["$0 check", "Exits 1 if a file is changed, missing or stale"],
    ["$0 check --json", "The same, for a program to read"],
  ],
  async run(args) {
    const { resolveSettings } = await import("../../project/settings.js");
    const { selectSpecs } = await import("../../project/specs.js");
    const { changesFor } = await import("../changes.js");
    const { driftsOf, generateCommand, printDrifts, printDriftsAsJson } =
      await import("../drift.js");
    const settings = resolveSettings(args);
    const { specs } = await selectSpecs(settings, []);
    const drifts = driftsOf(await changesFor(specs, settings), settings.outDir);
    (args.json ? printDriftsAsJson : printDrifts)(drifts, generateCommand(args));
    if (drifts.length > 0) process.exitCode = exitStatus.failed;
  },
});
