import { nth } from "../samples/sampler.js";
import { range } from "../script/choices.js";
import { Refusal } from "../script/expectation.js";
import type { Expr } from "../script/expr.js";
import {
  assign,
  claim,
  construct,
  ignoring,
  list,
  macro,
  spread,
  stream,
  variable,
} from "../script/terms.js";
import { throughJson } from "../siblings/checks.js";
import { group, type Case, type Group } from "../suite.js";
import { m, X, type Context } from "./context.js";
import { anyTuple } from "./kind.js";

const other = variable("other");

function identical(a: Expr, b: Expr): Expr {
  return macro((x, y) => `${x} === ${y}`, Object.is, a, b);
}

function immutableCases(context: Context): Case[] {
  const { harness, kind, contents, pools } = context;
  const [one, many] = kind.adders;
  const builder = variable("builder");
  const held = context.comparators.map(() => variable("comparators"));
  const isSame = (a: Expr, b: Expr): Expr => claim(identical(a, b), true);
  const adders = kind.operations.filter(
    ({ member }) => kind.adders.includes(member) || member === "add with a count",
  );
  return [
    harness.scripts("empty", () => [assign("m", context.make("empty"))]),
    harness.scripts("from and clone give the very same", () => [
      ...context.comparators.map((made) => assign("comparators", made)),
      assign("m", X.call("from", list(context.items(contents)), ...held)),
      isSame(X.call("from", m, ...held), m),
      isSame(m.call("clone"), m),
    ]),
    harness.scripts(
      "a builder goes on after build",
      (choose) => [
        assign("builder", context.make("builder")),
        assign(
          "m",
          builder.call(many, context.from(choose([contents, contents.slice(0, 2)]))).call("build"),
        ),
        ...range(3).map(() => identical(choose(adders).call(builder, pools, choose), builder)),
        assign("other", builder.call("build")),
        spread(m),
      ],
      60,
    ),
    harness.scripts("a builder takes a repeat as Guava's does", (choose) => {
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
    harness.calls("it has no mutators", context.setup, (choose) =>
      claim(m.get(choose([...kind.adders, kind.finders[1], "clear", "removeIf"])), undefined),
    ),
  ];
}

function jsonCases(context: Context): Case[] {
  const { harness, domains, setup, kind } = context;
  if (!domains.every((domain) => domain.first(5).every((item) => item.hasJson))) return [];
  const refusal = new Refusal(["TypeError"], [kind.spec.name]);
  return [
    harness.scripts("toJSON and fromJSON", () => [
      ...setup,
      m.call("toJSON"),
      assign("other", context.make("fromJSON", throughJson(m))),
      other.call("equals", m),
    ]),
    harness.calls("fromJSON refuses other data", [], (choose) =>
      claim(context.make("fromJSON", choose([null, "[]", [7], [[]], [[0, 0, 0, 0]]])), refusal),
    ),
  ];
}

function equalityCase(context: Context): Case {
  const { harness, contents, setup } = context;
  const variants = [contents, contents.toReversed(), contents.slice(1), contents.slice(0, -1), []];
  return harness.scripts("equals, hashCode and toString", (choose) => [
    ...setup,
    assign("other", context.from(choose(variants))),
    ...[other, m, null, 7].map((argument) => m.call("equals", argument)),
    ...["hashCode", "toString"].map((name) => other.call(name)),
  ]);
}

export function factoryCases(context: Context): Group {
  const { harness, kind, contents, pools, setup, comparators, mutable, domains } = context;
  const items = context.items(contents);
  const many = context.tuplesAt(range(150).map((i) => domains.map(() => (i * 37) % 150)));
  const cloning = harness.scripts(
    "clone is independent",
    (choose) => [
      assign("m", context.from(choose([contents, many]))),
      kind.remove(m, nth(contents, 0)),
      assign("other", m.call("clone")),
      ...contents.map((tuple) => choose([kind.remove(m, tuple), kind.add(other, tuple)])),
    ],
    10,
  );
  return group("as a whole", [
    harness.scripts("new and from", (choose) => [
      ...setup,
      assign(
        "other",
        construct(
          X,
          choose([list([]), stream(items), m, list(context.items(many))]),
          ...comparators,
        ),
      ),
    ]),
    harness.calls("from checks what it is given", [], (choose) =>
      spread(context.from([...choose([[], contents]), anyTuple(pools, choose)])),
    ),
    harness.scripts("new with no argument", () => [
      assign("m", comparators.length > 0 ? construct(X, list([]), ...comparators) : construct(X)),
    ]),
    ...(mutable ? [cloning] : immutableCases(context)),
    ...(kind.spec.api === "full" ? [equalityCase(context), ...jsonCases(context)] : []),
  ]);
}
