// Calls that overlap: changes during an iteration, a multimap as its own argument, callbacks that throw.

import { nth } from "../../samples/sampler.js";
import { range } from "../../script/choices.js";
import { Refusal } from "../../script/expectation.js";
import type { Expr } from "../../script/expr.js";
import {
  among,
  assign,
  byRank,
  claim,
  doing,
  ignoring,
  iterated,
  iterator,
  list,
  mapped,
  next,
  spread,
  stream,
  variable,
} from "../../script/terms.js";
import { group, type Case, type Group } from "../../suite.js";
import { boxAround } from "../boxes.js";
import { changesOf } from "../changes.js";
import { m } from "../../context.js";
import type { Context } from "../context.js";
import { groupsOf } from "../groups.js";
import { indexArguments, indexMember } from "../model/generated.js";
import { liveCases } from "./live.js";
import { reallocationCases } from "./reallocation.js";

function iterationCases(context: Context): Case[] {
  const { harness, spec, keys, values } = context;
  const long = [assign("m", context.from(nth(context.contents, 4))).with({ trusted: true })];
  const setups = [context.setup, long];
  const byRanks = keys.first(5).toSorted((a, b) => a.rank - b.rank);
  const changes = context.listed([
    ...changesOf(context),
    ...spec.indexes.map((index) =>
      m.call(
        indexMember("remove", index),
        ...indexArguments(index, { key: keys.at(0), value: values.at(0) }),
      ),
    ),
  ]);
  if (changes.length === 0) return [];
  const iterators: Record<string, Expr> = {
    iterator: iterator(m),
    distinctKeys: m.call("distinctKeys"),
    groups: groupsOf(m),
    entriesBetween: m.call("entriesBetween", byRanks[0], byRanks.at(-1)),
  };
  const first = { key: keys.at(0), value: values.at(0) };
  const visitors: Record<string, unknown[]> = {
    forEach: [],
    forEachSpan: [],
    forEachValue: [keys.at(0)],
    forEachWithin: boxAround(keys.at(0), keys.at(1)),
    removeIf: [],
  };
  for (const index of spec.indexes) {
    const args = indexArguments(index, first);
    const [pairs, parts] = [indexMember("iterate", index), indexMember("distinct", index)];
    visitors[indexMember("forEach", index)] = args;
    // Their order is not promised.
    iterators[pairs] = mapped(m.call(pairs, ...args), "() => 0", () => 0);
    iterators[parts] = mapped(m.call(parts), "() => 0", () => 0);
  }
  const step = next(variable("iterator"));
  const opened = context.listed([...Object.values(iterators), iterator(m.call("get", keys.at(0)))]);
  const cases = [
    ...Object.entries(iterators).map(([name, open]) =>
      harness.scripts(`${name} fails fast, and only when it must`, (choose) => [
        ...choose(setups),
        assign("iterator", open),
        ...range(choose([0, 1, 4])).map(() => step),
        choose(changes),
        step,
      ]),
    ),
    ...Object.entries(visitors).map(([name, args]) =>
      harness.scripts(`${name} fails fast, and only when it must`, (choose) => [
        ...choose(setups),
        m.call(name, ...args, doing(choose(changes))),
      ]),
    ),
    ...reallocationCases(context),
  ];
  const ended = harness.scripts("an iterator that has ended stays so", () =>
    opened.flatMap((open) => [
      ...context.setup,
      claim(assign("iterator", open), undefined),
      claim(ignoring(spread(variable("iterator"))), undefined),
      context.put([keys.at(0), values.at(5)]),
      context.put([keys.at(3), values.at(0)]),
      claim(step, "done"),
    ]),
  );
  return [...context.own(cases), ...(opened.length > 0 ? [ended] : [])];
}

function listCases(context: Context): Case[] {
  const { harness, keys, values, setup } = context;
  const part = variable("part");
  const grow = doing(context.put([keys.at(0), values.at(0)]));
  return [
    harness.scripts("a subList of any key fails fast, and only when it must", (choose) => {
      const view = m.call("get", keys.at(choose([1, 2, 3])));
      return [
        ...setup,
        assign("part", view.call("subList", 0, view.get("size"))),
        choose(changesOf(context)),
        part.get("size"),
      ];
    }),
    harness.scripts("sort fails fast", () => [
      claim(assign("m", context.from(context.entries)), undefined),
      claim(
        m.call("get", keys.at(0)).call("sort", grow),
        new Refusal(["ConcurrentModificationError"]),
      ),
    ]),
  ];
}

function selfReferenceCases(context: Context): Case[] {
  const { harness, keys } = context;
  const [key, other] = [keys.at(0), keys.at(1)];
  const own = m.call("get", key);
  const calls = context.listed([
    m.call("putAll", iterated(m)),
    ...[key, other].flatMap((to) => [m.call("putAll", to, own), m.call("replaceValues", to, own)]),
    m.call("putAll", key, m.call("values")),
    m.call("replaceValues", key, m.call("values")),
    m.call("putAll", m.call("entries")),
    own.call("addAll", own),
  ]);
  const starts = [context.entries, context.grid(2, 70)];
  const asArgument = harness.scripts("its own contents as an argument", (choose) => [
    assign("m", context.from(choose(starts))),
    choose(calls),
  ]);
  return calls.length > 0 ? [asArgument] : [];
}

function throwingCases(context: Context): Case[] {
  const { harness, keys, values, spec, comparators } = context;
  const [key, absent] = [keys.at(0), keys.at(3)];
  const more = values.first(9).toReversed();
  const calls = {
    iterable: [key, absent].flatMap((to) => [
      m.call("putAll", to, stream(more)),
      m.call("replaceValues", to, stream(more)),
    ]),
    callback: [m.call("removeIf", among(context.entries.slice(1), true))],
    comparator: [
      ...[key, absent].flatMap((to) => [
        m.call("put", to, values.at(5)),
        m.call("putAll", to, list(more)),
        m.call("replaceValues", to, list(more)),
      ]),
      m.call("remove", keys.at(2), values.at(1)),
      m.call("removeAll", key),
      m.call("trimToSize"),
    ],
  };
  calls.iterable.push(m.call("putAll", stream(context.grid(5, 2))));
  calls.iterable.push(m.call("get", key).call("addAll", stream(more)));
  calls.callback.push(
    ...[m.call("get", key), m.call("values")].map((view) => view.call("removeIf", among(more))),
    m.call("keySet").call("removeIf", among(keys.first(5))),
    ...(spec.collection === "list" ? [m.call("get", key).call("sort", byRank(values))] : []),
  );
  const kinds = Object.entries(calls)
    .map(([name, options]) => [name, context.listed(options)] as const)
    .filter(
      ([name, { length }]) => length > 0 && (name !== "comparator" || comparators.length > 0),
    );
  return kinds.map(([name, options]) =>
    harness.scripts(`a throwing ${name} leaves it consistent`, (choose) => [
      ...context.setup,
      choose(options).with({
        interruptAt: choose(comparators.length > 0 ? [1, 2, 3, 4, 5, 6, 8, 12, 20] : [1, 2, 3, 5]),
      }),
      m.call("put", absent, values.at(0)),
      m.call("removeAll", key),
    ]),
  );
}

export function hazardCases(context: Context): Group {
  return group("overlapping calls", [
    ...iterationCases(context),
    ...(context.spec.iteration === "live" ? liveCases(context) : []),
    ...(context.has("get") && context.spec.collection === "list" ? listCases(context) : []),
    ...selfReferenceCases(context),
    ...throwingCases(context),
  ]);
}
