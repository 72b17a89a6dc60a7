import { between, type Scalar } from "../scalar.js";

const common = {
  typeText: "string",
  storage: "Array",
  isSequence: true,
  expected: "a string",
  isKind: (item: string): string => `typeof ${item} === "string"`,
} as const;

const AWKWARD = ["", "0", "__proto__", "a", "a,b", "constructor"];

function ascending(count: number): string[] {
  return between(count, AWKWARD, (i) => `item ${100_000 + i}`, ["é", "\u212a", "\ud800"]);
}

export const strings: readonly Scalar[] = [
  {
    ...common,
    name: "string",
    hash: (cell, hasher) => hasher.text(cell),
    native: true,
    isText: true,
    codec: "stringCodec",
    samples: { ascending },
  },
  {
    ...common,
    name: "caseless",
    equals: (a, b) => `sameCaseless(${a}, ${b})`,
    compare: (a, b) => `compareCaseless(${a}, ${b})`,
    hash: (cell, hasher) => hasher.through("mixCaseless", cell),
    spelled: true,
    codec: "caselessCodec",
    samples: {
      ascending,
      respell: (sample: string) => sample.replace(/[a-z]/g, (letter) => letter.toUpperCase()),
    },
  },
];
