import type { Argv } from "yargs";
import { defaults } from "../project/choices.js";
import { MonomapError } from "../render/error.js";
import { formats, importExtensions } from "../render/formats.js";
import type { Format, ImportExtension } from "../render/formats.js";

/** While the shell asks for completions, the last value is still being typed. */
const completing = process.argv.includes("--get-yargs-completions");

/** A flag that takes one text. Given twice, the last counts, so a user can override a script. */
export function textFlag<T extends string = string>(name: string, describe: string) {
  const coerce = (given: T | T[]): T => {
    const value = Array.isArray(given) ? given.at(-1) : given;
    if (!value && !completing) throw new MonomapError(`--${name} needs a value.`);
    return value as T;
  };
  return { type: "string", requiresArg: true, describe, coerce } as const;
}

/** A flag that takes a whole number within bounds. */
export function integerFlag(name: string, describe: string, min: number, max: number) {
  const text = textFlag(name, describe);
  const coerce = (given: string | string[]): number => {
    const value = Number(text.coerce(given));
    if (completing || (Number.isInteger(value) && value >= min && value <= max)) return value;
    throw new MonomapError(`--${name} must be a whole number from ${min} to ${max}.`);
  };
  return { ...text, coerce };
}

export function withSpecFlags<T>(yargs: Argv<T>) {
  return yargs.options({
    specs: { ...textFlag("specs", "The folder of specs"), defaultDescription: defaults.specs },
    config: {
      ...textFlag("config", "The config file"),
      defaultDescription: "the nearest monomap.config.json",
    },
  });
}

export function withOutputFlags<T>(yargs: Argv<T>) {
  return withSpecFlags(yargs).options({
    out: { ...textFlag("out", "The output folder"), defaultDescription: defaults.out },
    format: {
      ...textFlag<Format>("format", "TypeScript, ES modules or CommonJS"),
      choices: formats,
      defaultDescription: defaults.format,
    },
    "import-extension": {
      ...textFlag<ImportExtension>("import-extension", "How one .ts file names another"),
      choices: importExtensions,
      defaultDescription: defaults.importExtension,
    },
  });
}

/** The names after a command. Its positional cannot be called `specs`: that is the folder's flag. */
export function withSpecNames<T>(yargs: Argv<T>) {
  const describe = "Files, folders or class names; all specs if there are none";
  return yargs.positional("spec", { type: "string", array: true, describe });
}

export function withSpecName<T>(yargs: Argv<T>) {
  const describe = "A spec's file or class name";
  return yargs.positional("spec", { type: "string", demandOption: true, describe });
}
