// Calls that must be refused, with an error of the right class that names the cause.

import { isObject } from "../../samples/values.js";
import { check, original } from "../../script/examples.js";
import { Refusal } from "../../script/expectation.js";
import { group, type Group } from "../../suite.js";
import type { PairContext } from "../kind.js";
import { scene, type AnyMultimap, type Scene } from "./scene.js";

const LONGEST_MESSAGE = 300;

/** What is neither a collection nor a pair, and the words that a message must have for it. */
const CULPRITS: readonly (readonly [unknown, string])[] = [
  [71, "71"],
  [71n, "71n"],
  [null, "null"],
  [undefined, "undefined"],
  ["abc", '"abc"'],
  ["long ".repeat(200), '"long long'],
  [Symbol("culprit"), "culprit"],
];

/** Objects that cannot be turned into text. */
const MUTE: readonly unknown[] = [Object.create(null), Object.setPrototypeOf(() => {}, null)];

class BriefRefusal extends Refusal {
  override matches(error: unknown): boolean {
    return super.matches(error) && String(error).length < LONGEST_MESSAGE;
  }

  override describe(): string {
    return `${super.describe()}, in under ${LONGEST_MESSAGE} characters`;
  }
}

const aTypeError = (...words: string[]): Refusal => new BriefRefusal(["TypeError"], words);
const aRangeError = (...words: string[]): Refusal => new BriefRefusal(["RangeError"], words);

/** `call` must refuse each culprit and each of `more`. */
function refusesAll(name: string, call: (bad: unknown) => unknown, ...more: unknown[]): void {
  for (const [bad, words] of CULPRITS) check(() => call(bad), aTypeError(name, words), bad);
  for (const bad of [...MUTE, ...more]) check(() => call(bad), aTypeError(name), bad);
}

function checkCopying(name: string, m: AnyMultimap, key: unknown): void {
  check(() => m.copyValues(key, [], -71), aRangeError(name, "offset", "-71"));
  check(() => m.copyValues(key, { length: 71 }, 71), aRangeError(name, "71"));
}

function ofMembers(context: PairContext, { X, from, m, key }: Scene): void {
  const { mutable, comparators: last, spec } = context;
  const { name } = spec;
  refusesAll(name, (bad) => (mutable ? m : X.builder(...last)).putAll(key, bad), Object("abc"));
  for (const [bad, words] of CULPRITS) check(() => X.from([bad], ...last), aTypeError(name, words));
  checkCopying(name, m, key);
  check(() => X.withCapacity(-71, 1, ...last), aRangeError(name, "keys", "-71"));
  check(() => X.withCapacity(1, 2 ** 40, ...last), aRangeError(name, "valuesPerKey"));
  for (const bad of [-1, 0.5, NaN, Infinity]) {
    check(() => X.withCapacity(bad, 1, ...last), aRangeError(name), bad);
    check(() => X.withCapacity(1, bad, ...last), aRangeError(name), bad);
  }
  // Anything else would come out as 0.
  const text = context.values
    .first(5)
    .find((item) => !/number|bigint|boolean/.test(typeof item.give()));
  if (text === undefined) return;
  const [other, typed] = [from([[key, text]]), new Int32Array(9)];
  check(() => other.copyValues(key, typed), aTypeError(name, "typed array"));
  check(() => other.copyValuesWithin(key, key, typed), aTypeError(name, "typed array"));
}

/** A class in one file has its own copy of the code that shows what it refuses. */
function ofNumbers({ spec }: PairContext, { m, value }: Scene): void {
  for (const [bad, words] of [...CULPRITS.slice(1), [[71], "array of length 1"] as const])
    check(() => m.put(bad, value), aTypeError(spec.name, words), bad);
}

function ofViews({ keys, mutable, spec }: PairContext, { m, key, value }: Scene): void {
  const { name, collection, ordering } = spec;
  const [low, high] = keys.first(2).sort((a, b) => a.rank - b.rank);
  if (ordering === "sorted" && low && high) {
    const ends = [low, high].map((end) => end.stored[0]).filter((end) => !isObject(end));
    const words = ends.map((end) => String(end).slice(0, 20));
    check(() => m.keySet().subSet(high.give(), low.give()), aRangeError(name, ...words));
  }
  if (collection === "list") {
    check(() => m.get(key).subList(0, 71), aRangeError(name, "`to`", "71"));
    check(() => m.get(key).subList(71, 1), aRangeError(name, "`from`", "71"));
  }
  if (!mutable) {
    check(() => m.inverse().keySet().clear(), aTypeError(name));
    return check(() => m.get(key).clear(), aTypeError(name, "read-only"));
  }
  refusesAll(name, (bad) => m.get(key).addAll(bad), Object("abc"));
  check(() => m.keySet().add(key), aTypeError(name, "add"));
  check(() => m.keys().remove(key, -71), aRangeError(name, "count", "-71"));
  check(() => m.keys().setCount(key, -71), aRangeError(name, "count", "-71"));
  if (collection !== "list") return;
  check(() => m.get(key).removeAt(71), aRangeError(name, "index", "71", "from 0 to"));
  check(() => m.get(key).subList(0, 1).removeAt(1), aRangeError("from 0 to 0"));
  check(() => m.get(key).subList(0, 0).removeAt(0), aRangeError("empty"));
  check(() => m.get(key).insert(71, value), aRangeError(name, "index", "71"));
}

function ofUtilities(
  { mutable, spec }: PairContext,
  { utilities, m: standIn, key, value }: Scene,
): void {
  const [{ name }, m, never] = [spec, original(standIn), (): boolean => false];
  const filters = ["filterKeys", "filterValues", "filterEntries"] as const;
  const partial = ["get", "has", "keys"].map((lacking) => ({
    get() {},
    has() {},
    keys() {},
    [lacking]: undefined,
  }));
  const lookalikes = [[71], { asMap() {} }, { store: { shape: {} } }, ...partial];
  for (const own of [...filters, "transformValues", "transformEntries", "unmodifiable"] as const)
    check(() => utilities[own](71, never), aTypeError(own, "71"));
  for (const own of ["unmodifiable", "forMap"] as const)
    refusesAll(own, (bad) => utilities[own](bad), ...lookalikes);
  check(() => utilities.unmodifiable(m).clear(), aTypeError(name, "read-only"));
  checkCopying(name, utilities.unmodifiable(m), key);
  if (!mutable) return;
  for (const own of filters)
    check(() => utilities[own](m, never).put(key, value), aRangeError(name, "=", "filter"), own);
  refusesAll(name, (bad) => utilities.filterKeys(m, never).putAll([bad]));
  if (spec.collection === "list")
    check(
      () => utilities.transformValues(m, never).get(key).set(0, true),
      aTypeError(name, "replace"),
    );
}

export function errorCases(context: PairContext): Group {
  const { spec, keys, mutable } = context;
  const isNumber = spec.key.kind === "scalar" && typeof keys.at(0).give() === "number";
  return group(
    "errors name their cause",
    scene(context, "members", ofMembers),
    mutable && isNumber && scene(context, "a key that is no number", ofNumbers),
    scene(context, "views", ofViews),
    spec.api === "full" && scene(context, "utilities", ofUtilities),
  );
}
