// Transformed values have no spec. Plain data among them goes by content, and all else by identity.

import { range } from "../../script/choices.js";
import { expecting } from "../../script/expectation.js";
import type { Expr } from "../../script/expr.js";
import type { Script } from "../../script/run.js";
import { apply, assign, claim, identical, macro, made, variable } from "../../script/terms.js";
import { group, type Group } from "../../suite.js";
import { m } from "../../context.js";
import type { Context } from "../context.js";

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

export function dataCases(context: Context): Group {
  const { harness, keys, values } = context;
  const [a, b] = [variable("a"), variable("b")];
  const setup = assign("m", context.from([[keys.at(0), values.at(0)]]));
  const always = (value: Expr): Expr =>
    macro(
      (text) => `() => ${text}`,
      (result) => () => result,
      value,
    );
  const hold = (name: string, value: Expr): Expr =>
    claim(
      assign(name, apply("transformValues", m, always(value)).call("get", keys.at(0))),
      undefined,
    );
  const agree: Script = [
    claim(a.call("equals", b), true),
    claim(identical(a.call("hashCode"), b.call("hashCode")), true),
  ];
  const anyText = expecting(
    () => "a string",
    (text) => typeof text === "string",
  );
  const thing = variable("thing");
  return group(
    "transformed values",
    harness.fullOnly([
      harness.scripts("data is compared by content", () => [
        setup,
        ...DATA.flatMap(([make]) => [
          hold("a", made(make)),
          ...DATA.map(([other]) => claim(a.call("has", made(other)), other === make)),
        ]),
        ...[...DATA.map(([make]) => [make, make] as const), ...ALIKE].flatMap(([one, other]) => [
          hold("a", made(one)),
          hold("b", made(other)),
          ...agree,
        ]),
      ]),
      harness.scripts("data prints, and goes to JSON", () => [
        setup,
        ...DATA.flatMap(([make, text, json]) => [
          hold("a", made(make)),
          claim(a.call("toString"), `[${text}]`),
          claim(a.call("toJSON"), [json]),
        ]),
        hold(
          "a",
          made(() => new Thing()),
        ),
        claim(a.call("toString"), "[a thing]"),
      ]),
      harness.scripts("hash codes tell objects apart", () => {
        const codes = range(8).map(() =>
          apply("transformValues", m, always(made(() => new Thing()))).call("hashCode"),
        );
        const count = macro(
          (text) => `new Set(${text}).size`,
          (all) => new Set(all as unknown[]).size,
          codes,
        );
        return [setup, claim(count, codes.length)];
      }),
      harness.scripts("all else is compared by identity", () => [
        setup,
        ...BY_IDENTITY.flatMap((make) => [
          claim(assign("thing", made(make)), undefined),
          hold("a", thing),
          hold("b", thing),
          ...agree,
          claim(a.call("has", made(make)), false),
          claim(a.call("toString"), anyText),
        ]),
      ]),
    ]),
  );
}
