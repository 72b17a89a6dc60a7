import { between, type Scalar } from "../scalar.js";

export const bytes: Scalar = {
  name: "bytes",
  typeText: "Uint8Array",
  storage: "Array",
  isSequence: true,
  expected: "a Uint8Array",
  isKind: (item) => `isBytes(${item})`,
  // Not `slice`: on a Node Buffer that shares the memory.
  copy: (cell) => `new Uint8Array(${cell})`,
  equals: (a, b) => `sameBytes(${a}, ${b})`,
  compare: (a, b) => `compareBytes(${a}, ${b})`,
  hash: (cell, hasher) => hasher.through("mixBytes", cell),
  show: (item) => `\`[\${clipped(${item}.join(", "))}]\``,
  codec: "bytesCodec",
  samples: {
    ascending: (count) =>
      between(count, [[], [0], [0, 0]], (i) => [1, i >> 16, (i >> 8) & 255, i & 255], [[255]]).map(
        (content) => Uint8Array.from(content),
      ),
    respell: (sample: Uint8Array) => Uint8Array.of(7, ...sample, 7).subarray(1, -1),
  },
};
