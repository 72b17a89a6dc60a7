import { createRequire } from "node:module";
import type * as Babel from "@babel/parser";
import type {
  ClassDeclaration,
  Identifier,
  Node,
  ReturnStatement,
  Statement,
  TSTypeParameter,
} from "@babel/types";

// To import it, Node would first scan all of it for its exports.
const { parse } = createRequire(import.meta.url)("@babel/parser") as typeof Babel;

/** Each node's `loc` has the `sourceFilename`. */
export function statementsOf(text: string, sourceFilename: string): Statement[] {
  return parse(text, {
    sourceType: "module",
    sourceFilename,
    plugins: [["typescript", { dts: /\.d\.c?ts$/.test(sourceFilename) }]],
    attachComment: false,
    allowUndeclaredExports: true,
  }).program.body;
}

/**
 * Calls `visit` with each node, its parent, and the parent's field that holds it. It stays out of a
 * node for which `visit` gives false.
 */
export function walk(
  node: Node,
  visit: (node: Node, parent: Node, field: string) => boolean | void,
): void {
  for (const field in node) {
    const held: unknown = node[field as keyof Node];
    if (typeof held !== "object" || held === null || field === "loc" || field === "extra") continue;
    for (const child of (Array.isArray(held) ? held : [held]) as (Node | null)[]) {
      if (child !== null && visit(child, node, field) !== false) walk(child, visit);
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

/** What an `export` stands before, or else the statement itself. */
export function declarationIn(statement: Statement): Statement {
  return (statement.type === "ExportNamedDeclaration" && statement.declaration) || statement;
}

/** The name that a top-level statement declares. */
export function declaredName(statement: Statement): string | undefined {
  const declaration = declarationIn(statement);
  const id =
    declaration.type === "VariableDeclaration"
      ? declaration.declarations[0]?.id
      : "id" in declaration && declaration.id;
  return id && id.type === "Identifier" ? id.name : undefined;
}

export type Member = ClassDeclaration["body"]["body"][number];

/** Undefined for a constructor and for a computed name. */
export function memberName(member: Node): string | undefined {
  if (!("key" in member) || member.key.type !== "Identifier") return undefined;
  const isComputed = "computed" in member && member.computed === true;
  return isComputed || member.key.name === "constructor" ? undefined : member.key.name;
}

/** A member's name as a table of members has it. */
export function listedName(member: Member): string | undefined {
  const key = "key" in member && member.key.type === "MemberExpression" && member.key.property;
  return key && key.type === "Identifier" ? key.name : memberName(member);
}

/** The field that a statement such as `this.version++` writes, if it does nothing else. */
export function fieldWrittenBy(node: Node): string | undefined {
  if (node.type !== "ExpressionStatement") return undefined;
  const { expression } = node;
  const isAssignment = expression.type === "AssignmentExpression" && isPlain(expression.right);
  const target = isAssignment
    ? expression.left
    : expression.type === "UpdateExpression" && expression.argument;
  if (!target || target.type !== "MemberExpression" || target.computed) return undefined;
  const isOwn = target.object.type === "ThisExpression" && target.property.type === "Identifier";
  return isOwn ? (target.property as Identifier).name : undefined;
}

/** Whether leaving an expression out can change nothing, nor leave a variable unused. */
function isPlain(node: Node): boolean {
  if (node.type === "UnaryExpression") return isPlain(node.argument);
  if (node.type === "MemberExpression")
    return !node.computed && node.object.type !== "CallExpression";
  return (
    /^(Numeric|Boolean)Literal$/.test(node.type) ||
    (node.type === "Identifier" && /^[A-Z_]+$/.test(node.name))
  );
}

/** `object.name`, or `object["name"]`, which is how code outside a class reads its private member. */
export function accessIn(node: Node): { object: Node; property: Node; name: string } | undefined {
  if (node.type !== "MemberExpression" && node.type !== "OptionalMemberExpression")
    return undefined;
  const { object, property, computed } = node;
  if (property.type === "StringLiteral") return { object, property, name: property.value };
  if (computed || property.type !== "Identifier") return undefined;
  return { object, property, name: property.name };
}

export function isWithin(node: Node, outer: Node): boolean {
  return node.start! >= outer.start! && node.end! <= outer.end!;
}

/** Whether a node gives `this` a meaning of its own. */
export function bindsThis(node: Node): node is Node {
  return /^(Class(Method|Property)|ObjectMethod|Function(Expression|Declaration))$/.test(node.type);
}

/** The `return` statements of a function's body, but for those of the functions within it. */
export function returnsIn(body: Node): ReturnStatement[] {
  const found: ReturnStatement[] = [];
  walk(body, (node) => {
    if (node.type === "ReturnStatement") found.push(node);
    return !("params" in node);
  });
  return found;
}

/** Whether `node` is what its parent assigns to. */
export function isAssigned(node: Node, parent: Node): boolean {
  if (parent.type === "AssignmentExpression") return parent.left === node;
  return parent.type === "UpdateExpression" || parent.type === "ArrayPattern";
}

/** Whether leaving an expression out can change nothing. */
export function isPure(node: Node): boolean {
  switch (node.type) {
    case "UnaryExpression":
      return node.operator !== "delete" && isPure(node.argument);
    case "TSNonNullExpression":
    case "TSAsExpression":
      return isPure(node.expression);
    case "MemberExpression":
      return isPure(node.object) && isPure(node.property);
    case "BinaryExpression":
    case "LogicalExpression":
      return isPure(node.left) && isPure(node.right);
    case "ConditionalExpression":
      return [node.test, node.consequent, node.alternate].every(isPure);
    default:
      return /^(Identifier|ThisExpression|(Numeric|Boolean|String|Null)Literal)$/.test(node.type);
  }
}
