import type { ArgumentsCamelCase, Argv, CommandModule } from "yargs";

/** Declares a command, with the types of its arguments inferred from its flags. */
export function command<Args>(definition: {
  usage: string;
  summary: string;
  flags: (yargs: Argv) => Argv<Args>;
  examples: readonly (readonly [line: string, effect: string])[];
  run: (args: ArgumentsCamelCase<Args>) => Promise<void>;
}): CommandModule<object, Args> {
  return {
    command: definition.usage,
    describe: definition.summary,
    builder: (yargs) =>
      definition.flags(yargs).example(definition.examples.map(([line, effect]) => [line, effect])),
    handler: definition.run,
  };
}
