// The constructor and the static members.

import { nth } from "../../samples/sampler.js";
import type { Choose } from "../../script/choices.js";
import { Refusal } from "../../script/expectation.js";
import type { Expr } from "../../script/expr.js";
import type { Item } from "../../script/item.js";
import type { Script } from "../../script/run.js";
import {
  assign,
  callback,
  claim,
  list,
  recognizedAsGiven,
  stream,
  variable,
} from "../../script/terms.js";
import { group, needing, type Case, type Group } from "../../suite.js";
import { m } from "../../context.js";
import type { Context, Entry } from "../context.js";

/** Makes `m`, and shows that it can go on from there. */
export function making(context: Context, instance: Expr): Script {
  const { keys, values, put, remove } = context;
  const writes = [
    put([keys.at(0), values.at(5)]),
    put([keys.at(45), values.at(0)]),
    remove([keys.at(1), values.at(0)]),
  ];
  return [assign("m", instance), ...writes.map((write) => write.with({ unaudited: false }))];
}

/** Consecutive pairs of one key as one group. A key may come again, and one group is empty. */
export function groupsOf(entries: readonly Entry[], absent: Item): [Item, Item[]][] {
  const groups: [Item, Item[]][] = [[absent, []]];
  for (const [key, value] of entries) {
    const last = nth(groups, groups.length - 1);
    if (last[0] === key) last[1].push(value);
    else groups.push([key, [value]]);
  }
  return groups;
}

function groupingCases(context: Context, contents: (choose: Choose) => readonly Entry[]): Case[] {
  const { harness, keys, values } = context;
  const keyOf = callback(
    () => "keyOf",
    ([value], side) => {
      const key = keys.at(recognizedAsGiven(values, value).index % 3);
      return side.real ? side.hand(key.give()) : key;
    },
  );
  return [
    harness.scripts("index", (choose) =>
      making(
        context,
        context.make("index", stream(contents(choose).map(([, value]) => value)), keyOf),
      ),
    ),
    harness.scripts("fromGroups", (choose) => {
      const groups = groupsOf(contents(choose), keys.at(3)).map(([key, items]) => [
        key,
        stream(items),
      ]);
      return making(context, context.make("fromGroups", stream(groups)));
    }),
    harness.calls("fromGroups refuses a string", [], () =>
      context.make("fromGroups", list([[keys.at(0), "abc"]])),
    ),
  ];
}

function capacityCases(context: Context): Case[] {
  const { harness, comparators } = context;
  const sizes = [
    [0, 0],
    [1, 1],
    [3, 20],
    [100, 4],
    [2, 300],
    ...(comparators.length > 0 ? [] : [[0], [50]]),
  ];
  const bad = [
    [-1, 1],
    [1, -1],
    [0.5, 1],
    [1, 0.5],
    [NaN, 1],
    [Infinity, 1],
    [1, Infinity],
  ];
  const fill = m.call("putAll", list([...context.entries, ...context.grid(12, 6)]));
  return [
    harness.scripts("withCapacity", (choose) => [
      ...making(context, context.make("withCapacity", ...choose(sizes))),
      fill,
    ]),
    harness.calls("withCapacity refuses a bad size", [], (choose) =>
      context.make("withCapacity", ...choose(bad)),
    ),
  ];
}

export function factoryCases(context: Context): Group {
  const { harness, mutable, keys } = context;
  const contents = (choose: Choose): readonly Entry[] => choose(context.contents);
  const source = variable("source");
  const notEntries = [7, list([7]), list([null]), list(["ab"])];
  const cases = [
    needing(
      "from",
      harness.scripts("constructor", (choose) =>
        making(context, context.construct(choose([list, stream])(contents(choose)))),
      ),
    ),
    harness.scripts("constructor without entries", () => making(context, context.create())),
    harness.scripts("empty", () => making(context, context.make("empty"))),
    harness.scripts("from", (choose) =>
      making(context, context.make("from", stream(contents(choose)))),
    ),
    needing(
      "iterator",
      harness.scripts("from another multimap", (choose) => [
        assign("source", context.from(contents(choose))),
        ...making(context, choose([context.make("from", source), context.construct(source)])),
        ...(mutable ? [source.call("removeAll", keys.at(0))] : []),
      ]),
    ),
    harness.calls("from refuses what are not entries", [], (choose) =>
      claim(context.make("from", choose(notEntries)), new Refusal(["TypeError"])),
    ),
    ...capacityCases(context),
    ...groupingCases(context, contents),
  ];
  return group("factories", context.own(cases));
}
