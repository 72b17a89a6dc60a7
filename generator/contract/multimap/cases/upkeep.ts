// Storage in every state at once, taken through each call that moves it, and then used again.

import { among } from "../../script/callbacks.js";
import { range } from "../../script/choices.js";
import type { Expr, Script } from "../../script/expr.js";
import type { Item } from "../../script/item.js";
import { assign, list, m, quietly, variable } from "../../script/terms.js";
import type { Case, Some } from "../../suite.js";
import type { Entry, PairContext } from "../kind.js";

/** How many values a key gets, and how many of them it keeps. */
const RUNS: readonly (readonly [number, number])[] = [
  [135, 1],
  [1, 1],
  [135, 0],
  [5, 1],
  [140, 133],
  [12, 8],
  [20, 9],
  [3, 0],
  [135, 20],
  [2, 2],
];

/** Each way to move the storage. Whatever it leaves behind is changed, in case some is shared. */
function movesOf({ keys, values }: PairContext): Script[] {
  const original = variable("original");
  const visitors = keys
    .first(90)
    .slice(20)
    .flatMap((key) => values.first(3).map((value) => [key, value]));
  return [
    [m.call("trimToSize")],
    [
      assign("original", m),
      assign("m", m.call("clone")),
      original.call("clear"),
      original.call("putAll", list(visitors)),
    ],
    [m.call("putAll", list(visitors)), m.call("removeIf", among(visitors, true))],
    [m.call("clear")],
  ];
}

function runsCase(context: PairContext): Case {
  const { harness, keys, values } = context;
  const runs = keys.first(RUNS.length).map((key, i) => {
    const [count = 0, kept = 0] = RUNS[i] ?? [];
    const own = range(count).map((at) => values.at(at + i));
    // What is removed lies in the middle.
    const from = kept >> 1;
    return { key, own, removed: own.slice(from, from + count - kept) };
  });
  const pairs = (pick: (run: (typeof runs)[number]) => Item[]): Entry[] =>
    runs.flatMap((run) => pick(run).map((value): Entry => [run.key, value]));
  const lookUps = pairs(({ own }) => own.filter((_, i) => i < 12 || i % 9 === 0)).map((pair) =>
    context.find(pair),
  );
  return harness.scripts("runs that have shrunk, moved and grown again", (choose) => [
    context.holding(pairs(({ own }) => own)),
    ...pairs(({ removed }) => removed).map((pair) => context.remove(pair)),
    ...choose(movesOf(context)),
    ...lookUps,
    ...runs.map(({ key }) => m.call("valuesOf", key)),
    ...pairs(({ removed }) => [...removed.slice(0, 12), values.at(150)]).map((pair) =>
      context.put(pair),
    ),
    ...lookUps,
    m.call("trimToSize"),
  ]);
}

function holesCase(context: PairContext): Case {
  const { harness, keys, values } = context;
  const all = keys.first(200);
  const entries = all.map((key, i): Entry => [key, values.at(i % 2)]);
  const without = (from: number, to: number): Expr[] => [
    ...entries.slice(from, to).map((entry) => context.remove(entry)),
    m.get("size"),
  ];
  return harness.scripts("long stretches of removed keys", (choose) => [
    context.holding(entries),
    ...without(60, 110),
    ...without(20, 59),
    ...without(59, 60),
    ...without(150, 200),
    m.call("putAll", list(entries.slice(70, 75))),
    ...choose(movesOf(context)),
    m.call("putAll", list(entries)),
  ]);
}

function refillCase(context: PairContext): Case {
  const { harness, keys, values } = context;
  return harness.scripts("cleared, and refilled with other keys, many times", () => [
    assign("m", context.from([])),
    ...range(12).flatMap((round) => [
      quietly(m.call("clear")),
      ...range(20).map((i) => context.put([keys.at(15 * round + i), values.at(round)])),
    ]),
  ]);
}

/**
 * A long run that has shrunk stays long until it is trimmed, and has to keep working meanwhile.
 * `entryAt` gives pairs that share a key, or that share a value. `anchors` stay throughout.
 */
function shrunkCase(
  context: PairContext,
  name: string,
  entryAt: (at: number) => Entry,
  anchors: Entry[] = [],
): Case {
  const { put, find, remove } = context;
  const entries = range(140).map(entryAt);
  const visitors = range(260).map((turn) => entryAt(3 + (turn % 9)));
  return context.harness.scripts(`${name} shrink to three, and others come and go`, () => [
    context.holding([...anchors, ...entries]),
    ...entries.slice(3).map((entry) => remove(entry)),
    m.get("size"),
    ...visitors.flatMap((entry) => [put, find, remove].map((step) => step(entry))),
    m.get("size"),
    m.call("trimToSize"),
  ]);
}

export function upkeepCases(context: PairContext): Some {
  const { keys, values } = context;
  // A key that goes would have the indexes built anew.
  const anchors = range(140).map((at): Entry => [keys.at(at), values.at(1)]);
  return [
    runsCase(context),
    holesCase(context),
    context.has("clear") && refillCase(context),
    shrunkCase(context, "the values of a key", (at) => [keys.at(0), values.at(at)]),
    shrunkCase(context, "the keys of a value", (at) => [keys.at(at), values.at(0)], anchors),
  ];
}
