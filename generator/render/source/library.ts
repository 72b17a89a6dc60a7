// The ordinary TypeScript modules below `templates`. A class gets its own copy of what it uses from
// `local`, so that the engine specialises it for that class, and imports from `support`.

import { readdirSync } from "node:fs";
import type { Statement } from "@babel/types";
import { readTemplate, TEMPLATES_FOLDER } from "./template-files.js";
import { declaredBy } from "./tidy/free-names.js";
import { statementsOf } from "./tidy/syntax.js";

/** Some code, parsed. */
export interface Source {
  readonly stem: string;
  readonly text: string;
  readonly statements: readonly Statement[];
}

const parsed = new Map<string, Source>();

/** `stem` is a path below `templates` with no extension, such as "support/views". */
export function libraryModule(stem: string): Source {
  let source = parsed.get(stem);
  if (source === undefined) {
    const text = readTemplate(`${stem}.ts`);
    parsed.set(stem, (source = { stem, text, statements: statementsOf(text, stem) }));
  }
  return source;
}

/** The names of a folder's modules, with no extension. */
export function modulesIn(folder: "local" | "support"): string[] {
  return readdirSync(TEMPLATES_FOLDER + folder)
    .map((file) => file.replace(/\.ts$/, ""))
    .sort();
}

/** The names that these statements declare and export. */
export function exportsIn(statements: readonly Statement[]): string[] {
  return statements.filter(({ type }) => type === "ExportNamedDeclaration").flatMap(declaredBy);
}
