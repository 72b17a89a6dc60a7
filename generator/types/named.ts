import type { Type } from "./type.js";

/** The user's type outside, and `shape` inside. */
export function namedType(text: string, shape: Type): Type {
  const cast = (code: string): string => `(${code} as ${text})`;
  const { columnar } = shape;
  return {
    ...shape,
    text,
    ...(typeof columnar === "object" && {
      columnar: { ...columnar, assemble: (parts) => cast(columnar.assemble(parts)) },
    }),
    decode: (cells, outward) => cast(shape.decode(cells, outward)),
    copy(item, outward) {
      const copy = shape.copy(item, outward);
      return copy === item ? item : cast(copy);
    },
  };
}
