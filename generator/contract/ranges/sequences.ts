// Each member of a view by itself, and then long runs of calls.

import type { Pools } from "../frame/pools.js";
import { range, shuffled, type Choose } from "../script/choices.js";
import type { Expr, Script } from "../script/expr.js";
import { spread } from "../script/iterators.js";
import type { Operation } from "../script/operation.js";
import { assign, m, quietly, variable } from "../script/terms.js";
import { group, type Case, type Group } from "../suite.js";
import { MOST, view, type Ranges } from "./kind.js";
import type { Span } from "./model.js";
import { rangeViewCalls } from "./operations.js";

export function rangeViewCases({ context, scale, shared, views, filled, viewing }: Ranges): Group {
  const { harness } = context;
  const eachMember = shared.map(({ name, writes, call }) =>
    harness.some(MOST, name, (choose) => [
      filled(choose, choose([0, 1, 2, 3, 6])),
      ...viewing(choose),
      ...range(writes ? 2 : 6).map(() => call(view, [], choose)),
    ]),
  );
  const ofRanges = (choose: Choose): Script => [
    filled(choose, 3),
    ...rangeViewCalls(context, scale, m, choose),
  ];
  const stacked = (choose: Choose): Expr[] => {
    const subjects = [m, view];
    const stack = ["a", "b", "c"].map((name) => {
      const made = choose(views).call(choose(subjects), [], choose);
      subjects.push(variable(name));
      return assign(name, made);
    });
    const turn = (i: number): Expr[] => [
      choose(shared).call(choose(subjects), [], choose),
      ...(i % 4 === 0 ? rangeViewCalls(context, scale, choose(subjects), choose) : []),
      spread(choose(subjects)),
    ];
    return [filled(choose, 3), ...viewing(choose), ...stack, ...range(20).flatMap(turn)];
  };
  return group(
    "views",
    context.own([harness.some(MOST, scale.values ? "asMapOfRanges" : "asRanges", ofRanges)]),
    context.own(views).length > 0 && [
      eachMember,
      harness.some(MOST, "views of views stay live, and write through", stacked),
    ],
  );
}

/** Every short range, empty ones too, is coalesced among neighbours that touch. */
export function coalescingCase({ context, scale, filled, viewing, put }: Ranges): Case {
  const [, end] = scale.everything;
  const whole = m.call("subRangeMap", scale.range(scale.everything));
  const script = (choose: Choose): Expr[] => {
    const [usual, other] = [scale.anyValue(choose), scale.anyValue(choose)];
    return range(end - 1).flatMap((from) => [
      filled(choose, 0),
      ...range(end)
        .filter(() => choose(range(6)) > 0)
        .map((at) => quietly(put([at, at + 1], choose([usual, usual, usual, other])))),
      ...viewing(choose),
      choose(context.has("subRangeMap") ? [m, whole, view] : [m]).call(
        "putCoalescing",
        scale.range([from + 1, from + choose([1, 2])]),
        ...usual,
      ),
    ]);
  };
  return context.harness.some(MOST, "putCoalescing among ranges that touch", script);
}

/** Enough ranges for the tree to split and to lose its nodes again, on a full run to three levels. */
export function manyRangesCases({ context, scale, shared, filled, viewing, put }: Ranges): Group {
  const { harness, operations } = context;
  const samples = scale.endpoints.length;
  const [, end] = scale.everything;
  // Two of the rest may empty it, and the others read it all.
  const steady = operations.filter(
    ({ name }) => !/^(clear|removeIf|iterator|to.*|as.*|complement|equals|hashCode)$/.test(name),
  );
  const reads = steady.filter(({ writes }) => !writes);
  const calls = (
    options: readonly Operation<Pools>[],
    count: number,
    choose: Choose,
    selves = [m],
  ): Expr[] =>
    range(options.length > 0 ? count : 0).map((i) => {
      const operation = choose(options);
      const self = shared.some((own) => own === operation) ? choose(selves) : m;
      return operation.call(self, [], choose).with({ unaudited: i % 64 !== 0 });
    });
  const remove = (span: Span): Expr => m.call("remove", scale.range(span));
  const random = (choose: Choose): Expr[] => {
    const views = viewing(choose);
    return [
      filled(choose, samples),
      ...views,
      ...calls(steady, 2 * samples, choose, [m, m, ...views.map(() => view)]),
      ...views.map(() => spread(view)),
    ];
  };
  const shrinking = (choose: Choose): Expr[] => [
    filled(choose, samples),
    assign("copy", m.call("clone")),
    ...range(Math.floor(Math.log2(end))).map((i) => {
      const left = end >> (i + 1);
      return remove(choose([true, false]) ? [0, end - left] : [left, end]);
    }),
    ...range(60).map(() => quietly(put(scale.anySpan(choose), scale.anyValue(choose)))),
  ];
  const dense = (choose: Choose, isShuffled: boolean): Expr[] => {
    const spans = scale.endpoints.map((_, i): Span => [2 * i + 1, 2 * i + 2]);
    const arranged = (): Span[] => (isShuffled ? shuffled(spans, choose) : spans);
    return [
      filled(choose, 0),
      ...arranged().map((span) => quietly(put(span, scale.anyValue(choose)))),
      ...calls(reads, 40, choose),
      ...arranged().flatMap((span, i) => [
        quietly(remove(span)),
        ...(i % 128 === 127 ? calls(reads, 40, choose) : []),
      ]),
    ];
  };
  const changing = [
    context.has("remove") && harness.some(2, "many ranges go, and others come", shrinking),
    harness.some(1, "a range at each endpoint, in ascending order", (choose) =>
      dense(choose, false),
    ),
    harness.some(1, "a range at each endpoint, in any order", (choose) => dense(choose, true)),
  ];
  return group("at scale", [
    harness.some(2, "long sequences", random),
    context.mutable && changing,
  ]);
}
