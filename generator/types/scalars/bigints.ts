import { between, type Scalar } from "../scalar.js";

const common = {
  typeText: "bigint",
  isKind: (item: string): string => `typeof ${item} === "bigint"`,
  codec: "bigintCodec",
};

function fixed(name: string, signed: boolean): Scalar {
  const [min, max] = signed ? [-(2n ** 63n), 2n ** 63n - 1n] : [0n, 2n ** 64n - 1n];
  return {
    ...common,
    name,
    storage: signed ? "BigInt64Array" : "BigUint64Array",
    expected: `${signed ? "an" : "a"} ${name}`,
    inRange: (item) => `BigInt.${signed ? "asIntN" : "asUintN"}(64, ${item}) === ${item}`,
    hash: (cell, hasher) => hasher.through("mixInt64", cell),
    samples: {
      ascending: (count) =>
        between(count, signed ? [min, -1n, 0n] : [0n], (i) => BigInt(i + 1) << 32n, [max]),
      outOfRange: [max + 1n, min - 1n, 2n ** 64n],
    },
  };
}

export const bigints: readonly Scalar[] = [
  fixed("int64", true),
  fixed("uint64", false),
  {
    ...common,
    name: "bigint",
    storage: "Array",
    expected: "a bigint",
    hash: (cell, hasher) => hasher.through("mixBigint", cell),
    samples: {
      ascending: (count) =>
        between(count, [-(2n ** 100n), -1n, 0n], (i) => BigInt(i + 1) << 64n, [2n ** 200n]),
    },
  },
];
