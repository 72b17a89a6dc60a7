import type { Expr } from "../script/expr.js";
import { among, list, macro } from "../script/terms.js";
import { m, type Context } from "./context.js";

function both(first: Expr, second: Expr): Expr {
  return macro(
    (a, b) => `(${a}, ${b})`,
    (_, result) => result,
    first,
    second,
  );
}

/** Calls on the standard contents that change key 0, other keys, the set of keys, or nothing. */
export function changesOf({ keys, values, mutable }: Context): Expr[] {
  if (!mutable) return [];
  const [k, v] = [(i: number) => keys.at(i), (i: number) => values.at(i)];
  const others = keys.first(24).slice(5);
  return [
    m.call("put", k(0), v(5)),
    m.call("put", k(0), v(1)),
    m.call("put", k(1), v(5)),
    m.call("put", k(3), v(0)),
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
    m.call("remove", k(0), v(3)),
    m.call("remove", k(0), v(5)),
    m.call("remove", k(2), v(1)),
    m.call("removeAll", k(0)),
    m.call("removeAll", k(1)),
    m.call("removeAll", k(3)),
    m.call("replaceValues", k(0), list([v(5)])),
    m.call("removeIf", among([], true)),
    m.call("removeIf", among([[k(0), v(3)]], true)),
    m.call("removeIf", among([[k(1), v(4)]], true)),
    m.call("clear"),
    both(m.call("remove", k(0), v(3)), m.call("put", k(0), v(5))),
    both(m.call("removeAll", k(0)), m.call("putAll", k(0), list(values.first(5)))),
    both(m.call("put", k(0), v(5)), m.call("clear")),
    both(m.call("put", k(0), v(5)), m.call("put", k(3), v(0))),
    both(m.call("removeAll", k(1)), m.call("put", k(3), v(0))),
    both(m.call("clear"), m.call("putAll", k(0), list(values.first(5)))),
  ];
}
