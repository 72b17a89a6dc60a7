import path from "node:path";
import type { CompiledCacheClass } from "./render/compiled-cache.js";
import type { CompiledInterner, CompiledSet, CompiledSetClass } from "./render/compiled-set.js";
import type { CompiledClass, CompiledMultimap } from "./render/compiled.js";
import { MonomapError } from "./render/error.js";
import { evaluate } from "./render/evaluate.js";
import {
  formats,
  formatters,
  importExtensions,
  type Dialect,
  type Style,
} from "./render/formats.js";
import { whyNotHeader } from "./render/header.js";
import { render } from "./render/index.js";
import { realPath } from "./render/paths.js";
import { readSpecObject, type SpecInput } from "./spec/index.js";
import { scalars } from "./types/scalars/index.js";

export type { CompiledCache, CompiledCacheClass } from "./render/compiled-cache.js";
export type { CompiledInterner, CompiledSet, CompiledSetClass } from "./render/compiled-set.js";
export type { CompiledClass, CompiledMultimap } from "./render/compiled.js";
export { MonomapError } from "./render/error.js";
export type { Format, FormatterName, ImportExtension } from "./render/formats.js";
export { SpecError, type SpecInput } from "./spec/index.js";

export interface CompileOptions {
  /** The folder that the paths under `types` are relative to. By default, the current one. */
  readonly cwd?: string;
}

export interface GenerateOptions extends CompileOptions, Partial<Dialect>, Style {
  /**
   * Where the files are meant to go, which decides how they import the user's types and which
   * Prettier config applies. By default, `cwd`.
   */
  readonly out?: string;
}

function checkChoice(name: string, value: string | undefined, choices: readonly string[]): void {
  if (value === undefined || choices.includes(value)) return;
  const expected = `one of ${choices.join(", ")}`;
  throw new MonomapError(`${name} must be ${expected}, not ${JSON.stringify(value)}.`);
}

/**
 * The output folder for one spec, as text by relative path. Writes nothing.
 * Rejects with a `SpecError` if the spec is bad.
 */
export async function generate(
  spec: SpecInput,
  options: GenerateOptions = {},
): Promise<Map<string, string>> {
  const { cwd: folder = ".", out = ".", ...dialect } = options;
  checkChoice("format", dialect.format, formats);
  checkChoice("importExtension", dialect.importExtension, importExtensions);
  checkChoice("formatter", dialect.formatter, formatters);
  const expected = whyNotHeader(String(dialect.header ?? ""));
  if (expected !== undefined) throw new MonomapError(`header must be ${expected}.`);
  const cwd = realPath(path.resolve(folder));
  const valid = await readSpecObject(spec, { cwd, vocabulary: scalars });
  return render([valid], { ...dialect, outDir: path.resolve(cwd, out) });
}

/**
 * The class for a spec, built in memory, for shapes known only at run time. Each call makes a new
 * class. Rejects with a `SpecError` if the spec is bad.
 */
export function compile<K = unknown, V = unknown, Instance = CompiledMultimap<K, V>>(
  // This comes first so that a spec of no known type, as from `JSON.parse`, is taken for a multimap's.
  spec: SpecInput & { readonly kind?: "multimap" },
  options?: CompileOptions,
): Promise<CompiledClass<K, V, Instance>>;
export function compile<K = unknown, V = unknown>(
  spec: SpecInput & { readonly kind: "cache" },
  options?: CompileOptions,
): Promise<CompiledCacheClass<K, V>>;
export function compile<E = unknown, Instance = CompiledSet<E>>(
  spec: SpecInput & { readonly kind: "set" },
  options?: CompileOptions,
): Promise<CompiledSetClass<E, Instance>>;
export function compile<E = unknown>(
  spec: SpecInput & { readonly kind: "interner" },
  options?: CompileOptions,
): Promise<CompiledSetClass<E, CompiledInterner<E>>>;
export function compile<K = unknown, V = unknown, Instance = CompiledMultimap<K, V>>(
  spec: SpecInput,
  options?: CompileOptions,
): Promise<CompiledClass<K, V, Instance>>;
export async function compile(spec: SpecInput, options: CompileOptions = {}): Promise<unknown> {
  const cwd = realPath(path.resolve(options.cwd ?? "."));
  const valid = await readSpecObject(spec, { cwd, vocabulary: scalars });
  const { programOf } = await import("./render/program.js");
  const { Loader } = await import("./render/loader.js");
  return evaluate(programOf(valid), new Loader(cwd).loadUserModule);
}
