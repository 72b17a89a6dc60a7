// Which generated classes a value of some type may be, or hold.

import path from "node:path";
import { ts } from "ts-morph";
import { isAmbient, isUntyped, memberName, memberOf, signaturesOf, targetOf } from "./shapes.js";
import { placeOf, Usage } from "./usage.js";

/** Generic types can unfold without end. No program keeps a collection deeper than this. */
export const DEEPEST = 12;
const { ClassMember, Optional } = ts.SymbolFlags;

/** How a value leads to others: as JSON, by what its users may touch, or by any mention. */
type Way = "json" | "public" | "any";

/** Who wrote a declaration. The standard library is known to do no more than it says. */
type Origin = "own" | "generated" | "standard" | "library";

export class Types {
  readonly checker: ts.TypeChecker;
  /** The usage of each class, by the file that declares it. */
  readonly classes: ReadonlyMap<string, Usage>;
  /** What is done with values whose types do not say. It counts for each class that loses its type. */
  readonly unknown: Usage;
  private readonly output: ReadonlyMap<string, string>;
  private readonly direct = new Map<ts.Type, readonly Usage[]>();
  private readonly reached = new Map<Way, Map<ts.Type, ReadonlySet<Usage>>>();

  constructor(checker: ts.TypeChecker, classes: Types["classes"], output: Types["output"]) {
    this.checker = checker;
    this.classes = classes;
    this.output = output;
    this.unknown = new Usage([...classes.values()].flatMap(({ members }) => [...members]));
  }

  of(it: ts.Node | ts.Symbol): ts.Type {
    return "kind" in it ? this.checker.getTypeAtLocation(it) : this.checker.getTypeOfSymbol(it);
  }

  /** What a name refers to, through any imports. */
  symbolOf(name: ts.Node | ts.Symbol): ts.Symbol | undefined {
    const symbol = "kind" in name ? this.checker.getSymbolAtLocation(name) : name;
    const isAlias = symbol && symbol.flags & ts.SymbolFlags.Alias;
    return isAlias ? this.checker.getAliasedSymbol(symbol) : symbol;
  }

  /** Without `this`, and without what an iterator returns or is sent, which is mostly `any`. */
  argumentsOf(type: ts.Type): readonly ts.Type[] {
    const isIterator = /^(Async)?(Itera(ble|tor)|Generator)/.test(type.symbol?.name);
    const count = targetOf(type)?.typeParameters?.length ?? 0;
    const all = count > 0 ? this.checker.getTypeArguments(type as ts.TypeReference) : [];
    return all.slice(0, isIterator ? 1 : count);
  }

  /** The type of a call's argument at this position. */
  parameterOf({ parameters, declaration }: ts.Signature, at: number): ts.Type | undefined {
    const isRest = declaration && ts.hasRestParameter(declaration) && at >= parameters.length - 1;
    if (!isRest) return parameters[at]?.valueDeclaration && this.of(parameters[at]);
    return this.of(parameters.at(-1)!).getNumberIndexType() ?? this.checker.getAnyType();
  }

  originOf(declared: ts.Node | ts.Symbol | undefined): Origin {
    const node = declared && ("kind" in declared ? declared : declared.declarations?.[0]);
    const file = node?.getSourceFile().fileName ?? "/node_modules/";
    if (file.includes("/node_modules/"))
      return /\/lib\.es[^/]*$/.test(file) ? "standard" : "library";
    return this.output.has(path.resolve(file)) ? "generated" : "own";
  }

  isForeign(declared: ts.Node | ts.Symbol | undefined): boolean {
    return ["standard", "library"].includes(this.originOf(declared));
  }

  /** The class of which this declares a member. A bimap's inverse, in the same file, counts as it. */
  ownerOf({ parent }: ts.Node): Usage[] {
    if (parent === undefined || !ts.isClassDeclaration(parent)) return [];
    const usage = this.classes.get(path.resolve(parent.getSourceFile().fileName));
    return usage && ts.getCombinedModifierFlags(parent) & ts.ModifierFlags.Export ? [usage] : [];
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
    const found = [...new Set(declarations.flatMap((node) => this.ownerOf(node)))];
    // An instance that has lost its type may be taken for any type that asks only for members. A
    // subclass has more, so it may be taken for any interface of the project's that asks for one.
    const others = properties.filter((it) => !this.unknown.members.has(memberName(it)));
    const mayHave = ({ flags, valueDeclaration: it }: ts.Symbol): unknown =>
      flags & Optional ||
      (it && (ts.isTypeElement(it) || isAmbient(it)) && this.originOf(it) === "own");
    const fits = others.length < properties.length && others.every(mayHave);
    if (found.length === 0 && (fits || isUntyped(type))) found.push(this.unknown);
    this.direct.set(type, found);
    return found;
  }

  /** The classes that a value of this type is known to be. */
  knownAs(type: ts.Type): Usage[] {
    return this.classesOf(type).filter((usage) => usage !== this.unknown);
  }

  /** The classes that a value of this type may be, or lead to. */
  within(root: ts.Type, way: Way): ReadonlySet<Usage> {
    const known = this.reached.get(way) ?? new Map<ts.Type, ReadonlySet<Usage>>();
    const found = new Set<Usage>();
    const depths = new Map([[root, 0]]);
    for (const [type, depth] of depths) {
      for (const usage of known.get(type) ?? this.classesOf(type)) found.add(usage);
      const parts = known.has(type) || depth === DEEPEST ? [] : this.partsOf(type, way);
      for (const part of parts) if (!depths.has(part)) depths.set(part, depth + 1);
    }
    this.reached.set(way, known.set(root, found));
    return found;
  }

  private partsOf(type: ts.Type, way: Way): readonly ts.Type[] {
    const { checker } = this;
    if (type.isUnionOrIntersection()) return type.types;
    if (!(type.flags & ts.TypeFlags.Object)) return [checker.getBaseConstraintOfType(type) ?? type];
    const resultsOf = (it: ts.Type): ts.Type[] => signaturesOf(it).map((s) => s.getReturnType());
    // A generated class holds what it yields, and another's type only what it is given.
    const isGenerated = (it: ts.Symbol): boolean => this.originOf(it) === "generated";
    const walk = memberOf(type, "iterator");
    const walked = walk && isGenerated(walk) ? resultsOf(this.of(walk)) : [];
    const held = [type, ...walked].flatMap((it) => this.argumentsOf(it));
    const isNamed = targetOf(type) ?? type.isClassOrInterface();
    if (isNamed && this.originOf(type.symbol) !== "own") return held;

    // A generic class's methods can unfold without end, so its members are taken as it declares them.
    const declared = targetOf(type) ?? type;
    const properties = declared.getProperties().filter((it) => leadsOn(it, way));
    const own = properties.filter((it) => !(it.flags & ClassMember && isGenerated(it)));
    const parameters = way === "json" ? [] : signaturesOf(declared).flatMap((it) => it.parameters);
    held.push(...[...own, ...parameters].map((it) => this.of(it)));
    held.push(...checker.getIndexInfosOfType(declared).map((index) => index.type));
    if (way !== "json") return [...held, ...resultsOf(declared)];
    const toJSON = own.find(({ name }) => name === "toJSON");
    const written = toJSON ? resultsOf(this.of(type.getProperty("toJSON")!)) : [];
    if (toJSON && written.length > 0 && !mayGiveItself(toJSON)) return written;
    // An object may have more fields than its type shows.
    return [...written, ...held, checker.getUnknownType()];
  }

  keep(node: ts.Node, classes: Iterable<Usage>, name: string, doubt?: string): void {
    for (const usage of classes) {
      const cause = doubt ?? (usage === this.unknown ? "a value there may be an instance" : "");
      usage.keep(name, cause ? { cause, place: placeOf(node) } : undefined);
    }
  }

  /** The value becomes a string. An array or a generated class makes strings of its items. */
  print(node: ts.Node, type: ts.Type): void {
    const isOwn = this.originOf(type.symbol) === "own" && !this.checker.isArrayLikeType(type);
    const isPlain = isOwn && this.classesOf(type).length === 0;
    // An object with no `toString` is not worth printing, so its type is likely to be wrong.
    if (isPlain && memberOf(type, "toString")) return;
    this.keep(node, isPlain ? [this.unknown] : this.within(type, "any"), "toString");
  }

  lose(node: ts.Node, classes: Iterable<Usage> = this.within(this.of(node), "any")): void {
    for (const usage of classes) usage.lostAt ??= placeOf(node);
  }

  release(node: ts.Node, type: ts.Type = this.of(node)): void {
    const classes = [...this.within(type, "any"), ...this.within(type, "json")];
    for (const usage of classes) usage.release(placeOf(node));
  }
}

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
