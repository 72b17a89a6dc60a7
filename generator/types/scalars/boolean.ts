import type { Scalar } from "../scalar.js";

export const boolean: Scalar = {
  name: "boolean",
  typeText: "boolean",
  storage: "Uint8Array",
  expected: "a boolean",
  isKind: (item) => `typeof ${item} === "boolean"`,
  encode: (item) => `(${item} ? 1 : 0)`,
  decode: (cell) => `(${cell} === 1)`,
  compare: (a, b) => `${a} - ${b}`,
  hash: (cell, hasher) => hasher.word(cell),
  cardinality: 2,
  codec: "booleanCodec",
  samples: { ascending: (count) => [false, true].slice(0, count) },
};
