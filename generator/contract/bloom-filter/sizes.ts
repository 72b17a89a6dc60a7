// The constructor's arguments, and the arithmetic that follows from them.

import type { Context } from "../frame/context.js";
import { check, original } from "../script/examples.js";
import { refusal } from "../script/expectation.js";
import { bitsOf, filterOf, fromBuffer, type Examples, type Filter } from "./filter.js";

/** Filters merge only if these agree, so they are a part of the stored format. */
const SIZES: readonly [args: number[], bitSize: number, hashCount: number][] = [
  [[0], 32, 5],
  [[1000], 7328, 5],
  [[1000, 0.01], 9600, 7],
  [[1000, 0.5], 1472, 1],
  [[1000, 0.999], 160, 1],
  [[1, Number.MIN_VALUE], 1568, 1074],
];

const BAD_ARGUMENTS: readonly [args: unknown[], error: string, cause: string][] = [
  [[], "TypeError", "expectedInsertions must be a number"],
  [[-1], "RangeError", "expectedInsertions must be an integer"],
  [[1.5], "RangeError", "expectedInsertions must be an integer"],
  [[10, "0.1"], "TypeError", "falsePositiveRate must be a number"],
  [[10, 0], "RangeError", "falsePositiveRate must be above 0"],
  [[10, 1], "RangeError", "falsePositiveRate must be above 0"],
  [[10, NaN], "RangeError", "falsePositiveRate must be above 0"],
  [[2e10, 0.5], "RangeError", "the most is 2 ** 34"],
];

export function sizeExamples(context: Context): Examples {
  const { spec, keys } = context;
  function checkSizes(member: "bitSize" | "hashCount", column: 1 | 2): void {
    for (const row of SIZES) {
      const filter = filterOf(context, row[0]);
      check(() => filter[member], row[column], row[0]);
      check(() => fromBuffer(context, filter.toBuffer())[member], row[column], row[0]);
    }
  }
  function checkComparing(method: "isCompatible" | "equals"): void {
    const filter = filterOf(context, [0, 0.01]);
    const filters = [
      [1, 0.01],
      [0, 0.1],
      [100, 0.01],
    ].map((args) => filterOf(context, args));
    const others = [...filters, null, { ...(original(filter) as object) }];
    check(() => others.map((other) => filter[method](other)), [true, false, false, false, false]);
    // So large that most of their words agree.
    const holding = (count: number): Filter => filterOf(context, [100, 0.01], keys.first(count));
    check(() => holding(0)[method](holding(1)), method !== "equals");
  }
  return {
    "bitSize follows from the arguments": () => checkSizes("bitSize", 1),
    "hashCount follows from the arguments": () => checkSizes("hashCount", 2),
    "bad arguments are refused"() {
      for (const [args, error, cause] of BAD_ARGUMENTS)
        check(() => filterOf(context, args), refusal(error, spec.name, cause), args);
    },
    "isCompatible takes both to agree": () => checkComparing("isCompatible"),
    "equals takes every bit to agree too": () => checkComparing("equals"),
    "the estimates follow the bits that are set"() {
      const [bitSize, hashCount] = [224, 3];
      for (let count = 1; count <= 60; count++) {
        const filter = filterOf(context, [40, 0.1], keys.first(count));
        const digits = Array.from(bitsOf(filter), (byte) => byte.toString(2)).join("");
        const share = digits.replaceAll("0", "").length / bitSize;
        const estimate = Math.round((-Math.log1p(-share) * bitSize) / hashCount);
        const merged = (empty = filterOf(context, [40, 0.1])): Filter => (
          empty.putAll(filter),
          empty
        );
        for (const each of [() => filter, merged, () => filter.clone()]) {
          check(() => each().expectedFpp(), share ** hashCount, count);
          check(() => each().approximateElementCount(), estimate, count);
        }
      }
    },
  };
}
