// The project's own source files, and what each shows of how the project is written.

import fs from "node:fs";
import path from "node:path";
import type { Format, ImportExtension } from "../render/formats.js";
import { ignoredBelow } from "./paths.js";

export interface Source {
  /** From the project's folder, with `/`. */
  readonly path: string;
  readonly text: string;
  /** Undefined for JavaScript that neither imports nor exports. */
  readonly format: Format | undefined;
  /** How each relative import ends, or undefined if it must name its file in full, as for CSS. */
  readonly imports: readonly (ImportExtension | undefined)[];
  /** Only the first role that a project has decides for it. */
  readonly role: (typeof roles)[number];
}

const roles = ["main", "side", "test"] as const;

/** Folders that hold sources of any kind. */
export const GENERAL = ["src", "source", "lib"];

const CODE = /\.([cm]?[jt]sx?|vue|svelte|astro)$/;
const UNREAD =
  /(^|\/)(\.|(node_modules|bower_components|vendor|third[-_]party|dist)$)|^(build|out|esm?|cjs|umd|coverage)$/;
/** Declarations and the settings of tools, which follow rules of their own. */
const NO_SOURCE = /(\.d|\btypes)\.[cm]?ts$|^[^/]*(\.conf(ig)?\.|\.setup\.|(gulp|grunt)file)[^/]*$/i;
/** What a compiler, a minifier or a generator leaves in a file. */
const BUILT = [
  /^\/\/# sourceMappingURL=|^Object\.defineProperty\(exports, .__esModule|^.{5000}/m,
  /^[^]{0,500}(@generated|do not edit)/i,
];
const TEST =
  /(^|\/)(tests?(-\w+)?|specs?|e2e|cypress|fixtures|__\w+__)\/|(^|[./_-])(test(-d)?|spec|stories)\.\w+$/;
const SIDE =
  /^(examples?|demos?|samples?|docs?|documentation|website|bench\w*|perf|scripts?|tools|bin|public|static|deps|types|typings)\//;
const MODULE = /^\s*(import[\s{*"']|export[\s{*])/m;
const COMMONJS = /\brequire\(|\bmodule\.exports\b|^\s*exports\./m;
/** The first on each line that is no comment. */
const RELATIVE =
  /^(?!\s*(?:\*|\/[/*])).*?\b(?:from|import|require)[\s(]*["'](\.\.?(?:\/[^"'?]*)?)["']/gm;

export const topOf = (file: string): string => (file.includes("/") ? file.split("/")[0]! : ".");

function formatOf(file: string, text: string): Format | undefined {
  if (/\.([cm]?tsx?|astro)$/.test(file)) return "ts";
  if (/\.(vue|svelte)$/.test(file) && /<script[^>]* lang=["']?ts/.test(text)) return "ts";
  if (file.endsWith(".mjs")) return "mjs";
  if (MODULE.test(text) && !file.endsWith(".cjs")) return "js";
  return COMMONJS.test(text) ? "cjs" : undefined;
}

function importsOf(file: string, text: string, files: ReadonlySet<string>): Source["imports"] {
  return Array.from(text.matchAll(RELATIVE), ([, specifier]) => {
    const target = path.posix.join(file, "..", specifier!);
    const written = (/\.[cm]?([jt]s)x?$/.exec(target)?.[1] ?? "none") as ImportExtension;
    return written !== "ts" && files.has(target) ? undefined : written;
  });
}

/** A file or folder that is closed to us, or a link to nothing, says nothing of the project. */
function orElse<T>(fallback: T, read: () => T): T {
  try {
    return read();
  } catch {
    return fallback;
  }
}

function filesIn(root: string, folder: string, ignored: ReadonlySet<string>): string[] {
  const list = () => fs.readdirSync(path.join(root, folder), { withFileTypes: true });
  return orElse([], list).flatMap((entry) => {
    const file = path.posix.join(folder, entry.name);
    if (UNREAD.test(file) || ignored.has(path.join(root, file))) return [];
    return entry.isDirectory() ? filesIn(root, file, ignored) : file;
  });
}

/** Whether `lib` is built from the folder beside it: most of its files have a namesake there. */
function isLibBuilt(code: readonly string[]): boolean {
  const namesIn = (...tops: string[]) =>
    code.flatMap((file) => (tops.includes(topOf(file)) ? path.basename(file).split(".")[0] : []));
  const [originals, names] = [new Set(namesIn("src", "source")), namesIn("lib")];
  return names.filter((name) => originals.has(name)).length * 2 > names.length;
}

/** The code that people wrote in a folder and below it. */
export function sourcesOf(root: string): Source[] {
  const textOf = (file: string) => orElse("", () => fs.readFileSync(path.join(root, file), "utf8"));
  const files = new Set(filesIn(root, ".", ignoredBelow(root)));
  const otherPackages = [...files]
    .filter((file) => file.endsWith("/package.json") && textOf(file).includes('"name"'))
    .map((file) => `${path.posix.dirname(file)}/`);

  // The top of a workspace has no program of its own.
  const isWorkspace =
    otherPackages.some((folder) => /^(packages|apps)\//.test(folder)) &&
    ![...files].some((file) => GENERAL.includes(topOf(file)));
  const isSide = (file: string): boolean =>
    isWorkspace || SIDE.test(file) || otherPackages.some((folder) => file.startsWith(folder));

  const code = [...files].filter((file) => CODE.test(file));
  const copy = isLibBuilt(code) ? "lib" : undefined;
  const sources = code.flatMap((file): Source | [] => {
    if (NO_SOURCE.test(file) || (topOf(file) === copy && !/\.[cm]?tsx?$/.test(file))) return [];
    const text = textOf(file);
    if (BUILT.some((mark) => mark.test(text))) return [];
    const role = TEST.test(file) ? "test" : isSide(file) ? "side" : "main";
    const imports = importsOf(file, text, files);
    return { path: file, text, format: formatOf(file, text), imports, role };
  });
  return roles.flatMap((role) => sources.filter((one) => one.role === role));
}

/** Those that decide: the program itself, or else what lies beside it, or else its tests. */
export function leading(sources: readonly Source[]): Source[] {
  return sources.filter(({ role }) => role === sources[0]?.role);
}
