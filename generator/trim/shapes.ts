// Plain questions about the compiler's types and nodes.

import { ts } from "ts-morph";

const { Any, Unknown, Never, NonPrimitive, Instantiable, StructuredType } = ts.TypeFlags;

/** The class, interface or tuple of which a type is an instance, if it may have type arguments. */
export function targetOf(type: ts.Type): ts.GenericType | undefined {
  const reference = type as ts.TypeReference;
  return reference.objectFlags & ts.ObjectFlags.Reference ? reference.target : undefined;
}

export function alternativesOf(type: ts.Type): readonly ts.Type[] {
  return type.isUnion() ? type.types : [type];
}

export function signaturesOf(type: ts.Type): ts.Signature[] {
  return [...type.getCallSignatures(), ...type.getConstructSignatures()];
}

/** Whether types end here: at `any`, `unknown`, `object`, `{}` or a type parameter other than `this`. */
export function isUntyped(type: ts.Type): boolean {
  const { flags, symbol } = type;
  if (symbol?.flags & ts.SymbolFlags.Value) return symbol.name === "Object";
  if (flags & (Any | Unknown | Never | NonPrimitive | Instantiable)) return true;
  if (!(flags & ts.TypeFlags.Object) || type.getProperties().length > 0) return false;
  return !signaturesOf(type)[0] && !type.getStringIndexType() && !type.getNumberIndexType();
}

export function isPrimitive(type: ts.Type): boolean {
  const others = StructuredType | Instantiable | Any | Unknown | Never | NonPrimitive;
  return alternativesOf(type).every(({ flags }) => !(flags & others));
}

/** Whether a declaration only tells of code that is elsewhere. */
export function isAmbient(node: ts.Declaration): boolean {
  const isDeclared = ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Ambient;
  return isDeclared !== 0 || node.getSourceFile().isDeclarationFile;
}

/** As `members` spells it. The compiler calls `[Symbol.iterator]` `__@iterator@` and a number. */
export function memberName({ escapedName }: { escapedName: ts.__String }): string {
  return String(escapedName).startsWith("__@iterator@") ? "iterator" : String(escapedName);
}

/** Unlike the compiler's look-up, this finds the iterator, and not what every object has. */
export function memberOf(type: ts.Type, name: string): ts.Symbol | undefined {
  return type.getProperties().find((it) => memberName(it) === name);
}

/** Parentheses are how JSDoc casts. */
export function isCast(node: ts.Node): node is ts.AssertionExpression | ts.ParenthesizedExpression {
  return ts.isAssertionExpression(node) || ts.isParenthesizedExpression(node);
}
