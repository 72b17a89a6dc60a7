// The project's files, and which of them import which.

import fs from "node:fs";
import { isBuiltin } from "node:module";
import path from "node:path";
import { attempt } from "../output/failure.js";
import { ignoredBelow } from "../project/paths.js";
import { foldersUp } from "../render/paths.js";
import type { Modules } from "./modules.js";

export const SCRIPT = /\.[cm]?[jt]sx?$/;
/** These hold code that the compiler cannot read. */
const TEMPLATE =
  /\.(vue|svelte|astro|mdx|html?|svg|tm?pl|marko|riot|g[jt]s|coffee|hbs|handlebars|mustache|ejs|eta|pug|njk|liquid|twig)$/;
const SKIPPED = /^(node_modules|\.(git|hg|cache|next|nuxt|svelte-kit|yarn|pnpm-store))$/;
/** It looks in comments too, where JavaScript has its types. A computed specifier comes out empty. */
const IMPORT =
  /(?:(\{[^{}]*\}|\*[\w\s$]*?)\s*from|\bfrom|\bimport|\b(?:import|require)\s*\()\s*["'`]((?:(?!\$\{)[^"'`\n])+)["'`](?!\s*\+)|\b(?:import|require)(?:\.meta\.glob|\.context)?\(/g;
/** A URL, a package of a registry, or a file that is not code. */
const FOREIGN = /^\w+:|\.(css|s[ac]ss|less|svg|png|jpe?g|json|wasm)$/;
const DECLARATIONS = /\.d\.[cm]?ts$/;
const DECLARES_GLOBALS = /^declare\s+(global|module)\b/m;

/** An import that gives no types, with the names that it takes unless it takes the whole module. */
type Unresolved = { readonly specifier: string; readonly names: string[] | undefined };

export interface Source {
  readonly file: string;
  readonly text: string;
  /** The folder of its package. */
  readonly home: string;
  /** The files of the project and of the output that it imports. */
  readonly imports: readonly string[];
  readonly unresolved: readonly Unresolved[];
}

/** The workspace that a folder is part of, or else its package, or else the folder itself. */
function projectAround(start: string): string {
  const has = (folder: string, name: string): boolean => fs.existsSync(path.join(folder, name));
  const isWorkspace = (folder: string): boolean =>
    has(folder, "pnpm-workspace.yaml") ||
    (has(folder, "package.json") &&
      /"workspaces"\s*:/.test(fs.readFileSync(path.join(folder, "package.json"), "utf8")));
  const all = foldersUp(start);
  const folders = all.slice(0, all.findIndex((folder) => has(folder, ".git")) + 1 || undefined);
  return folders.find(isWorkspace) ?? folders.find((it) => has(it, "package.json")) ?? start;
}

function filesBelow(folder: string, ignored: ReadonlySet<string>): string[] {
  const entries = attempt("read", folder, () => fs.readdirSync(folder, { withFileTypes: true }));
  return entries.flatMap((entry) => {
    const file = path.join(folder, entry.name);
    if (SKIPPED.test(entry.name)) return [];
    // A folder that git ignores is a build's. A single file may well be a source.
    if (entry.isDirectory()) return ignored.has(file) ? [] : filesBelow(file, ignored);
    const isCommand = path.basename(folder) === "bin" && path.extname(file) === "";
    return SCRIPT.test(file) || TEMPLATE.test(file) || isCommand ? [file] : [];
  });
}

export class Sources {
  /** The user's files, whether or not a tsconfig includes them. */
  readonly all: readonly Source[];
  /** The scripts that import the output, directly or through others, and all that those import. */
  readonly linked: ReadonlySet<Source>;
  /** The packages of the files that import the output. */
  readonly homes: ReadonlySet<string>;
  /** The scripts that may declare globals, which any other can use with no import. */
  readonly ambient: readonly string[];
  private readonly importers = new Map<string, string[]>();

  constructor(start: string, modules: Modules) {
    const root = projectAround(start);
    const byFile = new Map<string, Source>();
    const files = new Set([...modules.output.keys(), ...filesBelow(root, ignoredBelow(root))]);
    for (const file of files) {
      if (!modules.host.fileExists(file)) continue;
      byFile.set(file, read(file, modules));
      for (const imported of byFile.get(file)!.imports) {
        files.add(imported);
        this.importers.set(imported, [...this.importersOf(imported), file]);
      }
    }
    this.all = [...byFile.values()].filter(({ file }) => !modules.output.has(file));

    const linked = new Set(modules.output.keys());
    for (const file of linked) for (const other of this.importersOf(file)) linked.add(other);
    this.homes = new Set([...linked].map((file) => byFile.get(file)!.home));
    const near = this.all.filter(({ file, home }) => SCRIPT.test(file) && this.homes.has(home));
    this.ambient = near
      .filter(({ file, text }) => DECLARATIONS.test(file) || DECLARES_GLOBALS.test(text))
      .map(({ file }) => file);
    const isGlobal = this.ambient.some((file) => linked.has(file));
    for (const file of isGlobal ? near.map(({ file }) => file) : this.ambient) linked.add(file);
    for (const file of linked) for (const other of byFile.get(file)!.imports) linked.add(other);
    this.linked = new Set(this.all.filter(({ file }) => SCRIPT.test(file) && linked.has(file)));
  }

  importersOf(file: string): readonly string[] {
    return this.importers.get(file) ?? [];
  }
}

function read(file: string, modules: Modules): Source {
  const { host } = modules;
  const text = host.readFile(file) ?? "";
  const isPackage = (folder: string): boolean => host.fileExists(path.join(folder, "package.json"));
  const home = foldersUp(path.dirname(file)).find(isPackage) ?? "";
  const source = { file, text, home, imports: [] as string[], unresolved: [] as Unresolved[] };
  // Only in CommonJS does `require` give a type.
  const isModule = /\.[cm]?tsx?$/.test(file) || text.includes("createRequire");
  for (const [whole, clause = "", specifier = ""] of text.matchAll(IMPORT)) {
    if (isBuiltin(specifier) || FOREIGN.test(specifier)) continue;
    const found = modules.resolve(specifier, file)?.resolvedFileName;
    if (found?.includes("/node_modules/")) continue;
    if (found) source.imports.push(path.resolve(found));
    const isTyped = found && SCRIPT.test(file) && !(isModule && whole.startsWith("require"));
    // A declaration file hides the script that it stands for.
    if (isTyped && !DECLARATIONS.test(found)) continue;
    const isWhole = /^(\*|(import|require)[\w.\s]*\()/.test(whole);
    source.unresolved.push({ specifier, names: isWhole ? undefined : clause.split(/[^\w$]+/) });
  }
  return source;
}
