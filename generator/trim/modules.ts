// The project's modules as they would be if every class had all its members, so that any use has a type.

import path from "node:path";
import { Project, ts } from "ts-morph";
import { scanOutput } from "../output/scan.js";
import type { Settings } from "../project/settings.js";
import { importEnding } from "../render/formats.js";
import { classModule, indexModule } from "../render/modules.js";
import { foldersUp } from "../render/paths.js";
import { supportClosure } from "../render/support.js";
import { possibleMembers } from "../spec/members/index.js";
import type { Spec } from "../spec/spec.js";
import { Disk } from "../spec/user/disk.js";
import { RESOLUTION, Resolver } from "../spec/user/resolver.js";

/** Wide enough for any project. */
const OPTIONS: ts.CompilerOptions = {
  ...RESOLUTION,
  target: ts.ScriptTarget.ESNext,
  jsx: ts.JsxEmit.Preserve,
  types: ["*"],
  strict: true,
  // A field that starts as `null` or `[]` is then untyped, and not one that can hold nothing.
  strictNullChecks: false,
  maxNodeModuleJsDepth: 0,
};

export class Modules {
  /** The text of each generated module, by its path. It is unformatted TypeScript in any format. */
  readonly output: ReadonlyMap<string, string>;
  /** The path of the generated module with this stem. */
  readonly fileOf: (stem: string) => string;
  readonly host: ts.ModuleResolutionHost;
  readonly resolver: Resolver;
  private readonly resolved = new Map<string, ts.ResolvedModuleFull | undefined>();

  constructor(specs: readonly Spec[], { outDir, format }: Settings) {
    const ending = importEnding({ format, importExtension: "js" });
    const source = ending.replace("j", "t");
    const names = (spec: Spec): string[] => possibleMembers(spec).map(({ name }) => name);
    const full = specs.map((spec): Spec => ({ ...spec, api: "full", members: names(spec) }));
    const roots = full.map((spec) => classModule(spec, outDir, ending));
    roots.push(indexModule(full, [], ending));
    const needs = roots.flatMap(({ imports }) => imports);
    const all = [...roots, ...supportClosure(needs, ending)];
    this.fileOf = (stem) => path.join(outDir, stem + source);
    this.output = new Map(all.map(({ stem, code }) => [this.fileOf(stem), code]));

    const disk = new Disk();
    const replaced = new Set([...scanOutput(outDir).keys()].map((file) => path.join(outDir, file)));
    const folders = new Set([...this.output.keys()].flatMap(foldersUp));
    this.resolver = new Resolver(disk);
    this.host = {
      readFile: (file) => this.output.get(path.resolve(file)) ?? disk.readFile(file),
      fileExists: (name) => {
        const file = path.resolve(name);
        return this.output.has(file) || (!replaced.has(file) && disk.fileExists(file));
      },
      directoryExists: (folder) =>
        disk.directoryExists(folder) || folders.has(path.resolve(folder)),
      realpath: disk.realpath,
    };
  }

  /** Finds a module by its importer's tsconfig. */
  resolve(specifier: string, importer: string): ts.ResolvedModuleFull | undefined {
    const key = [path.dirname(importer), path.extname(importer), specifier].join("\0");
    if (!this.resolved.has(key))
      this.resolved.set(key, this.resolver.lookUp(specifier, importer, this.host));
    return this.resolved.get(key);
  }

  /** A program of these files and all that they import, with the `@types` that `folder` can see. */
  program(folder: string, files: readonly string[]): ts.Program {
    const { lib } = this.resolver.configOf(folder).projects[0]?.options ?? {};
    const configFilePath = path.join(folder, "tsconfig.json");
    const project = new Project({
      compilerOptions: { ...OPTIONS, ...(lib?.length && { lib }), configFilePath },
      resolutionHost: () => ({
        resolveModuleNames: (specifiers, importer) =>
          specifiers.map((specifier) => this.resolve(specifier, importer)),
      }),
    });
    for (const [file, text] of this.output)
      project.createSourceFile(file, text, { overwrite: true });
    for (const file of files) project.addSourceFileAtPath(file);
    return project.getProgram().compilerObject;
  }
}
