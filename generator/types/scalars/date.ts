import { between, type Scalar } from "../scalar.js";

const LAST_INSTANT = 8.64e15;

export const date: Scalar = {
  name: "Date",
  typeText: "Date",
  storage: "Float64Array",
  expected: "a valid Date",
  isKind: (item) => `isDate(${item})`,
  inRange: (item) => `!Number.isNaN(${item}.getTime())`,
  encode: (item) => `${item}.getTime()`,
  decode: (cell) => `new Date(${cell})`,
  compare: (a, b) => `${a} - ${b}`,
  hash: (cell, hasher) => hasher.through("mixFloat", cell),
  show: (item) => `${item}.toISOString()`,
  codec: "dateCodec",
  samples: {
    ascending: (count) =>
      between(count, [-LAST_INSTANT, -1, 0], (i) => (i + 1) * 86_400_000, [LAST_INSTANT]).map(
        (time) => new Date(time),
      ),
    outOfRange: [new Date(NaN)],
  },
};
