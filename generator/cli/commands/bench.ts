import { command } from "../command.js";
import { exitStatus } from "../failure.js";
import { integerFlag, withOutputFlags, withSpecName } from "../options.js";

export const bench = command({
  usage: "bench [spec]",
  summary: "Time a class beside hand-written Map code",
  flags: (yargs) =>
    withSpecName(withOutputFlags(yargs)).options({
      pairs: { ...integerFlag("pairs", "How many pairs to put", 1, 10_000_000), default: "200000" },
      "per-key": { ...integerFlag("per-key", "Mean values per key", 1, 100_000), default: "8" },
      code: { type: "boolean", describe: "Also print the hand-written code" },
    }),
  examples: [
    ["$0 bench specs/cell-index.yaml", "By file"],
    ["$0 bench CellIndex --pairs 1000000 --per-key 2", "With the sizes that you expect"],
  ],
  async run(args) {
    const { resolveSettings } = await import("../../project/settings.js");
    const { selectSpec } = await import("../../project/specs.js");
    const { formatted } = await import("../../project/spec-file.js");
    const { compare, handWrittenCode } = await import("../../bench/index.js");
    const { Disagreement } = await import("../../bench/engine/race.js");
    const { printComparison } = await import("../comparison.js");
    const settings = resolveSettings(args);
    const spec = await selectSpec(settings, args.spec);
    if (args.code) console.log(await formatted("by-hand.js", handWrittenCode(spec)));
    console.error(`Measuring ${spec.name}…`);
    const sizes = { pairs: args.pairs, perKey: args.perKey };
    try {
      printComparison(await compare(spec, settings.specsDir, sizes));
    } catch (error) {
      if (!(error instanceof Disagreement)) throw error;
      console.error(`The answers differ. ${error.message} Try \`monomap verify\`.`);
      process.exitCode = exitStatus.failed;
    }
  },
});
