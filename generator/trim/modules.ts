import path from "node:path";
import { Project, ts } from "ts-morph";
import { scanOutput } from "../output/scan.js";
import { isWithin } from "../project/paths.js";
import { Disk } from "../spec/user/disk.js";
import { RESOLUTION, Resolver } from "../spec/user/resolver.js";

/** Wide enough for any project. Only the errors that trimming adds are of interest. */
const OPTIONS: ts.CompilerOptions = {
  ...RESOLUTION,
  target: ts.ScriptTarget.ESNext,
  jsx: ts.JsxEmit.Preserve,
  types: ["*"],
  strict: true,
  checkJs: true,
  maxNodeModuleJsDepth: 0,
  noEmit: true,
};

/** The project's modules, as they would be if the output folder held other files. */
export class Modules {
  /** The text of each generated file, by its absolute path. */
  readonly output: ReadonlyMap<string, string>;
  private readonly replaced: ReadonlySet<string>;
  private readonly disk = new Disk();
  private readonly resolver = new Resolver(this.disk);

  constructor(outDir: string, files: ReadonlyMap<string, string>) {
    this.output = new Map([...files].map(([file, text]) => [path.join(outDir, file), text]));
    this.replaced = new Set([...scanOutput(outDir).keys()].map((file) => path.join(outDir, file)));
  }

  readFile(name: string): string | undefined {
    const file = path.resolve(name);
    return (
      this.output.get(file) ?? (this.replaced.has(file) ? undefined : this.disk.readFile(file))
    );
  }

  /** Finds a module by its importer's tsconfig. */
  resolve(specifier: string, importer: string): ts.ResolvedModuleFull | undefined {
    return this.resolver.lookUp(specifier, importer, this.host);
  }

  /** A program of these files and all that they import, with the `@types` that `root` can see. */
  program(root: string, files: readonly string[]): ts.Program {
    const project = new Project({
      compilerOptions: { ...OPTIONS, configFilePath: path.join(root, "tsconfig.json") },
      resolutionHost: () => ({
        resolveModuleNames: (specifiers, importer) =>
          specifiers.map((specifier) => this.resolve(specifier, importer)),
      }),
    });
    for (const [file, text] of this.output) {
      // JavaScript output is known by its declarations.
      if (/\.c?ts$/.test(file)) project.createSourceFile(file, text, { overwrite: true });
    }
    for (const file of files) project.addSourceFileAtPath(file);
    return project.getProgram().compilerObject;
  }

  private readonly host: ts.ModuleResolutionHost = {
    readFile: (file) => this.readFile(file),
    fileExists: (name) => {
      const file = path.resolve(name);
      return this.output.has(file) || (!this.replaced.has(file) && this.disk.fileExists(file));
    },
    directoryExists: (folder) =>
      this.disk.directoryExists(folder) ||
      [...this.output.keys()].some((file) => isWithin(folder, file)),
    realpath: this.disk.realpath,
  };
}
