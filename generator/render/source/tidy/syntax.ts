import { parse } from "@babel/parser";
import type { ClassDeclaration, Identifier, Node, Statement, TSTypeParameter } from "@babel/types";

export function statementsOf(text: string): Statement[] {
  return parse(text, { sourceType: "module", plugins: ["typescript"], attachComment: false })
    .program.body;
}

/** Calls `visit` with each node, its parent, and the parent's field that holds it. */
export function walk(node: Node, visit: (node: Node, parent: Node, field: string) => void): void {
  for (const field in node) {
    const held: unknown = node[field as keyof Node];
    if (typeof held !== "object" || held === null || field === "loc" || field === "extra") continue;
    for (const child of (Array.isArray(held) ? held : [held]) as (Node | null)[]) {
      if (child === null) continue;
      visit(child, node, field);
      walk(child, visit);
    }
  }
}

/** A place where a variable or a type is named. */
export type Variable = Identifier | TSTypeParameter;

/** Whether a node names a variable or a type, and not a property or a label. */
export function isVariable(node: Node, parent: Node, field: string): node is Variable {
  if (node.type === "TSTypeParameter") return true;
  if (node.type !== "Identifier" || field === "label") return false;
  if (field === "right" && parent.type === "TSQualifiedName") return false;
  return (
    (field !== "property" && field !== "key") || ("computed" in parent && parent.computed === true)
  );
}

/** Whether a variable is declared where it stands. */
export function isBinding(parent: Node, field: string): boolean {
  if (parent.type === "ObjectProperty") return parent.shorthand;
  if (parent.type === "AssignmentPattern") return field === "left";
  return parent.type === "ArrayPattern" || ["id", "params", "parameters"].includes(field);
}

/** The name that a top-level statement declares. */
export function declaredName(statement: Statement): string | undefined {
  const id =
    statement.type === "VariableDeclaration"
      ? statement.declarations[0]?.id
      : "id" in statement && statement.id;
  return id && id.type === "Identifier" ? id.name : undefined;
}

export type Member = ClassDeclaration["body"]["body"][number];

/** Undefined for a constructor and for a computed name, which are never left out. */
export function memberName(member: Member): string | undefined {
  if (!("key" in member) || member.key.type !== "Identifier") return undefined;
  const isComputed = "computed" in member && member.computed === true;
  return isComputed || member.key.name === "constructor" ? undefined : member.key.name;
}
