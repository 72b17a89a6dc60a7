import { ts } from "ts-morph";

// The checker forgets how a type was written: to it, `type Metres = number` is just `number`.
// These functions follow the source instead.

export function unalias(symbol: ts.Symbol, checker: ts.TypeChecker): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

export function symbolNamedBy(node: ts.Node, checker: ts.TypeChecker): ts.Symbol | undefined {
  const name = ts.isTypeReferenceNode(node)
    ? node.typeName
    : ts.isImportTypeNode(node)
      ? node.qualifier
      : undefined;
  const symbol = name && checker.getSymbolAtLocation(name);
  return symbol && unalias(symbol, checker);
}

/** The annotation of a property, or the right side of an alias. */
export function syntaxOf(symbol: ts.Symbol | undefined): ts.TypeNode | undefined {
  const node = symbol?.declarations?.find(
    (other) =>
      ts.isTypeAliasDeclaration(other) ||
      ts.isPropertySignature(other) ||
      ts.isPropertyDeclaration(other) ||
      ts.isGetAccessor(other) ||
      ts.isParameter(other),
  );
  return node?.type;
}

/** A node, and each that it stands for in turn, through aliases, `readonly` and `| null`. */
export function unwrap(start: ts.TypeNode | undefined, checker: ts.TypeChecker): ts.TypeNode[] {
  const chain = new Set<ts.TypeNode>();
  for (let node = start; node !== undefined && !chain.has(node); node = inner(node, checker)) {
    chain.add(node);
  }
  return [...chain];
}

function inner(node: ts.TypeNode, checker: ts.TypeChecker): ts.TypeNode | undefined {
  if (ts.isParenthesizedTypeNode(node) || ts.isNamedTupleMember(node)) return node.type;
  if (ts.isTypeOperatorNode(node)) {
    return node.operator === ts.SyntaxKind.ReadonlyKeyword ? node.type : undefined;
  }
  if (ts.isUnionTypeNode(node)) {
    const present = node.types.filter((member) => !isAbsent(checker.getTypeFromTypeNode(member)));
    return present.length === 1 ? present[0] : undefined;
  }
  if (ts.isIndexedAccessTypeNode(node)) return syntaxOf(propertyAt(node, checker));
  const symbol = symbolNamedBy(node, checker);
  const isTransparent = symbol?.name === "Readonly" || symbol?.name === "NonNullable";
  return isTransparent && ts.isTypeReferenceNode(node) ? node.typeArguments?.[0] : syntaxOf(symbol);
}

/** The property that `User["id"]` names. */
function propertyAt(
  node: ts.IndexedAccessTypeNode,
  checker: ts.TypeChecker,
): ts.Symbol | undefined {
  const index = checker.getTypeFromTypeNode(node.indexType);
  if (!index.isStringLiteral()) return undefined;
  return checker.getTypeFromTypeNode(node.objectType).getProperty(index.value);
}

/** How an array's item, or a tuple's item at `index`, was written. */
export function itemSyntax(
  syntax: ts.TypeNode | undefined,
  index: number,
  checker: ts.TypeChecker,
): ts.TypeNode | undefined {
  const node = unwrap(syntax, checker).at(-1);
  if (node === undefined) return undefined;
  if (ts.isArrayTypeNode(node)) return node.elementType;
  if (ts.isTupleTypeNode(node)) return node.elements[index];
  return ts.isTypeReferenceNode(node) ? node.typeArguments?.[0] : undefined;
}

export function isAbsent(type: ts.Type): boolean {
  return (type.flags & (ts.TypeFlags.Null | ts.TypeFlags.Undefined)) !== 0;
}
