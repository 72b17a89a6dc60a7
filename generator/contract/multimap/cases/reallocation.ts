// Other keys grow, go and come back, so that all storage moves under a walk of key 0's values.

import { range, type Choose } from "../../script/choices.js";
import { evaluate, evaluateIfListed, Expr, invoke, type Side } from "../../script/expr.js";
import { among, assign, inTurn, iterator, list, next, variable } from "../../script/terms.js";
import type { Case } from "../../suite.js";
import { m } from "../../context.js";
import type { Context, Entry } from "../context.js";

/** What `target[method](...args, visit)` visits, if each visit makes the next of `changes`. Every other visit returns true. */
export function visitsAmid(
  changes: readonly Expr[],
  target: Expr,
  method: string,
  ...args: unknown[]
): Expr {
  const run = (side: Side, [self, values, ...steps]: unknown[]): unknown[] => {
    const seen: unknown[] = [];
    invoke(
      evaluate(self, side),
      method,
      ...(evaluate(values, side) as unknown[]),
      (value: unknown) => {
        side.tick();
        evaluateIfListed(steps[seen.length], side);
        return seen.push(value) % 2 === 0;
      },
    );
    return seen;
  };
  const print = (self: string, values: string, ...steps: string[]): string =>
    `${self}.${method}(...${values}, inTurn(${steps.map((text) => `() => ${text}`).join(", ")}))`;
  return new Expr({ print, apply: run, lazy: true }, [target, args, ...changes]);
}

export function reallocationCases(context: Context): Case[] {
  const { harness, keys, values } = context;
  const key = keys.at(0);
  const others = keys
    .first(40)
    .slice(1)
    .flatMap((other) => values.first(5).map((value): Entry => [other, value]));
  const putAll = (pairs: readonly Entry[]): Expr =>
    context.has("putAll")
      ? m.call("putAll", list(pairs))
      : inTurn(...pairs.map((pair) => context.put(pair)));
  const upheavals = [
    putAll(others),
    context.has("removeIf")
      ? m.call("removeIf", among(others, true))
      : inTurn(
          ...others.flatMap((pair) => [m.call("remove", ...pair), m.call("removeAll", pair[0])]),
        ),
    putAll(
      keys
        .first(150)
        .slice(1)
        .map((other) => [other, values.at(0)]),
    ),
    m.call("trimToSize"),
  ];
  const start = (choose: Choose): Expr => {
    const own = values.first(choose([2, 6, 140])).map((value) => [key, value]);
    return assign("m", context.from([...others.slice(0, 15), ...own]));
  };
  const step = next(variable("iterator"));
  const view = m.call("get", key);
  const parts = {
    list: [view.call("subList", 1, view.get("size"))],
    "sorted-set": [view.call("descendingSet"), view.call("tailSet", view.call("first"), false)],
    set: [],
    "linked-set": [],
  }[context.spec.collection];
  const ofViews = [
    harness.scripts("get(k) iteration outlives changes to other keys", (choose) => [
      start(choose),
      assign("iterator", iterator(choose([view, ...parts]))),
      ...upheavals.flatMap((upheaval) => [step, upheaval]),
      ...range(140).map(() => step),
    ]),
    harness.scripts("get(k).removeIf outlives changes to other keys", (choose) => [
      start(choose),
      visitsAmid(upheavals, view, "removeIf"),
    ]),
  ];
  return [
    harness.scripts("forEachValue outlives changes to other keys", (choose) => [
      start(choose),
      visitsAmid(upheavals, m, "forEachValue", key),
    ]),
    ...ofViews,
  ];
}
