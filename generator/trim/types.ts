// Where the generated classes are to be found in a type.

import path from "node:path";
import { ts } from "ts-morph";
import type { Usage } from "./usage.js";

/** Generic types can unfold without end. No program keeps a collection deeper than this. */
const DEEPEST = 12;

export function isUntyped(type: ts.Type): boolean {
  return (type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) !== 0;
}

export function isTypeParameter(type: ts.Type): boolean {
  return (type.flags & ts.TypeFlags.TypeParameter) !== 0;
}

export function isObject(type: ts.Type): type is ts.ObjectType {
  return (type.flags & ts.TypeFlags.Object) !== 0;
}

/** An array, a tuple, or an instance of a class or an interface that may have type arguments. */
export function isReference(type: ts.Type): type is ts.TypeReference {
  return isObject(type) && (type.objectFlags & ts.ObjectFlags.Reference) !== 0;
}

export function alternativesOf(type: ts.Type): readonly ts.Type[] {
  return type.isUnion() ? type.types : [type];
}

export function signaturesOf(type: ts.Type): ts.Signature[] {
  return [...type.getCallSignatures(), ...type.getConstructSignatures()];
}

/** The type of a call's argument at this position. Past the last parameter, it is `any`. */
export function parameterType(
  checker: ts.TypeChecker,
  signature: ts.Signature,
  at: number,
): ts.Type {
  const { parameters, declaration } = signature;
  const hasRest = declaration !== undefined && ts.hasRestParameter(declaration);
  const isRest = hasRest && at >= parameters.length - 1;
  const parameter = parameters.at(isRest ? -1 : at);
  if (parameter === undefined) return checker.getAnyType();
  const type = checker.getTypeOfSymbol(parameter);
  if (!isRest) return type;
  const item = type.getProperty(String(at - parameters.length + 1));
  return item ? checker.getTypeOfSymbol(item) : (type.getNumberIndexType() ?? checker.getAnyType());
}

/** As `members` spells it. The compiler calls `[Symbol.iterator]` `__@iterator@` and a number. */
export function memberName(name: ts.__String): string {
  return String(name).startsWith("__@iterator@") ? "iterator" : String(name);
}

function isPublic({ valueDeclaration }: ts.Symbol): boolean {
  if (valueDeclaration === undefined) return true;
  const name = ts.getNameOfDeclaration(valueDeclaration);
  const flags = ts.getCombinedModifierFlags(valueDeclaration);
  const isHidden = flags & ts.ModifierFlags.NonPublicAccessibilityModifier;
  return !isHidden && !(name && ts.isPrivateIdentifier(name));
}

/** How a type leads to others: by what it gives out, by all that it stores, or by any mention. */
type Way = "gives" | "stores" | "mentions";

export class Types {
  readonly checker: ts.TypeChecker;
  /** The usage of each class, by the file that declares it. */
  private readonly classes: ReadonlyMap<string, Usage>;
  private readonly isOwnFile: (file: string) => boolean;
  /** The classes that were seen to pass for an interface or a type parameter. */
  private readonly disguises = new Map<ts.Type, Set<ts.Type>>();
  private readonly direct = new Map<ts.Type, readonly Usage[]>();
  private readonly reached = new Map<Way, Map<ts.Type, ReadonlySet<Usage>>>();
  /** Grows whenever a disguise is found. */
  version = 0;

  constructor(
    checker: ts.TypeChecker,
    classes: ReadonlyMap<string, Usage>,
    files: readonly string[],
  ) {
    this.checker = checker;
    this.classes = classes;
    const own = new Set(files);
    this.isOwnFile = (file) => own.has(file) || classes.has(file);
  }

  /** Whether a symbol is declared in the project, and not by a library or the support code. */
  isOwn(symbol: ts.Symbol | undefined): boolean {
    return (symbol?.declarations ?? []).some((node) =>
      this.isOwnFile(path.resolve(node.getSourceFile().fileName)),
    );
  }

  /** The class of which this declares a member. A bimap's inverse, in the same file, counts as it. */
  ownerOf({ parent }: ts.Node): Usage | undefined {
    if (parent === undefined || !ts.isClassDeclaration(parent)) return undefined;
    if (!(ts.getCombinedModifierFlags(parent) & ts.ModifierFlags.Export)) return undefined;
    return this.classes.get(path.resolve(parent.getSourceFile().fileName));
  }

  /** What a value of this type may really be: one of a union, or a class in disguise. */
  actualsOf(type: ts.Type): Set<ts.Type> {
    const actuals = new Set(alternativesOf(type));
    for (const actual of actuals) {
      const parts = actual.isIntersection() ? actual.types : [actual];
      const behind = parts.flatMap((part) => [...(this.disguises.get(part) ?? [])]);
      for (const other of behind.flatMap(alternativesOf)) actuals.add(other);
    }
    return actuals;
  }

  disguise(actual: ts.Type, as: ts.Type): void {
    const known = this.disguises.get(as) ?? new Set<ts.Type>();
    if (known.has(actual)) return;
    this.disguises.set(as, known.add(actual));
    this.reached.clear();
    this.version++;
  }

  /**
   * The classes that a value of this type may be. They are known by their members' declarations,
   * which a subclass, `Readonly<X>` and a reactive proxy's type all keep.
   */
  classesOf(type: ts.Type): Usage[] {
    return [...this.actualsOf(type)].flatMap((actual) => this.declaredBy(actual));
  }

  declaredBy(type: ts.Type): readonly Usage[] {
    let found = this.direct.get(type);
    if (found === undefined) {
      const declarations = type.getApparentProperties().flatMap((it) => it.declarations ?? []);
      found = [...new Set(declarations.flatMap((node) => this.ownerOf(node) ?? []))];
      this.direct.set(type, found);
    }
    return found;
  }

  /** The classes that a type is, or leads to. */
  classesWithin(root: ts.Type, way: Way): ReadonlySet<Usage> {
    const known = this.reached.get(way) ?? new Map<ts.Type, ReadonlySet<Usage>>();
    this.reached.set(way, known);
    const found = new Set<Usage>();
    const depths = new Map([[root, 0]]);
    for (const [type, depth] of depths) {
      for (const usage of known.get(type) ?? this.classesOf(type)) found.add(usage);
      if (known.has(type) || depth === DEEPEST) continue;
      for (const part of this.partsOf(type, way))
        if (!depths.has(part)) depths.set(part, depth + 1);
    }
    for (const [type, depth] of depths) {
      if (depth === 0 || (found.size === 0 && depth < DEEPEST / 2)) known.set(type, found);
    }
    return found;
  }

  private partsOf(type: ts.Type, way: Way): readonly ts.Type[] {
    const { checker } = this;
    const actuals = [...this.actualsOf(type)].filter((actual) => actual !== type);
    if (type.isUnionOrIntersection()) return type.types;
    if (isTypeParameter(type)) return [...actuals, checker.getBaseConstraintOfType(type) ?? type];
    if (!isObject(type)) return actuals;

    const typeArguments = isReference(type) ? checker.getTypeArguments(type) : [];
    const declared = isReference(type) ? type.target : type;
    // A library's type can hold only what it is given.
    const isNamed = isReference(type) || type.isClassOrInterface();
    if (isNamed && !this.isOwn(type.getSymbol())) return [...actuals, ...typeArguments];

    const properties = declared.getProperties().filter((it) => way !== "gives" || isPublic(it));
    const signatures = way === "stores" ? [] : signaturesOf(declared);
    const parameters = way === "mentions" ? signatures.flatMap((it) => it.parameters) : [];
    return [
      ...actuals,
      ...typeArguments,
      ...(type.aliasTypeArguments ?? []),
      ...[...properties, ...parameters].map((symbol) => checker.getTypeOfSymbol(symbol)),
      ...signatures.map((signature) => signature.getReturnType()),
      ...checker.getIndexInfosOfType(declared).map((index) => index.type),
    ];
  }
}
