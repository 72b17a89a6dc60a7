// Bad input, changes during an iteration, and comparators that misbehave.

import { replacing } from "../frame/merging.js";
import { asItems } from "../frame/ways.js";
import { byRank } from "../script/callbacks.js";
import { range, seededChoice, spreadOut, type Choose } from "../script/choices.js";
import { check } from "../script/examples.js";
import { drain, refusal } from "../script/expectation.js";
import { evaluate, type Expr, type Side } from "../script/expr.js";
import { beginning, iterator, spread } from "../script/iterators.js";
import { list, m, record, variable } from "../script/terms.js";
import { group, type Case, type Group } from "../suite.js";
import { MOST, view, type Ranges } from "./kind.js";

export function badInputCases({ context, scale, filled, viewing }: Ranges): Group {
  const [{ harness, spec, mutable }, { values }] = [context, scale];
  const everything = scale.range(scale.everything);
  const [add, addAll, sub] = values
    ? ["put", "putAll", "subRangeMap"]
    : ["add", "addAll", "subRangeSet"];
  const once = (name: string, calls: (value: unknown[], choose: Choose) => Expr[]): Case =>
    harness.some(1, name, (choose) => [
      filled(choose, 5),
      ...calls(scale.anyValue(choose), choose),
    ]);
  const withRange = (bad: Expr, value: unknown[]): Expr[] => {
    const both = list(asItems([everything, bad].map((given) => [given, ...value])));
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
  const takePoints = values ? ["get", "getEntry"] : ["contains", "rangeContaining"];
  const strays = spreadOut(values?.strays ?? [], 8);
  const junk = [7, Object.freeze({}), ...(values ? [list([7])] : [])];
  const withValue = (stray: unknown, value: unknown[]): Expr[] => [
    m.call("merge", everything, stray, replacing),
    ...[m, m.call(sub, everything)].flatMap((self) => [
      ...["put", "putCoalescing"].map((name) => self.call(name, everything, stray)),
      self.call("putAll", list([...value, stray].map((each) => [everything, each]))),
    ]),
  ];
  return group("bad input", [
    once("what is no range that it can hold", (value) =>
      scale.misfits(spec.name).flatMap((bad) => withRange(bad, value)),
    ),
    once("what is no iterable, or no entry", (_, choose) => {
      const views = mutable ? viewing(choose) : [];
      const selves = [m, ...views.map(() => view)];
      return [
        ...views,
        ...junk.flatMap((bad) => [
          context.make("from", bad),
          ...selves.flatMap((self) => takeMany.map((name) => self.call(name, bad))),
        ]),
      ];
    }),
    harness.calls("a key that the type cannot hold is absent", context.setup, (choose) =>
      m.call(choose(takePoints), choose([...spreadOut(scale.keys.strays, 8), scale.keys.at(0)])),
    ),
    mutable &&
      strays.length > 0 &&
      once("a value that the type cannot hold", (value) =>
        strays.flatMap((stray) => withValue(stray, value)),
      ),
  ]);
}

function comparatorCases({ context, scale, filled }: Ranges): Case[] {
  const { harness } = context;
  const throwing = (choose: Choose): Expr[] => [
    filled(choose, 4),
    m.call("remove", scale.anyRange(choose)).with({ interruptAt: 1 + choose(range(8)) }),
  ];
  const lying = (side: Side): void => {
    const choose = seededChoice(context.target.seed);
    const honest = evaluate(byRank(scale.keys), side) as (a: unknown, b: unknown) => number;
    for (let left = Math.min(MOST, harness.budget.scripts); left > 0; left--) {
      let isLying = false;
      const compareKeys: typeof honest = (a, b) => (isLying ? choose([-1, 1]) : honest(a, b));
      evaluate(filled(choose, 4, [record({ compareKeys })]), side);
      isLying = true;
      try {
        evaluate(m.call("remove", scale.anyRange(choose)), side);
      } catch (error) {
        if (!(error instanceof RangeError)) throw error;
      }
      check(() => evaluate(m.get("size"), side), drain(evaluate(m, side)).length);
    }
  };
  return [
    harness.some(MOST, "a comparator that throws changes nothing", throwing),
    harness.example("a comparator that contradicts itself leaves it whole", lying),
  ];
}

export function rangeChangeCases(ranges: Ranges): Group {
  const { context, scale, filled } = ranges;
  const [{ harness }, open, all] = [context, variable("iterator"), scale.range(scale.everything)];
  const cleared = (choose: Choose): Expr[] => [
    filled(choose, choose([0, 1, 2])),
    beginning(iterator(m)),
    m.call("clear"),
    spread(open),
  ];
  const meddling = context.example<"merge" | "put">("merge lets no callback write", (_, from) => {
    const [entry, { put, merge }] = [[all, context.values.at(0)], from(context.entries)];
    const writing = (old: unknown): unknown => (put(...entry), old);
    check(() => merge(...entry, writing), refusal("Error", "the callback of merge"));
  });
  return group(
    "changes",
    context.has("merge", "put") && meddling,

    context.has("iterator", "clear") &&
      harness.some(MOST, "clear ends an iteration only if it removes something", cleared),
    context.has("remove") && context.comparators.length > 0 && comparatorCases(ranges),
  );
}
