import path from "node:path";
import type { FormatterName } from "../render/formats.js";
import { openFormatter } from "../render/formatter.js";
import { findUp, shown } from "./paths.js";

/** Text for a new file of the project, laid out so that the project's format check passes. */
export async function formatted(file: string, text: string, name?: FormatterName): Promise<string> {
  // `none` is a choice for the output. The project's other files still follow its Prettier.
  const folder = path.resolve(file, "..");
  const formatter = await openFormatter(folder, name === "biome" ? name : "prettier");
  return formatter.format(path.basename(file), text);
}

/** How a file of the project names one of the installed package's schemas. */
export function schemaPath(file: string, schema: string): string {
  const installed = `node_modules/monomap/dist/${schema}`;
  const folder = path.dirname(file);
  return shown(findUp(installed, folder) ?? path.resolve(installed), folder);
}

/** The text of a new spec file, with the line that points editors to the schema. */
export function specFileText(file: string, yaml: string): Promise<string> {
  return formatted(
    file,
    `# yaml-language-server: $schema=${schemaPath(file, "schema.json")}\n${yaml}`,
  );
}
