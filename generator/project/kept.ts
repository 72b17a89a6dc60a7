import fs from "node:fs";
import path from "node:path";
import { scanOutput } from "../output/scan.js";
import { fileEndings } from "../render/formats.js";
import type { Kept } from "../render/index.js";
import { exportsOf, stemsIn } from "../render/source/library.js";
import { statementsOf } from "../render/source/tidy/syntax.js";
import { declaredBy } from "../render/source/tidy/tree.js";
import { needOf, supportEntries } from "../render/support.js";
import type { Spec } from "../spec/spec.js";
import type { Settings } from "./settings.js";

/** What a support file exports. Undefined if it is damaged, or has what our own module lacks. */
function exportsOnDisk(file: string, stem: string): string[] | undefined {
  if (!stemsIn("support").includes(stem)) return undefined;
  const known = exportsOf([stem]);
  try {
    const names = statementsOf(fs.readFileSync(file, "utf8"), file)
      .filter(({ type }) => type === "ExportNamedDeclaration")
      .flatMap(declaredBy)
      .map(({ name }) => name);
    return names.every((name) => known.has(name)) ? names : undefined;
  } catch {
    return undefined;
  }
}

/**
 * What the output folder holds for classes other than these, and has to go on holding. Undefined if
 * their support code is damaged or comes from another version.
 */
export function keptIn({ outDir, format }: Settings, specs: readonly Spec[]): Kept | undefined {
  const ending = fileEndings[format].at(-1)!;
  const modules = [...scanOutput(outDir)].flatMap(([file, role]) => {
    const isTyped = file.endsWith(ending) && (format !== "ts" || !file.endsWith(".d.ts"));
    return isTyped ? { file, role, stem: file.slice(0, -ending.length) } : [];
  });
  const stems = modules
    .filter(({ role, stem }) => role === "class" && !specs.some((spec) => spec.stem === stem))
    .map(({ stem }) => stem);
  const hasOthers = stems.length > 0;
  const needs: string[] = [];
  for (const { file, stem } of modules.filter(({ role }) => role === "support")) {
    const names = exportsOnDisk(path.join(outDir, file), stem);
    if (names === undefined) return undefined;
    if (supportEntries.includes(stem)) stems.push(stem);
    needs.push(...(supportEntries.includes(stem) ? [stem] : names.map((n) => needOf(stem, n))));
  }
  return hasOthers ? { stems, needs } : { stems: [], needs: [] };
}
