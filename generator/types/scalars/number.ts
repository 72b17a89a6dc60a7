import { between, type Scalar } from "../scalar.js";

export const number: Scalar = {
  name: "number",
  aliases: ["float64"],
  typeText: "number",
  storage: "Float64Array",
  expected: "a number",
  isKind: (item) => `typeof ${item} === "number"`,
  // Adding 0 turns -0 into 0 and changes nothing else.
  normalize: (cell) => `(${cell} + 0)`,
  equals: (a, b) => `sameValueZero(${a}, ${b})`,
  compare: (a, b) => `compareFloats(${a}, ${b})`,
  hash: (cell, hasher) => hasher.through("mixFloat", cell),
  codec: "numberCodec",
  samples: {
    ascending: (count) =>
      between(count, [-Infinity, -1.5, 0, 5e-324], (i) => i / 3 + 0.1, [2 ** 53, Infinity, NaN]),
    respell: (sample: number) => (sample === 0 ? -0 : sample),
  },
};
