// What to call on a range set, a range map or a view of either. The model says what is right.

import { range, type Choose } from "../script/choices.js";
import { drain } from "../script/expectation.js";
import { member, type Expr } from "../script/expr.js";
import type { Domain, Item } from "../script/item.js";
import { assign, callback, iterated, list, macro, spread } from "../script/terms.js";
import { combining } from "../tuples/merging.js";
import { each, operations, type Operation } from "../views/view.js";
import type { RangeSpec } from "./class-model.js";
import type { Scale } from "./scale.js";

/** Where the calls get their arguments. */
interface Supply {
  readonly spec: RangeSpec;
  readonly mutable: boolean;
  readonly scale: Scale;
  readonly values: Domain | undefined;
  anyValue(choose: Choose): Item[];
  anyItem(choose: Choose): unknown;
}

type Arguments = (context: Supply, choose: Choose) => unknown[];

const aPoint: Arguments = ({ scale }, choose) => [scale.anyPoint(choose)];
const aRange: Arguments = ({ scale }, choose) => [scale.anyRange(choose)];
const twoRanges: Arguments = ({ scale }, choose) => [
  list([scale.anyRange(choose), scale.anyRange(choose)]),
];

const startsClosed = callback(
  () => '(range) => range.lowerType === "closed"',
  ([given]) => member(given, "lowerType") === "closed",
);

const OF_BOTH = operations<Supply>(
  {
    size: (self) => self.get("size"),
    iterator: spread,
    ...each(["isEmpty", "span"]),
  },
  { ...each(["remove"], aRange), ...each(["removeIf"], () => [startsClosed]), ...each(["clear"]) },
);

const OF_SETS = operations<Supply>(
  {
    ...each(["contains", "rangeContaining"], aPoint),
    ...each(["encloses", "intersects"], aRange),
    ...each(["enclosesAll"], twoRanges),
  },
  { ...each(["add"], aRange), ...each(["addAll", "removeAll"], twoRanges) },
);

const OF_MAPS = operations<Supply>(each(["get", "getEntry"], aPoint), {
  ...each<Supply>(["put", "putCoalescing"], (context, choose) => [
    ...aRange(context, choose),
    ...context.anyValue(choose),
  ]),
  ...each<Supply>(["putAll"], (context, choose) => [list([context.anyItem(choose)])]),
});

export function operationsOf(isMap: boolean): Operation<Supply>[] {
  return [...OF_BOTH, ...(isMap ? OF_MAPS : OF_SETS)];
}

/** Each result goes in a variable, so that it is audited as any instance is. */
const COMBINATIONS = ["union", "intersection", "difference"].map((name): Operation<Supply> => ({
  name,
  writes: true,
  call(self, context, choose) {
    const [some] = twoRanges(context, choose);
    return assign("combined", self.call(name, choose([some, some, some, iterated(self)])));
  },
}));

const MERGE = operations<Supply>(
  {},
  each(["merge"], (context, choose) => {
    const strays = context.values?.strays.slice(0, 1) ?? [];
    const third = choose([...context.anyValue(choose), ...strays]);
    return [...aRange(context, choose), ...context.anyValue(choose), combining(choose, third)];
  }),
);

/** The calls that an instance has, and a view has not. */
export function instanceOperationsOf(isMap: boolean): Operation<Supply>[] {
  return isMap ? MERGE : COMBINATIONS;
}

/** The members that give a view of the same kind. */
export function viewsOf(isMap: boolean): Operation<Supply>[] {
  return operations(
    isMap
      ? each(["subRangeMap"], aRange)
      : { ...each(["complement"]), ...each(["subRangeSet"], aRange) },
  );
}

/** Tries `asRanges()` or `asMapOfRanges()` with one of its ranges, or with a random one. */
export function rangeViewCalls(context: Supply, self: Expr, choose: Choose): Expr[] {
  const { scale, values, spec, mutable } = context;
  const view = self.call(values ? "asMapOfRanges" : "asRanges");
  const [at, other] = [choose([0, 1, 9]), scale.anyRange(choose)];
  const given = macro(
    (text, fallback) => `[...${text}][${at}]${values ? "?.[0]" : ""} ?? ${fallback}`,
    (ranges, fallback) => {
      const item = drain(ranges)[at];
      return (Array.isArray(item) ? item[0] : item) ?? fallback;
    },
    view,
    other,
  );
  return [
    spread(view),
    view.get("size"),
    ...[given, ...scale.misfits(spec.name)].map((one) => view.call("has", one)),
    ...(values ? [view.call("get", given)] : []),
    ...(mutable ? [choose(range(8)) === 0 ? view.call("clear") : view.call("delete", given)] : []),
  ];
}
