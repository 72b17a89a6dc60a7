// Reads the project against an output folder that exists only in memory.

import path from "node:path";
import { ts } from "ts-morph";
import type { Settings } from "../project/settings.js";
import { RenderCache } from "../render/cache.js";
import { fileEndings } from "../render/formats.js";
import { render } from "../render/index.js";
import { possibleMembers } from "../spec/members/index.js";
import type { Spec } from "../spec/spec.js";
import { Modules } from "./modules.js";
import { projectAround, Sources } from "./sources.js";
import { isUntyped, Types } from "./types.js";
import { placeOf, Usage, type Obstacle } from "./usage.js";
import { findUses } from "./uses.js";

function inFull(spec: Spec): Spec {
  return { ...spec, api: "full", members: possibleMembers(spec).map(({ name }) => name) };
}

/** The project, with every class given all its members, so that any use of one has a type. */
export class Survey {
  private readonly settings: Settings;
  private readonly root: string;
  private readonly cache: RenderCache;
  private readonly modules: Modules;
  private readonly sources: Sources;
  /** The file that declares each class, by the class's name. */
  private readonly classes: ReadonlyMap<string, string>;
  private readonly files: readonly string[];
  private readonly program: ts.Program;

  static async of(specs: readonly Spec[], settings: Settings): Promise<Survey> {
    const cache = new RenderCache();
    const output = await render(specs.map(inFull), { ...settings, cache });
    return new Survey(specs, settings, cache, new Modules(settings.outDir, output));
  }

  private constructor(
    specs: readonly Spec[],
    settings: Settings,
    cache: RenderCache,
    modules: Modules,
  ) {
    const { configFile, outDir, format } = settings;
    const ending = fileEndings[format].at(-1);
    this.settings = settings;
    this.root = projectAround(configFile === undefined ? process.cwd() : path.dirname(configFile));
    this.cache = cache;
    this.modules = modules;
    this.sources = new Sources(this.root, modules);
    this.classes = new Map(specs.map(({ name, stem }) => [name, path.join(outDir, stem + ending)]));
    this.files = this.sources.usersOf([...modules.output.keys()]);
    this.program = this.programOf(modules);
  }

  /** What the project does with each class, by the class's name. */
  usages(): Map<string, Usage> {
    const byFile = new Map([...this.classes.values()].map((file) => [file, new Usage()]));
    const files = this.sourceFiles(this.program);
    findUses(new Types(this.program.getTypeChecker(), byFile, this.files), files);
    const untyped = files.flatMap((file) => this.untypedImports(file));
    for (const [file, usage] of byFile) {
      const dependents = this.sources.dependentsOf(file).add(file);
      for (const [call, module] of untyped) {
        if (dependents.has(module)) usage.lose(call, "`require` gives it the type `any`");
      }
      const component = this.sources.componentUsing(file);
      if (component)
        usage.obstacle ??= {
          cause: "it may be used in a file that TypeScript cannot read",
          place: { file: component },
        };
    }
    return new Map([...this.classes].map(([name, file]) => [name, byFile.get(file)!]));
  }

  /** The type errors that the project would have with these specs, and has not with full classes. */
  async errorsWith(specs: readonly Spec[]): Promise<Map<string, Obstacle>> {
    const output = await render(specs, { ...this.settings, cache: this.cache });
    const errors = this.errorsOf(this.programOf(new Modules(this.settings.outDir, output)));
    if (errors.size > 0) for (const key of this.errorsOf(this.program).keys()) errors.delete(key);
    return errors;
  }

  private programOf(modules: Modules): ts.Program {
    return modules.program(this.root, [...this.files, ...this.sources.ambient()]);
  }

  private sourceFiles(program: ts.Program): ts.SourceFile[] {
    return this.files.flatMap((file) => program.getSourceFile(file) ?? []);
  }

  private errorsOf(program: ts.Program): Map<string, Obstacle> {
    const errors = new Map<string, Obstacle>();
    for (const file of this.sourceFiles(program)) {
      for (const { start = 0, code, messageText } of program.getSemanticDiagnostics(file)) {
        const message = typeof messageText === "string" ? messageText : messageText.messageText;
        const cause = `the project would not compile (${message.replace(/\.$/, "")})`;
        errors.set(`${file.fileName}:${start}:${code}`, { cause, place: placeOf(file, start) });
      }
    }
    return errors;
  }

  /** The calls of `require` that have no type, as in a TypeScript file, and the modules that they load. */
  private untypedImports(file: ts.SourceFile): [ts.Node, string][] {
    const found: [ts.Node, string][] = [];
    const visit = (node: ts.Node): void => {
      ts.forEachChild(node, visit);
      if (!ts.isCallExpression(node) || node.expression.getText() !== "require") return;
      const [specifier] = node.arguments;
      if (specifier === undefined || !ts.isStringLiteralLike(specifier)) return;
      if (!isUntyped(this.program.getTypeChecker().getTypeAtLocation(node))) return;
      const module = this.modules.resolve(specifier.text, file.fileName);
      if (module) found.push([node, path.resolve(module.resolvedFileName)]);
    };
    visit(file);
    return found;
  }
}
