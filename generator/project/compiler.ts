// What a tsconfig says that the sources cannot.

import path from "node:path";
import { ts } from "ts-morph";
import type { ImportExtension } from "../render/formats.js";
import { Disk } from "../spec/user/disk.js";
import { Resolver } from "../spec/user/resolver.js";
import type { Choice } from "./choices.js";
import { manifestsOf, type Manifest } from "./manifest.js";
import { shown } from "./paths.js";

export interface Compiler {
  /** The folders below the project's own that it takes sources from. */
  readonly folders: readonly string[];
  readonly extension: Choice<ImportExtension>;
  /** What runs is its output, even for JavaScript sources. */
  readonly builds: boolean;
  /** Set if it checks JavaScript: its file, and what that excludes, by inheritance or by default too. */
  readonly checking: { readonly file: string; readonly exclude: readonly string[] } | undefined;
  /** Its `target` or `lib` lacks what the output uses. */
  readonly isTooOld: boolean;
}

function extensionOf(options: ts.CompilerOptions, isModule: boolean): Choice<ImportExtension> {
  const { module = ts.ModuleKind.ESNext, noEmit, emitDeclarationOnly } = options;
  const followsNode = module >= ts.ModuleKind.Node16 && module <= ts.ModuleKind.NodeNext;
  if (followsNode ? !isModule : module === ts.ModuleKind.CommonJS) {
    return { value: "none", reason: "the project compiles to CommonJS" };
  }
  const isBundled = !followsNode && (noEmit || emitDeclarationOnly || !isModule);
  if (isBundled) return { value: "none", reason: "a bundler resolves the imports" };
  return options.allowImportingTsExtensions || options.rewriteRelativeImportExtensions
    ? { value: "ts", reason: "the project imports .ts files by name" }
    : { value: "js", reason: "Node runs the compiled files as ES modules" };
}

function isTooOld({ target = ts.ScriptTarget.ESNext, lib }: ts.CompilerOptions): boolean {
  if (lib === undefined || target < ts.ScriptTarget.ES2015) return target < ts.ScriptTarget.ES2017;
  return !lib.some((name) => /^lib\.es(next|201[7-9]|20[2-9]\d)\.d/.test(name));
}

function builds(root: string, options: ts.CompilerOptions, manifest: Manifest): boolean {
  const { allowJs, checkJs, noEmit, emitDeclarationOnly, outDir } = options;
  if (!(allowJs ?? checkJs) || noEmit || emitDeclarationOnly || !outDir) return false;
  return JSON.stringify([
    manifest.main,
    manifest.exports,
    manifest.bin,
    manifest.scripts?.["start"],
  ])
    .split('"')
    .some((entry) => entry.includes(shown(outDir, root)) && !entry.includes(".d."));
}

function checkingOf({ options, raw }: ts.ParsedCommandLine): Compiler["checking"] {
  if (!options.checkJs) return undefined;
  const file = options["configFilePath"] as string;
  const written = [options.outDir ?? [], options.declarationDir ?? []].flat();
  const { exclude } = raw as { exclude?: string[] };
  return { file, exclude: exclude ?? written.map((folder) => shown(folder, path.dirname(file))) };
}

/** Of a tsconfig that refers to others, as Vite's does, the first that includes a folder counts. */
export function compilerOf(root: string): Compiler {
  const projects = new Resolver(new Disk()).projectsOf(root);
  const foldersOf = (one?: ts.ParsedCommandLine) => Object.keys(one?.wildcardDirectories ?? {});
  const project = projects.find((one) => foldersOf(one).length > 0) ?? projects[0];
  const options = project?.options ?? {};
  const [manifest = {}] = manifestsOf(root);
  return {
    folders: [options.rootDir ?? [], foldersOf(project)]
      .flat()
      .map((folder) => shown(folder, root))
      .filter((folder) => !folder.startsWith(".")),
    extension: extensionOf(options, manifest.type === "module"),
    builds: builds(root, options, manifest),
    checking: project && checkingOf(project),
    isTooOld: isTooOld(options),
  };
}
