// Which generated classes a value of some type may be, or hold.

import path from "node:path";
import { ts } from "ts-morph";
import { Usage } from "./usage.js";

/** Generic types can unfold without end. No program keeps a collection deeper than this. */
export const DEEPEST = 12;
const { Any, Unknown, Never, NonPrimitive, Instantiable, StructuredType } = ts.TypeFlags;

export function isReference(type: ts.Type): type is ts.TypeReference {
  return ((type as ts.ObjectType).objectFlags & ts.ObjectFlags.Reference) !== 0;
}

/** Without `this`, and without what an iterator returns or is sent, which is mostly `any`. */
export function argumentsOf(checker: ts.TypeChecker, type: ts.Type): readonly ts.Type[] {
  if (!isReference(type)) return [];
  const isIterator = /^(Async)?(Itera(ble|tor)|Generator)/.test(type.symbol?.name);
  return checker
    .getTypeArguments(type)
    .slice(0, isIterator ? 1 : (type.target.typeParameters?.length ?? 0));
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
  if (flags & ts.TypeFlags.TypeParameter)
    return !(symbol?.flags & ts.SymbolFlags.Type & ~ts.SymbolFlags.TypeParameter);
  if (flags & (Any | Unknown | Never | NonPrimitive | Instantiable)) return true;
  if (!(flags & ts.TypeFlags.Object) || symbol?.flags & ts.SymbolFlags.Value)
    return symbol?.name === "Object";
  const isBare = type.getProperties().length + signaturesOf(type).length === 0;
  return isBare && !type.getStringIndexType() && !type.getNumberIndexType();
}

export function isPrimitive(type: ts.Type): boolean {
  return alternativesOf(type).every(
    (it) => !(it.flags & (StructuredType | Instantiable)) && !isUntyped(it),
  );
}

/** As `members` spells it. The compiler calls `[Symbol.iterator]` `__@iterator@` and a number. */
export function memberName({ escapedName }: { escapedName: ts.__String }): string {
  return String(escapedName).startsWith("__@iterator@") ? "iterator" : String(escapedName);
}

/** How a value leads to others: as JSON, by what its users may touch, or by any mention. */
type Way = "json" | "public" | "any";

function leadsOn({ valueDeclaration: node }: ts.Symbol, way: Way): boolean {
  if (node === undefined || way === "any") return true;
  if (ts.isPrivateIdentifier(ts.getNameOfDeclaration(node) ?? node)) return false;
  return way === "json" || !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private);
}

/** Whether a `toJSON` may give the object's own fields, whatever its type says. */
function mayGiveItself({ valueDeclaration: method }: ts.Symbol): boolean {
  const [body, siblings] = [method?.getText() ?? "", method?.parent.getText() ?? ""];
  return /\bsuper\b|\bthis\b(?!\.)/.test(body) || /\.\.\.this\b(?!\.)/.test(siblings);
}

/** Who wrote a declaration. The standard library is known to do no more than it says. */
export type Origin = "own" | "generated" | "standard" | "library";

export class Types {
  readonly checker: ts.TypeChecker;
  /** The usage of each class, by the file that declares it. */
  readonly classes: ReadonlyMap<string, Usage>;
  /** What is done with values whose types do not say. It counts for each class that loses its type. */
  readonly unknown: Usage;
  private readonly origins: ReadonlyMap<string, Origin>;
  private readonly direct = new Map<ts.Type, readonly Usage[]>();
  private readonly reached: Record<Way, Map<ts.Type, ReadonlySet<Usage>>> = {
    json: new Map(),
    public: new Map(),
    any: new Map(),
  };

  constructor(checker: ts.TypeChecker, classes: Types["classes"], origins: Types["origins"]) {
    this.checker = checker;
    this.classes = classes;
    this.origins = origins;
    this.unknown = new Usage([...classes.values()].flatMap(({ members }) => [...members]));
  }

  of(node: ts.Node): ts.Type {
    return this.checker.getTypeAtLocation(node);
  }

  /** What a name refers to, through any imports. */
  symbolOf(name: ts.Node | ts.Symbol): ts.Symbol | undefined {
    const symbol = "kind" in name ? this.checker.getSymbolAtLocation(name) : name;
    const isAlias = symbol && symbol.flags & ts.SymbolFlags.Alias;
    return isAlias ? this.checker.getAliasedSymbol(symbol) : symbol;
  }

  originOf(declared: ts.Node | ts.Symbol | undefined): Origin {
    const node = declared && ("kind" in declared ? declared : declared.declarations?.[0]);
    const file = node?.getSourceFile().fileName ?? "";
    return this.origins.get(file) ?? (/\/lib\.es[^/]*$/.test(file) ? "standard" : "library");
  }

  /** The class of which this declares a member. A bimap's inverse, in the same file, counts as it. */
  ownerOf({ parent }: ts.Node): Usage | undefined {
    if (parent === undefined || !ts.isClassDeclaration(parent)) return undefined;
    if (!(ts.getCombinedModifierFlags(parent) & ts.ModifierFlags.Export)) return undefined;
    return this.classes.get(path.resolve(parent.getSourceFile().fileName));
  }

  /**
   * The classes that a value of this type may be. They are known by their members' declarations,
   * which a subclass, `Readonly<X>` and a reactive proxy's type all keep.
   */
  classesOf(type: ts.Type): readonly Usage[] {
    if (type.isUnion()) return type.types.flatMap((it) => this.classesOf(it));
    if (this.direct.has(type)) return this.direct.get(type)!;
    const properties = this.checker.getApparentType(type).getProperties();
    const declarations = properties.flatMap((it) => it.declarations ?? []);
    const found = [...new Set(declarations.flatMap((node) => this.ownerOf(node) ?? []))];
    // An instance that has lost its type may be taken for any type that asks only for members.
    const has = (it: ts.Symbol): boolean => this.unknown.members.has(memberName(it));
    const fits =
      properties.some(has) &&
      properties.every((it) => has(it) || it.flags & ts.SymbolFlags.Optional);
    if (found.length === 0 && (fits || isUntyped(type))) found.push(this.unknown);
    this.direct.set(type, found);
    return found;
  }

  /** The classes that a value of this type may be, or lead to. */
  within(root: ts.Type, way: Way): ReadonlySet<Usage> {
    const known = this.reached[way];
    const found = new Set<Usage>();
    const depths = new Map([[root, 0]]);
    for (const [type, depth] of depths) {
      for (const usage of known.get(type) ?? this.classesOf(type)) found.add(usage);
      if (known.has(type) || depth === DEEPEST) continue;
      for (const part of this.partsOf(type, way))
        if (!depths.has(part)) depths.set(part, depth + 1);
    }
    known.set(root, found);
    return found;
  }

  private partsOf(type: ts.Type, way: Way): readonly ts.Type[] {
    const { checker } = this;
    if (type.isUnionOrIntersection()) return type.types;
    if (type.flags & Instantiable) return [checker.getBaseConstraintOfType(type) ?? type];
    if (!(type.flags & ts.TypeFlags.Object)) return [];
    const typeOf = (symbol: ts.Symbol): ts.Type => checker.getTypeOfSymbol(symbol);
    const resultsOf = (method: ts.Symbol): ts.Type[] =>
      signaturesOf(typeOf(method)).map((it) => it.getReturnType());
    const given = argumentsOf(checker, type);
    // A generated class holds what it yields, and another's type only what it is given.
    const walks = type
      .getProperties()
      .filter((it) => memberName(it) === "iterator" && this.originOf(it) === "generated");
    const held = [...given, ...walks.flatMap(resultsOf).flatMap((it) => argumentsOf(checker, it))];
    if (this.originOf(type.symbol) !== "own" && (isReference(type) || type.isClassOrInterface()))
      return held;

    // A generic class's methods can unfold without end, so its members are taken as it declares them.
    const declared = isReference(type) ? type.target : type;
    const properties = declared
      .getProperties()
      .filter(
        (it) =>
          leadsOn(it, way) &&
          !(it.flags & ts.SymbolFlags.ClassMember && this.originOf(it) === "generated"),
      );
    const indexed = checker.getIndexInfosOfType(declared).map((index) => index.type);
    const fields = [...held, ...indexed, ...properties.map(typeOf)];
    if (way !== "json")
      return [
        ...fields,
        ...signaturesOf(declared).flatMap((it) => [
          it.getReturnType(),
          ...it.parameters.map(typeOf),
        ]),
      ];
    const toJSON = properties.find(({ name }) => name === "toJSON");
    const written = toJSON ? resultsOf(type.getProperty("toJSON")!) : [];
    if (toJSON && written.length > 0 && !mayGiveItself(toJSON)) return written;
    // An object may have more fields than its type shows.
    return [...written, ...fields, checker.getUnknownType()];
  }
}
