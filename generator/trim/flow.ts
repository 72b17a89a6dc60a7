// What becomes of the classes in a value when it is given another type.

import { ts } from "ts-morph";
import {
  alternativesOf,
  isPrimitive,
  isUntyped,
  memberName,
  signaturesOf,
  targetOf,
} from "./shapes.js";
import { DEEPEST, type Types } from "./types.js";
import { placeOf } from "./usage.js";

/**
 * Who gets the value: code whose uses are found as they come, code that cannot be read, or a
 * function that does with it no more than the type says.
 */
type Receiver = "read" | "unread" | "typed";

export class Flow {
  private seen = new Map<ts.Type, Set<ts.Type>>();
  private readonly types: Types;
  private readonly node: ts.Node;
  private readonly receiver: Receiver;

  constructor(types: Types, node: ts.Node, receiver: Receiver = "read") {
    this.types = types;
    this.node = node;
    this.receiver = receiver;
  }

  pass(from: ts.Type, to: ts.Type, depth = 0): void {
    const { types, node, receiver } = this;
    if (isPrimitive(from) || depth > DEEPEST || this.seen.get(from)?.has(to)) return;
    this.seen.set(from, (this.seen.get(from) ?? new Set<ts.Type>()).add(to));
    if (isUntyped(to)) {
      if (receiver === "unread") types.release(node, from);
      if (receiver === "read") types.lose(node, types.within(from, "any"));
      return this.pass(from, types.checker.getBaseConstraintOfType(to) ?? to, depth);
    }
    if (from.isUnion()) return from.types.forEach((it) => this.pass(it, to, depth));
    // A callback's parameters pass the other way, so a class may be on either side.
    const held = [...types.within(from, "any"), ...types.within(to, "any")];
    if (receiver === "unread" && from === to && held.includes(types.unknown))
      types.unknown.release(placeOf(node));
    if (held.length === 0 || alternativesOf(to).includes(from)) return;
    if (to.isUnionOrIntersection()) {
      const fitting = alternativesOf(to).filter((it) => types.checker.isTypeAssignableTo(from, it));
      const options = to.isUnion() && fitting.length > 0 ? fitting : to.types;
      return options.forEach((it) => this.pass(from, it, depth));
    }
    // JavaScript may pass an instance where a string is expected, and a string is then made of it.
    if (to.flags & ts.TypeFlags.String) types.print(node, from);
    if (to.flags & ts.TypeFlags.VoidLike) return;

    const shown = types.within(to, "json");
    const hidden = [...types.within(from, "json")].filter((it) => !shown.has(it));
    if (receiver !== "typed") types.lose(node, hidden);
    // A cast may lie, so its value need not fit the type that it is given.
    const isList = types.checker.isArrayLikeType(to);
    const isCast = depth === 0 && (isList || !ts.isCallOrNewExpression(node.parent));
    const classes = types.knownAs(from).filter((usage) => !types.knownAs(to).includes(usage));
    if (isPrimitive(to)) for (const usage of classes) usage.release(placeOf(node));
    const isUnknown = (type: ts.Type): boolean => types.classesOf(type).includes(types.unknown);
    if (isUnknown(from) && (isCast || isUnknown(to))) classes.push(types.unknown);
    for (const name of isList ? ["iterator"] : to.getProperties().map(memberName))
      types.keep(node, classes, name);
    // What is put in by the new type can be had by the variable's own.
    if (isUntyped(from) && ts.isIdentifier(node)) types.lose(node, types.within(to, "json"));
    this.passParts(from, to, depth + 1);
  }

  private passParts(from: ts.Type, to: ts.Type, depth: number): void {
    const { types } = this;
    const { checker } = types;
    const [items, wanted] = [types.argumentsOf(from), types.argumentsOf(to)];
    if (items.length > 0 && targetOf(from) === targetOf(to))
      return items.forEach((item, i) => this.pass(item, wanted[i]!, depth));

    const fields = new Map(from.getApparentProperties().map((it) => [it.escapedName, it]));
    const isList = checker.isArrayLikeType(to);
    for (const place of to.getProperties().filter(({ name }) => !isList || /^\d/.test(name))) {
      const field = fields.get(place.escapedName);
      if (field) this.pass(types.of(field), types.of(place), depth);
    }
    for (const { type } of checker.isTupleType(to) ? [] : checker.getIndexInfosOfType(to)) {
      for (const index of checker.getIndexInfosOfType(from)) this.pass(index.type, type, depth);
      for (const field of items.length > 0 ? [] : fields.values())
        this.pass(types.of(field), type, depth);
      if (isUntyped(type)) this.pass(from, type, depth);
    }
    for (const asked of signaturesOf(to))
      for (const own of signaturesOf(from)) this.passFunction(own, asked, depth);
  }

  /** A function is called by another signature than its own. */
  passFunction(own: ts.Signature, asked: ts.Signature, depth = 1): void {
    const { types, node } = this;
    const [result, wanted] = [own.getReturnType(), asked.getReturnType()];
    this.pass(result, wanted, depth);
    // A stub, such as a method that only throws, has no type for what its replacements give.
    const isStub = (asked.declaration as ts.MethodDeclaration | undefined)?.body !== undefined;
    if (isStub && wanted.flags & ts.TypeFlags.Void) types.release(node, result);
    const isMaker = own.declaration?.kind === ts.SyntaxKind.Constructor;
    if (isMaker && asked.parameters.length > 0) types.keep(node, types.classesOf(result), "from");
    // Another's function, such as `String`, may do anything with it. A container's method does not.
    const isOfGeneric = ts.findAncestor(own.declaration, ts.isInterfaceDeclaration)?.typeParameters;
    const isUnread = types.isForeign(own.declaration) && !isOfGeneric;
    const back = new Flow(types, node, isUnread ? "unread" : "read");
    back.seen = this.seen;
    for (const i of own.parameters.keys()) {
      const given = types.parameterOf(asked, i);
      if (given) back.pass(given, types.parameterOf(own, i) ?? types.checker.getAnyType(), depth);
    }
  }
}
