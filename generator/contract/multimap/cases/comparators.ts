// A class that is given its comparators. With a coarseness of 2, samples 0 and 1 tie.

import { range } from "../../script/choices.js";
import { check, original } from "../../script/examples.js";
import { refusal } from "../../script/expectation.js";
import type { Domain, Item } from "../../script/item.js";
import type { Some } from "../../suite.js";
import type { Entry, PairContext } from "../kind.js";
import { scene, type AnyMultimap, type Scene } from "./scene.js";

/** A view of `[key, false]` for each pair, which has no way to find a key but to scan. */
export function keysOf({ utilities }: Scene, m: AnyMultimap): AnyMultimap {
  return utilities.transformValues(original(m), () => false).entries();
}

function required(context: PairContext, { X }: Scene): void {
  const refused = refusal("TypeError", context.spec.name, "compare");
  const entries = context.has("from") ? [[]] : [];
  for (const given of [[], [{}], [{ compareKeys: 1, compareValues: 1 }]]) {
    check(() => new X(...entries, ...given), refused, given);
    check(() => X.from([], ...given), refused, given);
  }
  check(() => X.withCapacity(5, ...context.comparators).putAll(context.entries), true);
}

function reuse(context: PairContext, { X }: Scene): void {
  const [own, other] = range(2).map(() => context.plain(context.comparing(1)[0]) as object);
  const m = X.from(context.entries, own);
  for (const [name, compare] of Object.entries(other ?? {}))
    check(() => original(X.from(m, { ...own, [name]: compare })) === original(m), false, name);
}

function ties(context: PairContext, at: Scene): void {
  const { spec, keys, values } = context;
  const tying = (domain: Domain): Item =>
    domain.at(domain.role?.order?.kind === "comparator" ? 1 : 0);
  const [first, second]: [Entry, Entry] = [
    [keys.at(0), values.at(0)],
    [tying(keys), tying(values)],
  ];
  const from = (coarseness: number, ...pairs: Entry[]): AnyMultimap =>
    context.plain(context.from(pairs, context.comparing(coarseness))) as AnyMultimap;
  const [key, value] = second.map((item) => item.give());
  const both = from(2, first, second);
  check(() => both.keyCount, 1);
  check(() => both.size, spec.collection === "list" ? 2 : 1);
  check(() => both.containsEntry(key, value), true);
  check(() => both.firstValue(key), values.at(0));
  if (spec.api !== "full") return;
  const one = from(2, first);
  for (const other of [from(1, second), from(2, second)]) {
    check(() => one.equals(other), other.equals(one));
    check(() => !one.equals(other) || one.hashCode() === other.hashCode(), true);
  }
  check(() => one.values().equals([value]), true);
  check(() => keysOf(at, one).equals([[key, false]]), true);
  if (values.size > 2) check(() => one.values().equals([values.at(2).give()]), false);
  if (keys.size > 2) check(() => keysOf(at, one).equals([[keys.at(2).give(), false]]), false);
  if (second[0] !== first[0]) check(() => one.inverse().containsValue(key), false);
}

export function comparatorCases(context: PairContext): Some {
  return [
    scene(context, "the comparators are required", required),
    // That way of filling groups the pairs by the suite's own equality.
    context.fillers[0] !== "replaceValues" &&
      scene(context, "a comparator decides what is equal", ties),
    !context.mutable &&
      context.has("iterator") &&
      scene(context, "from makes a copy if one comparator is another", reuse),
  ];
}
