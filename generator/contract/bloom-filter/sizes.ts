// The constructor's arguments, and the arithmetic that follows from them.

import { show } from "../samples/values.js";
import { check } from "../script/checks.js";
import { refusal } from "../script/expectation.js";
import { invoke, member } from "../script/expr.js";
import { group, needing, type Group } from "../suite.js";
import { bitsOf, given, type Context } from "./filter.js";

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

export function sizeCases(context: Context): Group {
  const { spec, domain } = context;
  const textOf = (args: readonly unknown[]): string => `new X(${args.map(show).join(", ")})`;
  function sizes(): void {
    for (const [args, bitSize, hashCount] of SIZES) {
      const filter = context.filter(args);
      const reopened = (): unknown =>
        invoke(context.Class, "fromBuffer", invoke(filter, "toBuffer"));
      for (const each of [() => filter, reopened]) {
        check(`${textOf(args)}.bitSize`, () => member(each(), "bitSize"), bitSize);
        check(`${textOf(args)}.hashCount`, () => member(each(), "hashCount"), hashCount);
      }
    }
  }
  function refusals(): void {
    for (const [args, error, cause] of BAD_ARGUMENTS)
      check(textOf(args), () => context.filter(args), refusal(error, spec.name, cause));
  }
  function comparing(method: string): void {
    const filter = context.filter([0, 0.01]);
    const filters = [
      [1, 0.01],
      [0, 0.1],
      [100, 0.01],
    ].map((args) => context.filter(args));
    const others = [...filters, null, { ...(filter as object) }];
    const answers = (): unknown[] => others.map((other) => invoke(filter, method, other));
    check(`${method} of five others`, answers, [true, false, false, false, false]);
    // So large that most of their words agree.
    const [empty, holdingOne] = [0, 1].map((count) =>
      context.filter([100, 0.01], given(domain.first(count))),
    );
    check(
      `${method} of one with an element`,
      () => invoke(empty, method, holdingOne),
      method !== "equals",
    );
  }
  function estimates(): void {
    const [bitSize, hashCount] = [224, 3];
    for (let count = 1; count <= 60; count++) {
      const filter = context.filter([40, 0.1], given(domain.first(count)));
      const ones = Array.from(bitsOf(filter), (byte) => byte.toString(2))
        .join("")
        .replaceAll("0", "");
      const share = ones.length / bitSize;
      const merged = (): unknown => {
        const empty = context.filter([40, 0.1]);
        invoke(empty, "putAll", filter);
        return empty;
      };
      for (const each of [() => filter, merged, () => invoke(filter, "clone")]) {
        check("expectedFpp()", () => invoke(each(), "expectedFpp"), share ** hashCount);
        check(
          "approximateElementCount()",
          () => invoke(each(), "approximateElementCount"),
          Math.round((-Math.log1p(-share) * bitSize) / hashCount),
        );
      }
    }
  }
  return group("sizes", [
    context.scene("the arguments decide the bits and the hashes", sizes),
    context.scene("bad arguments are refused", refusals),
    needing(
      "isCompatible",
      context.scene("filters are compatible if both agree", () => comparing("isCompatible")),
    ),
    needing(
      "equals",
      context.scene("they are equal only if every bit agrees too", () => comparing("equals")),
    ),
    needing("toBuffer", context.scene("the estimates follow the bits that are set", estimates)),
  ]);
}
