import { ts } from "ts-morph";
import { quote } from "../words.js";
import { basesOf } from "./written-order.js";

const { TypeFlags } = ts;

export const NOT_FOUND = "cannot be found";

const PRIMITIVES = [
  [TypeFlags.NumberLike, "number"],
  [TypeFlags.StringLike, "string"],
  [TypeFlags.BooleanLike, "boolean"],
  [TypeFlags.BigIntLike, "bigint"],
] as const;

/** The primitive or the standard class behind a type, whatever its brand: `number`, `Date`. */
export function builtInOf(type: ts.Type): string | undefined {
  if (type.isUnion()) {
    const [first, ...others] = type.types.map(builtInOf);
    return others.every((other) => other === first) ? first : undefined;
  }
  if (type.isIntersection()) return type.types.map(builtInOf).find((name) => name !== undefined);
  const primitive = PRIMITIVES.find(([flags]) => type.flags & flags);
  if (primitive !== undefined) return primitive[1];
  if (type.aliasSymbol?.name === "Readonly" && type.aliasTypeArguments?.[0]) {
    return builtInOf(type.aliasTypeArguments[0]);
  }
  const symbol = type.getSymbol();
  const isStandard = symbol?.declarations?.some((node) =>
    /\/lib\.es[\w.]+\.d\.ts$/.test(node.getSourceFile().fileName),
  );
  return symbol && isStandard && symbol.flags & ts.SymbolFlags.Interface ? symbol.name : undefined;
}

export function isObject(type: ts.Type): boolean {
  if (type.isUnionOrIntersection()) return type.types.every(isObject);
  return (type.flags & TypeFlags.Object) !== 0;
}

/** Why a type that is no scalar, array or tuple cannot be copied as a struct: "is a function". */
export function whyNotStruct(type: ts.Type, checker: ts.TypeChecker): string | undefined {
  const shown = (): string => quote(checker.typeToString(type));
  if (type.flags & TypeFlags.Any) return `is \`any\`, or a type that ${NOT_FOUND}`;
  if (type.isUnion()) return "is a union of more than literals, `null` and `undefined`";
  if (!isObject(type)) return `is ${shown()}`;
  if (type.getCallSignatures().length + type.getConstructSignatures().length > 0)
    return "is a function";
  const ancestry = new Set([type]);
  for (const part of ancestry) {
    const symbol = part.getSymbol();
    const isClass = symbol && symbol.flags & ts.SymbolFlags.Class;
    if (isClass || builtInOf(part))
      return `is an instance of ${shown()}, which a copy would not be`;
    const missing = missingBase(symbol, checker);
    if (missing !== undefined) return `extends ${quote(missing)}, which ${NOT_FOUND}`;
    for (const base of basesOf(part, checker)) ancestry.add(base);
  }
  if (checker.getIndexInfosOfType(type).length > 0) return "has an index signature";
  const properties = checker.getPropertiesOfType(type);
  if (properties.some(({ escapedName }) => String(escapedName).startsWith("__@"))) {
    return "has a field that is named by a symbol";
  }
  return properties.length === 0 ? "has no fields" : undefined;
}

/** The checker passes over a base that it cannot resolve, and its fields would go unnoticed. */
function missingBase(symbol: ts.Symbol | undefined, checker: ts.TypeChecker): string | undefined {
  return symbol?.declarations
    ?.filter(ts.isInterfaceDeclaration)
    .flatMap((node) => node.heritageClauses ?? [])
    .flatMap((clause) => clause.types)
    .find((base) => checker.getTypeAtLocation(base).flags & TypeFlags.Any)
    ?.getText();
}
