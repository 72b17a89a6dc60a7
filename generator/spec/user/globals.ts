import { join, posix, resolve } from "node:path";
import { Project, ts } from "ts-morph";
import { RESOLUTION } from "./resolver.js";
import type { Session } from "./session.js";
import { workspaceOf, type Workspace } from "./workspace.js";

/** ts-morph serves the standard library from memory, as if it lay here. */
const LIBRARY = "/node_modules/typescript/lib";
const library = new Project().getModuleResolutionHost();

/** Parsing the DOM's types takes most of a second, so it is done once in a process. */
const parsed = new Map<string, ts.SourceFile>();
const known = new WeakMap<Workspace, Map<string, Globals>>();

/** What a source file in `folder` can name with no import. */
export function globalsOf(folder: string, session: Session): Globals {
  const workspace = workspaceOf(session);
  const ofFolder = known.get(workspace) ?? new Map<string, Globals>();
  const globals = ofFolder.get(folder) ?? new Globals(folder, workspace);
  known.set(workspace, ofFolder.set(folder, globals));
  for (const file of globals.files) session.dependencies.add(file);
  return globals;
}

/** A compiler with the `lib`, the `types` and the declaration files of one tsconfig, and no others. */
export class Globals {
  /** The user's files that decide what is global. */
  readonly files: readonly string[];
  private readonly workspace: Workspace;
  private readonly probe: string;
  private readonly roots: readonly string[];
  private readonly options: ts.CompilerOptions;
  private typeNames: readonly string[] | undefined;

  constructor(folder: string, workspace: Workspace) {
    const { projects, files } = workspace.resolver.configOf(folder);
    // A tsconfig that only refers to others compiles nothing itself.
    const compiling = projects.filter(
      ({ raw, projectReferences }) =>
        !projectReferences || (raw as { files?: unknown[] }).files?.length !== 0,
    );
    const all = compiling.length > 0 ? compiling.map(({ options }) => options) : [{}];
    const typeRoots = all.flatMap((options) => options.typeRoots ?? []);
    this.workspace = workspace;
    this.probe = join(folder, ".monomap-type.ts");
    this.roots = workspace.resolver.ambientFiles(folder);
    this.files = [...files, ...this.roots].map((path) => resolve(path));
    this.options = {
      ...RESOLUTION,
      strict: true,
      jsx: ts.JsxEmit.Preserve,
      allowImportingTsExtensions: true,
      noEmit: true,
      lib: all.flatMap((options) => options.lib ?? ts.getDefaultLibFileName(options)),
      types: all.flatMap((options) => options.types ?? "*"),
      ...(typeRoots.length > 0 && { typeRoots }),
      configFilePath: files[0] ?? join(folder, "tsconfig.json"),
    };
  }

  /** The names of the global types. */
  names(): readonly string[] {
    if (this.typeNames === undefined) {
      const { checker, file } = this.compile("export {};");
      this.typeNames = checker.getSymbolsInScope(file, ts.SymbolFlags.Type).map(({ name }) => name);
    }
    return this.typeNames;
  }

  /** Compiles a module that exists only in memory. */
  compile(text: string): { program: ts.Program; checker: ts.TypeChecker; file: ts.SourceFile } {
    const { disk, resolver } = this.workspace;
    const file = ts.createSourceFile(this.probe, text, ts.ScriptTarget.Latest, true);
    const read = (path: string): string | undefined =>
      path.startsWith(LIBRARY) ? library.readFile(path) : disk.readFile(path);
    const program = ts.createProgram([...this.roots, this.probe], this.options, {
      ...ts.createCompilerHost(this.options),
      readFile: read,
      fileExists: disk.fileExists,
      directoryExists: disk.directoryExists,
      getDefaultLibLocation: () => LIBRARY,
      getDefaultLibFileName: (options) => posix.join(LIBRARY, ts.getDefaultLibFileName(options)),
      getSourceFile: (path, how) =>
        resolve(path) === this.probe ? file : parse(path, read(path), how),
      resolveModuleNames: (specifiers, importer) =>
        specifiers.map((specifier) => resolver.module(specifier, importer)),
    });
    return { program, checker: program.getTypeChecker(), file };
  }
}

function parse(
  path: string,
  text: string | undefined,
  how: ts.ScriptTarget | ts.CreateSourceFileOptions,
): ts.SourceFile | undefined {
  if (text === undefined) return undefined;
  if (parsed.get(path)?.text !== text) parsed.set(path, ts.createSourceFile(path, text, how));
  return parsed.get(path);
}
