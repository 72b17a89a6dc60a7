// Fills and drains a multimap across every size at which a layout changes.

import { isDeepStrictEqual } from "node:util";
import { range, shuffled, type Choose } from "../../script/choices.js";
import { drain } from "../../script/expectation.js";
import type { Expr } from "../../script/expr.js";
import type { Domain, Item } from "../../script/item.js";
import type { Script } from "../../script/run.js";
import { assign, claim, list, macro, variable } from "../../script/terms.js";
import { group, needing, type Case, type Group } from "../../suite.js";
import { m } from "../../context.js";
import type { Context, Entry } from "../context.js";
import { commandsFor } from "./commands.js";
import { crowdCases } from "./crowd.js";
import { longRunCases } from "./long-runs.js";
import { upkeepCases } from "./upkeep.js";

/** Many keys with one value each, or many values under one key. */
interface Axis {
  readonly name: string;
  readonly domain: Domain;
  readonly sorted: boolean;
  entry(item: Item): Entry;
}

type Order = "ascending" | "descending" | "shuffled";

function ordered(axis: Axis, count: number, order: Order, choose: Choose): Entry[] {
  const items = axis.domain
    .first(count)
    .sort((a, b) => (order === "descending" ? b.rank - a.rank : a.rank - b.rank));
  return (order === "shuffled" ? shuffled(items, choose) : items).map((item) => axis.entry(item));
}

const TELLING = new Set([0, 1, 2, 5, 9, 17, 33, 65, 129, 600]);

/** The steps, with a pause wherever a telling number of them is `done`, or is still `left`. */
function paused(steps: readonly Expr[], counting: "done" | "left", pause: () => Script): Expr[] {
  return steps.flatMap((step, i) =>
    TELLING.has(counting === "done" ? i + 1 : steps.length - i - 1) ? [step, ...pause()] : [step],
  );
}

function axisCases(context: Context, axis: Axis): Case[] {
  const { harness, mutable, keys, values, put, remove, find } = context;
  const count = Math.min(harness.budget.samples, axis.sorted ? Infinity : 300);
  const fresh = harness.fork();
  const neighbours = [
    [keys.at(1), values.at(1)],
    [keys.at(2), values.at(0)],
  ];
  const probes = (choose: Choose): (() => Script) => {
    const command = commandsFor(
      context,
      axis.domain === keys ? { keys: count, values: 2 } : { keys: 1, values: count },
    );
    return () => range(3).map(() => command.read(choose));
  };
  const upkeep = [
    [],
    [],
    [m.call("trimToSize")],
    [assign("original", m), assign("m", m.call("clone"))],
  ];
  const fillAndDrain = (fill: Order, empty: Order, size: number): Script => {
    const choose = fresh();
    const look = probes(choose);
    const pause = (): Script => [...look(), ...choose(upkeep)];
    const entries = ordered(axis, size, fill, choose);
    const removals = ordered(axis, size, empty, choose).map((entry) => remove(entry));
    return [
      assign("m", context.from(neighbours)),
      ...paused(
        entries.map((entry) => put(entry)),
        "done",
        pause,
      ),
      ...entries.map((entry) => find(entry)),
      ...look(),
      ...paused(removals, "left", pause),
      m.call("putAll", list(entries.slice(0, 40))),
    ];
  };
  const built = (order: Order): Script => {
    const choose = fresh();
    const entries = ordered(axis, count, order, choose);
    const look = probes(choose);
    return [
      assign("m", context.from([...neighbours, ...entries, ...entries.slice(0, 50)])),
      ...entries.map((entry) => find(entry)),
      ...range(10).flatMap(look),
    ];
  };
  const orders: Order[] = ["ascending", "descending", "shuffled"];
  const cases = [harness.scripts(`from with ${axis.name}`, (choose) => built(choose(orders)))];
  if (!mutable) return cases;
  const rounds: [Order, Order, number][] = [
    ["ascending", "ascending", count],
    ["descending", "descending", count],
    ["shuffled", "shuffled", count],
    ["ascending", "descending", 150],
    ["descending", "ascending", 150],
  ];
  const queue = (window: number): Script => {
    const entries = range(4 * window + 40).map((at) => axis.entry(axis.domain.at(at)));
    const steps = entries.flatMap((entry, i) => {
      const oldest = entries[i - window];
      return [put(entry), ...(oldest ? [remove(oldest)] : [])];
    });
    return [
      assign("m", context.from(neighbours)),
      ...paused(steps, "left", probes(fresh())),
      m.call("clear"),
      ...steps.slice(0, 2 * window),
    ];
  };
  return [
    ...cases,
    harness.scripts(`put and remove with ${axis.name}`, (choose) =>
      fillAndDrain(...choose(rounds)),
    ),
    harness.scripts(`a queue with ${axis.name}, cleared and refilled`, (choose) =>
      queue(choose([3, 12, 40, 140])),
    ),
  ];
}

/** Inserts into a list until it is long, and removes until it is gone, at the same relative place. */
function listEditCase(context: Context): Case {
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
function neighboursCase(context: Context): Case {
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

function determinismCase(context: Context): Case {
  const { harness, mutable } = context;
  const entries = [...context.grid(50, 2), ...context.grid(2, 140)];
  const twin = variable("twin");
  const sameOrder = macro(
    (a, b) => `isDeepStrictEqual([...${a}], [...${b}])`,
    (a, b) => isDeepStrictEqual(drain(a), drain(b)),
    m,
    twin,
  );
  const removals = mutable ? entries.filter((_, i) => i % 3 === 0) : [];
  return harness.scripts("the same calls give the same order", () => [
    ...["m", "twin"].flatMap((name) => [
      assign(name, context.from(entries)),
      ...removals.map((entry) => context.remove(entry, variable(name))),
    ]),
    claim(sameOrder, true),
  ]);
}

export function scaleCases(context: Context): Group {
  const { spec, keys, values, mutable } = context;
  const editsLists = context.has("get") && mutable && spec.collection === "list";
  const axes: Axis[] = [
    {
      name: "many keys",
      domain: keys,
      sorted: spec.ordering === "sorted",
      entry: (key) => [key, values.at(key.index % 2)],
    },
    {
      name: "many values",
      domain: values,
      sorted: spec.collection === "sorted-set",
      entry: (value) => [keys.at(0), value],
    },
  ];
  return group("at scale", [
    ...axes.flatMap((axis) => axisCases(context, axis)),
    ...(editsLists ? [listEditCase(context)] : []),
    ...context.harness.fullOnly([
      neighboursCase(context),
      ...upkeepCases(context),
      ...longRunCases(context),
      ...crowdCases(context),
    ]),
    needing("iterator", determinismCase(context)),
  ]);
}
