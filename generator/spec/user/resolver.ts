import { dirname, join, resolve } from "node:path";
import { ts } from "ts-morph";
import type { Disk } from "./disk.js";

/** Bundler resolution finds all that the other modes do, so it serves every project. */
export const RESOLUTION: ts.CompilerOptions = {
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  allowJs: true,
};

const INHERITED = ["paths", "pathsBasePath", "baseUrl", "rootDirs", "customConditions"];

interface Config {
  readonly options: ts.CompilerOptions;
  /** The tsconfig, and those that it extends or refers to. */
  readonly files: readonly string[];
}

/** Finds modules as the user's compiler would: each file by the tsconfig nearest to it. */
export class Resolver {
  private readonly disk: Disk;
  private readonly configs = new Map<string, Config>();
  private readonly modules = new Map<string, ts.ResolvedModuleFull | undefined>();

  constructor(disk: Disk) {
    this.disk = disk;
  }

  module(specifier: string, importer: string): ts.ResolvedModuleFull | undefined {
    const key = `${dirname(importer)}\0${specifier}`;
    if (!this.modules.has(key))
      this.modules.set(key, this.lookUp(specifier, importer).resolvedModule);
    return this.modules.get(key);
  }

  /** The file that runs when a module is imported, as opposed to the one that declares it. */
  implementation(specifier: string, importer: string): string | undefined {
    const found = this.lookUp(specifier, importer, { noDtsResolution: true }).resolvedModule;
    return found && resolve(found.resolvedFileName);
  }

  /** Where a module that is missing would be found, if it were created. */
  candidates(specifier: string, importer: string): string[] {
    const tried: string[] = [];
    const host = { readFile: this.disk.readFile, fileExists: (path: string) => !tried.push(path) };
    ts.resolveModuleName(specifier, importer, this.configOf(dirname(importer)).options, host);
    return tried.filter((path) => /(?<!\.d)\.[cm]?[jt]sx?$/.test(path));
  }

  configOf(folder: string): Config {
    let config = this.configs.get(folder);
    if (config === undefined) {
      const file = ["tsconfig.json", "jsconfig.json"]
        .map((name) => join(folder, name))
        .find(this.disk.fileExists);
      if (file !== undefined) config = this.readConfig(file);
      else if (dirname(folder) !== folder) config = this.configOf(dirname(folder));
      else config = { options: RESOLUTION, files: [] };
      this.configs.set(folder, config);
    }
    return config;
  }

  private lookUp(specifier: string, importer: string, extra: ts.CompilerOptions = {}) {
    const { options } = this.configOf(dirname(importer));
    return ts.resolveModuleName(specifier, importer, { ...options, ...extra }, this.disk);
  }

  /** The declaration files that the nearest tsconfig includes, where global types come from. */
  ambientFiles(folder: string): string[] {
    const [file] = this.configOf(folder).files;
    const configs = file === undefined ? [] : this.parse(file, this.disk.readDirectory).configs;
    return configs
      .flatMap(({ fileNames }) => fileNames)
      .filter((name) => /\.d\.[cm]?ts$/.test(name));
  }

  /** A tsconfig that only refers to others, as Vite's does, takes the paths of the first with any. */
  private readConfig(file: string): Config {
    const { configs, files } = this.parse(file, () => []);
    const chosen = configs.find(({ options }) => options.paths) ?? configs[0];
    const inherited = Object.entries(chosen?.options ?? {}).filter(([name]) =>
      INHERITED.includes(name),
    );
    return {
      options: { ...(Object.fromEntries(inherited) as ts.CompilerOptions), ...RESOLUTION },
      files,
    };
  }

  /** A tsconfig, and then those that it refers to. */
  private parse(file: string, readDirectory: ts.ParseConfigHost["readDirectory"]) {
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
    return { configs: [own, ...others].filter((config) => config !== undefined), files };
  }
}
