// The constructor's arguments, and the arithmetic that follows from them.

import { show } from "../samples/values.js";
import type { Domain } from "../script/item.js";
import { check, refusal } from "../siblings/checks.js";
import { group, type Group } from "../suite.js";
import { bitsOf, type FilterClass } from "./filter.js";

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

export function sizeCases(X: FilterClass, name: string, domain: Domain): Group {
  const textOf = (args: readonly unknown[]): string => `new X(${args.map(show).join(", ")})`;
  function sizes(): void {
    for (const [args, ...expected] of SIZES) {
      const filter = X.fromBuffer(new X(...args).toBuffer());
      check(
        `the bits and hashes of ${textOf(args)}`,
        () => [filter.bitSize, filter.hashCount],
        expected,
      );
    }
  }
  function refusals(): void {
    for (const [args, error, cause] of BAD_ARGUMENTS)
      check(textOf(args), () => new X(...args), refusal(error, name, cause));
  }
  function compatibility(): void {
    const filter = new X(0, 0.01);
    const others = [new X(1, 0.01), new X(0, 0.1), new X(100, 0.01), null, { ...filter }];
    for (const method of ["isCompatible", "equals"] as const)
      check(`${method} of five others`, () => others.map((other) => filter[method](other)), [
        true,
        false,
        false,
        false,
        false,
      ]);
  }
  function equality(): void {
    const [empty, other] = [new X(1000), new X(1000)];
    other.put(domain.at(0).give());
    check("an empty filter equals one with an element", () => empty.equals(other), false);
  }
  function estimates(): void {
    const [filter, merged] = [new X(40, 0.1), new X(40, 0.1)];
    for (const item of domain.first(60)) {
      filter.put(item.give());
      merged.putAll(filter);
      const ones = Array.from(bitsOf(filter), (byte) => byte.toString(2))
        .join("")
        .replaceAll("0", "");
      const { bitSize, hashCount } = filter;
      const share = ones.length / bitSize;
      for (const each of [filter, merged, filter.clone()]) {
        check("expectedFpp()", () => each.expectedFpp(), share ** hashCount);
        check(
          "approximateElementCount()",
          () => each.approximateElementCount(),
          Math.round((-Math.log1p(-share) * bitSize) / hashCount),
        );
      }
    }
  }
  return group("sizes", [
    { name: "the arguments decide the bits and the hashes", run: sizes },
    { name: "bad arguments are refused", run: refusals },
    { name: "filters are compatible if both agree", run: compatibility },
    { name: "they are equal only if every bit agrees", run: equality },
    { name: "the estimates follow the bits that are set", run: estimates },
  ]);
}
