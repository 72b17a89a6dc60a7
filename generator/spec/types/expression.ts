import { ts } from "ts-morph";
import { LIMITS, PARSER_DEPTH, TOO_DEEP } from "../limits.js";
import { Problem, type Problems } from "../problem.js";
import { spanIn, type Leaf } from "../text/tree.js";
import type { Field, Literal, OpaqueNode, TupleNode, TypeNode } from "../type-node.js";
import { quote } from "../words.js";
import { field, literals, nullable, struct, tuple } from "./compose.js";
import { tooManyColumns } from "./measure.js";
import { DECLARE_IT, demandGlobal, holdingsOf, KEYWORDS, opaque } from "./opaque.js";
import { parseExpression } from "./parse-expression.js";
import { isOwnName, onlyAbsent, resolveName, type Scope } from "./scope.js";

const { SyntaxKind } = ts;

/** Reads a lone name that is none of the spec's own. */
export function readGlobal(leaf: Leaf, scope: Scope, problems: Problems): TypeNode {
  if (!KEYWORDS.has(leaf.text)) demandGlobal(leaf.text, spanIn(leaf), scope, leaf.quoted);
  return readExpression(leaf, scope, problems);
}

/** Reads a type written in TypeScript. */
export function readExpression(leaf: Leaf, scope: Scope, problems: Problems): TypeNode {
  const { root, spanOf } = parseExpression(leaf);
  const place = { scope, spanOf };
  const refuse = (node: ts.Node, message: string, hint?: string): Problem =>
    new Problem(spanOf(node), message, { hint });

  function read(node: ts.TypeNode, depth: number): TypeNode {
    if (depth > PARSER_DEPTH) throw new Problem(leaf.span, TOO_DEEP);
    if (ts.isParenthesizedTypeNode(node)) return read(node.type, depth);
    if (ts.isUnionTypeNode(node) || ts.isLiteralTypeNode(node)) return readUnion(node, depth);
    if (ts.isArrayTypeNode(node)) return { kind: "array", item: read(node.elementType, depth + 1) };
    if (ts.isTypeReferenceNode(node)) return readReference(node, depth + 1);
    if (ts.isTypeLiteralNode(node)) {
      return struct(
        readAll(node, node.members, (member) => readField(member, depth + 1)),
        spanOf(node),
      );
    }
    if (ts.isTupleTypeNode(node)) {
      return tuple(
        readAll(node, node.elements, (item) => readItem(item, depth + 1)),
        spanOf(node),
      );
    }
    if (ts.isTypeOperatorNode(node) && node.operator === SyntaxKind.ReadonlyKeyword) {
      if (ts.isArrayTypeNode(node.type) || ts.isTupleTypeNode(node.type))
        return read(node.type, depth);
      throw refuse(node, "`readonly` goes only before an array or a tuple.");
    }
    if (ts.isToken(node)) {
      const holds = KEYWORDS.get(node.getText());
      return holds
        ? opaque([node], place, holds)
        : resolveName(node.getText(), spanOf(node), scope);
    }
    if (node.kind === SyntaxKind.JSDocNullableType) {
      throw refuse(node, "A `?` goes after a field's name, not its type: `b?: int32`.");
    }
    if (ts.isIntersectionTypeNode(node)) unionOf(node.types, node, depth);
    return opaque([node], place);
  }

  function readAll<T, R>(parent: ts.Node, members: readonly T[], readOne: (member: T) => R): R[] {
    if (members.length > LIMITS.columns) throw tooManyColumns(spanOf(parent));
    return problems.all(members, readOne);
  }

  function readReference(node: ts.TypeReferenceNode, depth: number): TypeNode {
    const name = node.typeName.getText();
    const isBuiltIn = /^(Array|ReadonlyArray|Readonly)$/.test(name) && !scope.userTypes.has(name);
    if (!isBuiltIn && !isOwnName(name, scope)) return opaque([node], place);
    if (!isBuiltIn && node.typeArguments === undefined)
      return resolveName(name, spanOf(node), scope);
    if (!isBuiltIn) {
      // With arguments it is compared by identity, which must not override another rule.
      const own = scope.userTypes.get(name);
      const isPlain = own?.kind === "identity" && !own.compare && !own.user.samples;
      if (isPlain || (own === undefined && scope.userTypes.has(name))) return opaque([node], place);
      throw refuse(node, `${quote(name)} cannot take type arguments in a spec.`, DECLARE_IT);
    }
    const [argument, extra] = node.typeArguments ?? [];
    if (!argument || extra)
      throw refuse(node, `${quote(name)} takes one type: \`${name}<int32>\`.`);
    const type = read(argument, depth);
    return name === "Readonly" ? type : { kind: "array", item: type };
  }

  function readField(member: ts.TypeElement, depth: number): Field {
    if (!ts.isPropertySignature(member) || ts.isComputedPropertyName(member.name)) {
      throw refuse(member, "A struct has only named fields: no methods or index signatures.");
    }
    const { name, type, questionToken } = member;
    if (ts.isPrivateIdentifier(name)) throw refuse(name, "A struct has no private fields.");
    if (type === undefined) throw refuse(name, `${quote(name.text)} has no type.`);
    return field(name.text, read(type, depth), questionToken !== undefined, spanOf(name));
  }

  function readItem(item: ts.TypeNode, depth: number): TupleNode["items"][number] {
    const named = ts.isNamedTupleMember(item) ? item : undefined;
    if (
      named?.dotDotDotToken ??
      named?.questionToken ??
      (ts.isRestTypeNode(item) || ts.isOptionalTypeNode(item))
    ) {
      throw refuse(item, "A tuple has a fixed length.", "Use `A | undefined`, or an array.");
    }
    return named
      ? { label: named.name.text, type: read(named.type, depth) }
      : { type: read(item, depth) };
  }

  function readUnion(node: ts.TypeNode, depth: number): TypeNode {
    const members = membersOf(node);
    const present = members.filter((member) => !isNull(member) && !isUndefined(member));
    const [first, second] = present;
    if (first === undefined) throw onlyAbsent(spanOf(node));
    const isLiteral = (member: ts.TypeNode): boolean =>
      ts.isLiteralTypeNode(member) || member.kind === SyntaxKind.BooleanKeyword;
    const type =
      second === undefined && !ts.isLiteralTypeNode(first)
        ? read(first, depth)
        : present.every(isLiteral)
          ? literals(present.flatMap(valuesOf))
          : opaque(present, place, unionOf(present, node, depth));
    return nullable(type, members.some(isNull), members.some(isUndefined));
  }

  /** What members that are compared as in a `Map` hold between them. */
  function unionOf(
    members: readonly ts.TypeNode[],
    whole: ts.TypeNode,
    depth: number,
  ): OpaqueNode["holds"] {
    const values = members.filter(ts.isLiteralTypeNode).flatMap(valuesOf);
    const others = members.filter((member) => !ts.isLiteralTypeNode(member));
    const types = readAll(whole, others, (member) => read(member, depth + 1));
    const { vocabulary } = scope;
    const holds = holdingsOf(values.length > 0 ? [...types, literals(values)] : types, vocabulary);
    if (holds !== undefined) return holds;
    const culprit = others[types.findIndex((type) => !holdingsOf([type], vocabulary))]!;
    throw refuse(
      whole,
      `${quote(culprit.getText())} is compared by content, but here it would be compared as in a \`Map\`.`,
      "For content, use a struct with optional fields. For identity, export the whole type from your own code and declare it under `types`.",
    );
  }

  function valuesOf(member: ts.TypeNode): Literal[] {
    if (!ts.isLiteralTypeNode(member)) return [false, true];
    const value = valueOf(member.literal);
    if (value !== undefined) return [value];
    throw refuse(member, "A literal must be a string, a finite number, `true` or `false`.");
  }

  return read(root, 0);
}

function membersOf(node: ts.TypeNode): ts.TypeNode[] {
  if (ts.isParenthesizedTypeNode(node)) return membersOf(node.type);
  return ts.isUnionTypeNode(node) ? node.types.flatMap(membersOf) : [node];
}

function isNull(node: ts.TypeNode): boolean {
  return ts.isLiteralTypeNode(node) && node.literal.kind === SyntaxKind.NullKeyword;
}

function isUndefined(node: ts.TypeNode): boolean {
  return node.kind === SyntaxKind.UndefinedKeyword;
}

function valueOf(literal: ts.Node): Literal | undefined {
  if (ts.isStringLiteralLike(literal)) return literal.text;
  if (literal.kind === SyntaxKind.TrueKeyword) return true;
  if (literal.kind === SyntaxKind.FalseKeyword) return false;
  const digits = ts.isPrefixUnaryExpression(literal) ? literal.operand : literal;
  const magnitude = ts.isNumericLiteral(digits) ? Number(digits.text) : NaN;
  if (!Number.isFinite(magnitude)) return undefined;
  return digits === literal ? magnitude : -magnitude;
}
