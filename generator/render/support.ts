import { readFileSync } from "node:fs";
import path from "node:path";
import type { Spec } from "../spec/spec.js";
import { supportHeader } from "./header.js";
import type { Module } from "./modules.js";

const templates = new URL("../../templates/", import.meta.url);

/** The support module that exports each kind's interfaces and utilities. */
const entryByKind: { readonly [Kind in Spec["kind"]]?: string } = {
  multimap: "utilities",
  "range-set": "ranges",
  "range-map": "ranges",
  multiset: "tables",
  bimap: "tables",
  table: "tables",
};

export function supportStem(file: string): string {
  return `support/${file}`;
}

/** The stems of all the support modules that an index may export. */
export const supportEntries: readonly string[] = Object.values(entryByKind).map(supportStem);

/** The stem of the support module that the index exports on behalf of a spec, if there is one. */
export function supportEntryOf(spec: Spec): string | undefined {
  const entry = entryByKind[spec.kind];
  return spec.api === "full" && entry !== undefined ? supportStem(entry) : undefined;
}

/** The last line of an import or re-export. Support files are ours and formatted, so it is exact. */
const importLine = /^((?:import |export |\} )(?:.* )?from |import )"(\.[^"]*)\.js";$/gm;

function supportModule(stem: string, ending: string): Module {
  const imports: string[] = [];
  const code = readFileSync(new URL(`${stem}.ts`, templates), "utf8")
    .replaceAll("\r\n", "\n")
    .replace(importLine, (_line, clause: string, target: string) => {
      imports.push(path.posix.join(path.posix.dirname(stem), target));
      return `${clause}"${target}${ending}";`;
    });
  return { stem, header: supportHeader, code, imports };
}

/** The support modules at these stems, and all that they import. */
export function supportClosure(stems: Iterable<string>, ending: string): Module[] {
  const reached = new Set(stems);
  const modules: Module[] = [];
  for (const stem of reached) {
    const module = supportModule(stem, ending);
    modules.push(module);
    for (const imported of module.imports) reached.add(imported);
  }
  return modules;
}
