import { scribble } from "../samples/values.js";
import { evaluate, invoke, member } from "../script/expr.js";
import { assign, callback, claim, iterator, next, spread, variable } from "../script/terms.js";
import { check, checkPrinted, onClass, proxied, refusal } from "../siblings/checks.js";
import { crowdCase } from "../siblings/crowd.js";
import { group, type Group } from "../suite.js";
import type { Target } from "../target.js";
import { entriesOf, filled, m, type Context } from "./context.js";
import { giving, operationsOf } from "./operations.js";
import { poolOf } from "./pools.js";

function checkAsMap(name: string, map: unknown): void {
  checkPrinted(name, map, new Map(map as Iterable<[unknown, unknown]>));
  check("m[Symbol.toStringTag]", () => member(map, Symbol.toStringTag), name);
  const selves: unknown[] = [];
  function visit(this: unknown): void {
    selves.push(this);
  }
  invoke(map, "forEach", visit, selves);
  check("the this of forEach(visit, self)", () => selves[0] === selves, true);
  check("m.forEach(7)", () => invoke(map, "forEach", 7), refusal("TypeError", name, "callback"));
}

export function hazardCases(context: Context): Group {
  const { harness, spec } = context;
  const pools = { keys: poolOf(context.keys, 4), values: poolOf(context.values, 2) };
  return group("hazards", [
    harness.scripts("it prints, and calls back, as a Map does", () => [
      filled(context, 3),
      onClass("console.log(m)", (map) => checkAsMap(spec.name, map), m),
    ]),
    harness.scripts(
      "every member works behind a Proxy",
      (choose) => [
        filled(context, 3),
        assign("m", proxied(m)),
        choose(operationsOf(spec)).call(m, pools, choose),
      ],
      30,
    ),
  ]);
}

export function changeCases(context: Context, target: Target): Group {
  const { harness, keys, values, spec } = context;
  const open = variable("open");
  const growth = entriesOf(context, 70).map((entry) => m.call("getOrInsert", ...entry));
  const removals = keys.first(9).map((key) => m.call("delete", key));
  const uses = keys.first(12).map((key) => m.call("get", key));
  const changes = [[], growth, removals, uses, [m.call("clear")]];
  const spoiling = callback(
    (value) => `(key) => (overwrite(key), ${value})`,
    ([key], side, [value]) => (side.real && scribble(key), evaluate(value, side)),
    values.at(1),
  );
  const rankOf = (key: unknown): number => keys.recognize(key)?.rank ?? NaN;
  const compareKeys = (a: unknown, b: unknown): number => rankOf(a) - rankOf(b);
  const Class = member(target.library, spec.name) as new (...args: unknown[]) => object;
  return group("changes", [
    harness.scripts("an iterator keeps its place", (choose) => [
      filled(context, 12),
      assign("open", iterator(m)),
      ...Array.from({ length: choose([0, 5, 13]) }, () => next(open)),
      ...[...choose(changes), ...choose(changes)].map((step) => step.with({ unaudited: true })),
      spread(open),
    ]),
    harness.scripts("changes before its first iteration", (choose) => [
      filled(context, 12),
      ...choose(changes).map((step) => step.with({ unaudited: true })),
    ]),
    harness.scripts("keys past its bound", () => [
      filled(context, 0),
      ...entriesOf(context, Math.min((spec.maxSize ?? 0) + 3, 200)).map((entry) =>
        m.call("getOrInsert", ...entry).with({ unaudited: true }),
      ),
    ]),
    harness.scripts("getOrInsertComputed leaves a key that is present alone", () => [
      filled(context, 3),
      ...keys.first(3).map((key) => m.call("getOrInsertComputed", key, giving(values.at(9)))),
    ]),
    harness.scripts("forEach ends though its callback writes", (choose) => [
      filled(context, 12),
      m.call("forEach", giving(choose([m.call("set", keys.at(5), values.at(0)), ...removals]))),
    ]),
    harness.scripts("getOrInsertComputed files the key as it was before the callback", () => [
      filled(context, 0),
      m.call("getOrInsertComputed", keys.at(1), spoiling),
      claim(m.call("getOrInsertComputed", keys.at(1), 7), refusal("TypeError", "callback")),
    ]),
    crowdCase({
      domains: [keys, values],
      sorted: spec.ordering === "sorted",
      most: spec.maxSize,
      create: () => new Class([], { compareKeys }),
      members: ["set", "has", "delete"],
      keyed: 1,
      distinct: 1,
    }),
  ]);
}
