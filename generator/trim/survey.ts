// Reads the project, and tells what it does with each class.

import path from "node:path";
import { ts } from "ts-morph";
import type { Settings } from "../project/settings.js";
import { supportEntryOf } from "../render/support.js";
import { possibleMembers } from "../spec/members/index.js";
import type { Spec } from "../spec/spec.js";
import { entriesOf } from "./entries.js";
import { Modules } from "./modules.js";
import { Sources, type Source } from "./sources.js";
import { Types } from "./types.js";
import { findTaking, findWord, keepNamed } from "./unread.js";
import { placeOf, UNSEEN, UNUSED, Usage, type Place, type Reason } from "./usage.js";
import { noteScript } from "./uses.js";

export class Survey {
  readonly usages: ReadonlyMap<string, Usage>;
  private readonly modules: Modules;
  private readonly sources: Sources;
  private readonly program: ts.Program;
  private readonly types: Types;
  /** The files that take an export without the compiler seeing it. */
  private readonly takers: Source[] = [];

  constructor(specs: readonly Spec[], settings: Settings) {
    const start = settings.configFile ? path.dirname(settings.configFile) : process.cwd();
    const modules = (this.modules = new Modules(specs, settings));
    const sources = (this.sources = new Sources(start, modules));
    const scripts = [...sources.linked].map(({ file }) => file);
    this.program = modules.program(start, scripts);
    this.usages = new Map(
      specs.map((spec) => [spec.name, new Usage(possibleMembers(spec).map(({ name }) => name))]),
    );
    const classes = new Map(
      specs.map((it) => [modules.fileOf(it.stem), this.usages.get(it.name)!]),
    );
    const types = (this.types = new Types(this.program.getTypeChecker(), classes, modules.output));

    // A script matters if an instance can come to it by its type, and all do once one has lost that.
    const entries = [...sources.homes].flatMap((home) =>
      entriesOf(home, [...scripts, ...modules.output.keys()], modules),
    );
    const typed = new Set(classes.keys());
    for (const file of typed) {
      const script = this.program.getSourceFile(file);
      if (script && !modules.output.has(file)) noteScript(types, script);
      const gives = this.readExports(file, [...classes.values()], entries.includes(file));
      if (gives) for (const importer of sources.importersOf(file)) typed.add(importer);
      if (sources.ambient.includes(file)) for (const other of scripts) typed.add(other);
    }
    for (const file of [...classes.values()].some(({ lostAt }) => lostAt) ? scripts : []) {
      if (!typed.has(file)) noteScript(types, this.program.getSourceFile(file)!);
      if (!types.unknown.isUnseen) this.readExports(file, [types.unknown], false);
    }

    for (const { name, stem } of specs) {
      const usage = this.usages.get(name)!;
      const isNamed = (word: string): boolean => sources.all.some((it) => findWord(it, word));
      if (!isNamed(name)) usage.obstacle ??= UNUSED;
      // The type `TagsBuilder` is there only with `builder`.
      for (const other of this.exportsOf(modules.fileOf(stem)).keys())
        if (isNamed(other)) usage.keep(other.slice(name.length).toLowerCase());
      usage.include(types.unknown);
    }
    keepNamed(sources, this.takers, this.usages);
  }

  /** A use of what the index exports on behalf of this class, for as long as it is full. */
  utilityOf(spec: Spec): Reason | undefined {
    const { types } = this;
    const index = this.modules.fileOf("index");
    for (const [name, symbol] of this.exportsOf(this.modules.fileOf(supportEntryOf(spec) ?? ""))) {
      const find = (node: ts.Node): Place | undefined => {
        const isName = ts.isIdentifier(node) && node.text === name;
        const isUse = isName && [types.symbolOf(node), types.of(node).symbol].includes(symbol);
        return isUse ? placeOf(node) : ts.forEachChild(node, find);
      };
      for (const source of this.sources.all.filter((it) => findWord(it, name))) {
        const place =
          this.program.getSourceFile(source.file)?.forEachChild(find) ??
          findTaking(source, this.sources, index, name);
        if (place) return { cause: `the index exports \`${name}\` only if a class is full`, place };
      }
    }
    return undefined;
  }

  /** Finds who else may take these classes from a module, and tells whether it exports any. */
  private readExports(file: string, sought: readonly Usage[], isEntry: boolean): boolean {
    const { types, sources } = this;
    const { checker } = types;
    let gives = false;
    for (const [name, symbol] of this.exportsOf(file)) {
      const isValue = symbol.flags & ts.SymbolFlags.Value;
      const type = isValue ? types.of(symbol) : checker.getDeclaredTypeOfSymbol(symbol);
      const classes = sought.filter((usage) => types.within(type, "any").has(usage));
      if (classes.length === 0) continue;
      gives = true;
      for (const usage of isEntry ? types.within(type, "public") : [])
        usage.obstacle ??= { cause: "the package exports it", place: { file } };
      // A function that nothing imports may be a handler, whose answer a server sends as JSON.
      const [handler] = sources.importersOf(file).length === 0 ? type.getCallSignatures() : [];
      const answer = handler && checker.getAwaitedType(handler.getReturnType());
      if (answer && types.classesOf(answer).length === 0)
        types.keep(handler.declaration!, types.within(answer, "json"), "toJSON", UNSEEN);
      for (const source of isValue ? sources.all : []) {
        const place = findTaking(source, sources, file, name);
        if (place === undefined) continue;
        this.takers.push(source);
        for (const usage of classes) usage.release(place);
      }
    }
    return gives;
  }

  private exportsOf(file: string): Map<string, ts.Symbol> {
    // The checker does not give the symbol of a CommonJS module.
    const { symbol } = (this.program.getSourceFile(file) ?? {}) as { symbol?: ts.Symbol };
    const named = symbol ? this.types.checker.getExportsOfModule(symbol) : [];
    const all = named.concat(symbol?.exports?.get(ts.InternalSymbolName.ExportEquals) ?? []);
    return new Map(
      all.map((it) => [it.name.replace("export=", "default"), this.types.symbolOf(it)!]),
    );
  }
}
