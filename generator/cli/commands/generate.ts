import { command } from "../command.js";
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
    if (args.watch) return (await import("../watch.js")).watch(args, names);

    const { resolveSettings } = await import("../settings.js");
    const { selectSpecs } = await import("../specs.js");
    const { findChanges, writeChanges } = await import("../changes.js");
    const settings = resolveSettings(args);
    const { specs } = await selectSpecs(settings, names);
    const changes = await findChanges(specs, settings, { partial: names.length > 0 });
    writeChanges(changes, specs.length, settings.outDir);
  },
});
