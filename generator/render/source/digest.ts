// A support module as plain data: all that choosing among its declarations needs to know.

import type { Node, Statement } from "@babel/types";
import { declaredBy, freeNames } from "./tidy/free-names.js";
import type { Import } from "./tidy/imports.js";
import { declarationIn, memberName, statementsOf } from "./tidy/syntax.js";

export interface Declaration {
  /** Line comments with a blank line below, if they head a section that starts here. */
  readonly heading: string | undefined;
  /** With the comments and the space above it. */
  readonly text: string;
  readonly declares: readonly string[];
  readonly uses: readonly string[];
  readonly isExported: boolean;
  readonly typeOnly: boolean;
  /** Those of an interface, without what it inherits. */
  readonly members: readonly string[];
}

export interface Digest {
  readonly opening: string;
  /** Here and in `passedOn`, `from` has no extension. */
  readonly imports: readonly Import[];
  /** What it exports from other modules: each `statement` up to its specifier. No `names` means all. */
  readonly passedOn: readonly { statement: string; from: string; names?: readonly string[] }[];
  readonly declarations: readonly Declaration[];
}

function nameIn(node: Node): string {
  return node.type === "Identifier" ? node.name : "default";
}

function targetOf(specifier: { value: string }): string {
  return specifier.value.replace(/\.js$/, "");
}

function importedBy(statement: Statement): Import[] {
  if (statement.type !== "ImportDeclaration") return [];
  return statement.specifiers.flatMap((specifier) => {
    if (specifier.type !== "ImportSpecifier") return [];
    return {
      from: targetOf(statement.source),
      exported: nameIn(specifier.imported),
      local: specifier.local.name,
      typeOnly: statement.importKind === "type" || specifier.importKind === "type",
    };
  });
}

function passedOnBy(statement: Statement, text: string): Digest["passedOn"] {
  if (statement.type === "ImportDeclaration" || !("source" in statement) || !statement.source)
    return [];
  const { source, start } = statement;
  const whole = { statement: text.slice(start!, source.start!), from: targetOf(source) };
  if (statement.type !== "ExportNamedDeclaration") return [whole];
  const names = statement.specifiers.flatMap((one) => ("local" in one ? one.local.name : []));
  return [{ ...whole, names }];
}

function declarationOf(statement: Statement, text: string): Declaration {
  const heading = /^\s*\n(\/\/.*\n)+(?=\n)/.exec(text)?.[0];
  const inner = declarationIn(statement);
  const members = inner.type === "TSInterfaceDeclaration" ? inner.body.body : [];
  return {
    heading,
    text: text.slice(heading?.length),
    declares: declaredBy(statement),
    uses: [...freeNames(statement)],
    isExported: inner !== statement,
    typeOnly: /^TS(Interface|TypeAlias)Declaration$/.test(inner.type),
    members: members.flatMap((member) => memberName(member) ?? []),
  };
}

export function digestOf(text: string, stem: string): Digest {
  const statements = statementsOf(text, stem);
  const opening = /^(\/\/.*\n)*/.exec(text)![0];
  return {
    opening,
    imports: statements.flatMap(importedBy),
    passedOn: statements.flatMap((statement) => passedOnBy(statement, text)),
    declarations: statements.flatMap((statement, index) => {
      if ("source" in statement && statement.source) return [];
      const start = statements[index - 1]?.end ?? opening.length;
      return declarationOf(statement, text.slice(start, statement.end!));
    }),
  };
}
