// The ordinary TypeScript modules below `templates`. A class gets its own copy of what it uses from
// `local`, so that the engine specialises it for that class, and imports from `support`.

import { readdirSync } from "node:fs";
import { digestOf, type Declaration, type Digest } from "./digest.js";
import { prepared, TEMPLATES_FOLDER } from "./template-files.js";

export interface LibraryModule extends Digest {
  /** Its declarations once more, as a formatter of that `style` writes them. */
  readonly laidOut?: { readonly style: unknown; readonly declarations: Digest["declarations"] };
}

const modules = new Map<string, LibraryModule>();

/** `stem` is a path below `templates` with no extension, such as "support/views". */
export function libraryModule(stem: string): LibraryModule {
  if (!modules.has(stem)) modules.set(stem, prepared(`${stem}.ts`, digestOf));
  return modules.get(stem)!;
}

/** The names of a folder's modules, with no extension. */
export function modulesIn(folder: "local" | "support"): string[] {
  return readdirSync(TEMPLATES_FOLDER + folder)
    .map((file) => file.replace(/\.ts$/, ""))
    .sort();
}

export function stemsIn(folder: "local" | "support"): string[] {
  return modulesIn(folder).map((file) => `${folder}/${file}`);
}

/** What these modules declare and export, by name. A function with overloads has several entries. */
export function exportsOf(
  stems: readonly string[],
): Map<string, (Declaration & { stem: string })[]> {
  const exports = new Map<string, (Declaration & { stem: string })[]>();
  for (const stem of stems) {
    for (const one of libraryModule(stem).declarations.filter(({ isExported }) => isExported)) {
      exports.set(one.name, [...(exports.get(one.name) ?? []), { ...one, stem }]);
    }
  }
  return exports;
}

/** What some exports of these modules reach among them: by stem, the indexes of the declarations. */
export function reachedIn(
  stems: readonly string[],
  names: Iterable<string>,
): Map<string, Set<number>> {
  const exports = exportsOf(stems);
  const reached = new Map<string, Set<number>>();
  const pending = new Set(names);
  for (const name of pending) {
    for (const { stem, reaches, imports } of exports.get(name) ?? []) {
      reached.set(stem, new Set([...(reached.get(stem) ?? []), ...reaches]));
      for (const index of imports) pending.add(libraryModule(stem).imports[index]!.exported);
    }
  }
  return reached;
}
