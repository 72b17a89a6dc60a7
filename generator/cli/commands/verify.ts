import { command } from "../command.js";
import { exitStatus } from "../failure.js";
import { annotate, type Annotation } from "../github.js";
import { integerFlag, withOutputFlags, withSpecNames } from "../options.js";

export const verify = command({
  usage: "verify [spec..]",
  summary: "Run the contract suite on the generated files",
  flags: (yargs) =>
    withSpecNames(withOutputFlags(yargs)).options({
      seed: { ...integerFlag("seed", "Picks the random calls", 0, 2 ** 31 - 1), default: "1" },
      quick: { type: "boolean", default: false, describe: "Run only a sample of the checks" },
      timeout: { ...integerFlag("timeout", "Seconds for one class", 1, 86_400), default: "300" },
    }),
  examples: [
    ["$0 verify", "Every class, as it is on disk"],
    ["$0 verify CellIndex --seed 7", "One class, with other random calls"],
  ],
  async run(args) {
    const { resolveSettings } = await import("../../project/settings.js");
    const { selectSpecs } = await import("../../project/specs.js");
    const { verifyAll } = await import("../../verify/index.js");
    const { printTally, printVerdict } = await import("../verdicts.js");
    const settings = resolveSettings(args);
    const { specs } = await selectSpecs(settings, args.spec ?? []);
    const notes: Annotation[] = [];
    const broken = await verifyAll(specs, settings, args, (...verdict) =>
      notes.push(...printVerdict(...verdict)),
    ).finally(() => annotate(notes).forEach((line) => console.log(line)));
    printTally(specs.length, broken, args);
    if (broken > 0) process.exitCode = exitStatus.failed;
  },
});
