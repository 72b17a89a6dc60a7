// What each piece of syntax asks of a value.

import { ts } from "ts-morph";
import { noteMoves } from "./moves.js";
import { alternativesOf, isCast, isUntyped, memberName, memberOf } from "./shapes.js";
import type { Types } from "./types.js";
import { NAMES } from "./unread.js";
import { IMPLICIT, NAMED } from "./usage.js";

const { ExtendsKeyword } = ts.SyntaxKind;
/** What follows a function that is called. */
const CALL = /^\s*((\?\.)?\(|\??\.(call|apply|bind)\()/;

export function noteScript(types: Types, parent: ts.Node): void {
  ts.forEachChild(parent, (node) => {
    noteUses(types, node);
    noteMoves(types, node);
    noteScript(types, node);
  });
}

function noteUses(types: Types, node: ts.Node): void {
  // An instance that is a key becomes a string.
  const { parent } = node;
  const isKey =
    ts.isComputedPropertyName(parent) ||
    (ts.isElementAccessExpression(parent) && parent.argumentExpression === node);
  if (isKey) types.keep(node, types.knownAs(types.of(node)), "toString");
  if (ts.isPropertyAccessExpression(node)) {
    const { expression, name } = node;
    use(types, name, expression, name.text);
    // With no comparator, `sort` compares its items as strings.
    const isBare = ts.isCallExpression(parent) && parent.arguments.length === 0;
    if (name.text === "join" || (isBare && /^(sort|toSorted|toLocaleString)$/.test(name.text)))
      use(types, name, expression, "toString");
    if (name.text === "constructor" && !ts.isPropertyAccessExpression(parent))
      types.keep(name, types.classesOf(types.of(expression)), "from");
  } else if (ts.isElementAccessExpression(node)) {
    useKey(types, node.expression, node.argumentExpression);
  } else if (ts.isCallExpression(node) && /^Reflect\.(get|has)$/.test(node.expression.getText())) {
    const [owner, key] = node.arguments;
    if (owner && key) useKey(types, owner, key);
  } else if (ts.isForOfStatement(node) || ts.isSpreadElement(node)) {
    use(types, node.expression, node.expression, "iterator");
  } else if (ts.isYieldExpression(node) && node.asteriskToken && node.expression) {
    use(types, node.expression, node.expression, "iterator");
  } else if (ts.isArrayBindingPattern(node)) {
    use(types, node, node, "iterator");
  } else if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent)) {
    if (!node.dotDotDotToken) useKey(types, node.parent, node.propertyName ?? node.name, true);
  } else if (ts.isTemplateSpan(node) && !ts.isTaggedTemplateExpression(node.parent.parent)) {
    use(types, node.expression, node.expression, "toString");
  } else if (ts.isBinaryExpression(node)) {
    const [operands, operator] = [[node.left, node.right], node.operatorToken.getText()];
    if (operator === "in") useKey(types, node.right, node.left);
    const isLoose = /^[=!]=$/.test(operator) && operands.some(ts.isStringLiteralLike);
    if (isLoose || /^\+=?$/.test(operator))
      for (const it of operands) use(types, it, it, "toString");
  } else if (ts.isIndexedAccessTypeNode(node)) {
    useKey(types, node.objectType, node.indexType);
  } else if (ts.isQualifiedName(node) && ts.findAncestor(node, ts.isTypeQueryNode)) {
    use(types, node.right, node.left, node.right.text);
  } else if (ts.isTypeReferenceNode(node) && node.typeName.getText() === "Pick") {
    const [owner, key] = node.typeArguments ?? [];
    if (owner && key) useKey(types, owner, key);
  } else if (ts.isClassElement(node) && node.name && ts.isClassLike(node.parent)) {
    // What a subclass overrides must be there.
    const clause = node.parent.heritageClauses?.find((it) => it.token === ExtendsKeyword);
    for (const base of clause?.types ?? [])
      for (const side of [base, base.expression]) useKey(types, side, node.name, true);
  } else if (ts.isStringLiteralLike(node) || ts.isTemplateLiteralToken(node)) {
    // It may be the name of a member, the start of one, a template, or a format.
    const isStart = node.text && (ts.isTemplateHead(node) || ts.isBinaryExpression(parent));
    const words: string[] = `"${node.text}"`.match(NAMES) ?? [];
    for (const name of types.unknown.members)
      if (words.includes(name) || (isStart && name.startsWith(node.text)))
        types.keep(node, [types.unknown], name, NAMED);
    if (node.text.includes("%s")) types.keep(node, [types.unknown], "toString");
    if (node.text.includes("%j")) types.keep(node, [types.unknown], "toJSON");
  }
}

/** A member stays if it is asked of an instance, or by name of a value whose type does not have it. */
function use(types: Types, node: ts.Node, owner: ts.Node, name: string): void {
  const { checker, unknown } = types;
  if (!unknown.members.has(name)) return;
  const type = types.of(owner);
  if (name === "toString") return types.print(node, type);
  const classes = types.classesOf(type);
  types.keep(node, classes, name);
  const options = alternativesOf(type).map((it) => checker.getApparentType(it));
  const [property] = options.flatMap((it) => memberOf(it, name) ?? []);
  // The type is wrong, or there is none. Untyped values are iterated too often to count for all.
  if (!property && IMPLICIT.includes(name)) types.keep(node, [unknown], name);
  else if (!property && classes.every((it) => it === unknown))
    types.keep(node, types.classes.values(), name, NAMED);
  if (name !== "toJSON" || types.originOf(property) !== "generated") return;
  // A generated class gives out its items untyped, and they are yet to be written.
  const items = [...types.within(type, "json")].filter((it) => !classes.includes(it));
  types.keep(node, items, name);
  types.lose(node, items);
}

/** A member that is named by a property's name, or by a value or a type that may be a union of names. */
function useKey(types: Types, owner: ts.Node, key: ts.Node, isName = false): void {
  if (isName && ts.isMemberName(key)) return use(types, key, owner, key.text);
  const keys = types.of(ts.isComputedPropertyName(key) ? key.expression : key);
  for (const each of alternativesOf(types.checker.getBaseConstraintOfType(keys) ?? keys)) {
    if (each.isStringLiteral()) {
      use(types, key, owner, each.value);
    } else if (each.flags & ts.TypeFlags.UniqueESSymbol) {
      use(types, key, owner, memberName(each as ts.UniqueESSymbolType));
    } else if (!(each.flags & ts.TypeFlags.NumberLike)) {
      // The compiler does not say which field a computed name gives.
      const read = ts.isComputedPropertyName(key) ? owner : key.parent;
      const type = types.of(uncast(owner));
      if (read === owner || isUntyped(types.of(read))) types.lose(read, types.within(type, "json"));
      // What is read from an untyped value, and not called, goes by the strings that name it.
      const classes = isCalled(key.parent) ? types.classesOf(type) : types.knownAs(type);
      for (const name of types.unknown.members)
        types.keep(key, classes, name, "a member is chosen at run time");
    }
  }
}

function uncast(node: ts.Node): ts.Node {
  return isCast(node) ? uncast(node.expression) : node;
}

/** Whether a value is called where it stands, or by the variable that it is put in. */
function isCalled(node: ts.Node): boolean {
  const { parent } = node;
  if (isCast(parent) || ts.isNonNullExpression(parent)) return isCalled(parent);
  if (!ts.isVariableDeclaration(parent))
    return CALL.test(node.getSourceFile().text.slice(node.end));
  const isUse = (it: ts.Node): boolean =>
    ts.isIdentifier(it) && it.text === parent.name.getText() && it.parent.kind !== parent.kind;
  const find = (it: ts.Node): boolean | undefined =>
    isUse(it) ? isCalled(it) : ts.forEachChild(it, find);
  return find(parent.parent.parent.parent) === true;
}
