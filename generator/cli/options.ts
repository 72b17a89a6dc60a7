import type { Argv } from "yargs";
import { defaults } from "../project/choices.js";
import { MonomapError } from "../render/error.js";
import { formats, formatters, importExtensions } from "../render/formats.js";
import type { Format, FormatterName, ImportExtension } from "../render/formats.js";
import { whyNotHeader } from "../render/header.js";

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

/** Each --header adds a line. An empty one stands for no header. */
function headerOf(given: string | string[]): string {
  const header = [given].flat().join("\n");
  const expected = whyNotHeader(header);
  if (expected === undefined || completing) return header;
  throw new MonomapError(`--header must be ${expected}.`);
}

function withSpecFlags<T>(yargs: Argv<T>) {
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
    formatter: {
      ...textFlag<FormatterName>("formatter", "What lays out the files"),
      choices: formatters,
      defaultDescription: "prettier",
    },
    header: {
      type: "string",
      requiresArg: true,
      describe: "Comment lines for the top of every file",
      coerce: headerOf,
    },
  });
}

/** The names after a command. Its positional cannot be called `specs`: that is the folder's flag. */
export function withSpecNames<T>(yargs: Argv<T>) {
  const describe = "Files, folders or class names; all specs if there are none";
  return yargs.positional("spec", { type: "string", array: true, describe });
}

export function withSpecName<T>(yargs: Argv<T>) {
  const describe = "A spec's file or class name; without one, the specs are listed";
  return yargs.positional("spec", { type: "string", describe });
}
