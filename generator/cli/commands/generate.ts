import { shown } from "../../project/paths.js";
import { command } from "../command.js";
import { reportFailure } from "../failure.js";
import { withOutputFlags, withSpecNames } from "../options.js";

export const generate = command({
  usage: "generate [spec..]",
  summary: "Write the classes for the specs",
  flags: (yargs) =>
    withSpecNames(withOutputFlags(yargs)).options({
      watch: { type: "boolean", alias: "w", describe: "Go on, and generate after each change" },
    }),
  examples: [
    ["$0 generate", "All specs; removes stale files"],
    ["$0 generate specs/cell-index.yaml", "One spec; the rest stays"],
    ["$0 generate --format js --out lib", "JavaScript with declarations"],
  ],
  async run(args) {
    const { Run } = await import("../../project/run.js");
    const { writeOutput } = await import("../changes.js");
    // A config that is bad from the start leaves no folder to watch, so it ends the command.
    const run = new Run(args, args.spec);
    if (!args.watch) return writeOutput(run);

    await writeOutput(run).catch(reportFailure);
    console.log(`Watching ${shown(run.settings.specsDir)} for changes. Ctrl-C stops.`);
    for (;;) {
      await run.untilInputsChange();
      await writeOutput(run).catch(reportFailure);
    }
  },
});
