// The folder `support`: the declarations of `templates/support` that the classes reach.

import path from "node:path";
import type { ImportDeclaration, Node, Statement } from "@babel/types";
import type { Spec } from "../spec/spec.js";
import { supportHeader } from "./header.js";
import type { Module } from "./modules.js";
import { libraryModule, type Source } from "./source/library.js";
import { declaredBy, freeNames } from "./source/tidy/free-names.js";
import { importLines } from "./source/tidy/names.js";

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

function isImport(statement: Statement): statement is ImportDeclaration {
  return statement.type === "ImportDeclaration";
}

function nameIn(node: Node): string {
  return node.type === "Identifier" ? node.name : "default";
}

/** The module that a specifier in a support module names, with no extension. */
function targetOf(specifier: string): string {
  return specifier.replace(/\.js$/, "");
}

function importedBy(statement: Statement) {
  if (!isImport(statement)) return [];
  return statement.specifiers.flatMap((specifier) => {
    if (specifier.type !== "ImportSpecifier") return [];
    return {
      from: targetOf(statement.source.value),
      exported: nameIn(specifier.imported),
      local: specifier.local.name,
      typeOnly: statement.importKind === "type" || specifier.importKind === "type",
    };
  });
}

/** One support module, and the part of it that has been reached. */
class Reached {
  private readonly source: Source;
  private readonly names = new Set<string>();
  private readonly kept = new Set<Statement>();

  constructor(stem: string) {
    this.source = libraryModule(stem);
  }

  /** Keeps one export, or all of them, and gives what that needs of other modules. */
  keep(name: string | undefined): Need[] {
    if (name !== undefined) return this.follow(name);
    const exported = this.source.statements.filter(({ type }) => type === "ExportNamedDeclaration");
    return exported.flatMap((statement) => this.keepStatement(statement));
  }

  /** What has been kept, in the order of the source. */
  code(ending: string): string {
    const { text, statements } = this.source;
    const imports = statements
      .flatMap(importedBy)
      .filter(({ local }) => this.names.has(local))
      .map((one) => ({ ...one, from: one.from + ending }));
    const opening = /^(\/\/.*\n)*/.exec(text)![0];
    const parts = [opening, importLines(imports)].join("\n");

    let body = "";
    let heading = "";
    for (const [index, statement] of statements.entries()) {
      const above = text.slice(statements[index - 1]?.end ?? opening.length, statement.start!);
      // Line comments with a blank line below head a section, and stay if any of it does.
      const own = /^\s*\n(\/\/.*\n)+(?=\n)/.exec(above)?.[0];
      heading = own ?? heading;
      if (!this.kept.has(statement)) continue;
      body += heading + above.slice(own?.length) + this.textOf(statement, ending);
      heading = "";
    }
    return `${parts}${body}\n`;
  }

  private textOf(statement: Statement, ending: string): string {
    const { text } = this.source;
    const from = statement.type === "ExportNamedDeclaration" && statement.source;
    if (!from) return text.slice(statement.start!, statement.end!);
    return `${text.slice(statement.start!, from.start!)}"${targetOf(from.value)}${ending}";`;
  }

  private follow(name: string): Need[] {
    if (this.names.has(name)) return [];
    this.names.add(name);
    return this.source.statements.flatMap((statement) => {
      if (declaredBy(statement).includes(name)) return this.keepStatement(statement);
      const imported = importedBy(statement).filter(({ local }) => local === name);
      return imported.map(({ from, exported }) => this.needFrom(from, exported));
    });
  }

  private keepStatement(statement: Statement): Need[] {
    if (this.kept.has(statement)) return [];
    this.kept.add(statement);
    if (statement.type !== "ExportNamedDeclaration" || !statement.source) {
      return [...freeNames(statement)].flatMap((name) => this.follow(name));
    }
    const from = targetOf(statement.source.value);
    return statement.specifiers.flatMap((specifier) =>
      "local" in specifier ? this.needFrom(from, specifier.local.name) : [],
    );
  }

  private needFrom(specifier: string, name: string): Need {
    return needOf(path.posix.join(path.posix.dirname(this.source.stem), specifier), name);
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
  return [...modules].map(([stem, module]) => {
    return { stem, header: supportHeader, code: module.code(ending), imports: [] };
  });
}
