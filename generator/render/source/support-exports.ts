import { readdirSync, readFileSync } from "node:fs";
import { TEMPLATES_FOLDER } from "./templates.js";

export interface SupportExport {
  /** The file that declares it, with no extension. */
  readonly file: string;
  readonly typeOnly: boolean;
  /** For an interface, the members that it declares itself. */
  readonly members: readonly string[];
}

const DECLARATION = /^export (?:abstract )?(class|function\*?|const|interface|type) (\w+)/gm;

let known: Map<string, SupportExport> | undefined;

/** What the files of `templates/support` export, by name. A generated class imports those it names. */
export function supportExports(): ReadonlyMap<string, SupportExport> {
  const folder = `${TEMPLATES_FOLDER}support/`;
  known ??= new Map(
    readdirSync(folder)
      .sort()
      .flatMap((file) => {
        const text = readFileSync(folder + file, "utf8");
        return [...text.matchAll(DECLARATION)].map(
          ({ 1: keyword, 2: name, index }): [string, SupportExport] => {
            const body =
              keyword === "interface" ? text.slice(index, text.indexOf("\n}", index)) : "";
            const members = [...body.matchAll(/^ {2}(?:readonly )?(\w+)[(:<]/gm)].map(
              (match) => match[1]!,
            );
            const typeOnly = keyword === "interface" || keyword === "type";
            return [name!, { file: file.replace(/\.ts$/, ""), typeOnly, members }];
          },
        );
      }),
  );
  return known;
}
