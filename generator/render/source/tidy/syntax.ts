import { createRequire } from "node:module";
import type * as Babel from "@babel/parser";
import type {
  ClassDeclaration,
  ClassMethod,
  Identifier,
  Node,
  Statement,
  TSTypeParameter,
} from "@babel/types";

// To import it, Node would first scan all of it for its exports.
const { parse } = createRequire(import.meta.url)("@babel/parser") as typeof Babel;

/** `startIndex` is the position of the text's first character. */
export function statementsOf(text: string, file = "", startIndex = 0): Statement[] {
  return parse(text, {
    sourceType: "module",
    startIndex,
    plugins: [["typescript", { dts: /\.d\.[cm]?ts$/.test(file) }]],
    attachComment: false,
    allowUndeclaredExports: true,
  }).program.body;
}

/** A place where a variable or a type is named. */
export type Variable = Identifier | TSTypeParameter;

/** Whether a node names a variable or a type, and not a property or a label. */
export function isVariable(node: Node, parent: Node): node is Variable {
  if (node.type !== "Identifier") return node.type === "TSTypeParameter";
  const { key, property, label, computed } = parent as Partial<Record<string, unknown>> & Node;
  if (parent.type === "TSQualifiedName") return node === parent.left;
  return computed === true || (node !== key && node !== property && node !== label);
}

/** What an `export` stands before, or else the statement itself. */
export function declarationIn(statement: Statement): Statement {
  return (statement.type === "ExportNamedDeclaration" && statement.declaration) || statement;
}

export type Member = ClassDeclaration["body"]["body"][number];

export function isConstructor(member: Member): member is ClassMethod & { kind: "constructor" } {
  return member.type === "ClassMethod" && member.kind === "constructor";
}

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
