import { ts } from "ts-morph";
import type { Literal } from "../type-node.js";
import { symbolNamedBy, unwrap } from "./syntax.js";

// The checker lists a union's members in the order in which it first met them, anywhere. The
// output must not depend on that, so every order here comes from the source or from sorting.

export function literalOf(type: ts.Type, checker: ts.TypeChecker): Literal | undefined {
  if (type.isStringLiteral()) return type.value;
  if (type.isNumberLiteral()) return Number.isFinite(type.value) ? type.value : undefined;
  if (type.flags & ts.TypeFlags.BooleanLiteral) return checker.typeToString(type) === "true";
  if (!type.isIntersection()) return undefined;
  return type.types.map((part) => literalOf(part, checker)).find((value) => value !== undefined);
}

/** Literals in the order written, and in ascending order after them those that are computed. */
export function inWrittenOrder(
  values: readonly Literal[],
  type: ts.Type,
  syntax: ts.TypeNode | undefined,
  checker: ts.TypeChecker,
): Literal[] {
  const written: (Literal | undefined)[] = [];
  const seen = new Set<ts.Node>();
  const add = (member: ts.Type): void => void written.push(literalOf(member, checker));

  function visitSymbol(symbol: ts.Symbol | undefined): void {
    for (const node of symbol?.declarations ?? []) {
      if (ts.isTypeAliasDeclaration(node)) visit(node.type);
      if (ts.isEnumDeclaration(node)) {
        for (const member of node.members) written.push(checker.getConstantValue(member));
      }
    }
  }

  function visit(start: ts.TypeNode): void {
    for (const node of unwrap(start, checker)) {
      if (seen.has(node)) return;
      seen.add(node);
      add(checker.getTypeFromTypeNode(node));
      if (node.kind === ts.SyntaxKind.BooleanKeyword) written.push(false, true);
      if (ts.isUnionTypeNode(node) || ts.isIntersectionTypeNode(node)) node.types.forEach(visit);
      if (ts.isTypeReferenceNode(node)) node.typeArguments?.forEach(visit);
      visitSymbol(symbolNamedBy(node, checker));
      if (ts.isTypeOperatorNode(node)) {
        const owner = checker.getTypeFromTypeNode(node.type);
        for (const { name } of propertiesOf(owner, checker)) written.push(name);
      }
      if (
        ts.isIndexedAccessTypeNode(node) &&
        !checker.getTypeFromTypeNode(node.indexType).isStringLiteral()
      ) {
        const owner = checker.getTypeFromTypeNode(node.objectType);
        if (checker.isTupleType(owner))
          checker.getTypeArguments(owner as ts.TypeReference).forEach(add);
        else
          for (const property of propertiesOf(owner, checker))
            add(checker.getTypeOfSymbol(property));
      }
    }
  }

  if (syntax) visit(syntax);
  visitSymbol(type.aliasSymbol ?? type.getSymbol());
  const wanted = new Set<Literal | undefined>(values);
  const known = written.filter((value): value is Literal => wanted.has(value));
  return [...new Set([...known, ...values.toSorted(compareLiterals)])];
}

function compareLiterals(a: Literal, b: Literal): number {
  const [x, y] = typeof a === typeof b ? [a, b] : [typeof a, typeof b];
  return x < y ? -1 : Number(x > y);
}

/** What an interface extends, or the sides of an intersection. */
export function basesOf(type: ts.Type, checker: ts.TypeChecker): readonly ts.Type[] {
  if (type.isIntersection()) return type.types;
  const target = (type as Partial<ts.TypeReference>).target ?? type;
  return target.isClassOrInterface() ? checker.getBaseTypes(target) : [];
}

/** Properties as declared, the inherited ones first. */
export function propertiesOf(type: ts.Type, checker: ts.TypeChecker): ts.Symbol[] {
  const names = new Set<string>();
  const seen = new Set<ts.Type>();
  function visit(part: ts.Type): void {
    if (seen.has(part)) return;
    seen.add(part);
    basesOf(part, checker).forEach(visit);
    const own = [...checker.getPropertiesOfType(part)];
    const isMapped =
      part.flags & ts.TypeFlags.Object &&
      (part as ts.ObjectType).objectFlags & ts.ObjectFlags.Mapped;
    for (const { name } of isMapped ? own.sort(compareOrigins) : own) names.add(name);
  }
  visit(type);
  const byName = new Map(checker.getPropertiesOfType(type).map((symbol) => [symbol.name, symbol]));
  return [...names].flatMap((name) => byName.get(name) ?? []);
}

function compareOrigins(a: ts.Symbol, b: ts.Symbol): number {
  const [x, y] = [a.declarations?.[0], b.declarations?.[0]];
  return (
    compareLiterals(x?.getSourceFile().fileName ?? "", y?.getSourceFile().fileName ?? "") ||
    (x?.pos ?? 0) - (y?.pos ?? 0) ||
    compareLiterals(a.name, b.name)
  );
}
