import { ts } from "ts-morph";
import {
  alternativesOf,
  isObject,
  isReference,
  isTypeParameter,
  isUntyped,
  memberName,
  parameterType,
  signaturesOf,
  type Types,
} from "./types.js";

/** Enough to get from an array, through its iterator and that one's results, to a class's members. */
const DEEPEST = 16;

/**
 * Counts all that the type `target` asks of the classes in `source`. A class that becomes `any` on
 * the way is lost at `node`. Without a node it is not, as where only a constraint is of interest.
 */
export function flow(
  types: Types,
  node: ts.Node | undefined,
  source: ts.Type,
  target: ts.Type,
): void {
  new Flow(types, node).pass(source, target, 0);
}

class Flow {
  private readonly types: Types;
  private readonly checker: ts.TypeChecker;
  private readonly node: ts.Node | undefined;
  private readonly seen = new Map<ts.Type, Set<ts.Type>>();

  constructor(types: Types, node: ts.Node | undefined) {
    this.types = types;
    this.checker = types.checker;
    this.node = node;
  }

  pass(source: ts.Type, target: ts.Type, depth: number): void {
    if (source === target || isUntyped(source) || depth > DEEPEST) return;
    const targets = this.seen.get(source) ?? new Set<ts.Type>();
    if (targets.has(target)) return;
    this.seen.set(source, targets.add(target));

    const { types } = this;
    if (isUntyped(target)) {
      if (this.node === undefined) return;
      const name = target.flags & ts.TypeFlags.Any ? "any" : "unknown";
      for (const usage of types.classesWithin(source, "gives")) {
        usage.lose(this.node, `it escapes to \`${name}\``);
      }
      return;
    }
    // A callback's parameters pass the other way, so the class may be on either side.
    if ([source, target].every((type) => types.classesWithin(type, "mentions").size === 0)) return;
    for (const actual of types.actualsOf(source)) {
      for (const part of this.fitting(actual, target)) this.passOne(actual, part, depth + 1);
    }
  }

  /** The alternatives of `target` that a value may be taken for. */
  private fitting(source: ts.Type, target: ts.Type): readonly ts.Type[] {
    if (!target.isUnion()) return [target];
    if (target.types.includes(source)) return [];
    const fitting = target.types.filter((type) => this.checker.isTypeAssignableTo(source, type));
    return fitting.length > 0 ? fitting : alternativesOf(target);
  }

  private passOne(source: ts.Type, target: ts.Type, depth: number): void {
    const { types, checker } = this;
    if (source === target) return;
    if (target.isIntersection()) {
      for (const part of target.types) this.pass(source, part, depth);
    } else if (isTypeParameter(target)) {
      // A library's generic code is taken to do no more than its constraint allows.
      const holdsClass = types.classesWithin(source, "gives").size > 0;
      if (holdsClass && types.isOwn(target.getSymbol())) types.disguise(source, target);
      const constraint = checker.getBaseConstraintOfType(target);
      if (constraint && !isUntyped(constraint)) this.pass(source, constraint, depth);
    } else if (isReference(source) && isReference(target) && source.target === target.target) {
      this.passArguments(source, target, depth);
    } else if (isObject(target) || target.flags & ts.TypeFlags.NonPrimitive) {
      const [own, theirs] = [types.declaredBy(source), types.declaredBy(target)];
      if (own.some((usage) => !theirs.includes(usage))) types.disguise(source, target);
      this.passStructure(checker.getApparentType(source), target, depth);
    }
  }

  /** Two instances of one generic type. A parameter of it may be given out or taken in. */
  private passArguments(source: ts.TypeReference, target: ts.TypeReference, depth: number): void {
    const wanted = this.checker.getTypeArguments(target);
    for (const [i, given] of this.checker.getTypeArguments(source).entries()) {
      const other = wanted[i];
      if (other === undefined) continue;
      this.pass(given, other, depth);
      if (!isUntyped(given) && !isTypeParameter(other)) this.pass(other, given, depth);
    }
  }

  private passStructure(source: ts.Type, target: ts.Type, depth: number): void {
    const { checker } = this;
    for (const { keyType, type } of checker.getIndexInfosOfType(target)) {
      const given = checker.getIndexInfosOfType(source).map((index) => index.type);
      if (!(keyType.flags & ts.TypeFlags.Number) && !isReference(source)) {
        given.push(...source.getProperties().map((it) => checker.getTypeOfSymbol(it)));
      }
      if (!checker.isTupleType(target)) for (const each of given) this.pass(each, type, depth);
    }
    if (checker.isArrayType(target)) return;

    const properties = new Map(source.getProperties().map((it) => [it.escapedName, it]));
    for (const wanted of target.getProperties()) {
      const given = properties.get(wanted.escapedName);
      if (given === undefined) continue;
      if (checker.isTupleType(target) && !/^\d/.test(wanted.name)) continue;
      const owners = (given.declarations ?? []).flatMap((node) => this.types.ownerOf(node) ?? []);
      // Where the target has the class's own member, its uses are seen as they come.
      if (owners.length > 0 && given.declarations?.[0] === wanted.declarations?.[0]) continue;
      for (const usage of owners) usage.names.add(memberName(wanted.escapedName));
      this.pass(checker.getTypeOfSymbol(given), checker.getTypeOfSymbol(wanted), depth);
    }
    for (const wanted of signaturesOf(target)) {
      for (const given of signaturesOf(source)) this.passSignature(given, wanted, depth);
    }
  }

  private passSignature(source: ts.Signature, target: ts.Signature, depth: number): void {
    const { declaration } = source;
    if (declaration && ts.isConstructorDeclaration(declaration) && target.parameters.length > 0) {
      this.types.ownerOf(declaration)?.names.add("constructor");
    }
    this.pass(source.getReturnType(), target.getReturnType(), depth);
    const hasRest = target.declaration !== undefined && ts.hasRestParameter(target.declaration);
    for (const i of source.parameters.keys()) {
      if (i >= target.parameters.length && !hasRest) break;
      this.pass(
        parameterType(this.checker, target, i),
        parameterType(this.checker, source, i),
        depth,
      );
    }
  }
}
