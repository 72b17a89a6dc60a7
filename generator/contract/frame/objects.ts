// A collection as an object among others: equality, hash codes, printing, proxies and JSON.

import { nth, type Choose } from "../script/choices.js";
import { original } from "../script/examples.js";
import { drain, refusal, unspecified } from "../script/expectation.js";
import { Expr, invoke, type Form, type Script } from "../script/expr.js";
import { Item } from "../script/item.js";
import { assign, claim, fn, m, other, throughJson } from "../script/terms.js";
import { group, type Case, type Group } from "../suite.js";
import { checkPrinted, mapOf } from "../views/inspection.js";
import type { SetModel } from "../views/model/collection.js";
import { hasOwnHash } from "./conditions.js";
import type { Context } from "./context.js";
import type { Specials, Tuple } from "./kind.js";
import { making } from "./members.js";
import { proxyCase } from "./proxy.js";

/** The standard contents, rearranged or changed in one small way. */
export function variantsOf(
  { entries }: Context,
  variants: Specials["variants"] = [],
): (readonly Tuple[])[] {
  const respelled = (part: unknown): unknown =>
    part instanceof Item ? part.spelled("respelled") : part;
  const alike = [entries, entries.map((tuple) => tuple.map(respelled)), entries.toReversed()];
  return [...alike, entries.slice(1), entries.slice(0, -1), ...variants];
}

/** A test of `m` and `other` that must hold if the model finds them equal, or if it does not. */
export function ifEqual(isEqual: boolean, test: (a: unknown, b: unknown) => boolean): Expr {
  const apply: Form["apply"] = ({ real }, [a, b]) =>
    real ? test(a, b) : (a as SetModel).equals(b) === isEqual || unspecified();
  return new Expr({ print: (a, b) => `(${String(test)})(${a}, ${b})`, apply }, [m, other]);
}

export const HASHED_ALIKE: Expr = ifEqual(true, (a, b) =>
  Object.is(invoke(a, "hashCode"), invoke(b, "hashCode")),
);

/** No hash code need be any good, but one that ignores a part of the tuples is of no use. */
export function spreadCase(context: Context, what: string, tuples: readonly Tuple[]): Case {
  const codes = tuples.map((tuple) => context.from([tuple]).call("hashCode"));
  const areVaried = (all: unknown): boolean => new Set(drain(all)).size >= codes.length / 2;
  // A hash of the user's may be as weak as it likes, and a few codes may agree by chance.
  const isWeak = hasOwnHash(context) || codes.length < 12;
  const varied = isWeak ? [] : [claim(fn("areVaried", areVaried, codes), true)];
  return context.harness.scripts(`hashCode depends on ${what}`, () => [...codes, ...varied]);
}

function spreadCases(context: Context): Case[] {
  const { domains } = context.kind;
  return domains.map((domain, role) => {
    const first = domains.map((each) => each.at(0));
    const tuples = domain.first(16).map((item) => first.with(role, item));
    return spreadCase(context, `each ${domain.role?.name}`, tuples);
  });
}

export function objectCases(context: Context, { variants, axes }: Specials): Group {
  const { harness, spec, kind, entries, lighter } = context;
  const pairs = [
    ...[...variantsOf(context, variants), []].map((variant) => [entries, variant]),
    ...harness.sample(lighter, 1).map((tuples) => [tuples, tuples]),
  ];
  const anyPair = (choose: Choose): Script =>
    choose(pairs).map((tuples, i) => assign(i === 0 ? "m" : "other", context.from(tuples)));
  const cases = [
    harness.scripts("equals", (choose) => [
      ...anyPair(choose),
      ...[m, other, context.from([])].map((argument) => other.call("equals", argument)),
      m.call("equals", other),
      ...["hashCode", "toString"].map((name) => other.call(name)),
    ]),
    harness.scripts("hashCode agrees with equals", (choose) => [...anyPair(choose), HASHED_ALIKE]),
    ...(axes ? spreadCases(context) : []),
    context.prints &&
      context.example("console.log shows the contents", (_, from) => {
        for (const tuples of lighter.slice(1, 4)) {
          const instance = original(from(tuples.slice(0, 12)));
          checkPrinted(spec.name, instance, (kind.printed ?? mapOf)(instance));
        }
      }),
    axes !== undefined && proxyCase(context),
  ];
  return group("as an object", context.own(cases));
}

/** Writes these tuples as JSON and reads them back, and reads JSON that the suite has written. */
export function throughJsonAndBack(context: Context, tuples: readonly Tuple[]): Script {
  const written = [
    assign("other", context.from(tuples)),
    other.call("toJSON"),
    other.call("toString"),
  ];
  if (!context.has("fromJSON")) return written;
  const ours = assign("m", context.from(tuples, context.comparators, "fromJSON"));
  return [...written, ...making(context, context.make("fromJSON", throughJson(other))), ours];
}

export function jsonCases(context: Context): Group {
  const { harness, spec, entries, lighter } = context;
  const hasJson = (part: unknown): boolean =>
    part instanceof Item ? part.hasJson : context.keys.first(5).every(hasJson);
  const portable = lighter.map((tuples) => tuples.filter((tuple) => tuple.every(hasJson)));
  // A set's elements stand alone in JSON, so they may have any shape.
  const isBare = nth(entries, 0).length === 1 && spec.kind !== "multiset";
  const junk = [null, "[]", ...(isBare ? [] : [[7], [[]], [[0, 0, 0, 0]]])];
  return group(
    "JSON",
    (context.has("toJSON") || context.has("fromJSON")) &&
      harness.some(context.most, "there and back", (choose) =>
        throughJsonAndBack(context, choose(portable)),
      ),
    context.has("fromJSON") &&
      harness.calls("fromJSON refuses other data", [], (choose) =>
        claim(context.make("fromJSON", choose(junk)), refusal("TypeError", spec.name)),
      ),
  );
}
