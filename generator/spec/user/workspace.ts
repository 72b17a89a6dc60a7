import { isBuiltin } from "node:module";
import { dirname, join, resolve } from "node:path";
import { Project, ts, type SourceFile } from "ts-morph";
import { Disk } from "./disk.js";
import { RESOLUTION, Resolver } from "./resolver.js";
import type { Session } from "./session.js";

let shared: Workspace | undefined;
const ofSession = new WeakMap<Session, Workspace>();

/** The one project of this process, made again if a file that it depends on has changed. */
export function workspaceOf(session: Session): Workspace {
  let workspace = ofSession.get(session);
  if (workspace === undefined) {
    if (shared === undefined || shared.disk.hasChanged()) shared = new Workspace();
    ofSession.set(session, (workspace = shared));
  }
  return workspace;
}

/** Keeps a file that broke the compiler from breaking it for the specs that follow. */
export function discardWorkspace(session: Session): void {
  shared = undefined;
  ofSession.delete(session);
}

/** A file that exists only in memory, beside a spec, and uses a type as the output will. */
export interface Probe {
  readonly path: string;
  readonly specifier: ts.Expression;
  readonly reference: ts.TypeNode;
}

export class Workspace {
  readonly disk = new Disk();
  readonly resolver = new Resolver(this.disk);
  private readonly files = new Map<string, SourceFile>();
  private readonly imports = new Map<string, Set<string>>();
  private readonly project = new Project({
    compilerOptions: {
      ...RESOLUTION,
      target: ts.ScriptTarget.ES2022,
      lib: ["lib.es2022.d.ts"],
      types: [],
      strict: true,
      jsx: ts.JsxEmit.Preserve,
    },
    resolutionHost: () => ({
      resolveModuleNames: (specifiers, importer) =>
        specifiers.map((specifier) => this.follow(specifier, importer)),
    }),
  });

  /** A new probe makes a new checker, so make all of a spec's probes before asking for it. */
  probe(folder: string, from: string, name: string): Probe {
    const file = this.fileIn(folder, [
      `import type * as module from ${JSON.stringify(from)};`,
      `export type Probe = module.${name};`,
    ]);
    const [first, second] = file.compilerNode.statements;
    return {
      path: file.getFilePath(),
      specifier: (first as ts.ImportDeclaration).moduleSpecifier,
      reference: (second as ts.TypeAliasDeclaration).type,
    };
  }

  /** Adds Node's types, the project's libraries and its global types, and gives the files of those. */
  addAmbientTypes(folder: string): string[] {
    const files = this.resolver.ambientFiles(folder);
    const references = files.map((path) => `/// <reference path="${path}" />`);
    // The project finds these without `disk`, which has to see them change.
    for (const path of files) this.disk.readFile(path);
    ts.resolveTypeReferenceDirective("node", join(folder, "index.ts"), RESOLUTION, this.disk);
    const { projects } = this.resolver.configOf(folder);
    // A tsconfig that names no library gets the browser's.
    const libraries = (projects.length > 0 ? projects : [undefined])
      .flatMap((project) => project?.options.lib ?? "lib.dom.d.ts")
      .map((file) => `/// <reference lib="${file.replace(/^lib\.|\.d\.ts$/g, "")}" />`);
    this.fileIn(folder, ['/// <reference types="node" />', ...libraries, ...references]);
    return files.map((path) => resolve(path));
  }

  checker(): ts.TypeChecker {
    return this.project.getTypeChecker().compilerObject;
  }

  /** The user's files and tsconfigs that a probe leads to, and where its missing imports would be. */
  dependenciesOf(probe: Probe): string[] {
    const isOwn = (path: string): boolean => !/[\\/]node_modules[\\/]/.test(path);
    const sources = new Set([probe.path]);
    const others = new Set<string>();
    for (const importer of sources) {
      for (const file of this.resolver.configOf(dirname(importer)).files) others.add(file);
      for (const specifier of this.imports.get(importer) ?? []) {
        const file = this.resolver.module(specifier, importer)?.resolvedFileName;
        if (file !== undefined && isOwn(file)) sources.add(file);
        if (file !== undefined || isBuiltin(specifier)) continue;
        if (importer !== probe.path && !/^\.\.?\/.*\.[cm]?[jt]s$/.test(specifier)) continue;
        for (const path of this.resolver.candidates(specifier, importer)) others.add(path);
      }
    }
    sources.delete(probe.path);
    return [...sources, ...others].filter(isOwn).map((path) => resolve(path));
  }

  private fileIn(folder: string, lines: readonly string[]): SourceFile {
    const key = JSON.stringify([folder, lines]);
    const path = join(folder, `.monomap-${this.files.size}.ts`);
    const file =
      this.files.get(key) ??
      this.project.createSourceFile(path, lines.join("\n"), { overwrite: true });
    this.files.set(key, file);
    return file;
  }

  private follow(specifier: string, importer: string): ts.ResolvedModuleFull | undefined {
    this.imports.set(importer, (this.imports.get(importer) ?? new Set<string>()).add(specifier));
    const module = this.resolver.module(specifier, importer);
    // The project reads the file itself. Reading it first puts it among what `disk` watches.
    if (module !== undefined) this.disk.readFile(module.resolvedFileName);
    return module;
  }
}
