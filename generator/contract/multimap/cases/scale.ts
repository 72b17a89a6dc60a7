// Fills and drains a multimap across every size at which a layout changes.

import { isDeepStrictEqual } from "node:util";
import { hasOwnHash } from "../../frame/conditions.js";
import type { Axis, Tuple } from "../../frame/kind.js";
import { Drawing } from "../../frame/sequences.js";
import { range, shuffled, type Choose } from "../../script/choices.js";
import { check, original } from "../../script/examples.js";
import type { Expr, Script } from "../../script/expr.js";
import type { MakeScript } from "../../script/harness.js";
import { spread } from "../../script/iterators.js";
import { ifListed } from "../../script/listing.js";
import { assign, fn, list, m } from "../../script/terms.js";
import { group, type Case, type Group, type Some } from "../../suite.js";
import { grid, type Entry, type PairContext } from "../kind.js";
import type { Pair } from "../model/pairs.js";
import { readPairs } from "../model/readings.js";
import { probeCase } from "./probes.js";
import { scene, type AnyMultimap, type Scene } from "./scene.js";
import { upkeepCases } from "./upkeep.js";

type Order = "ascending" | "descending" | "shuffled";

function ordered(axis: Axis, count: number, order: Order, choose: Choose): Tuple[] {
  const items = axis.domain
    .first(count)
    .sort((a, b) => (order === "descending" ? b.rank - a.rank : a.rank - b.rank));
  return (order === "shuffled" ? shuffled(items, choose) : items).map((item) => axis.tupleOf(item));
}

const TELLING = new Set([0, 1, 2, 5, 9, 17, 33, 65, 129, 600]);

/** The steps, with a pause wherever a telling number of them is `done`, or is still `left`. */
function paused(steps: readonly Expr[], counting: "done" | "left", pause: () => Script): Expr[] {
  return steps.flatMap((step, i) =>
    TELLING.has(counting === "done" ? i + 1 : steps.length - i - 1) ? [step, ...pause()] : [step],
  );
}

function axisCases(context: PairContext, axis: Axis): Some {
  const { harness, mutable, keys, values, put, remove, find } = context;
  const count = Math.min(harness.budget.samples, axis.domain.role?.order ? Infinity : 300);
  const neighbours = [
    [keys.at(1), values.at(1)],
    [keys.at(2), values.at(0)],
  ];
  const probes = (choose: Choose): (() => Script) => {
    const drawing = new Drawing(context, axis.domain === keys ? [count, 2] : [1, count]);
    return () => range(3).map(() => drawing.read(choose));
  };
  const upkeep = [
    [],
    [],
    [m.call("trimToSize")],
    [assign("original", m), assign("m", m.call("clone"))],
  ];
  const fillAndDrain = (choose: Choose, fill: Order, empty: Order, size: number): Script => {
    const look = probes(choose);
    const pause = (): Script => [...look(), ...choose(upkeep)];
    const entries = ordered(axis, size, fill, choose);
    const puts = entries.map((entry) => put(entry));
    const removals = ordered(axis, size, empty, choose).map((entry) => remove(entry));
    return [
      assign("m", context.from(neighbours)),
      ...paused(puts, "done", pause),
      ...entries.map((entry) => find(entry)),
      ...look(),
      ...paused(removals, "left", pause),
      m.call("putAll", list(entries.slice(0, 40))),
    ];
  };
  const built = (choose: Choose, order: Order): Script => {
    const entries = ordered(axis, count, order, choose);
    const look = probes(choose);
    return [
      assign("m", context.from([...neighbours, ...entries, ...entries.slice(0, 50)])),
      ...entries.map((entry) => find(entry)),
      ...range(10).flatMap(look),
    ];
  };
  const orders: Order[] = ["ascending", "descending", "shuffled"];
  const rounds: [Order, Order, number][] = [
    ["ascending", "ascending", count],
    ["descending", "descending", count],
    ["shuffled", "shuffled", count],
    ["ascending", "descending", 150],
    ["descending", "ascending", 150],
  ];
  const queue = (choose: Choose, window: number): Script => {
    const entries = range(4 * window + 40).map((at) => axis.tupleOf(axis.domain.at(at)));
    const steps = entries.flatMap((entry, i) => {
      const oldest = entries[i - window];
      return [put(entry), ...(oldest ? [remove(oldest)] : [])];
    });
    return [
      assign("m", context.from(neighbours)),
      ...paused(steps, "left", probes(choose)),
      m.call("clear"),
      ...steps.slice(0, 2 * window),
    ];
  };
  const named = (name: string, make: MakeScript): Case =>
    harness.scripts(`${name}, with many ${axis.name}`, make);
  return [
    named("from", (choose, random) => built(random, choose(orders))),
    mutable && named("put and remove", (choose, random) => fillAndDrain(random, ...choose(rounds))),
    mutable && named("a queue", (choose, random) => queue(random, choose([3, 12, 40, 140]))),
  ];
}

/** Inserts into a list until it is long, and removes until it is gone, at the same relative place. */
function listEditCase(context: PairContext): Case {
  const { harness, keys, values } = context;
  const view = m.call("get", keys.at(0));
  const sizes = range(Math.min(harness.budget.samples, 300));
  return harness.scripts("insert and removeAt in a long list", (choose) => {
    const share = choose([0, 0.3, 0.7, 1]);
    const edits = [
      ...sizes.map((size) => view.call("insert", Math.round(size * share), values.at(size))),
      ...sizes.toReversed().map((last) => view.call("removeAt", Math.round(last * share))),
    ];
    return [
      assign("m", context.from([[keys.at(1), values.at(0)]].slice(0, keys.size - 1))),
      ...edits.map((edit, i) => edit.with({ unaudited: i % 50 !== 0 })),
    ];
  });
}

/** Long runs side by side, each with some of the others' values. */
function neighboursCase(context: PairContext): Case {
  const { harness, keys, values } = context;
  const [owners, all] = [keys.first(3), values.first(150)];
  const entries = owners.flatMap((key, i) =>
    all.slice(30 * i, 30 * i + 80).map((value): Entry => [key, value]),
  );
  return harness.scripts("keys with many values, some of them shared", () => [
    assign("m", context.from(entries)),
    ...owners.flatMap((key) => all.map((value) => context.find([key, value]))),
  ]);
}

function determinism(context: PairContext): void {
  const entries = [...grid(context, 50, 2), ...grid(context, 2, 140)];
  const removals = context.mutable ? entries.filter((_, i) => i % 3 === 0) : [];
  const [first, second] = range(2).map(() => {
    const made = fn("original", original, context.plain(context.from(entries)));
    for (const entry of removals) ifListed(() => context.plain(context.remove(entry, made)));
    return context.plain(spread(made));
  });
  check(() => isDeepStrictEqual(first, second), true);
}

const VERY_MANY = 120_000;

/** Only among very many items do two share the bits of a hash that a slot keeps. */
function veryManyCase(context: PairContext, { name, domain }: Axis): Case | false {
  const { keys, values, comparators } = context;
  const type = domain.role?.type.kind === "scalar" ? domain.role.type.name : "";
  if (!["string", "int32", "number"].includes(type) || comparators.length > 0) return false;
  const itemAt = (at: number): unknown =>
    type === "string" ? `s${at}` : Math.imul(at ^ (at >>> 7), 0x2545f491);
  return context.example<"size" | "keyCount">(`very many ${name} stay apart`, (_, from) => {
    const pairOf = (item: unknown): Tuple =>
      domain === keys ? [item, values.at(0)] : [keys.at(0), item];
    const m = from(range(VERY_MANY).map(itemAt).map(pairOf));
    check(() => m.size, VERY_MANY);
    check(() => m.keyCount, domain === keys ? VERY_MANY : 1);
  });
}

/** Only a pool of some hundred thousand values closes its gaps when it grows. */
function largePool(context: PairContext, { from }: Scene): void {
  const { spec, keys, values } = context;
  const [m, owners] = [original(from([])) as AnyMultimap, keys.first(200)];
  for (const [key, value] of grid(context, owners.length, 1500)) m.put(key.give(), value.give());
  const turns = new Map(owners.map(({ index }, at) => [index, at]));
  const isWrong = ({ key: { index }, value }: Pair): boolean => {
    const turn = turns.get(index) ?? 0;
    turns.set(index, turn + 1);
    return value.index !== values.at(turn).index;
  };
  // A class that shows no values gives no pairs.
  const pairs = readPairs(m, { ...spec, keys, values }, owners) ?? [];
  check(() => pairs.findIndex(isWrong), -1);
  check(() => pairs.length % (1500 * owners.length), 0);
}

export function scaleCases(context: PairContext, [ofKeys, ofValues]: readonly [Axis, Axis]): Group {
  const { harness, spec, mutable } = context;
  const isList = spec.collection === "list";
  const hashed = isList ? [ofKeys] : [ofKeys, ofValues];
  const probed = context.has("containsEntry") ? hashed : [ofKeys];
  return group(
    "at scale",
    [ofKeys, ofValues].map((axis) => axisCases(context, axis)),
    isList && mutable && context.has("get") && listEditCase(context),
    !hasOwnHash(context) && probed.map((axis) => probeCase(context, axis)),
    harness.fullOnly(
      neighboursCase(context),
      mutable && upkeepCases(context),
      isList &&
        spec.api === "listed" &&
        context.has("put") &&
        scene(context, "a large pool", largePool),
      hashed.map((axis) => veryManyCase(context, axis)),
    ),
    context.has("iterator") &&
      harness.example("the same calls give the same order", () => determinism(context)),
  );
}
