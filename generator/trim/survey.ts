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
import { Types, type Origin } from "./types.js";
import { findImport, findTaking, findWord, keepNamed } from "./unread.js";
import { placeOf, UNSEEN, Usage, type Place, type Reason } from "./usage.js";
import { noteScript } from "./uses.js";

export const UNUSED: Reason = { cause: "no use of a member was found" };

export class Survey {
  /** By the class's name. */
  readonly usages = new Map<string, Usage>();
  /** The support modules whose exports the project uses, by their stems. */
  readonly utilities = new Map<string, Reason>();
  private readonly sources: Sources;
  private readonly program: ts.Program;
  private readonly types: Types;
  /** The files that take an export without the compiler seeing it. */
  private readonly takers: Source[] = [];

  constructor(specs: readonly Spec[], settings: Settings) {
    const start = settings.configFile ? path.dirname(settings.configFile) : process.cwd();
    const modules = new Modules(specs, settings);
    const sources = (this.sources = new Sources(start, modules));
    const scripts = [...sources.linked].map(({ file }) => file);
    this.program = modules.program(start, scripts);
    const origins = new Map<string, Origin>();
    for (const file of [...scripts, ...modules.output.keys()])
      origins.set(
        this.program.getSourceFile(file)!.fileName,
        modules.output.has(file) ? "generated" : "own",
      );
    for (const spec of specs)
      this.usages.set(spec.name, new Usage(possibleMembers(spec).map(({ name }) => name)));
    const classes = new Map(
      specs.map(({ name, stem }) => [modules.fileOf(stem), this.usages.get(name)!]),
    );
    this.types = new Types(this.program.getTypeChecker(), classes, origins);

    // A script matters if an instance can come to it by its type, or once one has lost that.
    const pending = new Set([...classes.keys(), ...sources.global]);
    const entries = [...sources.homes].flatMap((home) =>
      entriesOf(
        home,
        [...origins.keys()].map((it) => path.resolve(it)),
        modules,
      ),
    );
    for (const file of pending) {
      if (!modules.output.has(file)) noteScript(this.types, this.program.getSourceFile(file)!);
      const isLost = [...classes.values()].some(({ lostAt }) => lostAt);
      const gives = this.readExports(file, entries.includes(file), isLost);
      const next = isLost ? scripts : gives ? sources.importersOf(file) : [];
      for (const other of next) if (this.program.getSourceFile(other)) pending.add(other);
    }
    for (const { name, stem } of specs) {
      const usage = this.usages.get(name)!;
      const isNamed = (word: string): boolean => sources.all.some((it) => findWord(it, word));
      if (!isNamed(name)) usage.obstacle ??= UNUSED;
      // The type `TagsBuilder` is there only with `builder`.
      for (const [other] of this.exportsOf(modules.fileOf(stem)))
        if (isNamed(other)) usage.keep(other.slice(name.length).toLowerCase());
      usage.include(this.types.unknown);
    }
    keepNamed(sources, this.takers, this.usages);
    for (const stem of new Set(specs.flatMap((spec) => supportEntryOf(spec) ?? []))) {
      for (const [name, symbol] of this.exportsOf(modules.fileOf(stem))) {
        const [place] = sources.all.flatMap(
          (source) => this.findUtility(source, name, symbol) ?? [],
        );
        const cause = `the index exports \`${name}\` only if some class is full`;
        if (place) this.utilities.set(stem, { cause, place });
      }
    }
  }

  /** Finds who else may take what a module exports, and tells whether that leads to a class. */
  private readExports(file: string, isEntry: boolean, isLost: boolean): boolean {
    const { types, sources } = this;
    let gives = false;
    for (const [name, symbol] of this.exportsOf(file)) {
      const isValue = symbol.flags & ts.SymbolFlags.Value;
      const type = types.checker[isValue ? "getTypeOfSymbol" : "getDeclaredTypeOfSymbol"](symbol);
      const classes = [...types.within(type, "any")].filter((it) => isLost || it !== types.unknown);
      if (classes.every((it) => it === types.unknown && it.isUnseen)) continue;
      gives = true;
      for (const usage of isEntry ? types.within(type, "public") : [])
        usage.obstacle ??= { cause: "the package exports it", place: { file } };
      // A function that nothing imports may be a handler, whose answer a server sends as JSON.
      const [answer] = type
        .getCallSignatures()
        .map((it) => types.checker.getAwaitedType(it.getReturnType()));
      if (
        answer &&
        sources.importersOf(file).length === 0 &&
        types.originOf(symbol) === "own" &&
        types.classesOf(answer).length === 0
      )
        for (const usage of types.within(answer, "json"))
          usage.keep("toJSON", { cause: UNSEEN, place: { file } });
      for (const source of isValue ? sources.all : []) {
        const place = source.file !== file && findTaking(source, sources, file, name);
        if (place) this.takers.push(source);
        if (place) for (const usage of classes) usage.release(place);
      }
    }
    return gives;
  }

  private findUtility(source: Source, name: string, symbol: ts.Symbol): Place | undefined {
    const { types } = this;
    const find = (node: ts.Node): Place | undefined => {
      const isName = ts.isIdentifier(node) && node.text === name;
      const isUse = isName && [types.symbolOf(node), types.of(node).symbol].includes(symbol);
      return isUse ? placeOf(node) : ts.forEachChild(node, find);
    };
    const script = findWord(source, name) && this.program.getSourceFile(source.file);
    return (script && find(script)) ?? findImport(source, name);
  }

  private exportsOf(file: string): [name: string, symbol: ts.Symbol][] {
    // The checker does not give the symbol of a CommonJS module.
    const { symbol } = this.program.getSourceFile(file) as { symbol?: ts.Symbol };
    const whole = symbol?.exports?.get(ts.InternalSymbolName.ExportEquals);
    const all = [
      ...(symbol ? this.types.checker.getExportsOfModule(symbol) : []),
      ...(whole ? [whole] : []),
    ];
    return all.map((it) => [it === whole ? "default" : it.name, this.types.symbolOf(it)!]);
  }
}
