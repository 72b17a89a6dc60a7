import type { Specials } from "../frame/kind.js";
import { among } from "../script/callbacks.js";
import type { Expr } from "../script/expr.js";
import { iterator, mapped } from "../script/iterators.js";
import { inTurn, list, loudly, m } from "../script/terms.js";
import { boxAround, groupsOf } from "./calls.js";
import type { PairContext } from "./kind.js";
import { indexArguments, indexMember } from "./model/generated.js";

/** Calls on the standard contents that change key 0, other keys, the set of keys, or nothing. */
export function pairChanges(context: PairContext): Expr[] {
  const { keys, values, put, remove } = context;
  const [k, v] = [(i: number) => keys.at(i), (i: number) => values.at(i)];
  const others = keys
    .first(24)
    .slice(5)
    .flatMap((key) => [0, 1].map((i) => [key, v(i)]));
  return context.listed([
    ...[put([k(0), v(5)]), put([k(0), v(1)]), put([k(1), v(5)]), put([k(3), v(0)])].map(loudly),
    ...[remove([k(0), v(3)]), remove([k(0), v(5)]), remove([k(2), v(1)])].map(loudly),
    m.call("putAll", k(0), list([])),
    m.call("putAll", k(0), list([v(5), v(6)])),
    m.call("putAll", k(1), list(values.first(20))),
    m.call("putAll", list(others)),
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
    ...context.spec.indexes.map((index) =>
      m.call(indexMember("remove", index), ...indexArguments(index, { key: k(0), value: v(0) })),
    ),
    inTurn(m.call("remove", k(0), v(3)), m.call("put", k(0), v(5))),
    inTurn(m.call("removeAll", k(0)), m.call("putAll", k(0), list(values.first(5)))),
    inTurn(m.call("put", k(0), v(5)), m.call("clear")),
    inTurn(m.call("put", k(0), v(5)), m.call("put", k(3), v(0))),
    inTurn(m.call("removeAll", k(1)), m.call("put", k(3), v(0))),
    inTurn(m.call("clear"), m.call("putAll", k(0), list(values.first(5)))),
  ]);
}

/** The members that give an iterator, or take a visitor last, each with its other arguments. */
export function walkersOf({
  spec,
  keys,
  values,
}: PairContext): Record<"iterators" | "visitors", Record<string, unknown[]>> {
  const first = { key: keys.at(0), value: values.at(0) };
  const byRank = keys.first(40).toSorted((a, b) => a.rank - b.rank);
  const ofIndexes = (prefix: "iterate" | "distinct" | "forEach") =>
    Object.fromEntries(
      spec.indexes.map((index) => [
        indexMember(prefix, index),
        prefix === "distinct" ? [] : indexArguments(index, first),
      ]),
    );
  const unordered = { ...ofIndexes("iterate"), ...ofIndexes("distinct") };
  const forEachWithin = boxAround(first.key, keys.at(1));
  return {
    iterators: {
      distinctKeys: [],
      groups: [],
      entriesBetween: [byRank[0], byRank.at(-1)],
      ...unordered,
    },
    visitors: {
      forEachSpan: [],
      forEachValue: [first.key],
      forEachWithin,
      ...ofIndexes("forEach"),
    },
  };
}

export function walksOf(context: PairContext): Pick<Specials, "walks" | "visitors"> {
  const { iterators, visitors } = walkersOf(context);
  const walks = Object.entries(iterators).map(([name, args]) => {
    const walk = name === "groups" ? groupsOf(m) : m.call(name, ...args);
    // An index promises no order.
    return [name, name.includes("By") ? mapped(walk, "() => 0", () => 0) : walk] as const;
  });
  const get = iterator(m.call("get", context.keys.at(0)));
  return { walks: { ...Object.fromEntries(walks), get }, visitors };
}
