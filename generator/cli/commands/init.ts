import path from "node:path";
import { shown } from "../../project/paths.js";
import { command } from "../command.js";
import { withOutputFlags } from "../options.js";

export const init = command({
  usage: "init",
  summary: "Set up this folder with a config and a sample spec",
  flags: (yargs) => withOutputFlags(yargs),
  examples: [
    ["$0 init", "Chooses what suits the project, and says why"],
    ["$0 init --out src/generated", "The config keeps your choices"],
  ],
  async run(args) {
    const { scaffold } = await import("../../project/scaffold.js");
    const { Run } = await import("../../project/run.js");
    const { writeOutput } = await import("../changes.js");
    const { importLine } = await import("../../project/notes.js");
    const { compilerIn } = await import("../../project/survey.js");
    const { settings, chosen, written, formerOut } = await scaffold(args);
    for (const [name, { value, reason }] of Object.entries(chosen)) {
      console.log(`chose ${name === "header" ? "a header" : `${name} ${value}`}: ${reason}`);
    }
    for (const file of written) console.log(`wrote ${shown(file)}`);
    const run = new Run(args);
    await writeOutput(run, formerOut);
    if (settings.format === "ts" && (await compilerIn(process.cwd()))?.isTooOld) {
      console.error(
        "warning: The output needs a target and lib of ES2020. Raise them in tsconfig.json.",
      );
    }
    const parent = shown(path.dirname(settings.outDir));
    console.log(`\nIn a file in ${parent === "." ? "this folder" : parent}:\n`);
    console.log(`  ${importLine(run.specs[0]!, settings)}`);
    console.log("\nNext: edit a spec and run `npx monomap generate`. Commit the output too.");
  },
});
