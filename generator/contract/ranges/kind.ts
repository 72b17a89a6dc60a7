// A range set or a range map for the frame, over one choice of endpoints.

import { Context } from "../frame/context.js";
import type { Tuple } from "../frame/kind.js";
import { byJson, calling, INDIRECT_PUTS, jsonIn, type ByMember, type Step } from "../frame/ways.js";
import { range, seededChoice, type Choose } from "../script/choices.js";
import { drain } from "../script/expectation.js";
import { member, type Expr } from "../script/expr.js";
import type { Domain, Item } from "../script/item.js";
import type { Operation } from "../script/operation.js";
import { assign, list, m, variable } from "../script/terms.js";
import type { Target } from "../suite.js";
import { rangeClassModel, type RangeSpec } from "./class-model.js";
import type { Span } from "./model.js";
import { rangeOperations } from "./operations.js";
import type { Scale } from "./scale.js";

export const view: Expr = variable("view");

/** How many scripts one case runs at full effort. */
export const MOST = 60;

export interface Ranges {
  readonly context: Context<RangeSpec>;
  readonly scale: Scale;
  /** The calls that a view has too, and the ways to make a view, whether the class has them or not. */
  readonly shared: readonly Operation<unknown>[];
  readonly views: readonly Operation<unknown>[];
  /** Sets `m` to an instance that was given so many random ranges. */
  readonly filled: (choose: Choose, count: number, comparators?: readonly Expr[]) => Expr;
  /** Sets `view` to a random view of `m`, if the class has views. */
  readonly viewing: (choose: Choose) => Expr[];
  readonly put: (span: Span, value: readonly Item[]) => Expr;
}

/** The ways to put one range in. */
function putsOf(isMap: boolean, all: Expr): ByMember<Step> {
  if (isMap)
    return {
      ...calling(2, "put", "putCoalescing"),
      ...INDIRECT_PUTS,
      subRangeMap: (self, ...entry) => self.call("subRangeMap", all).call("put", ...entry),
    };
  return {
    ...calling(1, "add"),
    addAll: (self, given) => self.call("addAll", list([given])),
    complement: (self, given) => self.call("complement").call("remove", given),
    subRangeSet: (self, given) => self.call("subRangeSet", all).call("add", given),
  };
}

function jsonOfRange(keys: Domain, given: unknown): object {
  const fields = Object.entries({ lower: "gt", upper: "lt" }).flatMap(([end, name]) => {
    const type = member(given, `${end}Type`);
    if (type === "unbounded") return [];
    return [[type === "open" ? name : `${name}e`, jsonIn(keys, member(given, end))] as const];
  });
  return Object.fromEntries(fields);
}

export function rangesOver(spec: RangeSpec, target: Target, scale: Scale): Ranges {
  const { keys, values, everything } = scale;
  const { own, shared, viewing: views } = rangeOperations(scale);
  const random = seededChoice(target.seed);
  // A builder refuses overlaps, and so is given what they come to.
  const anyTuples = (choose: Choose, count: number, isBuilt: boolean): Tuple[] =>
    isBuilt ? scale.anyPieces(choose, count) : range(count).map(() => scale.anyTuple(choose));
  const tupleOf = (from: number, to: number, at: number): Tuple[] =>
    from < to && to <= everything[1]
      ? [[scale.range([from, to]), ...(values ? [values.at(at)] : [])]]
      : [];
  const json = (item: unknown): unknown =>
    values
      ? [jsonOfRange(keys, member(item, 0)), jsonIn(values, member(item, 1))]
      : jsonOfRange(keys, item);
  const context = new Context(spec, target, {
    domains: values ? [keys, values] : [keys],
    model: rangeClassModel(spec, scale),
    operations: own,
    most: MOST,
    // The first is bounded, the second touches it in a map, and the last is unbounded.
    entries: [
      ...tupleOf(1, 2, 0),
      ...tupleOf(values ? 2 : 3, 5, 1),
      ...tupleOf(7, everything[1], 2),
    ],
    layouts: range(16).map((i) => anyTuples(random, 1 + (i % 6), spec.members.includes("builder"))),
    others: [...tupleOf(0, 1, 1), ...tupleOf(...everything, 2)],
    puts: putsOf(values !== undefined, scale.range(everything)),
    removals: calling(1, "remove"),
    fillers: { fromJSON: byJson(json) },
    adders: values ? ["put", "putAll", "putCoalescing"] : ["add", "addAll"],
    printed: (ranges) =>
      drain(ranges).map((item) =>
        values ? [String(member(item, 0)), member(item, 1)] : String(item),
      ),
  });
  const listed = context.own(views);
  return {
    context,
    scale,
    shared,
    views,
    filled: (choose, count, comparators) =>
      assign(
        "m",
        context.from(anyTuples(choose, count, context.fillers[0] === "builder"), comparators),
      ),
    viewing: (choose) =>
      listed.length > 0 ? [assign("view", choose(listed).call(m, [], choose))] : [],
    put: (span, value) => context.put([scale.range(span), ...value]),
  };
}
