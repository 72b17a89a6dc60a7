// Many tuples through growth, long stretches of holes and shrinking. The models are too slow for so
// many, so each is asked only about one tuple at a time.

import { nth } from "../script/choices.js";
import { BUDGETS } from "../script/effort.js";
import { check } from "../script/examples.js";
import { drain, matches } from "../script/expectation.js";
import { evaluate, member, type Expr, type Side } from "../script/expr.js";
import type { Item } from "../script/item.js";
import { ifListed } from "../script/listing.js";
import { assign, m, variable } from "../script/terms.js";
import { group, type Group } from "../suite.js";
import type { Context } from "./context.js";
import type { Axis, Tuple } from "./kind.js";
import { asItems } from "./ways.js";

/** The first `count` tuples of an axis, or all that it has. */
export function along(axis: Axis, count: number): (readonly Item[])[] {
  return axis.domain.first(Math.min(count, axis.size)).map((item) => axis.tupleOf(item));
}

/** Tuples that agree in none of their first `distinct` parts, in the order that the spec gives. */
export function diagonalAxis({ spec, kind, keys }: Context, distinct: number): Axis {
  const most = ("maxSize" in spec && spec.maxSize) || Infinity;
  const positions = new Map(keys.first(Infinity).map((item, at) => [item, at]));
  return {
    name: "items",
    domain: keys,
    size: Math.min(most, ...kind.domains.slice(0, distinct).map(({ size }) => size)),
    tupleOf: (item) => kind.domains.map((domain) => domain.at(positions.get(item) ?? 0)),
    order: "ordering" in spec && spec.ordering === "sorted" ? "rank" : "arrival",
  };
}

function crowd(context: Context, axis: Axis, side: Side): void {
  const { harness, put, remove, find } = context;
  const all = along(axis, harness.isFull ? Infinity : BUDGETS.quick.samples);
  const held = new Set<readonly Item[]>();
  /** Whether the class has what the step needs. */
  const did = (step: Expr): boolean => ifListed(() => (evaluate(step, side), true)) ?? false;
  const rankOf = (tuple: readonly Item[]): number =>
    tuple.find(({ domain }) => domain === axis.domain)?.rank ?? 0;
  const inOrder = (): (readonly Item[])[] =>
    axis.order === "rank" ? [...held].sort((a, b) => rankOf(a) - rankOf(b)) : [...held];
  const answerAmong = (tuples: Tuple[], tuple: Tuple): unknown =>
    ifListed(() => harness.inModel(find(tuple, context.from(tuples))));
  const [none, answers] = [answerAmong([], nth(all, 0)), all.map((one) => answerAmong([one], one))];
  const isWrong = (tuple: readonly Item[], at: number): boolean =>
    !matches(evaluate(find(tuple), side), held.has(tuple) ? answers[at] : none);
  const audit = (when: string): void => {
    const self = evaluate(m, side);
    check(() => all.findIndex(isWrong), -1, when);
    check(() => member(self, "size"), held.size, when);
    if (axis.order) check(() => drain(self), asItems(inOrder()), when);
    else check(() => drain(self).length, held.size, when);
  };
  const adding = (tuples: typeof all): void => {
    for (const tuple of tuples) if (!held.has(tuple) && did(put(tuple))) held.add(tuple);
  };
  const removing = (tuples: typeof all): void => {
    for (const tuple of tuples) if (held.has(tuple) && did(remove(tuple))) held.delete(tuple);
  };

  did(assign("m", context.create()));
  adding(all.slice(0, all.length >> 1));
  removing(all.filter((_, i) => i % 7 === 3));
  adding(all);
  audit(`${all.length} that were added`);
  for (const end of [all.length >> 2, all.length >> 1]) {
    removing(inOrder().slice(1, end));
    audit("a long stretch removed");
  }
  did(assign("original", m));
  if (did(assign("m", m.call("clone")))) did(variable("original").call("clear"));
  adding(all.toReversed());
  audit("all back again");
  for (const every of [2, 18]) {
    removing(all.filter((_, i) => i % every > 0));
    did(m.call("trimToSize"));
    audit(`one in ${every} left`);
  }
  if (did(m.call("clear"))) held.clear();
  adding(all.filter((_, i) => i % 3 === 0));
  audit("others after clear");
}

export function crowdCases(context: Context, axes: readonly Axis[]): Group {
  const { harness, mutable } = context;
  const cases = axes
    .filter(({ needs = [] }) => mutable && context.has(...needs))
    .map((axis) =>
      harness.example(`many ${axis.name} come and go`, (side) => crowd(context, axis, side)),
    );
  return group("crowds", cases);
}
