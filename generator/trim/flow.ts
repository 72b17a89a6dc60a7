// What becomes of the classes in a value when it is given another type, printed, or let out of sight.

import { ts } from "ts-morph";
import {
  alternativesOf,
  argumentsOf,
  DEEPEST,
  isPrimitive,
  isReference,
  isUntyped,
  memberName,
  signaturesOf,
  type Types,
} from "./types.js";
import { placeOf, type Usage } from "./usage.js";

/**
 * Who gets the value: code whose uses are found as they come, code that cannot be read, or a
 * function that does with it no more than the type says.
 */
export type Receiver = "read" | "unread" | "typed";

/** The type of a call's argument at this position. Past the last parameter, it is `any`. */
export function parameterType(
  checker: ts.TypeChecker,
  signature: ts.Signature,
  at: number,
): ts.Type {
  const { parameters, declaration } = signature;
  const isRest = declaration && ts.hasRestParameter(declaration) && at >= parameters.length - 1;
  const parameter = parameters.at(isRest ? -1 : at);
  const type = parameter && checker.getTypeOfSymbol(parameter);
  return (isRest ? type?.getNumberIndexType() : type) ?? checker.getAnyType();
}

export function flow(
  types: Types,
  node: ts.Node,
  source: ts.Type,
  target: ts.Type,
  given: Receiver = "read",
): void {
  const { checker } = types;
  const seen = new Map<ts.Type, Set<ts.Type>>();
  pass(source, target, given, 0);

  function pass(from: ts.Type, to: ts.Type, receiver: Receiver, depth: number): void {
    if (isPrimitive(from) || depth > DEEPEST || seen.get(from)?.has(to)) return;
    seen.set(from, (seen.get(from) ?? new Set<ts.Type>()).add(to));
    const next = (part: ts.Type, as: ts.Type): void => pass(part, as, receiver, depth + 1);
    const lose = (classes: Iterable<Usage>): void => {
      for (const usage of receiver === "typed" ? [] : classes) usage.lostAt ??= placeOf(node);
    };
    if (isUntyped(to)) {
      if (receiver === "unread") release(types, node, from);
      lose(types.within(from, "any"));
      const constraint = checker.getBaseConstraintOfType(to);
      return constraint && next(from, constraint);
    }
    if (from.isUnion()) return from.types.forEach((it) => next(it, to));
    if (alternativesOf(to).includes(from)) {
      if (receiver === "unread" && types.within(to, "any").has(types.unknown))
        types.unknown.release(placeOf(node));
      return;
    }
    // A callback's parameters pass the other way, so a class may be on either side.
    if (types.within(from, "any").size + types.within(to, "any").size === 0) return;
    if (to.isUnionOrIntersection()) {
      const fitting = to.types.filter((it) => to.isUnion() && checker.isTypeAssignableTo(from, it));
      return (fitting.length > 0 ? fitting : to.types).forEach((it) => next(from, it));
    }
    // JavaScript may pass an instance where a string is expected, and a string is then made of it.
    if (to.flags & ts.TypeFlags.String) print(types, node, from);
    if (to.flags & ts.TypeFlags.VoidLike) return;

    const shown = types.within(to, "json");
    lose([...types.within(from, "json")].filter((usage) => !shown.has(usage)));
    const classes = types
      .classesOf(from)
      .filter((usage) => usage === types.unknown || !shown.has(usage));
    if (isPrimitive(to)) return;
    const isList = checker.isArrayLikeType(to);
    for (const name of isList ? ["iterator"] : to.getProperties().map(memberName))
      keep(types, node, classes, name);

    if (isReference(from) && isReference(to) && from.target === to.target) {
      const [items, wanted] = [argumentsOf(checker, from), argumentsOf(checker, to)];
      return items.forEach((item, i) => next(item, wanted[i]!));
    }
    const typeOf = (symbol: ts.Symbol): ts.Type => checker.getTypeOfSymbol(symbol);
    const fields = new Map(from.getApparentProperties().map((it) => [it.escapedName, it]));
    for (const wanted of to.getProperties()) {
      const field = fields.get(wanted.escapedName);
      if (field && (!isList || /^\d/.test(field.name))) next(typeOf(field), typeOf(wanted));
    }
    for (const { type } of checker.isTupleType(to) ? [] : checker.getIndexInfosOfType(to)) {
      for (const index of checker.getIndexInfosOfType(from)) next(index.type, type);
      for (const field of isReference(from) ? [] : fields.values()) next(typeOf(field), type);
      if (isUntyped(type)) next(from, type);
    }
    for (const wanted of signaturesOf(to)) {
      for (const own of signaturesOf(from)) {
        const isMaker = own.declaration?.kind === ts.SyntaxKind.Constructor;
        if (isMaker && wanted.parameters.length > 0)
          keep(types, node, types.classesOf(from), "from");
        next(own.getReturnType(), wanted.getReturnType());
        // Another's function, such as `String`, may do anything with what it is given.
        const origin = types.originOf(own.declaration);
        const isRead = origin === "own" || origin === "generated" || isReference(source);
        const hasRest = [own, wanted].map(
          (it) => it.declaration && ts.hasRestParameter(it.declaration),
        );
        const count = hasRest[1]
          ? own.parameters.length
          : hasRest[0]
            ? wanted.parameters.length
            : Math.min(own.parameters.length, wanted.parameters.length);
        for (let i = 0; i < count; i++) {
          pass(
            parameterType(checker, wanted, i),
            parameterType(checker, own, i),
            isRead ? "read" : "unread",
            depth + 1,
          );
        }
      }
    }
  }
}

export function keep(
  types: Types,
  node: ts.Node,
  classes: Iterable<Usage>,
  name: string,
  doubt?: string,
): void {
  for (const usage of classes) {
    const cause =
      doubt ??
      (usage === types.unknown ? "it is used on a value that may be an instance" : undefined);
    usage.keep(name, cause ? { cause, place: placeOf(node) } : undefined);
  }
}

/** The value becomes a string. An array or a generated class makes strings of its items. */
export function print(types: Types, node: ts.Node, type: ts.Type): void {
  const classes = types.classesOf(type);
  const isOpaque = classes.length === 0 && types.originOf(type.symbol) === "own";
  if (!isOpaque) keep(types, node, types.within(type, "any"), "toString");
}

export function release(types: Types, node: ts.Node, type: ts.Type): void {
  for (const usage of [...types.within(type, "any"), ...types.within(type, "json")])
    usage.release(placeOf(node));
}
