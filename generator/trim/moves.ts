// Where each piece of syntax sends a value.

import { ts } from "ts-morph";
import { noteCall } from "./calls.js";
import { flow, release } from "./flow.js";
import { isPrimitive, isUntyped, type Types } from "./types.js";
import { placeOf } from "./usage.js";

const Syntax = ts.SyntaxKind;

export function noteMoves(types: Types, node: ts.Node): void {
  const { checker } = types;
  const destination = destinationOf(types, node);
  if (destination && !isPrimitive(types.of(node)))
    flow(types, node, types.of(node), destination() ?? types.of(node));

  if (ts.isCallOrNewExpression(node)) {
    noteCall(types, node, node.expression, node.arguments ?? []);
  } else if (ts.isTaggedTemplateExpression(node) && ts.isTemplateExpression(node.template)) {
    const { head, templateSpans } = node.template;
    noteCall(types, node, node.tag, [head, ...templateSpans.map(({ expression }) => expression)]);
  } else if (
    ts.isJsxExpression(node) ||
    ts.isJsxSpreadAttribute(node) ||
    ts.isThrowStatement(node)
  ) {
    if (node.expression) release(types, node.expression, types.of(node.expression));
  } else if (ts.isDecorator(node)) {
    // A framework may do anything with a class that it decorates, in a template too.
    release(types, node, types.of(ts.findAncestor(node, ts.isClassLike) ?? node));
  } else if (ts.isExpressionWithTypeArguments(node) && ts.isClassLike(node.parent.parent)) {
    const own = checker.getDeclaredTypeOfSymbol(types.of(node.parent.parent).symbol);
    const base = types.of(node);
    const isLibrary =
      base.symbol?.flags & ts.SymbolFlags.Class && types.originOf(base.symbol) === "library";
    if (isLibrary || isUntyped(base)) release(types, node, own);
    else if (!types.classesOf(base).some((it) => it !== types.unknown))
      flow(types, node, own, base);
  } else if (
    ts.isBinaryExpression(node) &&
    /^(\?\?|\|\||&&)?=$/.test(node.operatorToken.getText())
  ) {
    if (!isPrimitive(types.of(node.right))) assign(types, node.left, node.right);
  } else if (ts.isTypeOperatorNode(node) && node.operator === Syntax.KeyOfKeyword) {
    // Its members are then named by strings.
    for (const usage of types.classesOf(types.of(node.type))) usage.lostAt ??= placeOf(node);
  } else if (
    node.kind === Syntax.ThisKeyword
      ? isUntyped(types.of(node))
      : ts.isIdentifier(node) && node.text === "eval"
  ) {
    for (const usage of types.classes.values()) usage.lostAt ??= placeOf(node);
  }
  const { typeArguments = [] } = node as ts.NodeWithTypeArguments;
  if (typeArguments.length > 0) instantiate(types, node, typeArguments);
}

/** The type that an expression takes on where it stands. That of a whole may not show its parts. */
function destinationOf(types: Types, node: ts.Node): (() => ts.Type | undefined) | undefined {
  const { parent } = node;
  if (!ts.isExpression(node)) return undefined;
  const operator = ts.isBinaryExpression(parent) ? parent.operatorToken.getText() : "";
  const isChoice =
    /^(\?\?|\|\|)$/.test(operator) ||
    (ts.isConditionalExpression(parent) && parent.condition !== node);
  // Parentheses are how JSDoc casts.
  if (isChoice || ts.isAssertionExpression(parent) || ts.isParenthesizedExpression(parent))
    return () => types.of(parent);
  if (ts.isSpreadAssignment(parent)) return () => types.of(parent.parent);
  if (ts.isArrayLiteralExpression(parent)) return () => types.of(parent).getNumberIndexType();
  if (ts.isYieldExpression(parent) || ts.isSatisfiesExpression(parent))
    return () => types.checker.getContextualType(node);
  if (ts.isReturnStatement(parent) || (ts.isArrowFunction(parent) && parent.body === node)) {
    const owner = ts.findAncestor(parent, ts.isFunctionLike);
    return () => owner && types.checker.getSignatureFromDeclaration(owner)?.getReturnType();
  }
  const isInitial = ts.hasOnlyExpressionInitializer(parent) && parent.initializer === node;
  return isInitial && !ts.isPropertyAssignment(parent) ? () => types.of(parent.name) : undefined;
}

function assign(types: Types, target: ts.Expression, value: ts.Expression): void {
  const symbol = types.symbolOf(target);
  const isVariable = symbol && ts.isIdentifier(target);
  flow(
    types,
    value,
    types.of(value),
    isVariable ? types.checker.getTypeOfSymbol(symbol) : types.of(target),
  );
  if (!ts.isPropertyAccessExpression(target) && !ts.isElementAccessExpression(target)) return;
  if (/^(module\.)?exports\b/.test(target.getText())) return;
  // The owner may be a library's, or global. An untyped one is not if it was made here.
  const owner = types.of(target.expression);
  const start = types.symbolOf(target.expression)?.valueDeclaration?.getText() ?? "";
  const isShared = isUntyped(owner)
    ? !/=\s*(\{\}|\[\]|Object\.create\(null\))/.test(start)
    : [symbol, owner.symbol].some((it) => it && types.originOf(it) === "library");
  if (isShared) release(types, value, types.of(value));
}

/** The project's generic code sees its type arguments untyped. Another's asks for its constraints. */
function instantiate(types: Types, node: ts.Node, given: readonly ts.TypeNode[]): void {
  const name = ts.isTypeReferenceNode(node)
    ? node.typeName
    : (node as ts.CallExpression).expression;
  const symbol = name && types.symbolOf(name);
  const receiver = types.originOf(symbol) === "own" ? "read" : "typed";
  // `InstanceType` and its like only compute a type.
  if (!symbol || (symbol.flags & ts.SymbolFlags.TypeAlias && receiver === "typed")) return;
  const { typeParameters } = (symbol.declarations?.[0] ?? {}) as Partial<ts.ClassDeclaration>;
  for (const [at, argument] of given.entries()) {
    const parameter = typeParameters?.[at];
    flow(
      types,
      argument,
      types.of(argument),
      parameter ? types.of(parameter) : types.checker.getAnyType(),
      receiver,
    );
  }
}
