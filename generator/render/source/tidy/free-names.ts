import type { Node } from "@babel/types";
import { isVariable, walk } from "./syntax.js";

/** The variables that a pattern declares. */
function boundBy(node: Node | null | undefined): string[] {
  switch (node?.type) {
    case "Identifier":
      return [node.name];
    case "AssignmentPattern":
      return boundBy(node.left);
    case "RestElement":
      return boundBy(node.argument);
    case "ArrayPattern":
      return node.elements.flatMap(boundBy);
    case "ObjectPattern":
      return node.properties.flatMap(boundBy);
    case "ObjectProperty":
      return boundBy(node.value);
    default:
      return [];
  }
}

/** The variables and types that a top-level or inner statement declares. */
export function declaredBy(node: Node | null | undefined): string[] {
  if (node?.type === "ExportNamedDeclaration") return declaredBy(node.declaration);
  if (node?.type === "VariableDeclaration") return node.declarations.flatMap(declaredBy);
  return node && "id" in node ? boundBy(node.id) : [];
}

/** The names that have a meaning of their own within a node. */
function scopeOf(node: Node): string[] {
  switch (node.type) {
    case "BlockStatement":
      return node.body.flatMap(declaredBy);
    case "ForStatement":
      return declaredBy(node.init);
    case "ForOfStatement":
    case "ForInStatement":
      return declaredBy(node.left);
    case "CatchClause":
      return boundBy(node.param);
    default: {
      const parameters = "params" in node ? node.params : "parameters" in node && node.parameters;
      return (parameters || []).flatMap(boundBy);
    }
  }
}

/** The names that a statement takes from around it. A local variable of the same name is not one. */
export function freeNames(statement: Node): Set<string> {
  const free = new Set<string>();
  function scan(root: Node, bound: readonly string[]): void {
    walk(root, (node, parent, field) => {
      if (isVariable(node, parent, field) && !bound.includes(node.name)) free.add(node.name);
      const inner = scopeOf(node);
      if (inner.length > 0) scan(node, [...bound, ...inner]);
      return inner.length === 0;
    });
  }
  scan(statement, scopeOf(statement));
  return free;
}
