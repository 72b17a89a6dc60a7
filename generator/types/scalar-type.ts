import { allOf, camelCase, quote } from "./code.js";
import type { Scalar } from "./scalar.js";
import type { Scope } from "./scope.js";
import { demand, directed, only, pathCode, type Site, type Type } from "./type.js";

const same = (code: string): string => code;

/** A type's test and check. Each is written once in a file, whatever roles and fields have the type. */
function checksOf(scalar: Scalar, scope: Scope): Pick<Type, "test" | "refuse"> {
  const { name, typeText, isKind, inRange, expected } = scalar;
  const helper = (verb: string, rest: () => string): string =>
    scope.shared(camelCase([verb, name]), (own) => `function ${own}(item: ${typeText}${rest()}`);
  const test = (item: string): string =>
    inRange === undefined
      ? isKind(item)
      : `${helper("is", () => `): boolean { return ${allOf([isKind("item"), inRange("item")])}; }`)}(${item})`;
  const path = { variable: "what", text: "" };
  const body = (): string =>
    inRange === undefined
      ? demand(test("item"), "TypeError", { item: "item", path, expected })
      : `if (${test("item")}) return;
        const Refusal = ${isKind("item")} ? RangeError : TypeError;
        throw new Refusal(mismatch(NAME, what, ${quote(expected)}, item));`;
  const check = (): string => helper("check", () => `, what: string): void { ${body()} }`);
  return { test, refuse: (item, place) => [`${check()}(${item}, ${pathCode(place)});`] };
}

export function scalarType(scalar: Scalar, { scope }: Site): Type {
  const { storage, typeText } = scalar;
  const { encode = same, decode = same, normalize = same, copy = same } = scalar;
  const boxed = storage === "Array";
  const cellType = boxed ? typeText : storage.startsWith("Big") ? "bigint" : "number";
  const converted = cellType !== typeText;
  const copied =
    scalar.copy !== undefined || !["number", "bigint", "string", "boolean"].includes(typeText);
  return {
    text: typeText,
    parameters: [],
    columns: [{ path: [], storage, cellType }],
    ...(!boxed && !converted && { columnar: storage }),
    copied,
    spelled: scalar.spelled ?? false,
    native: scalar.native ?? false,
    isText: scalar.isText ?? false,
    show: scalar.show,
    ...(scalar.cardinality !== undefined && { cardinality: scalar.cardinality }),
    ...checksOf(scalar, scope),
    encode: (item, keep) => [keep ? copy(normalize(encode(item))) : encode(item)],
    decode: (cells, outward) => decode(outward ? copy(only(cells)) : only(cells)),
    copy(item, outward) {
      if (copied) return decode(copy(encode(item)));
      if (typeText !== "number") return item;
      // Inside a plain array, no typed storage turns -0 into 0.
      return outward ? encode(item) : `(${encode(item)} + 0)`;
    },
    equals: (a, b) => scalar.equals?.(only(a), only(b)) ?? `${only(a)} === ${only(b)}`,
    compare(a, b, sorting) {
      const [first, second] = directed(a, b, sorting);
      return scalar.compare?.(first, second) ?? `compareOrdered(${first}, ${second})`;
    },
    hash: (cells, hasher) => scalar.hash(only(cells), hasher),
    codec: () => scalar.codec,
  };
}
