import { biomeFormatter } from "./biome.js";
import type { FormatterName } from "./formats.js";
import { fixedFormatter, isIgnored, prettierFormatter } from "./prettier.js";

/** Lays out the files of one folder. A file is named by its path below that folder. */
export interface Formatter {
  /** Text that the project's own formatter would leave as it is. */
  format(file: string, text: string): Promise<string>;
  /** All that decides the layout of a file, as plain data. */
  styleOf(file: string): Promise<unknown>;
}

/** Reads the project's configuration afresh. */
export async function openFormatter(folder: string, name?: FormatterName): Promise<Formatter> {
  if (name === "biome") return biomeFormatter(folder, await fixedFormatter());
  const isFixed = name === undefined ? await isIgnored(folder) : name === "none";
  return isFixed ? fixedFormatter() : prettierFormatter(folder);
}
