import { dirname, join, resolve } from "node:path";
import { ts } from "ts-morph";
import { parentInRepository } from "../repository.js";
import type { Disk } from "./disk.js";

/** It finds nearly all that the other modes do, so it is the last resort in every project. */
export const RESOLUTION: ts.CompilerOptions = {
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  allowJs: true,
};

interface Config {
  /** The nearest tsconfig and those that it refers to, with no list of their sources. */
  readonly projects: readonly ts.ParsedCommandLine[];
  /** Their files, and those that they extend. */
  readonly files: readonly string[];
}

/** Finds modules as the user's compiler would: each file by the tsconfig that it belongs to. */
export class Resolver {
  private readonly disk: Disk;
  private readonly configs = new Map<string, Config>();
  private readonly listed = new Map<Config, ts.ParsedCommandLine[]>();
  private readonly modules = new Map<string, ts.ResolvedModuleFull | undefined>();

  constructor(disk: Disk) {
    this.disk = disk;
  }

  module(specifier: string, importer: string): ts.ResolvedModuleFull | undefined {
    const key = `${importer}\0${specifier}`;
    if (!this.modules.has(key)) this.modules.set(key, this.lookUp(specifier, importer, this.disk));
    return this.modules.get(key);
  }

  /** The file that runs when a module is imported, as opposed to the one that declares it. */
  implementation(specifier: string, importer: string): string | undefined {
    const found = this.lookUp(specifier, importer, this.disk, { noDtsResolution: true });
    return found && resolve(found.resolvedFileName);
  }

  /** Where a module that is missing would be found, if it were created. */
  candidates(specifier: string, importer: string): string[] {
    const tried: string[] = [];
    const host = { readFile: this.disk.readFile, fileExists: (path: string) => !tried.push(path) };
    this.lookUp(specifier, importer, host);
    return [...new Set(tried)].filter((path) => /(?<!\.d)\.[cm]?[jt]sx?$/.test(path));
  }

  configOf(folder: string): Config {
    let config = this.configs.get(folder);
    if (config === undefined) {
      const file = ["tsconfig.json", "jsconfig.json"]
        .map((name) => join(folder, name))
        .find(this.disk.fileExists);
      const parent = parentInRepository(folder);
      if (file !== undefined) config = this.parse(file, () => []);
      else if (parent !== undefined) config = this.configOf(parent);
      else config = { projects: [], files: [] };
      this.configs.set(folder, config);
    }
    return config;
  }

  /** The nearest tsconfig and those that it refers to, each with its sources. */
  projectsOf(folder: string): readonly ts.ParsedCommandLine[] {
    const config = this.configOf(folder);
    const [file] = config.files;
    if (file !== undefined && !this.listed.has(config)) {
      this.listed.set(config, [...this.parse(file, this.disk.readDirectory).projects]);
    }
    return this.listed.get(config) ?? [];
  }

  /** The options that compile a file. For one that no tsconfig includes, all that might. */
  optionsFor(file: string): ts.CompilerOptions[] {
    const { projects } = this.configOf(dirname(file));
    const owner =
      projects.length > 1 &&
      this.projectsOf(dirname(file)).find(({ fileNames }) =>
        fileNames.some((name) => resolve(name) === resolve(file)),
      );
    return (owner ? [owner] : projects).map(({ options }) => options);
  }

  /** The declaration files that the nearest tsconfig includes, where global types come from. */
  ambientFiles(folder: string): string[] {
    return this.projectsOf(folder)
      .flatMap(({ fileNames }) => fileNames)
      .filter((name) => /\.d\.[cm]?ts$/.test(name));
  }

  /** As `module`, among the files that `host` has, and with nothing remembered. */
  lookUp(
    specifier: string,
    importer: string,
    host: ts.ModuleResolutionHost,
    extra: ts.CompilerOptions = {},
  ): ts.ResolvedModuleFull | undefined {
    const own = this.optionsFor(importer);
    const lenient = [...own, {}].map((options) => ({ ...options, ...RESOLUTION }));
    for (const given of [...own, ...lenient]) {
      const options = { ...given, allowJs: true, ...extra };
      // Under NodeNext, whether a file imports or requires decides a package's conditions.
      const mode = ts.getImpliedNodeFormatForFile(importer, undefined, this.disk, options);
      const found = ts.resolveModuleName(
        specifier,
        importer,
        options,
        host,
        undefined,
        undefined,
        mode,
      );
      if (found.resolvedModule !== undefined) return found.resolvedModule;
    }
    return undefined;
  }

  /** A tsconfig, and then those that it refers to. */
  private parse(file: string, readDirectory: ts.ParseConfigHost["readDirectory"]): Config {
    const files: string[] = [];
    const host: ts.ParseConfigFileHost = {
      useCaseSensitiveFileNames: true,
      fileExists: this.disk.fileExists,
      readFile: (path) => {
        files.push(path);
        return this.disk.readFile(path);
      },
      readDirectory,
      getCurrentDirectory: () => dirname(file),
      onUnRecoverableConfigFileDiagnostic: () => undefined,
    };
    const parse = (path: string) => ts.getParsedCommandLineOfConfigFile(path, undefined, host);
    const own = parse(file);
    const others = (own?.projectReferences ?? []).map(ts.resolveProjectReferencePath).map(parse);
    const projects = [own, ...others].filter((config) => config !== undefined);
    return { projects: projects.map(withLatestLibrary), files };
  }
}

/** The user's compiler may be newer than ours, which drops a `lib` that it does not know. */
function withLatestLibrary(project: ts.ParsedCommandLine): ts.ParsedCommandLine {
  const isUnknown = (option: string): boolean =>
    project.errors.some(({ messageText }) =>
      ts.flattenDiagnosticMessageText(messageText, "").startsWith(`Argument for '--${option}'`),
    );
  if (isUnknown("lib")) project.options.lib?.push("lib.esnext.d.ts");
  if (isUnknown("target")) project.options.target = ts.ScriptTarget.ESNext;
  return project;
}
