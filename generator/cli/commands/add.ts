import { shown } from "../../project/paths.js";
import { command } from "../command.js";
import { integerFlag, textFlag, withOutputFlags } from "../options.js";

/** The spec's reader checks the values, so that a flag takes whatever the field does. */
const fieldFlags = {
  key: textFlag("key", "The type of the keys"),
  value: textFlag("value", "The type of the values"),
  collection: textFlag("collection", "list, set, linked-set or sorted-set"),
  ordering: textFlag("ordering", "none, insertion, entries or sorted"),
  mutability: textFlag("mutability", "mutable or immutable"),
  "key-order": textFlag("key-order", "desc, nulls last, comparator or [a desc, b]"),
  "value-order": textFlag("value-order", "As --key-order, for a sorted-set"),
  index: { type: "string", array: true, describe: "An index, as name=field,field" },
  type: { type: "string", array: true, describe: "Your type, as Name=path or Name={ from, … }" },
  kind: textFlag("kind", "multimap, or another kind of collection"),
  element: textFlag("element", "The type of the elements, for a kind that has them"),
  row: textFlag("row", "The type of a table's rows"),
  column: textFlag("column", "The type of a table's columns"),
  "max-size": integerFlag("max-size", "The most entries that a map keeps", 1, 2 ** 31 - 1),
  api: textFlag("api", "full or core"),
  members: { type: "string", array: true, requiresArg: true, describe: "Only these, as put,count" },
  doc: textFlag("doc", "Text for the class's JSDoc"),
} as const;

export const add = command({
  usage: "add <name>",
  summary: "Write a spec from flags, and generate it",
  flags: (yargs) =>
    withOutputFlags(yargs)
      .positional("name", { type: "string", demandOption: true, describe: "The class name" })
      .options(fieldFlags)
      .group(Object.keys(fieldFlags), "Fields of the spec:")
      .option("stdout", { type: "boolean", describe: "Print one standalone file; write nothing" }),
  examples: [
    ["$0 add Tags --key string --value int32", "Writes specs/tags.yaml and its class"],
    ["$0 add Ids --key K --value V --members put,count", "A class with two members"],
    ["$0 add Grid --key K --value V --stdout", "Prints a class to paste"],
    ["$0 add Ids --key K --value Id --type Id=./id.js", "With a type of your own"],
  ],
  async run(args) {
    const { resolveSettings } = await import("../../project/settings.js");
    const { addSpec, standaloneClass } = await import("../../project/add.js");
    const { Run } = await import("../../project/run.js");
    const { writeOutput } = await import("../changes.js");
    const { specFromFlags } = await import("../spec-flags.js");
    const settings = resolveSettings(args);
    const draft = (base: string) => specFromFlags(args, base);
    if (args.stdout) return void process.stdout.write(await standaloneClass(draft, settings));

    const { name, file } = await addSpec(draft, settings, (written) =>
      writeOutput(new Run(args, [written])),
    );
    console.log(`The spec of ${name} is ${shown(file)}.`);
  },
});
