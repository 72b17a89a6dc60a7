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
    const { scaffold } = await import("../scaffold.js");
    const { selectSpecs } = await import("../specs.js");
    const { findChanges, writeChanges } = await import("../changes.js");
    const settings = await scaffold(args);
    const { specs } = await selectSpecs(settings, []);
    writeChanges(await findChanges(specs, settings), specs.length, settings.outDir);
    console.log("\nNext: edit a spec and run `npx monomap generate`. Commit the output too.");
  },
});
