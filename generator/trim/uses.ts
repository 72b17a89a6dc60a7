// What each piece of syntax asks of a class. Where a value passes to another type, flow.ts takes over.

import { ts } from "ts-morph";
import { flow } from "./flow.js";
import { alternativesOf, isUntyped, memberName, parameterType, type Types } from "./types.js";

const Syntax = ts.SyntaxKind;
const CHOICES = [Syntax.QuestionQuestionToken, Syntax.BarBarToken, Syntax.AmpersandAmpersandToken];
const ASSIGNMENTS = [
  Syntax.EqualsToken,
  Syntax.QuestionQuestionEqualsToken,
  Syntax.BarBarEqualsToken,
  Syntax.AmpersandAmpersandEqualsToken,
];

/** Built-in functions that take anything, and the one member that they look for. */
const CONVERSIONS = new Map([
  ["JSON.stringify", "toJSON"],
  ["Response.json", "toJSON"],
  ["String", "toString"],
  ["Boolean", undefined],
  ["Array.isArray", undefined],
  ["Object.is", undefined],
]);

/** Notes every use in these files. A disguise that is found late makes earlier code count anew. */
export function findUses(types: Types, files: readonly ts.SourceFile[]): void {
  const uses = new Uses(types);
  for (let version = -1; version !== types.version;) {
    version = types.version;
    for (const file of files) uses.visit(file);
  }
}

class Uses {
  private readonly types: Types;
  private readonly checker: ts.TypeChecker;

  constructor(types: Types) {
    this.types = types;
    this.checker = types.checker;
  }

  visit(node: ts.Node): void {
    this.noteAccess(node);
    this.notePassing(node);
    this.noteTypes(node);
    ts.forEachChild(node, (child) => this.visit(child));
  }

  /** Syntax that reads a member, by name or by a protocol. */
  private noteAccess(node: ts.Node): void {
    if (ts.isPropertyAccessExpression(node)) {
      this.use(node.expression, node.name.text);
      if (["join", "toString"].includes(node.name.text)) this.useText(node.expression, false);
    } else if (ts.isElementAccessExpression(node)) {
      this.useKey(this.typeOf(node.expression), node.argumentExpression);
    } else if (ts.isForOfStatement(node) || ts.isSpreadElement(node)) {
      this.use(node.expression, "iterator");
    } else if (ts.isYieldExpression(node) && node.asteriskToken && node.expression) {
      this.use(node.expression, "iterator");
    } else if (ts.isArrayBindingPattern(node)) {
      this.use(node, "iterator");
    } else if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent)) {
      const name = node.propertyName ?? node.name;
      if (!node.dotDotDotToken) this.useName(this.typeOf(node.parent), name);
    } else if (ts.isTemplateExpression(node) && !ts.isTaggedTemplateExpression(node.parent)) {
      for (const { expression } of node.templateSpans) this.useText(expression);
    } else if (ts.isBinaryExpression(node)) {
      const { left, operatorToken, right } = node;
      if (operatorToken.kind === Syntax.InKeyword) this.useKey(this.typeOf(right), left);
      if (
        operatorToken.kind === Syntax.PlusToken ||
        operatorToken.kind === Syntax.PlusEqualsToken
      ) {
        for (const operand of [left, right]) this.useText(operand);
      }
    }
  }

  /** Syntax that gives a value another type. */
  private notePassing(node: ts.Node): void {
    const { checker } = this;
    if (ts.isCallExpression(node) || ts.isNewExpression(node)) {
      this.noteCall(node, node.arguments ?? []);
    } else if (ts.isTaggedTemplateExpression(node) && ts.isTemplateExpression(node.template)) {
      for (const { expression } of node.template.templateSpans) this.passOn(expression);
    } else if (ts.isJsxExpression(node) || ts.isJsxSpreadAttribute(node)) {
      if (node.expression) this.passOn(node.expression);
    } else if (ts.isYieldExpression(node) && node.expression) {
      const expected = checker.getContextualType(node.expression);
      if (expected) this.pass(node.expression, expected);
    } else if (ts.hasOnlyExpressionInitializer(node) && node.initializer) {
      if (!ts.isPropertyAssignment(node)) this.pass(node.initializer, this.typeOf(node.name));
    } else if (ts.isAssertionExpression(node) || ts.isParenthesizedExpression(node)) {
      // Parentheses are how JSDoc casts.
      this.pass(node.expression, this.typeOf(node));
    } else if (ts.isSatisfiesExpression(node)) {
      this.pass(node.expression, this.typeOf(node.type));
    } else if (ts.isThrowStatement(node)) {
      this.pass(node.expression, checker.getUnknownType());
    } else if (ts.isReturnStatement(node) && node.expression) {
      this.noteResult(node.expression);
    } else if (ts.isArrowFunction(node) && !ts.isBlock(node.body)) {
      this.noteResult(node.body);
    } else if (ts.isConditionalExpression(node)) {
      // The type of a choice or an array drops an alternative that another one covers.
      for (const branch of [node.whenTrue, node.whenFalse]) this.pass(branch, this.typeOf(node));
    } else if (ts.isArrayLiteralExpression(node)) {
      const item = this.typeOf(node).getNumberIndexType();
      if (item) for (const element of node.elements) this.pass(element, item);
    } else if (ts.isBinaryExpression(node)) {
      const { left, operatorToken, right } = node;
      if (ASSIGNMENTS.includes(operatorToken.kind)) this.assign(left, this.typeOf(right), right);
      if (!CHOICES.includes(operatorToken.kind)) return;
      this.pass(right, this.typeOf(node));
      if (operatorToken.kind !== Syntax.AmpersandAmpersandToken) this.pass(left, this.typeOf(node));
    }
  }

  /** Types that would not compile without a member. */
  private noteTypes(node: ts.Node): void {
    if (ts.isIndexedAccessTypeNode(node)) {
      this.useKey(this.typeOf(node.objectType), node.indexType);
    } else if (ts.isQualifiedName(node) && ts.findAncestor(node, ts.isTypeQueryNode)) {
      this.use(node.left, node.right.text);
    } else if (ts.isTypeReferenceNode(node) && node.typeArguments) {
      const [first, second] = node.typeArguments;
      if (first && second && node.typeName.getText() === "Pick")
        this.useKey(this.typeOf(first), second);
      this.passTypeArguments(node.typeName, node.typeArguments);
    } else if (ts.isHeritageClause(node) && ts.isClassLike(node.parent)) {
      const own = this.checker.getDeclaredTypeOfSymbol(this.typeOf(node.parent).symbol);
      for (const base of node.types) {
        const type = this.typeOf(base);
        if (!isUntyped(type)) flow(this.types, base, own, type);
        this.passTypeArguments(base.expression, base.typeArguments ?? []);
        if (node.token !== Syntax.ExtendsKeyword) continue;
        const inherits = (name: string) =>
          [type, this.typeOf(base.expression)].some((side) => side.getProperty(name));
        // What a subclass overrides must be there.
        for (const { name } of node.parent.members) {
          const isOwn = name === undefined || (ts.isMemberName(name) && !inherits(name.text));
          if (!isOwn) this.useName(type, name);
        }
      }
    }
  }

  private noteCall(
    node: ts.CallExpression | ts.NewExpression,
    given: readonly ts.Expression[],
  ): void {
    const { checker, types } = this;
    const [first] = given;
    if (first === undefined) return;
    const signature = checker.getResolvedSignature(node);
    const declaration = signature?.declaration;
    // `new X(undefined, options)` gives no entries.
    if (
      declaration &&
      ts.isConstructorDeclaration(declaration) &&
      first.getText() !== "undefined"
    ) {
      types.ownerOf(declaration)?.names.add("constructor");
    }

    const callee = node.expression.getText();
    if (CONVERSIONS.has(callee) && !types.isOwn(checker.getSymbolAtLocation(node.expression))) {
      const name = CONVERSIONS.get(callee);
      if (name === undefined) return;
      for (const usage of types.classesWithin(this.typeOf(first), "stores")) usage.names.add(name);
      return;
    }

    // The declared types have what the call's own have lost: the constraints of type parameters.
    const declared = declarationsOf(declaration).flatMap(
      (each) => checker.getSignatureFromDeclaration(each) ?? [],
    );
    for (const [at, argument] of given.entries()) {
      if (at === 0 && (isRebound(node) || this.isComparedWithItsLike(node, argument))) continue;
      this.passOn(argument);
      for (const each of declared) {
        const place = each === declared[0] ? undefined : argument;
        flow(types, place, this.typeOf(argument), parameterType(checker, each, at));
      }
      // As in `spyOn(multimap, "put")`.
      if (at > 0 && ts.isStringLiteralLike(argument)) this.use(first, argument.text);
    }
  }

  /** `a.equals(b)` takes `unknown`, but asks nothing more of another instance of the same class. */
  private isComparedWithItsLike(
    { expression }: ts.CallExpression | ts.NewExpression,
    other: ts.Node,
  ): boolean {
    if (!ts.isPropertyAccessExpression(expression) || expression.name.text !== "equals")
      return false;
    const own = this.types.classesOf(this.typeOf(expression.expression));
    const theirs = this.types.classesOf(this.typeOf(other));
    return theirs.length > 0 && theirs.every((usage) => own.includes(usage));
  }

  private noteResult(value: ts.Expression): void {
    const { checker } = this;
    const owner = ts.findAncestor(value.parent, ts.isFunctionLike);
    const result = owner && checker.getSignatureFromDeclaration(owner)?.getReturnType();
    if (owner === undefined || result === undefined) return;
    if ("asteriskToken" in owner && owner.asteriskToken) return;
    const isAsync = ts.getCombinedModifierFlags(owner) & ts.ModifierFlags.Async;
    const settled = (type: ts.Type): ts.Type => (isAsync && checker.getAwaitedType(type)) || type;
    flow(this.types, value, settled(this.typeOf(value)), settled(result));
  }

  /** An assignment, whose target may be a pattern. */
  private assign(target: ts.Expression, type: ts.Type, node: ts.Node): void {
    const into = (part: ts.Expression, name: string, otherwise?: ts.Type): void => {
      const property = type.getProperty(name);
      const value = property ? this.checker.getTypeOfSymbol(property) : otherwise;
      if (value) this.assign(part, value, node);
    };
    if (ts.isArrayLiteralExpression(target)) {
      this.useOf(type, "iterator");
      for (const [at, part] of target.elements.entries()) {
        if (!ts.isOmittedExpression(part)) into(part, String(at), type.getNumberIndexType());
      }
    } else if (ts.isObjectLiteralExpression(target)) {
      for (const part of target.properties) {
        if (part.name) this.useName(type, part.name);
        if (ts.isPropertyAssignment(part)) into(part.initializer, part.name.getText());
        if (ts.isShorthandPropertyAssignment(part)) into(part.name, part.name.text);
      }
    } else if (
      this.types.classesWithin(type, "mentions").size > 0 ||
      !isUntyped(this.typeOf(target))
    ) {
      for (const later of this.typesRead(target)) flow(this.types, node, type, later);
    }
  }

  /** The types with which something that is assigned to is read. `let x;` has one for each reading. */
  private typesRead(target: ts.Expression): ts.Type[] {
    const { checker } = this;
    const type = this.typeOf(target);
    const symbol = checker.getSymbolAtLocation(target);
    if (!isUntyped(type) || symbol === undefined) return [type];
    const declaration = symbol.valueDeclaration;
    if (!declaration || !ts.isVariableDeclaration(declaration))
      return [checker.getTypeOfSymbol(symbol)];
    if (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Export) return [type];

    const read: ts.Type[] = [];
    const visit = (node: ts.Node): void => {
      ts.forEachChild(node, visit);
      if (!ts.isIdentifier(node) || node.text !== symbol.name || node === declaration.name) return;
      const { parent } = node;
      if (
        ts.isBinaryExpression(parent) &&
        parent.left === node &&
        ASSIGNMENTS.includes(parent.operatorToken.kind)
      )
        return;
      if (ts.isExportSpecifier(parent)) read.push(type);
      else if (
        ts.isShorthandPropertyAssignment(parent) ||
        checker.getSymbolAtLocation(node) === symbol
      )
        read.push(this.typeOf(node));
    };
    visit(target.getSourceFile());
    return read.filter(isUntyped);
  }

  private passTypeArguments(generic: ts.Node, given: readonly ts.TypeNode[]): void {
    const { checker } = this;
    const named = checker.getSymbolAtLocation(generic);
    const symbol =
      named && named.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(named) : named;
    for (const declaration of symbol?.declarations ?? []) {
      // `InstanceType` and its like only compute a type.
      if (ts.isTypeAliasDeclaration(declaration) && !this.types.isOwn(symbol)) continue;
      const { typeParameters = [] } = declaration as ts.DeclarationWithTypeParameterChildren;
      for (const [at, parameter] of typeParameters.entries()) {
        const argument = given[at];
        if (argument) flow(this.types, undefined, this.typeOf(argument), this.typeOf(parameter));
      }
    }
  }

  private pass(value: ts.Node, target: ts.Type): void {
    flow(this.types, value, this.typeOf(value), target);
  }

  /** Passes a value to the type that its place expects. Where none is known, anything may be done with it. */
  private passOn(value: ts.Expression): void {
    this.pass(value, this.checker.getContextualType(value) ?? this.checker.getAnyType());
  }

  private use(value: ts.Node, name: string): void {
    this.useOf(this.typeOf(value), name);
  }

  private useOf(type: ts.Type, name: string): void {
    for (const usage of this.types.classesOf(type)) {
      // `x.constructor` is no call of the constructor.
      if (name !== "constructor") usage.names.add(name);
    }
  }

  private useName(type: ts.Type, name: ts.PropertyName | ts.BindingName): void {
    if (ts.isComputedPropertyName(name)) this.useKey(type, name.expression);
    else if ("text" in name) this.useOf(type, name.text);
  }

  /** A member that is named by a value or a type, which may be a union of names. */
  private useKey(type: ts.Type, key: ts.Node): void {
    const classes = this.types.classesOf(type);
    if (classes.length === 0) return;
    const keys = this.typeOf(key);
    for (const each of alternativesOf(this.checker.getBaseConstraintOfType(keys) ?? keys)) {
      if (each.isStringLiteral()) {
        this.useOf(type, each.value);
      } else if (each.flags & ts.TypeFlags.UniqueESSymbol) {
        this.useOf(type, memberName((each as ts.UniqueESSymbolType).escapedName));
      } else if (!(each.flags & ts.TypeFlags.NumberLike)) {
        for (const usage of classes) usage.lose(key, "a member is chosen at run time");
      }
    }
  }

  /** A value that becomes a string. An array makes strings of its items. */
  private useText(value: ts.Node, itself = true): void {
    const found = new Set(alternativesOf(this.typeOf(value)));
    for (const type of found) {
      const item = this.checker.isArrayLikeType(type) ? type.getNumberIndexType() : undefined;
      if (itself) this.useOf(type, "toString");
      if (item === undefined) continue;
      this.useOf(item, "toString");
      for (const each of alternativesOf(item)) found.add(each);
    }
  }

  private typeOf(node: ts.Node): ts.Type {
    return this.checker.getTypeAtLocation(node);
  }
}

/** A signature's declaration, and then the implementation if it is an overload. */
function declarationsOf(declaration: ts.Signature["declaration"]): ts.SignatureDeclaration[] {
  if (declaration === undefined || ts.isJSDocSignature(declaration)) return [];
  const found = [declaration];
  if ("body" in declaration && declaration.body) return found;
  if (declaration.getSourceFile().isDeclarationFile) return found;
  ts.forEachChild(declaration.parent, (other) => {
    if (other.kind !== declaration.kind || !ts.isFunctionLike(other) || !("body" in other)) return;
    if (other.body && other.name?.getText() === declaration.name?.getText()) found.push(other);
  });
  return found;
}

/** `x.method.bind(x)` takes `unknown`, but only gives a method the object that it came from. */
function isRebound({
  expression: callee,
  arguments: given,
}: ts.CallExpression | ts.NewExpression): boolean {
  if (!ts.isPropertyAccessExpression(callee) || !/^(bind|call|apply)$/.test(callee.name.text))
    return false;
  const method = callee.expression;
  return (
    ts.isPropertyAccessExpression(method) && method.expression.getText() === given?.[0]?.getText()
  );
}
