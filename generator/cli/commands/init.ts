import { shown } from "../../project/paths.js";
import { command } from "../command.js";
import { withOutputFlags } from "../options.js";

export const init = command({
  usage: "init",
  summary: "Set up this folder with a config and a sample spec",
  flags: (yargs) => withOutputFlags(yargs),
  examples: [
    ["$0 init", "Uses specs/ and generated/"],
    ["$0 init --out src/generated", "The config keeps your choices"],
  ],
  async run(args) {
    const { scaffold } = await import("../../project/scaffold.js");
    const { selectSpecs } = await import("../../project/specs.js");
    const { writeOutput } = await import("../changes.js");
    const { settings, written } = await scaffold(args);
    for (const file of written) console.log(`wrote ${shown(file)}`);
    const { specs } = await selectSpecs(settings, []);
    await writeOutput(specs, settings);
    console.log("\nNext: edit a spec and run `npx monomap generate`. Commit the output too.");
  },
});
