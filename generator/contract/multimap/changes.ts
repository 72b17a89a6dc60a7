import type { Expr } from "../script/expr.js";
import { among, inTurn, list } from "../script/terms.js";
import { m } from "../context.js";
import type { Context } from "./context.js";

const loudly = (step: Expr): Expr => step.with({ unaudited: false });

/** Calls on the standard contents that change key 0, other keys, the set of keys, or nothing. */
export function changesOf(context: Context): Expr[] {
  const { keys, values, put, remove, mutable } = context;
  if (!mutable) return [];
  const [k, v] = [(i: number) => keys.at(i), (i: number) => values.at(i)];
  const others = keys.first(24).slice(5);
  return context.listed([
    ...[put([k(0), v(5)]), put([k(0), v(1)]), put([k(1), v(5)]), put([k(3), v(0)])].map(loudly),
    ...[remove([k(0), v(3)]), remove([k(0), v(5)]), remove([k(2), v(1)])].map(loudly),
    m.call("putAll", k(0), list([])),
    m.call("putAll", k(0), list([v(5), v(6)])),
    m.call("putAll", k(1), list(values.first(20))),
    m.call(
      "putAll",
      list(
        others.flatMap((key) => [
          [key, v(0)],
          [key, v(1)],
        ]),
      ),
    ),
    m.call("removeAll", k(0)),
    m.call("removeAll", k(1)),
    m.call("removeAll", k(3)),
    m.call("replaceValues", k(0), list([v(5)])),
    // As many values as a set had, and as many as a list had.
    ...[4, 5].map((count) => m.call("replaceValues", k(0), list(values.first(count + 1).slice(1)))),
    m.call("removeIf", among([], true)),
    m.call("removeIf", among([[k(0), v(3)]], true)),
    m.call("removeIf", among([[k(1), v(4)]], true)),
    m.call("clear"),
    inTurn(m.call("remove", k(0), v(3)), m.call("put", k(0), v(5))),
    inTurn(m.call("removeAll", k(0)), m.call("putAll", k(0), list(values.first(5)))),
    inTurn(m.call("put", k(0), v(5)), m.call("clear")),
    inTurn(m.call("put", k(0), v(5)), m.call("put", k(3), v(0))),
    inTurn(m.call("removeAll", k(1)), m.call("put", k(3), v(0))),
    inTurn(m.call("clear"), m.call("putAll", k(0), list(values.first(5)))),
  ]);
}
