// What a function may do with its arguments, which depends on who wrote it.

import { ts } from "ts-morph";
import { flow, keep, parameterType, print, release } from "./flow.js";
import { isPrimitive, isUntyped, type Types } from "./types.js";

/** These built-in functions take anything, and only look at it. */
const HARMLESS = /^(console\.\w+|Boolean|Array\.isArray|Object\.(is|keys|hasOwn|freeze|seal))$/;
/** These put an argument where its type does not show. */
const HIDES = /^Object\.(assign|definePropert\w+|setPrototypeOf|create)$/;

/** The declaration that has the code, where a signature is one of several overloads. */
function implementationOf(declaration: ts.SignatureDeclaration): ts.SignatureDeclaration {
  const isCode = (it: ts.Node): it is ts.SignatureDeclaration =>
    ts.isFunctionLike(it) &&
    it.pos >= declaration.pos &&
    "body" in it &&
    it.body !== undefined &&
    it.name?.getText() === declaration.name?.getText();
  return ts.forEachChild(declaration.parent, (it) => isCode(it) && it) || declaration;
}

export function noteCall(
  types: Types,
  node: ts.CallLikeExpression,
  callee: ts.Node,
  given: readonly ts.Node[],
): void {
  const { checker, unknown } = types;
  // The constructor takes entries only with `from`. `new X(undefined, options)` gives none.
  const isMade = ts.isNewExpression(node) || callee.kind === ts.SyntaxKind.SuperKeyword;
  if (isMade && (given[0]?.getText() ?? "undefined") !== "undefined") {
    const { declaration } = checker.getResolvedSignature(node) ?? {};
    keep(types, node, [(declaration ? types.ownerOf(declaration) : unknown) ?? []].flat(), "from");
  }
  const values = given.filter((it) => !isPrimitive(types.of(it)));
  if (values.length === 0) return;
  const signature = checker.getResolvedSignature(node);
  const declaration = signature?.declaration;
  const origin = types.originOf(declaration);
  const name = origin === "own" ? "" : callee.getText();
  if (HARMLESS.test(name) && !/%[sj]/.test(given[0]!.getText())) return;
  const isAmbient =
    declaration && ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Ambient;
  const isUnread =
    origin === "library" ||
    (origin === "own" && (isAmbient || declaration?.getSourceFile().isDeclarationFile));

  for (const value of values) {
    const [type, at] = [types.of(value), given.indexOf(value)];
    if (origin === "standard" && /\bstringify$|^String$/.test(name) && at === 0) {
      if (name === "String") print(types, value, type);
      else keep(types, value, types.within(type, "json"), "toJSON");
    } else if (origin === "generated" && name.endsWith(".equals")) {
      keep(types, value, types.classesOf(type), "equals");
    } else if (at === 0 && name.startsWith(`${value.getText()}.`) && name.endsWith(".bind")) {
      // `x.method.bind(x)` only gives a method the object that it came from.
    } else if (
      !signature ||
      !declaration ||
      ts.isJSDocSignature(declaration) ||
      /\.(call|apply|bind)$|^Reflect\./.test(name)
    ) {
      release(types, value, type);
    } else {
      // The call has filled in the type parameters, but the function sees them as they were declared.
      const code = origin === "own" ? implementationOf(declaration) : declaration;
      const declared = parameterType(checker, checker.getSignatureFromDeclaration(code)!, at);
      const expected = checker.getContextualType(value as ts.Expression) ?? declared;
      const isTyped = origin !== "own" && !isUntyped(declared) && types.classesOf(type).length > 0;
      flow(types, value, type, expected, isUnread ? "unread" : isTyped ? "typed" : "read");
      flow(types, value, type, declared, isUnread ? "unread" : origin === "own" ? "read" : "typed");
      if (HIDES.test(name)) flow(types, value, type, checker.getAnyType());
    }
  }
}
