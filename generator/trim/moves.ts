// Where each piece of syntax sends a value.

import { ts } from "ts-morph";
import { noteCall } from "./calls.js";
import { Flow } from "./flow.js";
import { isCast, isPrimitive, isUntyped } from "./shapes.js";
import type { Types } from "./types.js";

export function noteMoves(types: Types, node: ts.Node): void {
  const { checker } = types;
  const pass = (value: ts.Node, target: ts.Node): void =>
    new Flow(types, value).pass(types.of(value), types.of(target));
  const operator = ts.isBinaryExpression(node) ? node.operatorToken.getText() : "";
  if (ts.isCallOrNewExpression(node)) {
    noteCall(types, node, node.expression, node.arguments ?? []);
  } else if (ts.isTaggedTemplateExpression(node) && ts.isTemplateExpression(node.template)) {
    const { head, templateSpans } = node.template;
    noteCall(types, node, node.tag, [head, ...templateSpans.map(({ expression }) => expression)]);
  } else if (ts.hasOnlyExpressionInitializer(node) && !ts.isPropertyAssignment(node)) {
    if (node.initializer) pass(node.initializer, node.name);
    const isRest = ts.isBindingElement(node) && node.dotDotDotToken;
    if (isRest && ts.isObjectBindingPattern(node.parent)) pass(node.parent, node.name);
  } else if (ts.isBinaryExpression(node) && /^(\?\?|\|\||&&)?=$/.test(operator)) {
    if (!isPrimitive(types.of(node.right))) assign(types, node.left, node.right);
  } else if (ts.isForOfStatement(node) && !ts.isVariableDeclarationList(node.initializer)) {
    // The loop gives each item to a variable that has a type of its own.
    types.lose(node.expression);
  } else if (ts.isFunctionLike(node) && checker.isImplementationOfOverload(node)) {
    const { declarations = [] } = (node as { symbol?: ts.Symbol }).symbol ?? {};
    const own = checker.getSignatureFromDeclaration(node)!;
    for (const overload of declarations.filter(ts.isFunctionLike).slice(0, -1))
      new Flow(types, node).passFunction(own, checker.getSignatureFromDeclaration(overload)!);
  } else if (ts.isBinaryExpression(node) && /^(\?\?|\|\|)$/.test(operator)) {
    // The type of a choice, a spread or an array may not show all that its parts hold.
    for (const operand of [node.left, node.right]) pass(operand, node);
  } else if (ts.isConditionalExpression(node)) {
    for (const branch of [node.whenTrue, node.whenFalse]) pass(branch, node);
  } else if (ts.isSpreadAssignment(node)) {
    pass(node.expression, node.parent);
  } else if (ts.isArrayLiteralExpression(node)) {
    const item = types.of(node).getNumberIndexType();
    if (item) for (const it of node.elements) new Flow(types, it).pass(types.of(it), item);
  } else if (isCast(node)) {
    pass(node.expression, node);
  } else if (ts.isYieldExpression(node) || ts.isSatisfiesExpression(node)) {
    const expected = node.expression && checker.getContextualType(node.expression);
    if (expected) new Flow(types, node).pass(types.of(node.expression), expected);
  } else if (ts.isReturnStatement(node) || ts.isArrowFunction(node)) {
    const value = ts.isReturnStatement(node) ? node.expression : node.body;
    if (value && !ts.isBlock(value) && !isPrimitive(types.of(value))) give(types, value);
  } else if (ts.isJsxExpression(node) && node.expression && isPlainProp(types, node.parent)) {
    const expected = checker.getContextualType(node.expression) ?? checker.getAnyType();
    new Flow(types, node).pass(types.of(node.expression), expected);
  } else if (
    ts.isJsxExpression(node) ||
    ts.isJsxSpreadAttribute(node) ||
    ts.isThrowStatement(node)
  ) {
    if (node.expression) types.release(node.expression);
  } else if (ts.isDecorator(node)) {
    // A framework may do anything with a class that it decorates, in a template too.
    types.release(node, types.of(ts.findAncestor(node, ts.isClassLike) ?? node));
  } else if (ts.isExpressionWithTypeArguments(node) && ts.isClassLike(node.parent.parent)) {
    const declared = types.of(node.parent.parent);
    const own = declared.getConstructSignatures()[0]?.getReturnType() ?? declared;
    const base = types.of(node);
    const isClass = base.symbol?.flags & ts.SymbolFlags.Class;
    if (isClass ? types.isForeign(base.symbol) : isUntyped(base)) types.release(node, own);
    else new Flow(types, node).pass(own, base);
  } else if (ts.isTypeOperatorNode(node) && node.operator === ts.SyntaxKind.KeyOfKeyword) {
    // Its members are then named by strings.
    types.lose(node, types.classesOf(types.of(node.type)));
  } else if (node.kind === ts.SyntaxKind.ThisKeyword) {
    // It may not be what its type says, as in a method that is copied to another object.
    const isMissing = ts.isPropertyAccessExpression(node.parent) && !types.symbolOf(node.parent);
    if (isMissing || isUntyped(types.of(node))) types.lose(node, types.classes.values());
  }
  if (ts.isTypeReferenceNode(node)) instantiate(types, node.typeName, node.typeArguments);
  else if ("typeArguments" in node && "expression" in node)
    instantiate(types, node.expression as ts.Node, (node as ts.CallExpression).typeArguments);
}

/** Whether an attribute is given to a component of the project's that is not generic. */
function isPlainProp(types: Types, attribute: ts.Node): boolean {
  if (!ts.isJsxAttribute(attribute)) return false;
  const [signature] = types.of(attribute.parent.parent.tagName).getCallSignatures();
  return types.originOf(signature?.declaration) === "own" && !signature?.typeParameters;
}

function give(types: Types, value: ts.Node): void {
  const { checker } = types;
  const owner = ts.findAncestor(value.parent, ts.isFunctionLike);
  const result = owner && checker.getSignatureFromDeclaration(owner)?.getReturnType();
  const settled = (type: ts.Type): ts.Type => checker.getAwaitedType(type) ?? type;
  if (result) new Flow(types, value).pass(settled(types.of(value)), settled(result));
}

function assign(types: Types, target: ts.Expression, value: ts.Expression): void {
  const symbol = types.symbolOf(target);
  const declared = types.of(symbol && ts.isIdentifier(target) ? symbol : target);
  new Flow(types, value).pass(types.of(value), declared);
  if (!ts.isPropertyAccessExpression(target) && !ts.isElementAccessExpression(target)) return;
  // The owner may be a library's, or global. An untyped one is not if it was made here.
  const owner = types.of(target.expression);
  const start = types.symbolOf(target.expression)?.valueDeclaration?.getText() ?? "";
  const isMadeHere = /=\s*(\{\}|\[\]|Object\.create\(null\))/.test(start);
  const isOuter = (it?: ts.Symbol): unknown =>
    it && (it.name === "globalThis" || types.originOf(it) === "library");
  const isShared = isUntyped(owner) ? !isMadeHere : [symbol, owner.symbol].some(isOuter);
  if (isShared && !/^(module\.)?exports\b/.test(target.getText())) types.release(value);
}

/** The project's generic code sees its type arguments untyped. Another's asks for its constraints. */
function instantiate(types: Types, name: ts.Node, given: readonly ts.Node[] | undefined): void {
  const symbol = given && types.symbolOf(name);
  const receiver = types.originOf(symbol) === "own" ? "read" : "typed";
  // `InstanceType` and its like only compute a type.
  if (!symbol || (symbol.flags & ts.SymbolFlags.TypeAlias && receiver === "typed")) return;
  const { typeParameters = [] } = (symbol.declarations?.[0] ?? {}) as Partial<ts.ClassDeclaration>;
  for (const [at, argument] of given.entries()) {
    const parameter = typeParameters[at];
    const expected = parameter ? types.of(parameter) : types.checker.getAnyType();
    new Flow(types, argument, receiver).pass(types.of(argument), expected);
  }
}
