// A module of the library as plain data, with what the pruner reaches from each of its declarations.

import type { Node, Statement } from "@babel/types";
import type { Import } from "./tidy/imports.js";
import { Reach } from "./tidy/reach.js";
import { declarationIn, memberName } from "./tidy/syntax.js";
import { declaredBy, Tree } from "./tidy/tree.js";

export interface Declaration {
  /** Line comments with a blank line below, if they head a section that starts here. */
  readonly heading: string | undefined;
  /** With the comments and the space above it. */
  readonly text: string;
  readonly name: string;
  readonly isExported: boolean;
  readonly typeOnly: boolean;
  /** Those of an interface, without what it inherits. */
  readonly members: readonly string[];
  /** All that it needs: indexes into the module's declarations, and into its imports. */
  readonly reaches: readonly number[];
  readonly imports: readonly number[];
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

export function digestOf(source: string): Digest {
  const tree = new Tree(source);
  const opening = /^(\/\/.*\n)*/.exec(source)![0];
  const imports = tree.statements.flatMap(importedBy);
  const own = tree.statements.filter((statement) => !("source" in statement && statement.source));
  const declarations = own.map((statement): Declaration => {
    const text = source.slice(
      Math.max(tree.above(statement), opening.length),
      tree.after(statement),
    );
    const heading = /^\s*\n(\/\/.*\n)+(?=\n)/.exec(text)?.[0];
    const inner = declarationIn(statement);
    const members = inner.type === "TSInterfaceDeclaration" ? inner.body.body : [];
    const reach = new Reach(tree, [statement]);
    return {
      heading,
      text: text.slice(heading?.length),
      name: declaredBy(statement)[0]!.name,
      isExported: inner !== statement,
      typeOnly: /^TS(Interface|TypeAlias)Declaration$/.test(inner.type),
      members: members.flatMap((member) => memberName(member) ?? []),
      reaches: own.flatMap((one, index) => (reach.has(one) ? index : [])),
      imports: imports.flatMap(({ local }, index) =>
        reach.has(tree.top.get(local)!) ? index : [],
      ),
    };
  });
  const passedOn = tree.statements.flatMap((statement) => passedOnBy(statement, source));
  return { opening, imports, passedOn, declarations };
}
