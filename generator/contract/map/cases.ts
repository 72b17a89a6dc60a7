// What only a map and a set have: the ways of a `Map`, whose iterators go on through changes, and a bound.

import type { Context } from "../frame/context.js";
import type { Command } from "../frame/kind.js";
import { Drawing, drawn } from "../frame/sequences.js";
import { scribble } from "../samples/values.js";
import { callback, doing, giving } from "../script/callbacks.js";
import { range } from "../script/choices.js";
import { check } from "../script/examples.js";
import { refusal } from "../script/expectation.js";
import { evaluate, member, type Expr } from "../script/expr.js";
import type { Item } from "../script/item.js";
import { beginning, iterator, next, spread, step } from "../script/iterators.js";
import {
  assign,
  claim,
  construct,
  list,
  m,
  quietly,
  record,
  variable,
  X,
} from "../script/terms.js";
import { group, type Case, type Group } from "../suite.js";

/** The first `count` keys, backwards. */
function entriesOf({ kind }: Context, count: number): Item[][] {
  return range(count).map((i) =>
    kind.domains.map((domain, role) => domain.at(role ? i : count - 1 - i)),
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

/** Random calls, with iterators that stay open among them. */
function openIteratorsCase(context: Context, keyCount: number): Case {
  const drawing = new Drawing(context, [keyCount, 9]);
  const opens = iteratorsOf(context).map((open, i) => assign(`iterator${i}`, open));
  const commands: Command[] = [
    ...drawing.commands(),
    [4, (choose) => m.call("get", drawing.tuple(choose)[0])],
    [8, (choose) => next(variable(`iterator${choose(range(opens.length))}`))],
    [2, (choose) => choose(opens)],
  ];
  return context.harness.sequences(`open iterators among ${keyCount} keys`, (choose, length) => [
    filled(context, keyCount >> 1),
    ...opens,
    ...drawn(commands, 2 * length, choose),
  ]);
}

function changeCases(context: Context): Case[] {
  const { harness, spec, keys, values } = context;
  const growth = entriesOf(context, 70).map((entry) => context.put(entry));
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
      beginning(choose(opens)),
      ...range(choose([0, 5, 13])).map(() => step),
      ...[...choose(changes), ...choose(changes)].map(quietly),
      spread(variable("iterator")),
    ]),
    ...[3, 12, 30, 100].map((keyCount) => openIteratorsCase(context, keyCount)),
  ];
  const most = "maxSize" in spec ? (spec.maxSize ?? 0) : 0;
  return [
    harness.scripts("changes before its first iteration", (choose) => [
      filled(context, 12),
      ...choose(changes).map(quietly),
    ]),
    harness.scripts("more keys than its bound", () => [
      filled(context, 0),
      ...entriesOf(context, Math.min(most + 3, 200)).map((entry) => quietly(context.put(entry))),
    ]),
    harness.scripts("getOrInsertComputed leaves a key that is present alone", () => [
      filled(context, 3),
      ...keys.first(3).map((key) => m.call("getOrInsertComputed", key, giving(values.at(9)))),
    ]),
    harness.scripts("forEach ends though its callback writes", (choose) => [
      filled(context, 12),
      m.call("forEach", doing(choose([context.put([keys.at(5), values.at(0)]), ...removals]))),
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
  return [
    harness.scripts("the option maxSize overrides the spec's, in a clone too", (choose) => [
      assign("m", construct(X, given, record({ maxSize: choose([1, 3, 33]) }))),
      ...choose([[], [assign("m", m.call("clone"))], [m.call("trimToSize")]]),
      ...entries.map((entry) => quietly(context.put(entry))),
    ]),
    context.example("a bad option is refused", (X) => {
      for (const maxSize of [0, 1.5])
        check(() => new X(given, { maxSize }), refusal("RangeError", "maxSize"));
      check(() => new X(given, { maxSize: "7" }), refusal("TypeError", "maxSize"));
      check(() => new X(given, { max: 7 }), refusal("TypeError", "maxSize"));
      check(() => new X(given, 7), refusal("TypeError", "options"));
    }),
  ];
}

export function mapCases(context: Context): Group {
  const { harness, spec, comparators, entries } = context;
  const cases = [
    context.has("from") &&
      harness.scripts("the constructor takes null", () => [
        assign("m", construct(X, null, ...comparators)),
      ]),
    context.example<"forEach">("forEach refuses what is no function", (_, from) =>
      check(() => from(entries).forEach(7), refusal("TypeError", spec.name, "callback")),
    ),
    spec.api !== "listed" &&
      spec.kind !== "interner" &&
      context.example("it has a tag", (_, from) =>
        check(() => member(from(entries), Symbol.toStringTag), "Object"),
      ),
    ...(context.mutable ? changeCases(context) : []),
    ...("maxSize" in spec && spec.maxSize !== undefined ? boundCases(context) : []),
  ];
  return group(`as a ${spec.kind}`, context.own(cases));
}
