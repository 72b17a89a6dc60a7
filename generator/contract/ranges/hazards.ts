// Bad input, changes during an iteration, and comparators that misbehave.

import { m } from "../context.js";
import { check, onClass } from "../script/checks.js";
import { range, seededChoice, spreadOut, type Choose } from "../script/choices.js";
import { drain, refusal } from "../script/expectation.js";
import { evaluate, invoke, member, type Expr } from "../script/expr.js";
import {
  assign,
  byRank,
  callback,
  claim,
  iterator,
  list,
  macro,
  next,
  spread,
  variable,
} from "../script/terms.js";
import { group, needing, type Case, type Group } from "../suite.js";
import { replacing } from "../tuples/merging.js";
import type { Context } from "./context.js";
import { MOST, view, viewing } from "./sequences.js";

export function refusalCases(context: Context): Group {
  const { harness, scale, values, spec, mutable } = context;
  const everything = scale.range(scale.everything);
  const [add, addAll, sub] = values
    ? ["put", "putAll", "subRangeMap"]
    : ["add", "addAll", "subRangeSet"];
  const once = (name: string, calls: (value: unknown[], choose: Choose) => Expr[]): Case =>
    harness.scripts(
      name,
      (choose) => [context.filled(choose, 5), ...calls(context.anyValue(choose), choose)],
      1,
    );
  const withRange = (bad: Expr, value: unknown[]): Expr[] => {
    const both = list([everything, bad].map((given) => context.item(given, value)));
    return [
      context.make("from", both),
      ...[sub, "remove", ...(values ? [] : ["encloses", "intersects"])].map((name) =>
        m.call(name, bad),
      ),
      m.call(add, bad, ...value),
      m.call(addAll, both),
    ];
  };
  const takeMany = values ? ["putAll"] : ["enclosesAll", "addAll", "removeAll"];
  const junk = [7, Object.freeze({}), ...(values ? [list([7])] : [])];
  const withValue = (stray: unknown, value: unknown[]): Expr[] => [
    m.call("merge", everything, stray, replacing),
    ...[m, m.call(sub, everything)].flatMap((self) => [
      ...["put", "putCoalescing"].map((name) => self.call(name, everything, stray)),
      self.call(
        "putAll",
        list([
          [everything, ...value],
          [everything, stray],
        ]),
      ),
    ]),
  ];
  return group("bad input", [
    once("what is no range that it can hold", (value) =>
      scale.misfits(spec.name).flatMap((bad) => withRange(bad, value)),
    ),
    once("what is no iterable, or no entry", (_, choose) => {
      const views = mutable ? viewing(context, choose) : [];
      const selves = [m, ...views.map(() => view)];
      return [
        ...views,
        ...junk.flatMap((bad) => [
          context.make("from", bad),
          ...selves.flatMap((self) => takeMany.map((name) => self.call(name, bad))),
        ]),
      ];
    }),
    once("a key that the type cannot hold is absent", () =>
      spreadOut(scale.keys.strays, 8).flatMap((stray) =>
        (values ? ["get", "getEntry"] : ["contains", "rangeContaining"]).map((name) =>
          m.call(name, stray),
        ),
      ),
    ),
    ...(values && mutable
      ? [
          once("a value that the type cannot hold", (value) =>
            spreadOut(values.strays, 8).flatMap((stray) => withValue(stray, value)),
          ),
        ]
      : []),
  ]);
}

function removeAndCount(ranges: unknown, given: unknown): void {
  try {
    invoke(ranges, "remove", given);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
  check("m.size", () => member(ranges, "size"), drain(ranges).length);
}

function mergeAndPut(map: unknown, ...entry: unknown[]): void {
  const put = (old: unknown): unknown => {
    invoke(map, "put", ...entry);
    return old;
  };
  put(undefined);
  check(
    "m.merge(range, value, () => m.put(range, value))",
    () => invoke(map, "merge", ...entry, put),
    refusal("Error", "the callback of merge"),
  );
}

function comparatorCases(context: Context): Case[] {
  const { harness, scale } = context;
  const throwing = (choose: Choose): Expr[] => [
    context.filled(choose, 4),
    m
      .call("remove", scale.anyRange(choose))
      .with({ interruptAt: choose([1, 2, 3, 4, 5, 6, 7, 8]) }),
  ];
  const lying = (choose: Choose): Expr[] => {
    const seed = choose(range(1000));
    const compareKeys = callback(
      (honest) => `(a, b) => (lie ?? ${honest})(a, b)`,
      (received, side, [honest]) =>
        invoke(side.scope.get("lie") ?? evaluate(honest, side), "call", undefined, ...received),
      byRank(scale.keys),
    );
    const comparators = macro(
      (text) => `{ compareKeys: ${text} }`,
      (compare) => ({ compareKeys: compare }),
      compareKeys,
    );
    const lie = macro(
      () => "() => oneOf([-1, 1])",
      () => seededChoice(seed).bind(undefined, [-1, 1]),
    );
    return [
      claim(assign("m", context.holding(context.anyItems(choose, 4), [comparators])), undefined),
      claim(assign("lie", lie), undefined),
      onClass("m.remove(…)", removeAndCount, m, scale.anyRange(choose)),
    ];
  };
  return [
    needing("remove", harness.scripts("a comparator that throws changes nothing", throwing, MOST)),
    needing(
      ["remove", "size", "iterator"],
      harness.scripts("a comparator that contradicts itself leaves it whole", lying, MOST),
    ),
  ];
}

export function changeCases(context: Context): Group {
  const { harness, scale } = context;
  const open = variable("iterator");
  const fillWhole = (choose: Choose): Expr =>
    context.put(scale.everything, context.anyValue(choose));
  const emptying = context.has("clear")
    ? m.call("clear")
    : m.call("remove", scale.range(scale.everything));
  const failsFast = (choose: Choose): Expr[] => {
    const views = viewing(context, choose);
    return [
      context.filled(choose, 0),
      fillWhole(choose),
      ...views,
      ...choose([
        [assign("iterator", iterator(m)), next(open)],
        ...[m, ...views.map(() => view)].map((self) => [assign("iterator", iterator(self))]),
      ]),
      emptying,
      next(open),
      fillWhole(choose),
    ];
  };
  const cleared = (choose: Choose): Expr[] => [
    context.filled(choose, choose([0, 1, 2])),
    assign("iterator", iterator(m)),
    m.call("clear"),
    spread(open),
  ];
  const cloned = (choose: Choose): Expr[] => [
    context.filled(choose, 4),
    assign("copy", m.call("clone")),
    fillWhole(choose),
  ];
  const meddling = (choose: Choose): Expr[] => [
    claim(assign("m", context.holding(context.anyItems(choose, 2))), undefined),
    onClass(
      "m.merge(…)",
      mergeAndPut,
      m,
      scale.range(scale.everything),
      ...context.anyValue(choose),
    ),
  ];
  return group("changes", [
    ...(context.values
      ? [
          needing(
            ["merge", "put"],
            harness.scripts("merge refuses a callback that writes", meddling, 1),
          ),
        ]
      : []),
    needing("iterator", harness.scripts("iteration fails fast", failsFast, MOST)),
    needing(
      ["iterator", "clear"],
      harness.scripts("clear ends an iteration only if it removes something", cleared, MOST),
    ),
    needing("clone", harness.scripts("a clone is independent", cloned, MOST)),
    ...(context.comparators.length > 0 ? comparatorCases(context) : []),
  ]);
}
