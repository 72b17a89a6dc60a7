// What a function may do with its arguments, which depends on who wrote it.

import { ts } from "ts-morph";
import { Flow } from "./flow.js";
import { alternativesOf, isAmbient, isPrimitive, isUntyped } from "./shapes.js";
import type { Types } from "./types.js";

/** These built-in functions take anything, and only look at it. */
const HARMLESS = /^(console\.\w+|Boolean|Array\.isArray|Object\.(is|keys|hasOwn|freeze|seal))$/;
/** These put an argument where its type does not show. */
const HIDES = /^Object\.(assign|definePropert\w+|setPrototypeOf|create)$/;
const INDIRECT = /\.(call|apply|bind)$|^Reflect\./;

/** Such as `JSON.stringify`, whatever the caller calls it. */
function nameOf(declaration: ts.Declaration): string {
  const owner = ts.findAncestor(
    declaration,
    (it) => ts.isInterfaceDeclaration(it) || ts.isModuleDeclaration(it),
  );
  const name = ts.getNameOfDeclaration(declaration)?.getText();
  return [owner?.name.text.replace(/Constructor$/, ""), name].filter(Boolean).join(".");
}

export function noteCall(
  types: Types,
  node: ts.CallLikeExpression,
  callee: ts.Node,
  given: readonly ts.Node[],
): void {
  const { checker } = types;
  if (given.length === 0) return;
  const first = types.of(given[0]!);
  const { declaration } = checker.getResolvedSignature(node) ?? {};
  // The constructor takes entries only with `from`. `new X(undefined, options)` gives none.
  const isMade = ts.isNewExpression(node) || callee.kind === ts.SyntaxKind.SuperKeyword;
  if (isMade && given[0]!.getText() !== "undefined")
    types.keep(node, declaration ? types.ownerOf(declaration) : [types.unknown], "from");
  const origin = types.originOf(declaration);
  const name =
    origin === "standard" ? nameOf(declaration!) : origin === "own" ? "" : callee.getText();
  if (name === "eval") types.lose(node, types.classes.values());
  if (name === "Reflect.construct") types.keep(node, types.classesOf(first), "from");
  // A format that is not spelled out here may be any string of the project's.
  const isFormat = isUntyped(first) || first.flags & ts.TypeFlags.String;
  if (name.startsWith("console.") && isFormat) for (const value of given) types.lose(value);
  if (HARMLESS.test(name) && !/%[sj]/.test(checker.typeToString(first))) return;

  for (const [at, value] of given.entries()) {
    const type = types.of(value);
    // `x.method.bind(x)` only gives a method the object that it came from.
    if (isPrimitive(type) || callee.getText().match(/^(.*)\.\w+\.bind$/)?.[1] === value.getText())
      continue;
    if (/^String(\.raw)?$/.test(name)) {
      types.print(value, type);
    } else if (name === "JSON.stringify" && at === 0) {
      types.keep(value, types.within(type, "json"), "toJSON");
    } else if (origin === "generated" && name.endsWith(".equals")) {
      types.keep(value, types.classesOf(type), "equals");
    } else if (!declaration || ts.isJSDocSignature(declaration) || INDIRECT.test(name)) {
      types.release(value);
    } else {
      // The call has filled in the type parameters, but the function sees them as they were declared.
      const code = checker.getSignatureFromDeclaration(declaration)!;
      const declared = types.parameterOf(code, at) ?? checker.getAnyType();
      const expected = checker.getContextualType(value as ts.Expression) ?? declared;
      const isUnread = origin === "library" || (origin === "own" && isAmbient(declaration));
      const isRead = origin === "own" || HIDES.test(name);
      const receiver = isUnread ? "unread" : isRead ? "read" : "typed";
      // A built-in collection keeps an item as the type that it was made for.
      const isStored = alternativesOf(declared).some(isUntyped) || types.knownAs(type).length === 0;
      new Flow(types, value, isStored && !isUnread ? "read" : receiver).pass(type, expected);
      new Flow(types, value, receiver).pass(type, declared);
    }
  }
}
