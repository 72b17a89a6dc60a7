// Calls that overlap: a list that changes, a multimap as its own argument, callbacks that throw.

import { among, byRank } from "../../script/callbacks.js";
import { check } from "../../script/examples.js";
import { refusal } from "../../script/expectation.js";
import { iterated, stream } from "../../script/iterators.js";
import { assign, list, m, variable } from "../../script/terms.js";
import { group, type Case, type Group } from "../../suite.js";
import { pairChanges } from "../changes.js";
import { grid, type PairContext } from "../kind.js";
import { liveCases } from "./live.js";
import { reallocationCases } from "./reallocation.js";

function listCases(context: PairContext): Case[] {
  const { harness, keys, values, setup } = context;
  const part = variable("part");
  return [
    harness.scripts("a subList of any key meets a change", (choose) => {
      const view = m.call("get", keys.at(choose([1, 2, 3])));
      return [
        ...setup,
        assign("part", view.call("subList", 0, view.get("size"))),
        choose(pairChanges(context)),
        part.get("size"),
      ];
    }),
    context.example<"get" | "sort" | "add">("sort fails fast", (_, from) => {
      const list = from(context.entries).get(keys.at(0));
      const grow = (): number => (list.add(values.at(0).give()), 0);
      check(() => list.sort(grow), refusal("ConcurrentModificationError"));
    }),
  ];
}

function selfReferenceCases(context: PairContext): Case[] {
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
  const starts = [context.entries, grid(context, 2, 70)];
  const asArgument = harness.scripts("its own contents as an argument", (choose) => [
    assign("m", context.from(choose(starts))),
    choose(calls),
  ]);
  return calls.length > 0 ? [asArgument] : [];
}

function throwingCases(context: PairContext): Case[] {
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
  calls.iterable.push(m.call("putAll", stream(grid(context, 5, 2))));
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

export function hazardCases(context: PairContext): Group {
  const { spec } = context;
  return group(
    "overlapping calls",
    pairChanges(context).length > 0 && context.own(reallocationCases(context)),
    spec.iteration === "live" && liveCases(context),
    spec.collection === "list" && context.has("get") && listCases(context),
    selfReferenceCases(context),
    throwingCases(context),
  );
}
