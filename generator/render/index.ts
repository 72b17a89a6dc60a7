import path from "node:path";
import type { Spec } from "../spec/spec.js";
import { RenderCache } from "./cache.js";
import type { Files } from "./finish.js";
import { defaultDialect, fileEndings, importEnding } from "./formats.js";
import type { Dialect, Format } from "./formats.js";
import { classModule, indexModule, type Module } from "./modules.js";
import { finishAll } from "./pool.js";
import { Formatter } from "./prettier.js";
import { supportClosure } from "./support.js";

export interface RenderOptions extends Partial<Dialect> {
  /** Where the files are meant to go. The Prettier config and the user's imports depend on it. */
  readonly outDir: string;
  /** The stems of modules already in the folder, which the index goes on exporting. */
  readonly kept?: readonly string[];
  readonly cache?: RenderCache;
  readonly onProgress?: (done: number, total: number) => void;
}

/** Everything that decides the text of a module's files. */
async function fingerprint(module: Module, format: Format, formatter: Formatter): Promise<string> {
  const files = fileEndings[format].map((ending) => module.stem + ending);
  const options = await Promise.all(files.map((file) => formatter.optionsFor(file)));
  const settings = JSON.stringify(options, (key, value: unknown) => {
    // A plugin may be an object of any size. Its name, if it has one, must do.
    const isPlugins = key === "plugins" && Array.isArray(value);
    return isPlugins ? value.map((plugin) => (typeof plugin === "string" ? plugin : null)) : value;
  });
  return settings + module.header + module.code;
}

/** The whole output folder for these specs: text by path, in the order of the paths. */
export async function render(
  specs: readonly Spec[],
  options: RenderOptions,
): Promise<Map<string, string>> {
  const { format = defaultDialect.format, importExtension = defaultDialect.importExtension } =
    options;
  const { kept = [], cache = new RenderCache(), onProgress } = options;
  const outDir = path.resolve(options.outDir);
  const ending = importEnding({ format, importExtension });

  const roots = specs.map((spec) => {
    const input = JSON.stringify([spec, outDir, ending]);
    const known = cache.classes.get(spec.stem, input);
    return known ?? cache.classes.set(spec.stem, input, classModule(spec, outDir, ending));
  });
  roots.push(indexModule(specs, kept, ending));
  const needed = roots.flatMap((module) => module.imports);
  const modules = [...roots, ...supportClosure(needed, ending)];

  const formatter = await Formatter.open(outDir);
  const finished: Files[] = [];
  const pending = new Map<Module, string>();
  for (const module of modules) {
    const input = await fingerprint(module, format, formatter);
    const known = cache.files.get(module.stem, input);
    if (known === undefined) pending.set(module, input);
    else finished.push(known);
  }
  await finishAll([...pending.keys()], { format, outDir }, formatter, (module, files) => {
    finished.push(cache.files.set(module.stem, pending.get(module) ?? "", files));
    onProgress?.(finished.length, modules.length);
  });
  return new Map(finished.flat().sort(([a], [b]) => (a < b ? -1 : 1)));
}
