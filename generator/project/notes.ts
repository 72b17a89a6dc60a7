// What a run that went well should still tell the user.

import fs from "node:fs";
import path from "node:path";
import { scanOutput } from "../output/scan.js";
import { fileEndings, importEnding } from "../render/formats.js";
import type { Spec } from "../spec/spec.js";
import { plural } from "../spec/words.js";
import { defaults } from "./choices.js";
import { readText } from "./config.js";
import { around, formatOf } from "./conventions.js";
import { manifestsOf } from "./manifest.js";
import { findUp, isWithin, shown } from "./paths.js";
import type { Settings } from "./settings.js";
import { sourcesOf } from "./sources.js";

/** Set if Node would take the output for CommonJS, and the sources are not written as it is. */
export function formatWarning({ format, outDir }: Settings): string | undefined {
  const manifest = format === "js" && findUp("package.json", outDir);
  if (!manifest || manifestsOf(outDir)[0]?.type === "module") return undefined;
  const root = path.dirname(manifest);
  if (formatOf(root, around(shown(outDir, root), sourcesOf(root))).value === "js") return undefined;
  return (
    'The output is ES modules, but package.json lacks "type": "module", so `require` cannot ' +
    "load it. Unless a bundler reads it, use --format cjs or mjs."
  );
}

/** The folders that `init` has marked as output, and the default one. */
function earlierOutputs(base: string): string[] {
  const attributes = path.join(base, ".gitattributes");
  const text = fs.existsSync(attributes) ? readText(attributes) : "";
  const marked = text.matchAll(/^"?(.+?)\/\*\*"? linguist-generated/gm);
  const folders = [defaults.out, ...Array.from(marked, ([, folder]) => folder!)];
  return folders.map((folder) => path.resolve(base, folder));
}

/** For an output folder that is new: the earlier ones that still hold these classes. */
export function leftBehind(settings: Settings, specs: readonly Spec[], former?: string): string[] {
  const { configFile, outDir } = settings;
  const base = configFile === undefined ? process.cwd() : path.dirname(configFile);
  const endings = Object.values(fileEndings).map(([ending]) => ending);
  return [...new Set([former ?? [], earlierOutputs(base)].flat())].flatMap((folder) => {
    if (isWithin(outDir, folder) || !fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory())
      return [];
    const files = scanOutput(folder);
    if (!specs.some(({ stem }) => endings.some((ending) => files.has(stem + ending)))) return [];
    const count = plural(files.size, "generated file is", "generated files are");
    return `${count} left behind in ${shown(folder)}. Delete them once nothing imports them.`;
  });
}

/** How a module beside the output folder gets a class. */
export function importLine(spec: Spec, settings: Settings): string {
  const from = JSON.stringify(`./${path.basename(settings.outDir)}/index${importEnding(settings)}`);
  return settings.format === "cjs"
    ? `const { ${spec.name} } = require(${from});`
    : `import { ${spec.name} } from ${from};`;
}
