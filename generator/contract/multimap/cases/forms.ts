// A multimap changes its form as it goes: from a few pairs to many, and from close keys to far
// ones. Views, iterators and spans must not notice.

import type { MultimapSpec, Order } from "../../../spec/spec.js";
import { m } from "../../context.js";
import { closeSampler, isFar, PLACES, type Place } from "../../samples/close.js";
import { nth } from "../../samples/sampler.js";
import { range, seededChoice, shuffled, spreadOut, type Choose } from "../../script/choices.js";
import { Expr, invoke } from "../../script/expr.js";
import { Domain, type Item } from "../../script/item.js";
import type { Script } from "../../script/run.js";
import {
  assign,
  ignoring,
  inTurn,
  iterator,
  next,
  quietly,
  spread,
  variable,
} from "../../script/terms.js";
import { group, type Case, type Group, type Suite } from "../../suite.js";
import type { Target } from "../../target.js";
import { boxAround } from "../boxes.js";
import { Context, type Entry } from "../context.js";
import { copied, visitsBy } from "../operations.js";
import { allSpans, spansOf } from "../spans.js";
import { instanceSubject } from "../subject.js";
import { visitsAmid } from "./reallocation.js";

/** On both sides of each size at which some layout changes. */
const SIZES = [1, 4, 7, 8, 9, 15, 16, 17, 31, 32, 33];

const ASCENDING: Order = { kind: "natural", descending: false, nullsLast: false, fields: [] };

const step = next(variable("iterator"));

function spans({ values }: Context, entries: readonly Entry[]): Script {
  const keys = spreadOut(entries, 4).map(([key]) => key);
  return [spansOf(values, m, ...keys), allSpans(values, m)];
}

/** Boxes around the first of these keys, and around each other one and the one before it. */
function boxes(context: Context, entries: readonly Entry[]): Script {
  if (!context.has("copyValuesWithin") && !context.has("forEachWithin")) return [];
  return entries.flatMap(([key], at) => {
    const box = boxAround(key, nth(entries, Math.max(at - 1, 0))[0]);
    return [
      copied(m, context.values, ["copyValuesWithin", ...box], [false, 1, 1]),
      visitsBy(m, "forEachWithin", box),
    ];
  });
}

/** A few pairs, of which key 0 has the first; and more of them under other keys. */
function fewAndMore({ keys, values }: Context, choose: Choose): [Entry[], Entry[]] {
  const width = choose([1, 3, 40]);
  const few = range(choose(SIZES)).map((i): Entry => [keys.at(i % width), values.at(i)]);
  const more = range(36).map((i): Entry => [keys.at(1 + (i % 20)), values.at(40 + i)]);
  return [few, more];
}

/** Pair by pair, and with no audit, which might itself change the form. */
function filled(context: Context, entries: readonly Entry[]): Script {
  return [quietly(assign("m", context.from([]))), ...entries.map((entry) => context.put(entry))];
}

/** Only the members that a few pairs answer by themselves, and one audit at the end. */
function fewCase(context: Context): Case {
  const { harness, keys, values, put, remove, find, spec } = context;
  const isOrdered = spec.collection !== "set";
  const onKey =
    (member: string, isCompared = true) =>
    ([key]: Entry): Expr =>
      quietly(isCompared ? m.call(member, key) : ignoring(m.call(member, key)));
  const steps = [
    ...[put, put, put, put, remove, remove, find],
    ...["count", "containsKey"].map((member) => onKey(member)),
    ...["valuesOf", "firstValue", "removeAll"].map((member) => onKey(member, isOrdered)),
    () => quietly(m.get("size")),
  ];
  return harness.scripts("a few pairs come and go", (choose) => {
    const random = seededChoice(harness.seed + choose(range(20)));
    const item = (domain: Domain): Item =>
      domain.at(random(range(4))).spelled(random(["plain", "respelled"] as const));
    const some = (count: number): Expr[] =>
      range(count).map(() => random(steps)([item(keys), item(values)]));
    return [...filled(context, []), ...some(10), quietly(m.call("clear")), ...some(50)];
  });
}

function growthCases(context: Context): Case[] {
  const { harness, keys, put, remove, find } = context;
  const key = keys.at(0);
  const subject = instanceSubject(context);
  const views = context.views();
  const held = views.map((_, i) => variable(`view${i}`));
  const opened = views.map((view, i) => quietly(assign(`view${i}`, view.of(m))));
  const walks = context.listed([iterator(m), m.call("distinctKeys"), iterator(m.call("get", key))]);
  const reads = context.operations.filter(({ writes }) => !writes);
  const there = harness.scripts(
    "from few to many, and back",
    (choose) => {
      const [few, more] = fewAndMore(context, choose);
      const isHeld = choose([true, false]);
      const look = [...held.map(spread), ...spans(context, [...few, ...more])];
      return [
        ...filled(context, few),
        ...(isHeld ? opened : []),
        ...more.flatMap((entry) => [put(entry), find(entry)]),
        ...(isHeld ? [] : opened),
        ...look,
        ...more.flatMap((entry) => [remove(entry), find(entry)]),
        ...choose([[], [m.call("trimToSize")], [m.call("clear"), ...few.map((one) => put(one))]]),
        ...look,
        ...more.map((entry) => put(entry)),
        ...look,
      ];
    },
    40,
  );
  const visiting = harness.scripts("forEachValue outlives the move to many", (choose) => {
    const [few, more] = fewAndMore(context, choose);
    const growth = more.filter(([other]) => other.index !== key.index).map((one) => put(one));
    return [...filled(context, few), visitsAmid([inTurn(...growth)], m, "forEachValue", key)];
  });
  if (walks.length === 0) return [there, ...context.own([visiting])];
  const walking = harness.scripts(
    "an iterator meets the move to many",
    (choose) => {
      const [few, more] = fewAndMore(context, choose);
      return [
        ...filled(context, few),
        assign("iterator", choose(walks)),
        ...choose([[], [step]]),
        ...more.slice(0, choose([1, 36])).map((entry) => put(entry)),
        step,
      ];
    },
    200,
  );
  const reading = harness.scripts("no read disturbs an iterator over a few", (choose) => {
    const [few] = fewAndMore(context, choose);
    return [
      ...filled(context, few),
      assign("iterator", choose(walks)),
      ...reads.flatMap(({ call }) => [step, call(m, subject, harness.choose)]),
    ];
  });
  return [there, ...context.own([visiting]), walking, reading];
}

/** `entryOf` makes a pair of each item of `domain`, whose samples lie close together. */
function closeCases(
  context: Context,
  name: string,
  domain: Domain,
  entryOf: (item: Item) => Entry,
): Case[] {
  const { harness, mutable, put, remove, find } = context;
  const all = domain.first(Infinity).toSorted((a, b) => a.rank - b.rank);
  const [far, close] = [true, false].map((wanted) =>
    all.filter(({ index }) => isFar(domain.sampler, index) === wanted).map(entryOf),
  ) as [Entry[], Entry[]];
  const outliers = spreadOut(far, 4);
  const look = [
    ...[...close, ...outliers].map((entry) => find(entry)),
    ...spans(context, close),
    ...boxes(context, [...close.slice(0, 2), ...spreadOut(close.slice(16), 3), ...outliers]),
  ];
  const fresh = harness.fork();
  const some = (choose: Choose): Entry[] => {
    const stretch = close.slice(0, choose([24, close.length - 20]));
    return choose([stretch, stretch.toReversed(), shuffled(stretch, fresh())]);
  };
  const reopened = new Expr(
    {
      member: "toBuffer",
      print: (text) => `${text}.toBuffer()`,
      apply: (side, [x]) => (side.real ? invoke(x, "toBuffer") : x),
    },
    [m],
  );
  const built = harness.scripts(`from with close ${name}`, (choose) => [
    assign("m", context.from([...some(choose), ...choose([[], outliers.slice(0, 1)])])),
    ...look,
    ...(context.has("toBuffer", "fromBuffer")
      ? [
          assign("other", context.make("fromBuffer", reopened)),
          ...look,
          assign("m", variable("other")),
          ...look,
        ]
      : []),
  ]);
  if (!mutable) return [built];
  const there = harness.scripts(
    `from close ${name} to far ones, and back`,
    (choose) => {
      const entries = some(choose);
      const churn = [...entries, ...entries].flatMap((entry) => [remove(entry), put(entry)]);
      const refill = [m.call("clear"), ...entries.map((entry) => put(entry))];
      const outlier = choose(outliers);
      return [
        ...filled(context, entries),
        ...look,
        put(outlier),
        ...look,
        remove(outlier),
        ...choose([churn, [m.call("trimToSize")], refill]),
        assign("m", m.call("clone")),
        ...look,
        ...outliers.map((entry) => put(entry)),
        ...look,
      ];
    },
    24,
  );
  const drifting = harness.scripts(`a window of close ${name} drifts`, (choose) => {
    const [entries, width] = [choose([close, close.toReversed()]), choose([20, 70])];
    const steps = entries.flatMap((entry, i) => [
      put(entry),
      ...entries
        .slice(Math.max(i - width, 0), Math.max(i - width + 1, 0))
        .flatMap((old) => [remove(old), find(old)]),
    ]);
    return [...filled(context, []), ...steps, ...look];
  });
  return [built, there, drifting];
}

function closeGroup(spec: MultimapSpec, target: Target, wide: Context, place: Place): Suite[] {
  const domainOf = (role: "key" | "value"): Domain | undefined => {
    const sampler = closeSampler(spec[role], place);
    // Ranks follow the integers, unless the spec has an order of its own.
    const order = spec[`${role}Order`] ?? ASCENDING;
    return sampler && new Domain(sampler, spec.name, role, order);
  };
  const [keys, values] = [
    domainOf("key"),
    spec.collection === "list" ? undefined : domainOf("value"),
  ];
  if (!keys && !values) return [];
  const context = new Context(spec, target, keys ?? wide.keys, values ?? wide.values, wide.numbers);
  const key = context.keys.at(0);
  const ofKey = (item: Item): Entry => [item, context.values.at(item.index % 7)];
  return [
    group(`in the ${place} of their range`, [
      ...(keys ? closeCases(context, "keys", keys, ofKey) : []),
      ...(values ? closeCases(context, "values", values, (item) => [key, item]) : []),
    ]),
  ];
}

export function formCases(context: Context, target: Target): Group {
  const { spec, harness, mutable } = context;
  return group("changes of form", [
    ...(mutable ? [fewCase(context), ...growthCases(context)] : []),
    ...harness.sample(PLACES, 1).flatMap((place) => closeGroup(spec, target, context, place)),
  ]);
}
