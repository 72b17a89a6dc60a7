// Where the output goes and in what language: as most of the sources, or else as the configs say.

import fs from "node:fs";
import path from "node:path";
import type { Format, ImportExtension } from "../render/formats.js";
import type { Choice } from "./choices.js";
import type { Compiler } from "./compiler.js";
import { manifestsOf, packageIn } from "./manifest.js";
import { GENERAL, leading, topOf, type Source } from "./sources.js";

/** Folders that hold one kind of thing. In some, a framework takes every file for a route. */
const PARTICULAR =
  /^(pages|routes|api|app(?=\/_?layout\.)|components|views|controllers|models|commands|utils?|helpers|packages|apps|scripts?|tools|bin|examples?|docs?|tests?)\//;
const COMPILERS = ["typescript", "tsx", "ts-node", "@types/bun"];

/** The most frequent value. Of several, it is the first that is `preferred`, or else the first. */
function most<T>(values: readonly T[], preferred: readonly T[] = []): T | undefined {
  const counts = new Map(preferred.map((value) => [value, 0]));
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return values.length === 0 ? undefined : [...counts].sort((a, b) => b[1] - a[1])[0]![0];
}

/** The folder that holds most of these files. One with an unusual name must hold over half. */
function folderOf(files: readonly string[]): string {
  const tops = files.map(topOf);
  const top = most(tops, GENERAL) ?? ".";
  const inside = files.filter((file) => topOf(file) === top);
  const isUsual = (folder: string): boolean => folder === "." || GENERAL.includes(folder);
  if (
    isUsual(top) ||
    inside.length * 2 <= files.length ||
    inside.some((one) => PARTICULAR.test(one))
  ) {
    return most(tops.filter(isUsual), GENERAL) ?? ".";
  }
  const below = inside.map((file) => file.slice(top.length + 1));
  // A folder such as `assets` in `assets/js` only leads there.
  return below.every((file) => file.includes("/")) ? path.posix.join(top, folderOf(below)) : top;
}

/** The folder of the sources, from the project's own. */
export function homeOf(root: string, sources: readonly Source[], compiler?: Compiler): string {
  const own = leading(sources);
  if (own[0]?.role !== "main") {
    const folders = (compiler?.folders ?? []).filter((folder) => !PARTICULAR.test(`${folder}/`));
    const named = GENERAL.find((folder) => folders.includes(folder)) ?? folders[0];
    if (named !== undefined) return named;
    if (fs.existsSync(path.join(root, "src"))) return "src";
  }
  // What a package offers is its library, however much else it has. A bundle imports nothing.
  const [manifest] = manifestsOf(root);
  const entries = JSON.stringify([manifest?.main, manifest?.exports]);
  const offered = GENERAL.find(
    (folder) =>
      new RegExp(`"(\\./)?${folder}[/"]`).test(entries) &&
      own.some((one) => topOf(one.path) === folder && one.imports.length > 0),
  );
  return offered ?? folderOf(own.map((one) => one.path));
}

/** The sources in the nearest folder around `folder` that has any. */
export function around(folder: string, sources: readonly Source[]): readonly Source[] {
  const inside = sources.filter((one) => one.path.startsWith(`${folder}/`));
  if (inside.length > 0) return inside;
  return folder.includes("/") ? around(path.posix.dirname(folder), sources) : sources;
}

const syntaxes = { js: "ES modules", mjs: "ES modules in .mjs files", cjs: "CommonJS" } as const;

export function formatOf(
  root: string,
  sources: readonly Source[],
  compiler?: Compiler,
): Choice<Format> {
  const own = leading(sources);
  const scripts = own.filter(({ format }) => format !== "ts");
  if (own.length > 0 && scripts.length * 2 <= own.length) {
    return { value: "ts", reason: "most sources are TypeScript" };
  }
  if (compiler?.builds)
    return { value: "ts", reason: "the TypeScript compiler builds the project" };
  const [manifest] = manifestsOf(root);
  const isModule = manifest?.type === "module";
  const syntax = most(scripts.flatMap(({ format }) => (format === "ts" ? [] : (format ?? []))));
  if (syntax !== undefined) {
    const value = isModule && syntax === "mjs" ? "js" : syntax;
    return { value, reason: `most sources are ${syntaxes[value]}` };
  }

  if (own.length === 0) {
    const hasConfig = fs.existsSync(path.join(root, "tsconfig.json"));
    const sign = hasConfig ? "a tsconfig.json" : packageIn(root, COMPILERS);
    if (sign !== undefined) return { value: "ts", reason: `the project has ${sign}` };
    // The package.json that `npm install` leaves in an empty folder says nothing.
    if ((manifest?.type ?? manifest?.main) === undefined) {
      return { value: "ts", reason: "there are no sources to go by" };
    }
  }
  const value = isModule ? "js" : "cjs";
  return { value, reason: `Node takes this project's files for ${syntaxes[value]}` };
}

/** How TypeScript files name each other. */
export function extensionOf(
  root: string,
  sources: readonly Source[],
  compiler: Compiler | undefined,
  isDeno: boolean,
): Choice<ImportExtension> | undefined {
  const typed = sources.filter(({ format }) => format === "ts");
  const written = ({ imports }: Source) => imports.flatMap((extension) => extension ?? []);
  const value = most(leading(typed.filter((one) => written(one).length > 0)).flatMap(written));
  if (value !== undefined) {
    const ending = value === "none" ? "have no extension" : `end in .${value}`;
    return { value, reason: `most relative imports ${ending}` };
  }

  if (isDeno) return { value: "ts", reason: "Deno runs the files as they are" };
  const [manifest] = manifestsOf(root);
  const commands = Object.values(manifest?.scripts ?? {})
    .map(String)
    .filter((command) => /^node /.test(command) && !/\b(tsx|ts-node)\b/.test(command));
  const isRun = leading(typed).some((one) => commands.some((line) => line.includes(one.path)));
  if (isRun || (typed.length > 0 && !compiler && !packageIn(root, COMPILERS))) {
    return { value: "ts", reason: "Node runs the files as they are" };
  }
  return compiler?.extension;
}
