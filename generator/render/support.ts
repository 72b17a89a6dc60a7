// The folder `support`: the declarations of `templates/support` that the classes reach.

import path from "node:path";
import type { Spec } from "../spec/spec.js";
import type { Module } from "./finish.js";
import { supportHeader } from "./header.js";
import type { Declaration } from "./source/digest.js";
import { supportModules, type SupportModule } from "./source/support-modules.js";
import { importLines } from "./source/tidy/imports.js";

/** The stem of a support module, for all that it exports, or a stem, "#" and one export. */
export type Need = string;

/** The support module that exports each kind's interfaces and utilities. */
const entryByKind: { readonly [Kind in Spec["kind"]]?: string } = {
  multimap: "utilities",
  "range-set": "ranges",
  "range-map": "ranges",
  multiset: "tables",
  bimap: "tables",
  table: "tables",
};

export function supportStem(file: string): string {
  return `support/${file}`;
}

export function needOf(stem: string, name: string): Need {
  return `${stem}#${name}`;
}

/** The stems of all the support modules that an index may export. */
export const supportEntries: readonly string[] = Object.values(entryByKind).map(supportStem);

/** The stem of the support module that the index exports on behalf of a spec, if there is one. */
export function supportEntryOf(spec: Spec): string | undefined {
  const entry = entryByKind[spec.kind];
  return spec.api === "full" && entry !== undefined ? supportStem(entry) : undefined;
}

/** One support module, and the part of it that has been reached. */
class Reached {
  private readonly stem: string;
  private readonly source: SupportModule;
  private readonly names = new Set<string>();
  /** Indexes into its declarations. */
  private readonly kept = new Set<number>();
  private isWhole = false;

  constructor(stem: string) {
    this.stem = stem;
    this.source = supportModules().get(stem)!;
  }

  /** Keeps one export, or all of them, and gives what that needs of other modules. */
  keep(name: string | undefined): Need[] {
    if (name !== undefined) return this.follow(name);
    this.isWhole = true;
    const passedOn = this.source.passedOn.flatMap(({ from, names }) =>
      names ? names.map((exported) => this.needFrom(from, exported)) : this.stemOf(from),
    );
    return [...passedOn, ...this.keepEach(({ isExported }) => isExported)];
  }

  /** What has been kept, in the order of the source. */
  module(ending: string): Module {
    const { opening, imports, passedOn, declarations, laidOut } = this.source;
    const used = imports.filter(({ local }) => this.names.has(local));
    const head = [
      opening,
      importLines(used.map((one) => ({ ...one, from: one.from + ending }))),
      (this.isWhole ? passedOn : [])
        .map((one) => `${one.statement}"${one.from}${ending}";`)
        .join("\n"),
    ].join("\n\n");
    return {
      stem: this.stem,
      header: supportHeader,
      code: `${head}\n${this.body(declarations)}`,
      imports: [],
      ...(laidOut && {
        ahead: { style: laidOut.style, head, rest: this.body(laidOut.declarations) },
      }),
    };
  }

  /** It starts with a blank line, unless it is empty. A heading stays if any of its section does. */
  private body(declarations: readonly Declaration[]): string {
    let body = "";
    let pending = "";
    for (const [index, { heading, text }] of declarations.entries()) {
      pending = heading ?? pending;
      if (!this.kept.has(index)) continue;
      body += pending === "" ? text : `${pending}\n${text.trimStart()}`;
      pending = "";
    }
    return body && `\n${body.trimStart()}\n`;
  }

  private follow(name: string): Need[] {
    if (this.names.has(name)) return [];
    this.names.add(name);
    const imported = this.source.imports.find(({ local }) => local === name);
    if (imported !== undefined) return [this.needFrom(imported.from, imported.exported)];
    return this.keepEach(({ declares }) => declares.includes(name));
  }

  private keepEach(isWanted: (declaration: Declaration) => boolean): Need[] {
    return this.source.declarations.flatMap((declaration, index) => {
      if (this.kept.has(index) || !isWanted(declaration)) return [];
      this.kept.add(index);
      return declaration.uses.flatMap((name) => this.follow(name));
    });
  }

  private needFrom(specifier: string, name: string): Need {
    return needOf(this.stemOf(specifier), name);
  }

  private stemOf(specifier: string): string {
    return path.posix.join(path.posix.dirname(this.stem), specifier);
  }
}

/** The support modules with what is needed of them, and what that reaches in turn. */
export function supportClosure(needs: Iterable<Need>, ending: string): Module[] {
  const modules = new Map<string, Reached>();
  const pending = new Set(needs);
  for (const need of pending) {
    const [stem = "", name] = need.split("#");
    const module = modules.get(stem) ?? new Reached(stem);
    modules.set(stem, module);
    for (const next of module.keep(name)) pending.add(next);
  }
  return [...modules.values()].map((reached) => reached.module(ending));
}
