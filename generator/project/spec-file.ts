import path from "node:path";
import { Formatter } from "../render/prettier.js";
import { findUp, shown } from "./paths.js";

/** Text for a new file of the project, formatted so that the project's Prettier check passes. */
export async function formatted(file: string, text: string): Promise<string> {
  const formatter = await Formatter.open(path.resolve(file, ".."));
  return formatter.format(path.basename(file), text);
}

/** The text of a new spec file, with the line that points editors to the schema. */
export function specFileText(file: string, yaml: string): Promise<string> {
  const installed = "node_modules/monomap/dist/schema.json";
  const schema = findUp(installed, path.dirname(file)) ?? path.resolve(installed);
  const pointer = `# yaml-language-server: $schema=${shown(schema, path.dirname(file))}`;
  return formatted(file, `${pointer}\n${yaml}`);
}
