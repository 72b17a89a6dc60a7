import { nth } from "../samples/sampler.js";
import { range } from "../script/choices.js";
import { Refusal } from "../script/expectation.js";
import type { Expr } from "../script/expr.js";
import type { Item } from "../script/item.js";
import {
  assign,
  claim,
  identical,
  ignoring,
  iterated,
  list,
  quietly,
  spread,
  stream,
  variable,
} from "../script/terms.js";
import { throughJson } from "../script/checks.js";
import { group, needing, type Case, type Group } from "../suite.js";
import { m, X } from "../context.js";
import type { Context } from "./context.js";
import { each, operations } from "../views/view.js";
import { anyTuple, type Pool } from "./kind.js";

const other = variable("other");

function immutableCases(context: Context): Case[] {
  const { harness, kind, contents, pools } = context;
  const [one, many] = kind.adders;
  const builder = variable("builder");
  const held = context.comparators.map(() => variable("comparators"));
  const isSame = (a: Expr, b: Expr): Expr => claim(identical(a, b), true);
  const adders = [
    ...operations<readonly Pool[]>(each([one], anyTuple)),
    ...kind.operations.filter(({ name }) =>
      kind.adders.some((adder) => name.split(" ")[0] === adder && !name.endsWith("itself")),
    ),
  ];
  const distinct = context.items(contents.slice(0, kind.refusesRepeats ? 4 : undefined));
  return [
    harness.scripts("empty", () => [assign("m", context.make("empty"))]),
    harness.scripts("from gives the very same, unless its comparator is another", () => [
      ...context.comparators.map((made) => assign("comparators", made)),
      assign("m", X.call("from", list(context.items(contents)), ...held)),
      isSame(X.call("from", m, ...held), m),
      ...(context.has("iterator")
        ? [claim(identical(context.make("from", m), m), held.length === 0)]
        : []),
    ]),
    needing(
      "clone",
      harness.scripts("clone gives the very same", () => [
        ...context.setup,
        isSame(m.call("clone"), m),
      ]),
    ),
    harness.scripts(
      "builder goes on after build",
      (choose) => [
        assign("builder", context.make("builder")),
        assign(
          "builder",
          builder.call(
            many,
            choose([
              list(distinct),
              stream(distinct.slice(0, 2)),
              ...(context.has("iterator") ? [context.from(contents)] : []),
            ]),
          ),
        ),
        assign("m", builder.call("build")),
        ...range(3).map(() => identical(choose(adders).call(builder, pools, choose), builder)),
        assign("other", builder.call("build")),
        spread(m),
      ],
      60,
    ),
    harness.scripts("builder takes a repeat as Guava's does", (choose) => {
      const [first, second] = [nth(contents, 0), choose(contents)];
      const repeated = [...first.slice(0, kind.keyed), ...second.slice(kind.keyed)];
      const batch = (...tuples: unknown[][]): Expr =>
        builder.call(many, list(context.items(tuples)));
      const calls = choose([
        [builder.call(one, ...first), builder.call(one, ...repeated)],
        [builder.call(one, ...first), batch(nth(contents, contents.length - 1), repeated)],
        [batch(first, repeated)],
      ]);
      return [
        assign("builder", context.make("builder")),
        ...calls.map(ignoring),
        assign("m", builder.call("build")),
      ];
    }),
  ];
}

function jsonCases(context: Context): Case[] {
  const { harness, domains, kind } = context;
  if (!domains.every((domain) => domain.first(5).every((item) => item.hasJson))) return [];
  const diagonal = context.tuplesAt(range(40).map((i) => domains.map(() => i + 4)));
  const portable = [...context.contents, ...diagonal].filter((tuple) =>
    tuple.every((item) => item.hasJson),
  );
  const refusal = new Refusal(["TypeError"], [kind.spec.name]);
  // A set's elements stand alone in JSON, so they may have any shape.
  const misshapen = ["set", "interner"].includes(kind.spec.kind) ? [] : [[7], [[]], [[0, 0, 0, 0]]];
  return [
    harness.scripts("fromJSON", () => [
      assign(
        "other",
        context.holding(list(context.items(portable)), context.comparators, "fromJSON"),
      ),
      assign("m", context.make("fromJSON", throughJson(other))),
      ...(context.has("equals") ? [other.call("equals", m)] : []),
    ]),
    harness.calls("fromJSON refuses other data", [], (choose) =>
      claim(context.make("fromJSON", choose([null, "[]", ...misshapen])), refusal),
    ),
  ];
}

function equalityCase(context: Context): Case {
  const { harness, contents, setup } = context;
  const variants = [contents, contents.toReversed(), contents.slice(1), contents.slice(0, -1), []];
  return harness.scripts("equals and hashCode", (choose) => [
    ...setup,
    assign("other", context.from(choose(variants))),
    ...[other, m, null, 7].map((argument) => m.call("equals", argument)),
    ...["hashCode", "toString"].map((name) => other.call(name)),
  ]);
}

function capacityCases(context: Context, many: readonly Item[][]): Case[] {
  const { harness, spec } = context;
  const refusal = new Refusal(["RangeError"], [spec.name, "capacity"]);
  return [
    harness.scripts("withCapacity holds fewer items, or more", (choose) => [
      assign("m", context.make("withCapacity", choose([0, 1, 5, 100, 9000]))),
      ...many.slice(0, 20).map((tuple) => quietly(context.add(m, tuple))),
    ]),
    harness.calls("withCapacity refuses a bad size", [], (choose) =>
      claim(context.make("withCapacity", choose([-1, 1.5, NaN, 2 ** 40, "7", undefined])), refusal),
    ),
  ];
}

export function factoryCases(context: Context): Group {
  const { harness, contents, pools, setup, mutable, domains } = context;
  const items = context.items(contents);
  const many = context.tuplesAt(range(150).map((i) => domains.map(() => (i * 37) % 150)));
  const cloning = harness.scripts(
    "clone is independent",
    (choose) => [
      assign("m", context.from(choose([contents, many]))),
      context.remove(m, nth(contents, 0)),
      assign("other", m.call("clone")),
      ...contents.map((tuple) => choose([context.remove(m, tuple), context.add(other, tuple)])),
    ],
    10,
  );
  const strays = domains.flatMap((domain, role) =>
    domain.strays.map((stray) => nth(contents, 0).map((item, i) => (i === role ? stray : item))),
  );
  const cases = [
    needing(
      "from",
      harness.scripts("new and from", (choose) => [
        ...setup,
        assign(
          "other",
          context.construct(
            choose([list([]), stream(items), iterated(m), list(context.items(many))]),
          ),
        ),
      ]),
    ),
    harness.calls("from checks what it is given", [], (choose) => {
      const last =
        choose([true, false]) && strays.length > 0 ? choose(strays) : anyTuple(pools, choose);
      const all = [...context.items([...choose([[], contents]), last])];
      return assign("other", context.make("from", list(all)));
    }),
    ...(domains.length === 1
      ? []
      : [
          harness.calls("from refuses what is no array", [], (choose) =>
            context.make("from", list([choose([7, null, "abc"])])),
          ),
        ]),
    ...(mutable ? (context.has("clone") ? [cloning] : []) : immutableCases(context)),
    ...(context.has("equals") ? [equalityCase(context)] : []),
    ...capacityCases(context, many),
    ...jsonCases(context),
  ];
  return group("as a whole", context.own(cases));
}
