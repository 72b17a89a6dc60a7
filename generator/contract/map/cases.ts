// What only a map and a set have: the ways of a `Map`, whose iterators go on through changes, and a bound.

import { m, X } from "../context.js";
import { nth } from "../samples/sampler.js";
import { scribble } from "../samples/values.js";
import { check, onClass } from "../script/checks.js";
import { range, type Choose } from "../script/choices.js";
import { refusal } from "../script/expectation.js";
import { evaluate, invoke, member, type Expr } from "../script/expr.js";
import type { Item } from "../script/item.js";
import {
  assign,
  callback,
  claim,
  construct,
  doing,
  iterator,
  list,
  made,
  next,
  quietly,
  spread,
  variable,
} from "../script/terms.js";
import { needing, type Case } from "../suite.js";
import type { Context } from "../tuples/context.js";
import { poolOf } from "../tuples/kind.js";
import { anyKey, giving } from "./operations.js";

/** The first `count` keys, backwards. */
function entriesOf({ domains }: Context, count: number): Item[][] {
  return range(count).map((i) =>
    domains.map((domain, role) => domain.at(role ? i : count - 1 - i)),
  );
}

function filled(context: Context, count: number): Expr {
  return assign("m", context.from(entriesOf(context, count)));
}

/** The ways to open an iterator that the class has. */
function iteratorsOf(context: Context): Expr[] {
  return context.listed([
    iterator(m),
    ...["keys", "values", "entries"].map((name) => m.call(name)),
  ]);
}

function checkCallbacks(name: string, map: unknown): void {
  const selves: unknown[] = [];
  function visit(this: unknown): void {
    selves.push(this);
  }
  invoke(map, "forEach", visit, selves);
  check("the this of forEach(visit, self)", () => selves[0] === selves, true);
  check("m.forEach(7)", () => invoke(map, "forEach", 7), refusal("TypeError", name, "callback"));
}

/** Random calls, with iterators that stay open among them. */
function sequenceCase(context: Context, keyCount: number): Case {
  const { harness, domains, operations } = context;
  const pools = domains.map((domain, role) => poolOf(domain, role === 0 ? keyCount : 9));
  const opens = iteratorsOf(context).map((open, i) => assign(`iterator${i}`, open));
  const entry = (choose: Choose): Item[] => pools.map(({ elements }) => choose(elements));
  const times = (weight: number, step: (choose: Choose) => Expr) => range(weight).map(() => step);
  const steps = [
    ...times(3, (choose) => choose(operations).call(m, pools, choose)),
    ...times(3, (choose) => m.call("get", ...anyKey(pools, choose))),
    ...times(5, (choose) => next(variable(`iterator${choose(range(opens.length))}`))),
    ...times(1, (choose) => choose(opens)),
    ...times(8, (choose) => context.add(m, entry(choose))),
    ...times(6, (choose) => context.remove(m, entry(choose))),
  ];
  return harness.sequences(`open iterators among ${keyCount} keys`, (choose, length) => [
    filled(context, keyCount >> 1),
    ...opens,
    ...range(2 * length).map(() => choose(steps)(choose)),
  ]);
}

function changeCases(context: Context): Case[] {
  const { harness, spec, domains } = context;
  const [keys, values] = [nth(domains, 0), nth(domains, domains.length - 1)];
  const open = variable("open");
  const growth = entriesOf(context, 70).map((entry) => context.add(m, entry));
  const removals = keys.first(9).map((key) => m.call("delete", key));
  const uses = keys.first(12).map((key) => m.call("get", key));
  const changes = [[], growth, removals, uses, [m.call("clear")], [m.call("trimToSize")]];
  const spoiling = callback(
    (value) => `(key) => (overwrite(key), ${value})`,
    ([key], side, [value]) => (side.real && scribble(key), evaluate(value, side)),
    values.at(1),
  );
  const opens = iteratorsOf(context);
  const walks = [
    harness.scripts("an iterator keeps its place", (choose) => [
      filled(context, 12),
      assign("open", choose(opens)),
      ...range(choose([0, 5, 13])).map(() => next(open)),
      ...[...choose(changes), ...choose(changes)].map(quietly),
      spread(open),
    ]),
    ...[3, 12, 30, 100].map((keyCount) => sequenceCase(context, keyCount)),
  ];
  const most = "maxSize" in spec ? (spec.maxSize ?? 0) : 0;
  return [
    harness.scripts("changes before its first iteration", (choose) => [
      filled(context, 12),
      ...choose(changes).map(quietly),
    ]),
    harness.scripts("more keys than its bound", () => [
      filled(context, 0),
      ...entriesOf(context, Math.min(most + 3, 200)).map((entry) => quietly(context.add(m, entry))),
    ]),
    harness.scripts("getOrInsertComputed leaves a key that is present alone", () => [
      filled(context, 3),
      ...keys.first(3).map((key) => m.call("getOrInsertComputed", key, giving(values.at(9)))),
    ]),
    harness.scripts("forEach ends though its callback writes", (choose) => [
      filled(context, 12),
      m.call("forEach", doing(choose([context.add(m, [keys.at(5), values.at(0)]), ...removals]))),
    ]),
    harness.scripts("getOrInsertComputed files the key as it was before the callback", () => [
      filled(context, 0),
      m.call("getOrInsertComputed", keys.at(1), spoiling),
      claim(m.call("getOrInsertComputed", keys.at(1), 7), refusal("TypeError", "callback")),
    ]),
    ...(opens.length > 0 ? walks : []),
  ];
}

function boundCases(context: Context): Case[] {
  const { harness } = context;
  const entries = entriesOf(context, 40);
  const given = context.has("from") ? list(entries.slice(0, 9)) : undefined;
  const bounded = (options: unknown): Expr =>
    construct(
      X,
      given,
      made(() => options),
    );
  const refused = [
    [{ maxSize: 0 }, "RangeError", "maxSize"],
    [{ maxSize: 1.5 }, "RangeError", "maxSize"],
    [{ maxSize: "7" }, "TypeError", "maxSize"],
    [{ max: 7 }, "TypeError", "maxSize"],
    [7, "TypeError", "options"],
  ] as const;
  return [
    harness.scripts("the option maxSize overrides the spec's, in a clone too", (choose) => [
      assign("m", bounded({ maxSize: choose([1, 3, 33]) })),
      ...choose([[], [assign("m", m.call("clone"))], [m.call("trimToSize")]]),
      ...entries.map((entry) => quietly(context.add(m, entry))),
    ]),
    harness.calls("a bad option is refused", [], (choose) => {
      const [options, error, mention] = choose(refused);
      return claim(bounded(options), refusal(error, mention));
    }),
  ];
}

export function mapCases(context: Context): Case[] {
  const { harness, spec, comparators, setup } = context;
  const tag = (map: unknown): void =>
    check("m[Symbol.toStringTag]", () => member(map, Symbol.toStringTag), "Object");
  return [
    needing(
      "from",
      harness.scripts("the constructor takes null", () => [
        assign("m", construct(X, null, ...comparators)),
      ]),
    ),
    harness.scripts("forEach calls back as a Map's does", () => [
      ...setup,
      onClass("m.forEach(…)", (map) => checkCallbacks(spec.name, map), m),
    ]),
    ...(spec.api === "listed" || spec.kind === "interner"
      ? []
      : [harness.scripts("it has a tag", () => [...setup, onClass("m", tag, m)])]),
    ...(context.mutable ? changeCases(context) : []),
    ...("maxSize" in spec && spec.maxSize !== undefined ? boundCases(context) : []),
  ];
}
