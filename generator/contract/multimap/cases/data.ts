// Transformed values have no spec. Plain data among them goes by content, and all else by identity.

import { range } from "../../script/choices.js";
import { check, original } from "../../script/examples.js";
import { anyOfType, refusal } from "../../script/expectation.js";
import { group, type Group } from "../../suite.js";
import type { PairContext } from "../kind.js";
import { scene, type AnyMultimap, type Scene } from "./scene.js";

/** How to make it, how it prints, and its JSON. No two are equal. */
type Datum = readonly [make: () => unknown, text: string, json: unknown];

const EPOCH = "1970-01-01T00:00:00.000Z";
const bare = (fields: object): object => Object.assign(Object.create(null) as object, fields);

const DATA: readonly Datum[] = [
  [() => 1, "1", 1],
  [() => NaN, "NaN", "NaN"],
  [() => "1", "1", "1"],
  [() => 1n, "1", "1"],
  [() => true, "true", true],
  [() => Symbol.for("s"), "Symbol(s)", Symbol.for("s")],
  [() => null, "null", null],
  [() => undefined, "undefined", { $undefined: true }],
  [() => new Date(0), EPOCH, EPOCH],
  [() => new Date(1), "1970-01-01T00:00:00.001Z", "1970-01-01T00:00:00.001Z"],
  [() => Uint8Array.of(1, 2), "[1, 2]", "AQI="],
  [() => Uint8Array.of(1, 255), "[1, 255]", "Af8="],
  [() => Uint8Array.of(1), "[1]", "AQ=="],
  [() => [], "[]", []],
  [() => [1], "[1]", [1]],
  [() => [1, 2], "[1, 2]", [1, 2]],
  [() => [2, 1], "[2, 1]", [2, 1]],
  [() => [1, [2n, new Date(0)]], `[1, [2, ${EPOCH}]]`, [1, ["2", EPOCH]]],
  [() => ({}), "{}", {}],
  [() => ({ 0: 1 }), "{0=1}", { 0: 1 }],
  [() => ({ a: undefined }), "{a=undefined}", { a: { $undefined: true } }],
  [() => ({ b: undefined }), "{b=undefined}", { b: { $undefined: true } }],
  [() => ({ a: 1, b: 2 }), "{a=1, b=2}", { a: 1, b: 2 }],
  [() => ({ a: 2, b: 1 }), "{a=2, b=1}", { a: 2, b: 1 }],
  [() => ({ a: 1, b: { c: [3n] } }), "{a=1, b={c=[3]}}", { a: 1, b: { c: ["3"] } }],
  [() => bare({ a: 1 }), "{a=1}", { a: 1 }],
];

class Thing {
  toString(): string {
    return "a thing";
  }
}

/** `depth` containers, one inside the other. */
function nested(depth: number, wrap: (inner: unknown) => unknown): unknown {
  return depth === 0 ? 1 : wrap(nested(depth - 1, wrap));
}

function cycle<T extends object>(container: T): T {
  return Object.assign(container, { 0: container });
}

const BY_IDENTITY: readonly (() => unknown)[] = [
  () => new Thing(),
  () => new Map(),
  () => new Date(NaN),
  () => Int8Array.of(1),
  () => () => 1,
  () => Symbol("s"),
  () => cycle([]),
  () => cycle({}),
  () => cycle(bare({})),
];

const ALIKE: readonly (readonly [() => unknown, () => unknown])[] = [
  [() => 0, () => -0],
  [() => NaN, () => new Float64Array(Int32Array.of(-1, -1).buffer)[0]],
  [() => ({ a: 1, b: 2 }), () => bare({ b: 2, a: 1 })],
  ...[(inner: unknown) => [inner], (inner: unknown) => ({ inner })].map(
    (wrap) => [() => nested(32, wrap), () => nested(32, wrap)] as const,
  ),
];

/** The values of a multimap of one pair, transformed into `result`. */
function holding({ utilities, from, key, value }: Scene, result: unknown): AnyMultimap {
  return utilities.transformValues(original(from([[key, value]])), () => result).get(key);
}

function checkAlike(a: AnyMultimap, b: AnyMultimap): void {
  check(() => a.equals(b), true, ...a);
  check(() => a.hashCode(), b.hashCode(), ...a);
}

function byContent(_: PairContext, at: Scene): void {
  for (const [make, text, json] of DATA) {
    const view = holding(at, make());
    for (const [other] of DATA) check(() => view.has(other()), other === make, make(), other());
    checkAlike(view, holding(at, make()));
    check(() => view.toString(), `[${text}]`);
    check(() => view.toJSON(), [json]);
  }
  for (const [one, other] of ALIKE) checkAlike(holding(at, one()), holding(at, other()));
}

function byIdentity(_: PairContext, at: Scene): void {
  for (const make of BY_IDENTITY) {
    const thing = make();
    const view = holding(at, thing);
    check(() => view.equals(holding(at, thing)), true);
    check(() => view.hashCode(), holding(at, thing).hashCode());
    check(() => view.has(make()), false);
    check(() => view.toString(), anyOfType("string"));
  }
  check(() => holding(at, new Thing()).toString(), "[a thing]");
  check(() => new Set(range(8).map(() => holding(at, new Thing()).hashCode())).size, 8);
}

function unmodifiable(_: PairContext, { utilities, from, key, value }: Scene): void {
  const transformed = utilities.transformValues(original(from([[key, value]])), () => false);
  const view = utilities.unmodifiable(transformed).get(key);
  check(() => view.clear(), refusal("TypeError"));
  check(() => [...view], [false]);
}

function forMap(_: PairContext, { utilities }: Scene): void {
  const numbers = utilities.forMap(new Map().set(1, NaN).set(2, 0));
  check(() => numbers.containsEntry(1, NaN), true);
  check(() => numbers.containsEntry(2, -0), true);
  check(() => numbers.containsEntry(1, 0), false);
  const fixed = utilities.forMap(Object.assign(new Map([[1, 2]]), { delete: undefined }));
  check(() => fixed.containsEntry(1, 2), true);
  check(() => fixed.clear(), refusal("TypeError", "forMap", "read-only"));
}

export function dataCases(context: PairContext): Group {
  return group(
    "values with no spec",
    scene(context, "data is compared by content, prints, and goes to JSON", byContent),
    scene(context, "all else is compared by identity", byIdentity),
    scene(context, "unmodifiable over transformValues", unmodifiable),
    scene(context, "forMap compares as Map does, and cannot remove if the map cannot", forMap),
  );
}
