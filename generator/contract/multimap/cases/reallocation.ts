// Other keys grow, go and come back, so that all storage moves under a walk of key 0's values.

import { among, visitsAmid } from "../../script/callbacks.js";
import { range, type Choose } from "../../script/choices.js";
import type { Expr } from "../../script/expr.js";
import { beginning, iterator, step } from "../../script/iterators.js";
import { assign, inTurn, list, m } from "../../script/terms.js";
import type { Case } from "../../suite.js";
import { grid, type Entry, type PairContext } from "../kind.js";

export function reallocationCases(context: PairContext): Case[] {
  const { harness, keys, values } = context;
  const key = keys.at(0);
  const others = grid(context, 40, 5).filter(([other]) => other !== key);
  const putAll = (pairs: readonly Entry[]): Expr =>
    context.has("putAll")
      ? m.call("putAll", list(pairs))
      : inTurn(...pairs.map((pair) => context.put(pair)));
  const removals = others.flatMap((pair) => [context.remove(pair), m.call("removeAll", pair[0])]);
  const upheavals = [
    putAll(others),
    context.has("removeIf") ? m.call("removeIf", among(others, true)) : inTurn(...removals),
    putAll(grid(context, 150, 1).filter(([other]) => other !== key)),
    m.call("trimToSize"),
  ];
  const start = (choose: Choose): Expr => {
    const own = values.first(choose([2, 6, 140])).map((value) => [key, value]);
    return assign("m", context.from([...others.slice(0, 15), ...own]));
  };
  const view = m.call("get", key);
  const parts = {
    list: [view.call("subList", 1, view.get("size"))],
    "sorted-set": [view.call("descendingSet"), view.call("tailSet", view.call("first"), false)],
    set: [],
    "linked-set": [],
  }[context.spec.collection];
  return [
    harness.scripts("get(k) iteration outlives changes to other keys", (choose) => [
      start(choose),
      beginning(iterator(choose([view, ...parts]))),
      ...upheavals.flatMap((upheaval) => [step, upheaval]),
      ...range(140).map(() => step),
    ]),
    harness.scripts("get(k).removeIf outlives changes to other keys", (choose) => [
      start(choose),
      visitsAmid(upheavals, view, "removeIf"),
    ]),
    harness.scripts("forEachValue outlives changes to other keys", (choose) => [
      start(choose),
      visitsAmid(upheavals, m, "forEachValue", key),
    ]),
  ];
}
