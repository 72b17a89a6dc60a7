import type {
  BlockStatement,
  ClassMethod,
  FunctionDeclaration,
  Node,
  Statement,
} from "@babel/types";
import { apply, replacing, type Edit } from "./edits.js";
import { declarationIn, statementsOf } from "./syntax.js";
import { Tree } from "./tree.js";

/**
 * The tree after some edits. Parsing is slow, so each function body that they leave alone is taken
 * from the old tree, which is then of no use.
 */
export function edited(tree: Tree, edits: Edit[]): Tree {
  const kept = functionsIn(tree.statements)
    .map(({ body }) => body)
    .filter(({ start, end }) => end! - start! >= "{9999;}".length)
    .filter((body) => !edits.some(({ start, end }) => start < body.end! && end >= body.start!));
  // The parser sees `{ 7; }`, at the full length, in place of the eighth.
  const blanks = kept.map((body, index) =>
    replacing(body, `{${`${index};`.padEnd(body.end! - body.start! - 2)}}`),
  );
  const statements = statementsOf(apply(tree.text, [...edits, ...blanks]));
  const text = apply(tree.text, edits);
  for (const owner of functionsIn(statements)) {
    const [first] = owner.body.body;
    if (first?.type === "ExpressionStatement" && first.expression.type === "NumericLiteral")
      owner.body = moved(tree, kept[first.expression.value]!, owner.body.start!);
  }
  return new Tree(text, statements);
}

function functionsIn(statements: readonly Statement[]): (ClassMethod | FunctionDeclaration)[] {
  return statements
    .map(declarationIn)
    .flatMap((one): Node[] => (one.type === "ClassDeclaration" ? one.body.body : [one]))
    .filter((one) => one.type === "ClassMethod" || one.type === "FunctionDeclaration");
}

function moved(tree: Tree, body: BlockStatement, start: number): BlockStatement {
  const distance = start - body.start!;
  for (const node of tree.nodesIn(body)) {
    node.start! += distance;
    node.end! += distance;
    if (typeof node.extra?.["parenStart"] === "number") node.extra["parenStart"] += distance;
  }
  return body;
}
