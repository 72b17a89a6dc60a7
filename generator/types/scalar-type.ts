import { allOf } from "./code.js";
import type { Scalar } from "./scalar.js";
import { demand, directed, only, type Type } from "./type.js";

const same = (code: string): string => code;

export function scalarType(scalar: Scalar): Type {
  const { storage, expected, typeText } = scalar;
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
    test: (item) => allOf([scalar.isKind(item), scalar.inRange?.(item) ?? "true"]),
    refuse: (item, path) => [
      demand(scalar.isKind(item), "TypeError", { item, path, expected }),
      ...(scalar.inRange
        ? [demand(scalar.inRange(item), "RangeError", { item, path, expected })]
        : []),
    ],
    encode: (item, keep) => [keep ? copy(normalize(encode(item))) : encode(item)],
    decode: (cells, outward) => decode(outward ? copy(only(cells)) : only(cells)),
    copy(item, outward) {
      if (copied) return decode(copy(encode(item)));
      // Inside a plain array, no typed storage turns -0 into 0.
      return !outward && typeText === "number" ? `(${item} + 0)` : item;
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
