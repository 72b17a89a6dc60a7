import path from "node:path";
import { ts } from "ts-morph";
import type { ImportExtension } from "../render/formats.js";
import { Disk } from "../spec/user/disk.js";
import { Resolver } from "../spec/user/resolver.js";
import { isWithin, shown } from "./paths.js";

/** What a project's tsconfig asks of the output. */
export interface Compiler {
  /** The folder that holds its sources, from the project's own. */
  readonly sources: string;
  /** `isModule` is whether package.json says so. */
  extension(isModule: boolean): { value: ImportExtension; reason: string };
}

function sourcesOf(folder: string, project: ts.ParsedCommandLine): string {
  const { rootDir = folder } = project.options;
  if (isWithin(folder, rootDir) && shown(rootDir, folder) !== ".") return shown(rootDir, folder);
  // A tsconfig's `include` names its folders even while they are empty.
  const included = Object.keys(project.wildcardDirectories ?? {});
  const tops = [...project.fileNames.map((file) => path.dirname(file)), ...included].map(
    (source) => shown(source, folder).split("/")[0]!,
  );
  if (tops.includes("src")) return "src";
  return tops.includes(".") ? "." : (tops.find((top) => !/^(\.|tests?$)/.test(top)) ?? ".");
}

function extensionOf(options: ts.CompilerOptions, isModule: boolean) {
  const { module = ts.ModuleKind.ESNext, noEmit, emitDeclarationOnly } = options;
  const followsNode = module >= ts.ModuleKind.Node16 && module <= ts.ModuleKind.NodeNext;
  if (followsNode ? !isModule : module === ts.ModuleKind.CommonJS) {
    return { value: "none", reason: "the project compiles to CommonJS" } as const;
  }
  const isBundled = !followsNode && (noEmit || emitDeclarationOnly || !isModule);
  if (isBundled) return { value: "none", reason: "a bundler resolves the imports" } as const;
  return options.allowImportingTsExtensions || options.rewriteRelativeImportExtensions
    ? ({ value: "ts", reason: "the project imports .ts files by name" } as const)
    : ({ value: "js", reason: "Node runs the compiled files as ES modules" } as const);
}

/** Of a tsconfig that refers to others, as Vite's does, the one for `src` or else the largest counts. */
export function compilerOf(folder: string): Compiler | undefined {
  const [project] = new Resolver(new Disk())
    .projectsOf(folder)
    .map((one) => ({ one, sources: sourcesOf(folder, one) }))
    .sort(
      (a, b) =>
        Number(b.sources === "src") - Number(a.sources === "src") ||
        b.one.fileNames.length - a.one.fileNames.length,
    );
  if (project === undefined) return undefined;
  const { one, sources } = project;
  return { sources, extension: (isModule) => extensionOf(one.options, isModule) };
}
