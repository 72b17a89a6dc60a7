// A multimap as an object among others: equality, hash codes, printing, proxies.

import { inspect, isDeepStrictEqual } from "node:util";
import { hasOwnHash } from "../../conditions.js";
import { range } from "../../script/choices.js";
import { drain, unspecified } from "../../script/expectation.js";
import { Expr, invoke } from "../../script/expr.js";
import { apply, assign, claim, macro, variable } from "../../script/terms.js";
import { group, type Case, type Group } from "../../suite.js";
import { printsAs } from "../../views/inspection.js";
import { m } from "../../context.js";
import type { Context, Entry } from "../context.js";
import type { MultimapModel } from "../model/multimap.js";
import { proxyCase } from "./proxy.js";

const other = variable("other");

/** The standard contents, rearranged or changed in one small way. */
export function variantsOf({ entries, keys, values }: Context): (readonly Entry[])[] {
  return [
    entries,
    entries.map(([key, value]) => [key.spelled("respelled"), value.spelled("respelled")]),
    entries.toSorted(([a], [b]) => b.index - a.index),
    entries.toReversed(),
    entries.slice(0, -1),
    [...entries, [keys.at(0), values.at(5)]],
    [...entries, [keys.at(3), values.at(0)]],
    entries.with(-1, [keys.at(0), values.at(5)]),
    entries.with(-1, [keys.at(2), values.at(3)]),
    entries.with(6, [keys.at(3), values.at(1)]),
  ];
}

/** `test` is asked of the two real multimaps unless the model finds their contents equal. */
function whenUnequal(text: string, test: (a: unknown, b: unknown) => boolean): Expr {
  const ask = ({ real }: { real: boolean }, [a, b]: unknown[]): unknown =>
    real ? test(a, b) : sameContents(a as MultimapModel, b as MultimapModel) ? unspecified() : true;
  return new Expr({ print: () => text, apply: ask }, [m, other]);
}

function sameContents(a: MultimapModel, b: MultimapModel): boolean {
  return a.equals(b);
}

function hashCases(context: Context, pairOf: (entries: readonly Entry[]) => Expr[]): Case[] {
  const { harness, keys, values } = context;
  const hashOf = (x: unknown): unknown => invoke(x, "hashCode");
  const agree = new Expr(
    {
      print: (a, b) => `${a}.hashCode() === (${b}.hashCode() | 0)`,
      apply: (side, [a, b]) =>
        side.real
          ? hashOf(a) === (Number(hashOf(b)) | 0)
          : sameContents(a as MultimapModel, b as MultimapModel) || unspecified(),
    },
    [m, other],
  );
  const { key, value } = context.spec;
  const spreads = (domain: typeof keys, entry: (at: number) => Entry): Expr[] => {
    if (domain.size < 16 || hasOwnHash(key, value)) return [];
    const codes = range(16).map((at) => context.from([entry(at)]).call("hashCode"));
    const varied = macro(
      (text) => `new Set(${text}).size > 7`,
      (all) => new Set(all as unknown[]).size > 7,
      codes,
    );
    return [claim(varied, true)];
  };
  return [
    harness.scripts("hashCode agrees with equals", (choose) => [
      ...pairOf(choose(variantsOf(context))),
      agree,
      ...(context.full ? [assign("other", apply("unmodifiable", other)), agree] : []),
    ]),
    harness.scripts("hashCode is Java's", () =>
      range(16).flatMap((at) =>
        [
          [keys.at(at), values.at(0)],
          [keys.at(0), values.at(at)],
        ].map((entry) => context.from([entry]).call("hashCode")),
      ),
    ),
    harness.scripts("hashCode depends on keys and values", () => [
      ...spreads(keys, (at) => [keys.at(at), values.at(0)]),
      ...spreads(values, (at) => [keys.at(0), values.at(at)]),
    ]),
  ];
}

export function objectCases(context: Context): Group {
  const { harness, keys, values } = context;
  const { name } = context.spec;
  const pairOf = (entries: readonly Entry[]): Expr[] => [
    ...context.setup,
    assign("other", context.from(entries)),
  ];
  const shown = (x: unknown): string => inspect(x, { depth: null, breakLength: Infinity });
  const heading = macro(
    (text) => `inspect(${text}).split(" ")[0]`,
    (x) => inspect(x).split(/\s/, 1)[0],
    m,
  );
  const whenDeep = macro(
    (text) => `inspect([${text}], { depth: 0 })`,
    (x) => inspect([x], { depth: 0 }),
    m,
  );
  // The arrays of values are no level of their own.
  const shallow = macro(
    (text) => `inspect(${text}, { depth: 0 }).endsWith(inspect(groups, { depth: 1 }))`,
    (x) => {
      const groups = drain(invoke(x, "distinctKeys")).map(
        (key) => [key, invoke(x, "valuesOf", key)] as const,
      );
      const expected = inspect(new Map(groups), { depth: 1 });
      return inspect(x, { depth: 0 }).endsWith(expected.slice(expected.indexOf("{")));
    },
    m,
  );
  const byContent = [keys, values].every((domain) => domain.first(8).every((item) => item.hasJson));
  const structural = whenUnequal(
    "!isDeepStrictEqual(m, other)",
    (a, b) => !isDeepStrictEqual(a, b),
  );
  const printed = whenUnequal("inspect(m) !== inspect(other)", (a, b) => shown(a) !== shown(b));
  const fixed = apply("unmodifiable", other);
  const equalsCase = harness.scripts("equals", (choose) => [
    ...pairOf(choose([...variantsOf(context), []])),
    m.call("equals", other),
    other.call("equals", m),
    other.call("equals", context.from([])),
    ...(context.full ? [m.call("equals", fixed), fixed.call("equals", m)] : []),
  ]);
  const printing = harness.scripts("console.log shows the contents", (choose) => [
    ...pairOf(choose(variantsOf(context))),
    ...(byContent ? [printed] : []),
    assign("m", context.from(keys.first(12).map((key) => [key, values.at(0)]))),
    printsAs(m, "Multimap"),
    claim(heading, `${name}(${keys.first(12).length})`),
    claim(whenDeep, `[ [${name}] ]`),
    claim(shallow, true),
  ]);
  return group("as an object", [
    ...context.own([equalsCase, ...hashCases(context, pairOf)]),
    ...context.ifPrints(printing),
    ...(byContent
      ? [
          harness.scripts("two that differ are not deeply equal", (choose) => [
            ...pairOf(choose(variantsOf(context))),
            structural,
          ]),
        ]
      : []),
    proxyCase(context),
  ]);
}
