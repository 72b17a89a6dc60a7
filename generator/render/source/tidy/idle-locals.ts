import type { Node } from "@babel/types";
import { replacing, type Edit } from "./edits.js";
import { isPure, isWithin, type Variable } from "./syntax.js";
import type { Tree } from "./tree.js";

/** One round of edits that drop the local variables, and mark the parameters, that nothing uses. */
export function idleLocals(tree: Tree): Edit[] {
  return [...tree.nodes].flatMap((node) => {
    const binding = node.type === "Identifier" ? tree.bindingOf(node) : undefined;
    if (binding?.declarations[0] !== node || binding.uses.length > 0) return [];
    if (tree.top.get(node.name) !== binding) return without(tree, node);
    const statement = tree.statements.find((one) => isWithin(node, one))!;
    return statement.type === "ExportNamedDeclaration" ? [] : tree.cut(statement);
  });
}

function without(tree: Tree, variable: Variable): Edit[] {
  const parent = tree.parentOf(variable);
  const outer = tree.parentOf(parent);
  if (parent.type === "VariableDeclarator") return withoutDeclarator(tree, parent);
  if (outer.type === "ObjectPattern") {
    const { properties, end } = outer;
    if (properties.some(({ type }) => type === "RestElement")) return [];
    if (properties.length === 1) return withoutDeclarator(tree, tree.parentOf(outer));
    const next = properties[(properties as Node[]).indexOf(parent) + 1];
    return [{ start: parent.start!, end: next?.start ?? end! - 1, text: "" }];
  }
  const isParameter = "params" in parent && "body" in parent;
  if (!isParameter || variable.name.startsWith("_") || variable.name === "this") return [];
  return [{ start: variable.start!, end: variable.start!, text: "_" }];
}

function withoutDeclarator(tree: Tree, declarator: Node): Edit[] {
  const statement = tree.parentOf(declarator);
  if (declarator.type !== "VariableDeclarator" || statement.type !== "VariableDeclaration")
    return [];
  if (statement.declarations.length > 1 || tree.parentOf(statement).type !== "BlockStatement")
    return [];
  const { init } = declarator;
  return [
    !init || isPure(init) ? tree.cut(statement) : replacing(statement, `${tree.source(init)};`),
  ];
}
