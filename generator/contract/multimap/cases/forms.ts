// A multimap changes its form as it goes: from a few pairs to many, and from close keys to far
// ones. Views, iterators and spans must not notice.

import type { Order } from "../../../spec/spec.js";
import { Context } from "../../frame/context.js";
import { closeSampler, isFar, PLACES, type Place } from "../../samples/close.js";
import { visitsAmid } from "../../script/callbacks.js";
import { nth, range, shuffled, spreadOut, type Choose } from "../../script/choices.js";
import type { Expr, Script } from "../../script/expr.js";
import { Domain, type Item } from "../../script/item.js";
import { beginning, iterator, spread, step } from "../../script/iterators.js";
import { assign, ignoring, inTurn, m, quietly, variable } from "../../script/terms.js";
import { group, type Case, type Group } from "../../suite.js";
import { sameObjects } from "../../views/model/backing.js";
import { allSpans, boxAround, spansOf } from "../calls.js";
import { multimapKind, type Entry, type PairContext } from "../kind.js";
import { copied, visitsBy } from "../operations.js";
import { bufferOf } from "./buffers.js";

/** On both sides of each size at which some layout changes. */
const SIZES = [1, 4, 7, 8, 9, 15, 16, 17, 31, 32, 33];

const ASCENDING: Order = { kind: "natural", descending: false, nullsLast: false, fields: [] };

function spans({ values }: PairContext, entries: readonly Entry[]): Script {
  const keys = spreadOut(entries, 4).map(([key]) => key);
  return [spansOf(values, m, ...keys), allSpans(values, m)];
}

/** Boxes around the first of these keys, and around each other one and the one before it. */
function boxes(context: PairContext, entries: readonly Entry[]): Script {
  if (!context.has("copyValuesWithin") && !context.has("forEachWithin")) return [];
  return entries.flatMap(([key], at) => {
    const box = boxAround(key, nth(entries, Math.max(at - 1, 0))[0]);
    return [
      copied(m, context.values, ["copyValuesWithin", ...box], [false, 1, 1]),
      copied(m, context.values, ["copyValuesWithin", ...box], [true, 300]),
      visitsBy(m, "forEachWithin", box),
    ];
  });
}

/** A few pairs, of which key 0 has the first; and more of them under other keys. */
function fewAndMore({ keys, values }: PairContext, choose: Choose): [Entry[], Entry[]] {
  const width = choose([1, 3, 40]);
  const few = range(choose(SIZES)).map((i): Entry => [keys.at(i % width), values.at(i)]);
  const more = range(36).map((i): Entry => [keys.at(1 + (i % 20)), values.at(40 + i)]);
  return [few, more];
}

/** Pair by pair, and with no audit, which might itself change the form. */
function filled(context: PairContext, entries: readonly Entry[]): Script {
  return [quietly(assign("m", context.from([]))), ...entries.map((entry) => context.put(entry))];
}

/** Only the members that a few pairs answer by themselves, and one audit at the end. */
function fewCase(context: PairContext): Case {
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
  return harness.some(20, "a few pairs come and go", (choose) => {
    const item = (domain: Domain): Item =>
      domain.at(choose(range(4))).spelled(choose(["plain", "respelled"] as const));
    const some = (count: number): Expr[] =>
      range(count).map(() => choose(steps)([item(keys), item(values)]));
    return [...filled(context, []), ...some(10), quietly(m.call("clear")), ...some(50)];
  });
}

function growthCases(context: PairContext): Case[] {
  const { harness, keys, put, remove, find } = context;
  const key = keys.at(0);
  const views = context.views();
  const held = views.map((_, i) => variable(`view${i}`));
  const opened = views.map((view, i) => quietly(assign(`view${i}`, view.of(m))));
  const walks = context.listed([iterator(m), m.call("distinctKeys"), iterator(m.call("get", key))]);
  const reads = context.operations.filter(({ writes }) => !writes);
  const there = harness.some(40, "from few to many, and back", (choose) => {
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
  });
  const visiting = harness.scripts("forEachValue outlives the move to many", (choose) => {
    const [few, more] = fewAndMore(context, choose);
    const growth = more.filter(([other]) => other.index !== key.index).map((one) => put(one));
    return [...filled(context, few), visitsAmid([inTurn(...growth)], m, "forEachValue", key)];
  });
  if (walks.length === 0) return [there, ...context.own([visiting])];
  const walking = harness.some(200, "an iterator meets the move to many", (choose) => {
    const [few, more] = fewAndMore(context, choose);
    return [
      ...filled(context, few),
      beginning(choose(walks)),
      ...choose([[], [step]]),
      ...more.slice(0, choose([1, 36])).map((entry) => put(entry)),
      step,
    ];
  });
  const reading = harness.scripts("no read disturbs an iterator over a few", (choose, random) => {
    const [few] = fewAndMore(context, choose);
    return [
      ...filled(context, few),
      beginning(choose(walks)),
      ...reads.flatMap(({ call }) => [step, call(m, context.pools, random)]),
    ];
  });
  return [there, ...context.own([visiting]), walking, reading];
}

/** `entryOf` makes a pair of each item of `domain`, whose samples lie close together. */
function closeCases(context: PairContext, domain: Domain, entryOf: (item: Item) => Entry): Case[] {
  const name = `${domain.role?.name}s`;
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
  const some = (choose: Choose, random: Choose): Entry[] => {
    const stretch = close.slice(0, choose([24, close.length - 20]));
    return choose([stretch, stretch.toReversed(), shuffled(stretch, random)]);
  };
  const reopened = context.make("fromBuffer", bufferOf(m));
  const built = harness.scripts(`from with close ${name}`, (choose, random) => [
    assign("m", context.from([...some(choose, random), ...choose([[], outliers.slice(0, 1)])])),
    ...look,
    ...(context.has("toBuffer", "fromBuffer") ? [assign("m", reopened), ...look] : []),
  ]);
  if (!mutable) return [built];
  const there = harness.some(24, `from close ${name} to far ones, and back`, (choose, random) => {
    const entries = some(choose, random);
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
  });
  const drifting = harness.scripts(`a window of close ${name} drifts`, (choose) => {
    const [entries, width] = [choose([close, close.toReversed()]), choose([20, 70])];
    const steps = entries.flatMap((entry, i) => {
      const old = entries[i - width];
      return [put(entry), ...(old ? [remove(old), find(old)] : [])];
    });
    return [...filled(context, []), ...steps, ...look];
  });
  return [built, there, drifting];
}

function closeGroup(wide: PairContext, place: Place): Group | false {
  const { spec, target, kind } = wide;
  const domains = kind.domains.map((domain) => {
    const { role } = domain;
    const isScanned = role?.name === "value" && spec.collection === "list";
    const sampler = role && !isScanned && closeSampler(role.type, place);
    // Ranks follow the integers, unless the spec has an order of its own.
    return sampler
      ? new Domain(sampler, spec.name, { ...role, order: role.order ?? ASCENDING })
      : domain;
  });
  if (sameObjects(domains, kind.domains)) return false;
  const context = new Context(spec, target, multimapKind(spec, target, domains));
  const { keys, values } = context;
  return group(
    `in the ${place} of their range`,
    keys !== wide.keys && closeCases(context, keys, (key) => [key, values.at(key.index % 7)]),
    values !== wide.values && closeCases(context, values, (value) => [keys.at(0), value]),
  );
}

export function formCases(context: PairContext): Group {
  return group(
    "changes of form",
    context.mutable && [fewCase(context), growthCases(context)],
    context.harness.sample(PLACES, 1).map((place) => closeGroup(context, place)),
  );
}
