// Each member by itself, on the class and on its views, and then long runs of calls.

import { m } from "../context.js";
import { range, shuffled, type Choose } from "../script/choices.js";
import type { Expr } from "../script/expr.js";
import { assign, quietly, spread, variable } from "../script/terms.js";
import { group, needing, type Case, type Group } from "../suite.js";
import type { Operation } from "../views/view.js";
import type { Context } from "./context.js";
import type { Span } from "./model.js";
import { rangeViewCalls, viewsOf } from "./operations.js";

/** How many scripts one case runs at full effort. */
export const MOST = 60;

export const view: Expr = variable("view");

/** Sets `view` to a random view of `m`, if the class has views. */
export function viewing(context: Context, choose: Choose): Expr[] {
  const views = context.views();
  return views.length > 0 ? [assign("view", choose(views).call(m, context, choose))] : [];
}

/** One case for each member, so that a failure names the member at fault. */
function eachMember(
  context: Context,
  operations: readonly Operation<Context>[],
  self: Expr,
): Case[] {
  return operations.map(({ name, writes, call }) =>
    context.harness.scripts(
      name,
      (choose) => [
        context.filled(choose, choose([0, 1, 2, 3, 6])),
        ...(self === view ? viewing(context, choose) : []),
        ...range(writes ? 2 : 6).map(() => call(self, context, choose)),
      ],
      MOST,
    ),
  );
}

export function memberCases(context: Context): Group {
  return group("members", eachMember(context, context.operations, m));
}

export function viewCases(context: Context): Group {
  const { harness, values, viewOperations } = context;
  const ofRanges = harness.scripts(
    values ? "asMapOfRanges" : "asRanges",
    (choose) => [context.filled(choose, 3), ...rangeViewCalls(context, m, choose)],
    MOST,
  );
  const stacked = (choose: Choose): Expr[] => {
    const subjects = [m, view];
    const stack = ["a", "b", "c"].map((name) => {
      const made = choose(viewsOf(values !== undefined)).call(choose(subjects), context, choose);
      subjects.push(variable(name));
      return assign(name, made);
    });
    const turn = (i: number): Expr[] => [
      choose(viewOperations).call(choose(subjects), context, choose),
      ...(i % 4 === 0 ? rangeViewCalls(context, choose(subjects), choose) : []),
      spread(choose(subjects)),
    ];
    return [
      context.filled(choose, 3),
      ...viewing(context, choose),
      ...stack,
      ...range(20).flatMap(turn),
    ];
  };
  const ofViews = [
    ...eachMember(context, viewOperations, view),
    harness.scripts("views of views stay live, and write through", stacked, MOST),
  ];
  return group("views", [
    ...context.own([ofRanges]),
    ...(context.views().length > 0 ? ofViews : []),
  ]);
}

/** Every short range, empty ones too, is coalesced among neighbours that touch. */
export function coalescingCase(context: Context): Case {
  const { harness, scale } = context;
  const [, end] = scale.everything;
  const whole = m.call("subRangeMap", scale.range(scale.everything));
  const script = (choose: Choose): Expr[] => {
    const [usual, other] = [context.anyValue(choose), context.anyValue(choose)];
    return range(end - 1).flatMap((from) => [
      context.filled(choose, 0),
      ...range(end)
        .filter(() => choose(range(6)) > 0)
        .map((at) => quietly(context.put([at, at + 1], choose([usual, usual, usual, other])))),
      ...viewing(context, choose),
      choose(context.has("subRangeMap") ? [m, whole, view] : [m]).call(
        "putCoalescing",
        scale.range([from + 1, from + choose([1, 2])]),
        ...usual,
      ),
    ]);
  };
  return needing(
    "putCoalescing",
    harness.scripts("putCoalescing among ranges that touch", script, MOST),
  );
}

/** Enough ranges for the tree to split and to lose its nodes again, on a full run to three levels. */
export function scaleCases(context: Context): Group {
  const { harness, scale, operations } = context;
  const samples = scale.endpoints.length;
  const [, end] = scale.everything;
  // These two may empty it.
  const steady = operations.filter(
    ({ name }) => name !== "clear" && name !== "removeIf" && name !== "iterator",
  );
  const reads = steady.filter(({ writes }) => !writes);
  const calls = (
    options: readonly Operation<Context>[],
    count: number,
    choose: Choose,
    selves = [m],
  ): Expr[] =>
    range(options.length > 0 ? count : 0).map((i) => {
      const operation = choose(options);
      const self = context.viewOperations.includes(operation) ? choose(selves) : m;
      return operation.call(self, context, choose).with({ unaudited: i % 64 !== 0 });
    });
  const remove = (span: Span): Expr => m.call("remove", scale.range(span));
  const random = (choose: Choose): Expr[] => {
    const views = viewing(context, choose);
    return [
      context.filled(choose, samples),
      ...views,
      ...calls(steady, 2 * samples, choose, [m, m, ...views.map(() => view)]),
      ...views.map(() => spread(view)),
    ];
  };
  const shrinking = (choose: Choose): Expr[] => [
    context.filled(choose, samples),
    assign("copy", m.call("clone")),
    ...range(Math.floor(Math.log2(end))).map((i) => {
      const left = end >> (i + 1);
      return remove(
        choose<Span>([
          [0, end - left],
          [left, end],
        ]),
      );
    }),
    ...range(60).map(() => quietly(context.put(scale.anySpan(choose), context.anyValue(choose)))),
  ];
  const dense = (choose: Choose, isShuffled: boolean): Expr[] => {
    const spans = scale.endpoints.map((_, i): Span => [2 * i + 1, 2 * i + 2]);
    const arranged = (): Span[] => (isShuffled ? shuffled(spans, choose) : spans);
    return [
      context.filled(choose, 0),
      ...arranged().map((span) => quietly(context.put(span, context.anyValue(choose)))),
      ...calls(reads, 40, choose),
      ...arranged().flatMap((span, i) => [
        quietly(remove(span)),
        ...(i % 128 === 127 ? calls(reads, 40, choose) : []),
      ]),
    ];
  };
  const changing = [
    needing("remove", harness.scripts("many ranges go, and others come", shrinking, 2)),
    harness.scripts(
      "a range at each endpoint, in ascending order",
      (choose) => dense(choose, false),
      1,
    ),
    harness.scripts("a range at each endpoint, in any order", (choose) => dense(choose, true), 1),
  ];
  return group("at scale", [
    harness.scripts("long sequences", random, 2),
    ...(context.mutable ? changing : []),
  ]);
}
