import type { Node } from "@babel/types";
import { libraryModule, modulesIn, type Source } from "../library.js";
import { SELF, type SourceFile } from "../source-file.js";
import { supportExports } from "../support-modules.js";
import { apply, type Edit } from "./edits.js";
import { idleBindings } from "./idle-bindings.js";
import { settleNames, type Specifiers } from "./names.js";
import { dropNameParameters, spellName } from "./own-name.js";
import { Reachable } from "./reachable.js";
import { shorten } from "./shorten.js";
import { declarationIn, statementsOf } from "./syntax.js";
import { Tree } from "./tree.js";

export type { Specifiers } from "./names.js";

const ITERATORS = ["IterableIterator", "BuiltInIterator"];

/** Cuts what nothing uses, adds the helpers that are used, settles the names and writes the imports. */
export function tidy(
  text: string,
  file: SourceFile,
  specifiers: Specifiers,
): { imports: string; body: string } {
  const own: Source = { stem: "own", text, statements: statementsOf(text, "own") };
  const local = modulesIn("local").map((name) => `local/${name}`);
  const offered = [...local, ...(file.standsAlone ? file.borrowed : [])].map(libraryModule);
  const reachable = new Reachable({
    own: own.statements,
    offered: offered.flatMap(({ statements }) => statements),
    isUnlisted: (name, className) => className === SELF && file.context.has[name] === false,
    membersOf: (name) => (ITERATORS.includes(name) ? ["next"] : membersOf(name, file)),
  });
  const { importsOf, nameOf } = settleNames(reachable, file, specifiers);
  const parts = [own, ...offered].map((source) => {
    const isWithin = ({ loc }: Node): boolean => loc?.filename === source.stem;
    const renamings = [...reachable.names].flatMap(([node, isVariable]): Edit[] => {
      const name = nameOf(node.name, isVariable);
      if (name === node.name || !isWithin(node)) return [];
      return [{ start: node.start!, end: node.start! + node.name.length, text: name }];
    });
    const writes = [...reachable.idleWrites.keys()]
      .filter(isWithin)
      .map((node) => wholeLine(source, node));
    const edits = [...cuts(source, reachable.nodes), ...writes, ...renamings];
    edits.push(...idleParameters(source, reachable));
    if (source === own) edits.push(...idleBindings(own.statements, reachable.nodes));
    return apply(source.text, source === own ? edits : [...asCopy(source), ...edits]);
  });
  const whole = parts.join("\n\n");
  const body = file.standsAlone ? withOwnName(whole, nameOf("NAME", true), file) : whole;
  const { text: short, top } = shorten(body, Object.keys(file.context.has));
  return { imports: importsOf((name) => top.has(name)), body: short };
}

/** In a file that stands alone, every message is about the one class. */
function withOwnName(text: string, constant: string, file: SourceFile): string {
  const tree = new Tree(apply(text, dropNameParameters(statementsOf(text, "own"), constant)));
  return apply(tree.text, spellName(tree, constant, file.context.name));
}

/** The members that a support interface declares itself. */
function membersOf(interfaceName: string, file: SourceFile): readonly string[] {
  return file.standsAlone ? [] : (supportExports().get(interfaceName)?.members ?? []);
}

/** Each cut takes the comments above the node with it. */
function cuts({ text, statements }: Source, kept: ReadonlySet<Node>): Edit[] {
  const among = (siblings: readonly Node[], first: number): Edit[] =>
    siblings.flatMap((node, index) => {
      const start = siblings[index - 1]?.end ?? first;
      if (kept.has(node)) {
        const inner = "declaration" in node ? node.declaration : node;
        return inner?.type === "ClassDeclaration"
          ? among(inner.body.body, inner.body.start! + 1)
          : [];
      }
      // A blank line before it still sets apart whatever comes next.
      const gap = /\n\s*\n/.test(text.slice(start, node.start!)) ? "\n" : "";
      return [{ start, end: node.end!, text: gap }];
    });
  return among(statements, 0);
}

/** A class may have lost every use of a type parameter. The compiler allows that of one named `_V`. */
function idleParameters({ statements, stem }: Source, { nodes, names }: Reachable): Edit[] {
  return statements.flatMap((statement) => {
    // A helper loses its `export` in the copy. What the class's own file exports stays as it is.
    const inner = stem === "own" ? statement : declarationIn(statement);
    if (!nodes.has(statement) || inner.type !== "ClassDeclaration") return [];
    const { typeParameters, end } = inner;
    if (typeParameters?.type !== "TSTypeParameterDeclaration") return [];
    const uses = [...names.keys()].filter(
      (node) =>
        node.loc?.filename === stem && node.start! > typeParameters.end! && node.end! < end!,
    );
    return typeParameters.params
      .filter(({ name }) => !uses.some((use) => use.name === name))
      .map((parameter) => ({ start: parameter.start!, end: parameter.start!, text: "_" }));
  });
}

function wholeLine({ text }: Source, { start, end }: Node): Edit {
  return { start: text.lastIndexOf("\n", start!), end: end!, text: "" };
}

/** A copy of a module has neither its opening comment nor its exports. */
function asCopy({ text, statements }: Source): Edit[] {
  const keywords = statements.map((statement) => {
    return { start: statement.start!, end: declarationIn(statement).start!, text: "" };
  });
  return [{ start: 0, end: /^(\/\/.*\n)*/.exec(text)![0].length, text: "" }, ...keywords];
}
