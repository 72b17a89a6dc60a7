import path from "node:path";
import type { Spec } from "../spec/spec.js";
import type { Module } from "./finish.js";
import { defaultDialect, type Dialect } from "./formats.js";
import { classHeader, indexHeader } from "./header.js";
import { renderSource } from "./source/index.js";
import { ownSpecifier, userSpecifier } from "./specifiers.js";
import { needOf, supportEntryOf, supportStem } from "./support.js";

/** Imports are noted as the template asks for them, so no text from a spec can pass for one. */
export function classModule(
  spec: Spec,
  outDir: string,
  ending: string,
  dialect: Dialect = defaultDialect,
): Module {
  const imports = new Set<string>();
  const code = renderSource(spec, {
    supportImport(file, names) {
      for (const name of names) imports.add(needOf(supportStem(file), name));
      return ownSpecifier(spec.stem, supportStem(file), ending);
    },
    userImport: (user) => userSpecifier(path.join(outDir, spec.stem, ".."), user, dialect),
  });
  return { stem: spec.stem, header: classHeader(spec.source), code, imports: [...imports] };
}

/** The index of these specs, which also goes on exporting the modules at the stems in `kept`. */
export function indexModule(
  specs: readonly Spec[],
  kept: readonly string[],
  ending: string,
): Module {
  const entries = specs.flatMap((spec) => supportEntryOf(spec) ?? []);
  const stems = new Set([...specs.map((spec) => spec.stem), ...entries, ...kept]);
  const code = [...stems]
    .sort()
    .map((stem) => `export * from ${JSON.stringify(ownSpecifier("index", stem, ending))};\n`)
    .join("");
  return { stem: "index", header: indexHeader, code, imports: entries };
}
