import { command } from "../command.js";
import { withOutputFlags, withSpecNames } from "../options.js";

export const trim = command({
  usage: "trim [spec..]",
  summary: "Keep only the members that the project uses",
  flags: (yargs) =>
    withSpecNames(withOutputFlags(yargs)).options({
      "dry-run": { type: "boolean", describe: "Print the members; write nothing" },
      certain: { type: "boolean", describe: "Leave out the members that only might be used" },
    }),
  examples: [
    ["$0 trim", "Writes `members` into each spec, and generates"],
    ["$0 trim CellIndex --dry-run", "Shows what one class would keep"],
  ],
  async run(args) {
    const { resolveSettings } = await import("../../project/settings.js");
    const { Run } = await import("../../project/run.js");
    const { planTrim } = await import("../../trim/index.js");
    const { writeOutput } = await import("../changes.js");
    const { printTrimmed } = await import("../trimmed.js");
    const settings = resolveSettings(args);
    const { verdicts, save } = await planTrim(settings, args.spec ?? [], !args.certain);
    for (const verdict of verdicts) printTrimmed(verdict);
    if (args.dryRun) return console.log("Nothing was written.");
    await save();
    // All of them, so that support code that is no longer needed goes.
    await writeOutput(new Run(args));
  },
});
