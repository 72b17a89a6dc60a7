// What to call on a range set, a range map or a view of either. The model says what is right.

import { combinations } from "../frame/calls.js";
import type { Context } from "../frame/context.js";
import { combining } from "../frame/merging.js";
import { callback } from "../script/callbacks.js";
import { range, type Choose } from "../script/choices.js";
import { drain } from "../script/expectation.js";
import { member, type Expr } from "../script/expr.js";
import { iterated, spread } from "../script/iterators.js";
import { each, operations, type Calls, type Operation } from "../script/operation.js";
import { fn, list } from "../script/terms.js";
import { EQUALITY } from "../views/operations.js";
import type { Scale } from "./scale.js";

const startsClosed = callback(
  '(range) => range.lowerType === "closed"',
  ([given]) => member(given, "lowerType") === "closed",
);

/** The calls of an instance, those that its views have too, and those that give such a view. */
export function rangeOperations(
  scale: Scale,
): Record<"own" | "shared" | "viewing", Operation<unknown>[]> {
  type Arguments = (_: unknown, choose: Choose) => unknown[];
  const aPoint: Arguments = (_, choose) => [scale.anyPoint(choose)];
  const aRange: Arguments = (_, choose) => [scale.anyRange(choose)];
  const anEntry: Arguments = (_, choose) => [...scale.anyTuple(choose)];
  const twoRanges = (choose: Choose): Expr =>
    list([scale.anyRange(choose), scale.anyRange(choose)]);
  const merging: Arguments = (_, choose) => {
    const third = choose([...scale.anyValue(choose), ...(scale.values?.strays.slice(0, 1) ?? [])]);
    return [...scale.anyTuple(choose), combining(choose, third)];
  };
  const anyOther = (self: Expr, _: unknown, choose: Choose): Expr =>
    choose([true, true, true, false]) ? twoRanges(choose) : iterated(self);
  const shared = operations(
    {
      size: (self) => self.get("size"),
      iterator: spread,
      ...each(["isEmpty", "span", "toString"]),
      ...each(scale.values ? ["get", "getEntry"] : ["contains", "rangeContaining"], aPoint),
      ...each(scale.values ? [] : ["encloses", "intersects"], aRange),
      ...each(scale.values ? [] : ["enclosesAll"], (_, choose) => [twoRanges(choose)]),
    },
    {
      ...each(["remove"], aRange),
      ...each(["removeIf"], () => [startsClosed]),
      ...each(["clear"]),
      ...each(scale.values ? ["put", "putCoalescing"] : ["add"], anEntry),
      ...(scale.values
        ? each(["putAll"], (_, choose) => [list([scale.anyTuple(choose), scale.anyTuple(choose)])])
        : each(["addAll", "removeAll"], (_, choose) => [twoRanges(choose)])),
    },
  );
  const viewing = operations(
    scale.values
      ? each(["subRangeMap"], aRange)
      : { ...each(["complement"]), ...each(["subRangeSet"], aRange) },
  );
  const whole = scale.values ? "asMapOfRanges" : "asRanges";
  const own = operations(
    { ...EQUALITY, ...each(["toJSON"]), [whole]: (self) => spread(self.call(whole)) },
    scale.values
      ? each(["merge"], merging)
      : (combinations(["union", "intersection", "difference"], anyOther) as Calls<unknown>),
  );
  const looks = viewing.map(({ name, call }): Operation<unknown> => ({
    name,
    writes: false,
    call: (...args) => spread(call(...args)),
  }));
  return { own: [...shared, ...own, ...looks], shared, viewing };
}

/** Tries `asRanges()` or `asMapOfRanges()` with one of its ranges, or with a random one. */
export function rangeViewCalls(
  { spec, mutable }: Context,
  scale: Scale,
  self: Expr,
  choose: Choose,
): Expr[] {
  const view = self.call(scale.values ? "asMapOfRanges" : "asRanges");
  const rangeAt = (ranges: unknown, at: unknown, fallback: unknown): unknown => {
    const item = drain(ranges)[at as number];
    return (Array.isArray(item) ? item[0] : item) ?? fallback;
  };
  const given = fn("rangeAtOr", rangeAt, view, choose([0, 1, 9]), scale.anyRange(choose));
  return [
    spread(view),
    view.get("size"),
    ...[given, ...scale.misfits(spec.name)].map((one) => view.call("has", one)),
    ...(scale.values ? [view.call("get", given)] : []),
    ...(mutable ? [choose(range(8)) === 0 ? view.call("clear") : view.call("delete", given)] : []),
  ];
}
