import { command } from "../command.js";
import { withOutputFlags, withSpecName } from "../options.js";

export const explain = command({
  usage: "explain [spec]",
  summary: "Print a spec's layout, costs and bytes per pair",
  flags: (yargs) => withSpecName(withOutputFlags(yargs)),
  examples: [
    ["$0 explain specs/cell-index.yaml", "By file"],
    ["$0 explain CellIndex", "By class name"],
  ],
  async run(args) {
    const { resolveSettings } = await import("../../project/settings.js");
    const { selectSpec } = await import("../../project/specs.js");
    const { explain: explanationOf } = await import("../../plan/explain.js");
    console.log(explanationOf(await selectSpec(resolveSettings(args), args.spec)).trimEnd());
  },
});
