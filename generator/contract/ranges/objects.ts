// A collection of ranges as a whole: how it is made, compared, printed and stored.

import { inspect } from "node:util";
import { m, X } from "../context.js";
import { check, checkPrinted, onClass, throughJson } from "../script/checks.js";
import { range, type Choose } from "../script/choices.js";
import { drain, refusal } from "../script/expectation.js";
import type { Expr } from "../script/expr.js";
import {
  assign,
  claim,
  identical,
  iterated,
  list,
  macro,
  made,
  variable,
} from "../script/terms.js";
import { group, needing, type Case, type Group } from "../suite.js";
import type { Context } from "./context.js";
import { MOST, view, viewing } from "./sequences.js";

const other = variable("other");

/** What `console.log` shows of a collection or a view. */
function printedOf({ values }: Context, ranges: unknown): object {
  if (!values) return drain(ranges).map(String);
  return (drain(ranges) as unknown[][]).map(([given, value]) => [String(given), value]);
}

function checkView(context: Context, real: unknown): void {
  const options = { breakLength: Infinity, compact: true };
  const label = `Range${context.values ? "Map" : "Set"}View(${drain(real).length}) `;
  check(
    "inspect(view)",
    () => inspect(real, options),
    label + inspect(printedOf(context, real), options),
  );
}

/** No hash code is promised, but one that ignores the endpoints is of no use. */
export function hashCase(context: Context): Case {
  const { harness, scale } = context;
  const script = (choose: Choose): Expr[] => {
    const value = context.anyValue(choose);
    const codes = scale.endpoints.map((_, i) =>
      context
        .holding(list([context.item(scale.range([2 * i + 1, scale.everything[1]]), value)]))
        .call("hashCode"),
    );
    const varied = macro(
      (text) => `new Set(${text}).size > ${codes.length / 2}`,
      (all) => new Set(all as unknown[]).size > codes.length / 2,
      codes,
    );
    return [...codes, ...(scale.keys.sampler.fixedWidth ? [claim(varied, true)] : [])];
  };
  return needing("hashCode", harness.scripts("hashCode depends on the endpoints", script, 1));
}

function jsonCases(context: Context): Case[] {
  const { harness, spec, values, scale } = context;
  const domains = values ? [scale.keys, values] : [scale.keys];
  if (!domains.every((domain) => domain.first(5).every((item) => item.hasJson))) return [];
  const endpoint = spec.kind === "range-set" ? spec.element : spec.key;
  const entry = (given: unknown): unknown[] => [
    values ? [given, values.sampler.json(0, false)] : given,
  ];
  const junk: [json: unknown, cause: string][] = [
    ["[]", "JSON.parse"],
    [{}, "an array"],
    [[7], values ? "[range, value]" : "gte"],
    [entry(7), "range 0"],
    [entry({ from: 1 }), '"from"'],
    [entry({ gtx: 1 }), '"gtx"'],
    [entry({ xlt: 1 }), '"xlt"'],
    [entry({ gt: 1, gte: 1 }), "both gte and gt"],
  ];
  if (values) junk.push([[[{}]], "[range, value]"]);
  if (endpoint.kind === "scalar") junk.push([entry({ gte: {} }), "gte"]);
  const back = (choose: Choose): Expr[] => [
    assign("m", context.holding(context.anyItems(choose, 4), context.comparators, "fromJSON")),
    assign("other", context.make("fromJSON", throughJson(m))),
    other.call("equals", m),
  ];
  return [
    harness.scripts("toJSON", (choose) => [context.filled(choose, 4), m.call("toJSON")], MOST),
    harness.scripts("fromJSON", back, MOST),
    harness.scripts("fromJSON refuses other data", () =>
      junk.map(([json, cause]) =>
        claim(
          context.make(
            "fromJSON",
            made(() => structuredClone(json)),
          ),
          refusal("TypeError", spec.name, cause),
        ),
      ),
    ),
  ];
}

export function builderCase(context: Context): Case {
  const { harness, scale, values } = context;
  const builder = variable("builder");
  const call = (choose: Choose): Expr => {
    const name = choose(values ? ["put", "putCoalescing", "putAll"] : ["add", "addAll"]);
    const args = name.endsWith("All")
      ? [list([context.anyItem(choose), context.anyItem(choose)])]
      : [scale.anyRange(choose), ...context.anyValue(choose)];
    return identical(builder.call(name, ...args), builder);
  };
  const script = (choose: Choose): Expr[] => [
    assign("builder", context.make("builder")),
    ...["a", "b", "c"].flatMap((name) => [
      ...range(4).map(() => call(choose)),
      assign(name, builder.call("build")),
    ]),
  ];
  const name = `a builder refuses overlaps among ${scale.endpoints.length} endpoints, and goes on after build`;
  return needing("builder", harness.scripts(name, script, MOST));
}

function immutableCases(context: Context): Case[] {
  const { harness } = context;
  const held = context.comparators.map(() => variable("comparators"));
  return [
    harness.scripts("empty", () => [assign("m", context.make("empty"))]),
    harness.scripts(
      "from gives the very same",
      (choose) => [
        ...context.comparators.map((given) => assign("comparators", given)),
        assign("m", context.holding(context.anyItems(choose, 2), held)),
        claim(identical(X.call("from", m, ...held), m), true),
      ],
      1,
    ),
    harness.scripts(
      "clone gives the very same",
      (choose) => [context.filled(choose, 2), claim(identical(m.call("clone"), m), true)],
      1,
    ),
    builderCase(context),
  ];
}

export function objectCases(context: Context): Group {
  const { harness, spec } = context;
  const each = (name: string, steps: (choose: Choose) => Expr[]): Case =>
    harness.scripts(name, (choose) => [context.filled(choose, 3), ...steps(choose)], MOST);
  const printed = (real: unknown): void => checkPrinted(spec.name, real, printedOf(context, real));
  const twins = (choose: Choose): Expr[] => {
    const items = context.anyItems(choose, 2);
    return ["m", "twin"].map((name) => assign(name, context.holding(items)));
  };
  const twin = variable("twin");
  const cases = [
    needing(
      "iterator",
      each("from another of its class", (choose) => [
        assign("other", choose([context.make("from", iterated(m)), context.construct(m)])),
      ]),
    ),
    each("toString", () => [m.call("toString")]),
    ...context.ifPrints(
      each("console.log shows each range", () => [onClass("console.log(m)", printed, m)]),
    ),
    ...(context.views().length > 0
      ? [
          each("a view prints its ranges", (choose) => [
            ...viewing(context, choose),
            view.call("toString"),
            onClass("console.log(view)", (real) => checkView(context, real), view),
          ]),
        ]
      : []),
    each("equals", (choose) => [
      ...twins(choose),
      context.filled(choose, 2, "other"),
      ...[twin, other, null].map((given) => m.call("equals", given)),
    ]),
    each("hashCode agrees with equals", (choose) => [
      ...twins(choose),
      claim(identical(m.call("hashCode"), twin.call("hashCode")), true),
    ]),
    ...jsonCases(context),
    ...(context.mutable ? [] : immutableCases(context)),
  ];
  return group("as a whole", context.own(cases));
}
