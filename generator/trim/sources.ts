// Which of the project's files can come by an instance of a generated class, going by their imports.

import fs from "node:fs";
import path from "node:path";
import { ts } from "ts-morph";
import { attempt } from "../output/failure.js";
import type { Modules } from "./modules.js";

const SCRIPT = /\.[cm]?[jt]sx?$/;
/** These hold scripts, but the compiler cannot read them. */
const COMPONENT = /\.(vue|svelte|astro|mdx|html)$/;
const DECLARATIONS = /\.d\.[cm]?ts$/;
const DECLARES_GLOBALS = /\bdeclare\s+(global|module)\b/;
const SKIPPED = /^(node_modules|\.git|\.hg|\.cache|\.next|\.yarn|\.pnpm-store)$/;

function isWorkspace(folder: string): boolean {
  const manifest = path.join(folder, "package.json");
  return (
    fs.existsSync(path.join(folder, "pnpm-workspace.yaml")) ||
    (fs.existsSync(manifest) && /"workspaces"\s*:/.test(fs.readFileSync(manifest, "utf8")))
  );
}

/** The workspace that a folder is part of, or else its package, or else the folder itself. */
export function projectAround(start: string): string {
  const folders = [start];
  for (const folder of folders) {
    const isTop = path.dirname(folder) === folder || fs.existsSync(path.join(folder, ".git"));
    if (!isTop) folders.push(path.dirname(folder));
  }
  const isPackage = (folder: string): boolean => fs.existsSync(path.join(folder, "package.json"));
  return folders.find(isWorkspace) ?? folders.find(isPackage) ?? start;
}

function filesBelow(folder: string): string[] {
  const entries = attempt("read", folder, () => fs.readdirSync(folder, { withFileTypes: true }));
  return entries.flatMap((entry) => {
    const file = path.join(folder, entry.name);
    if (entry.isDirectory()) return SKIPPED.test(entry.name) ? [] : filesBelow(file);
    return entry.isFile() && (SCRIPT.test(file) || COMPONENT.test(file)) ? [file] : [];
  });
}

/** The graph of imports, over the project's files and the output's. */
export class Sources {
  private readonly modules: Modules;
  private readonly importers = new Map<string, Set<string>>();
  /** The user's files, whether or not a tsconfig includes them. */
  private readonly files = new Set<string>();
  private readonly withGlobals = new Set<string>();

  constructor(root: string, modules: Modules) {
    this.modules = modules;
    const all = new Set([...filesBelow(root), ...modules.output.keys()]);
    for (const file of all) {
      const text = modules.readFile(file);
      if (text === undefined) continue;
      if (!modules.output.has(file)) this.files.add(file);
      if (DECLARATIONS.test(file) || DECLARES_GLOBALS.test(text)) this.withGlobals.add(file);
      for (const { fileName } of ts.preProcessFile(text, true, true).importedFiles) {
        this.follow(fileName, file, all);
      }
      // The scan above skips comments, where JavaScript has its types.
      for (const [, , specifier = ""] of text.matchAll(
        /(import\(|@import\b[^"'@]*)["']([^"'\n]+)/g,
      )) {
        this.follow(specifier, file, all);
      }
    }
  }

  /** The files that import this one, directly or through others. */
  dependentsOf(file: string): Set<string> {
    const found = new Set(this.importers.get(file));
    for (const each of found) for (const other of this.importers.get(each) ?? []) found.add(other);
    return found;
  }

  /** The user's scripts in which one of these modules may be used. */
  usersOf(modules: readonly string[]): string[] {
    const dependents = new Set(modules.flatMap((file) => [...this.dependentsOf(file)]));
    // A global needs no import.
    const isGlobal = this.ambient().some((file) => dependents.has(file));
    return this.scripts().filter((file) => isGlobal || dependents.has(file));
  }

  /** The user's scripts that may declare globals. */
  ambient(): string[] {
    return this.scripts().filter((file) => this.withGlobals.has(file));
  }

  /** A component that may use this module. */
  componentUsing(module: string): string | undefined {
    return [...this.dependentsOf(module)].sort().find((file) => COMPONENT.test(file));
  }

  private scripts(): string[] {
    return [...this.files].filter((file) => SCRIPT.test(file)).sort();
  }

  private follow(specifier: string, importer: string, all: Set<string>): void {
    const module = this.modules.resolve(specifier, importer);
    if (module === undefined) return;
    const file = path.resolve(module.resolvedFileName);
    if (file.split(path.sep).includes("node_modules")) return;
    this.importers.set(file, (this.importers.get(file) ?? new Set<string>()).add(importer));
    all.add(file);
  }
}
