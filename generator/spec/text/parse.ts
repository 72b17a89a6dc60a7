import type { Problems } from "../problem.js";
import { parseJson } from "./json.js";
import type { Tree } from "./tree.js";
import { parseYaml } from "./yaml.js";

export function isJson(file: string): boolean {
  return /\.jsonc?$/i.test(file);
}

/** A tree for each spec in a file. Only YAML can hold more than one. */
export function parseSpecs(file: string, text: string, problems: Problems): Tree[] {
  if (!isJson(file)) return parseYaml(text, problems);
  const tree = parseJson(text, problems);
  return tree === undefined ? [] : [tree];
}
