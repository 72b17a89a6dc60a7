import { biomeFormatter } from "./biome.js";
import type { Formatter, FormatterName } from "./formats.js";
import { fixedFormatter, isIgnored, prettierFormatter } from "./prettier.js";

/** Reads the project's configuration afresh. */
export async function openFormatter(folder: string, name?: FormatterName): Promise<Formatter> {
  if (name === "biome") return biomeFormatter(folder, await fixedFormatter());
  const isFixed = name === undefined ? await isIgnored(folder) : name === "none";
  return isFixed ? fixedFormatter() : prettierFormatter(folder);
}
