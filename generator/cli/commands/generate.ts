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
    const names = args.spec ?? [];
    const { writeOutput } = await import("../changes.js");
    if (args.watch) {
      const { watch } = await import("../../project/watch.js");
      return watch(args, names, {
        generate: writeOutput,
        onError: reportFailure,
        onReady: ({ specsDir }) =>
          console.log(`Watching ${shown(specsDir)} for changes. Ctrl-C stops.`),
      });
    }

    const { resolveSettings } = await import("../../project/settings.js");
    const { selectSpecs } = await import("../../project/specs.js");
    const { whileLocked } = await import("../../output/lock.js");
    const settings = resolveSettings(args);
    // The specs are read under the lock, or a class that another run adds would be taken for stale.
    await whileLocked(settings.outDir, async () => {
      const { specs } = await selectSpecs(settings, names);
      await writeOutput(specs, settings, { partial: names.length > 0 });
    });
  },
});
