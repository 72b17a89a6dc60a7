import { Refusal } from "../../script/expectation.js";
import { invoke, type Expr } from "../../script/expr.js";
import type { Item } from "../../script/item.js";
import {
  among,
  apply,
  assign,
  claim,
  construct,
  identical,
  iterated,
  macro,
  variable,
} from "../../script/terms.js";
import { needing, type Case } from "../../suite.js";
import { m, X } from "../../context.js";
import type { Context } from "../context.js";

/** A view of `[key, false]` for each pair, which has no way to find a key but to scan. */
export function keysOf(multimap: Expr): Expr {
  return apply("transformValues", multimap, among([])).call("entries");
}

function capacityCase(context: Context): Case {
  return context.harness.scripts("withCapacity takes the comparators in second place too", () => [
    claim(context.make("withCapacity", 5).call("putAll", context.entries), true),
  ]);
}

function reuseCase(context: Context): Case {
  const { harness, spec, entries } = context;
  const [own, other] = [variable("own"), variable("other")];
  const names = [
    ...(spec.keyOrder?.kind === "comparator" ? ["compareKeys"] : []),
    ...(spec.valueOrder?.kind === "comparator" ? ["compareValues"] : []),
  ];
  const varied = (name: string): Expr =>
    macro(
      (a, b) => `{ ...${a}, ${name}: ${b} }`,
      (all, one) => ({ ...(all as object), [name]: one }),
      own,
      other.get(name),
    );
  return harness.scripts("from returns an instance only if it has the same comparators", () => [
    claim(assign("own", context.comparing(1)[0]), undefined),
    claim(assign("other", context.comparing(1)[0]), undefined),
    claim(assign("m", X.call("from", entries, own)), undefined),
    claim(identical(X.call("from", m, own), m), true),
    ...names.map((name) => claim(identical(X.call("from", iterated(m), varied(name)), m), false)),
  ]);
}

export function comparatorCases(context: Context): Case[] {
  const { harness, spec, keys, values } = context;
  const before = context.has("from") ? [[]] : [];
  const factories = [[], [{}], [{ compareKeys: 1, compareValues: 1 }]].flatMap((given) => [
    construct(X, ...before, ...given),
    ...context.listed([X.call("from", [], ...given)]),
  ]);
  // With a coarseness of 2, samples 0 and 1 tie.
  const [keysTie, valuesTie] = [spec.keyOrder, spec.valueOrder].map(
    (order) => order?.kind === "comparator",
  );
  const [key, value] = [keys.at(keysTie ? 1 : 0), values.at(valuesTie ? 1 : 0)];
  const coarse = context.from(
    [
      [keys.at(0), values.at(0)],
      [key, value],
    ],
    context.comparing(2),
  );
  const one = (pair: Item[], coarseness: number): Expr =>
    context.from([pair], context.comparing(coarseness));
  const lawful = (a: Expr, b: Expr): Expr =>
    macro(
      (left, right) => `isSymmetricAndTrueToHashCode(${left}, ${right})`,
      (left, right) =>
        invoke(left, "equals", right) === invoke(right, "equals", left) &&
        (!invoke(left, "equals", right) || invoke(left, "hashCode") === invoke(right, "hashCode")),
      a,
      b,
    );
  const first = one([keys.at(0), values.at(0)], 2);
  const tieCase = harness.scripts("items that only a comparator calls equal", () => [
    ...[1, 2].map((coarseness) => claim(lawful(first, one([key, value], coarseness)), true)),
    claim(first.call("values").call("equals", [value]), true),
    ...values
      .first(3)
      .slice(2)
      .map((other) => claim(first.call("values").call("equals", [other]), false)),
    claim(keysOf(first).call("equals", [[key, false]]), true),
    ...keys
      .first(3)
      .slice(2)
      .map((other) => claim(keysOf(first).call("equals", [[other, false]]), false)),
    ...(context.mutable || key === keys.at(0)
      ? []
      : [claim(first.call("inverse").call("containsValue", key), false)]),
  ]);
  return [
    harness.calls("the comparators are required", [], (choose) =>
      claim(choose(factories), new Refusal(["TypeError"], [spec.name, "compare"])),
    ),
    ...(context.filler === "replaceValues"
      ? []
      : [
          harness.scripts("a comparator decides what is equal", () => [
            claim(coarse.get("keyCount"), 1),
            claim(coarse.get("size"), spec.collection === "list" ? 2 : 1),
            claim(coarse.call("containsEntry", key, value), true),
            claim(coarse.call("firstValue", key), values.at(0)),
          ]),
        ]),
    ...(context.full ? [tieCase] : []),
    needing("withCapacity", capacityCase(context)),
    ...(context.mutable ? [] : [needing("from", reuseCase(context))]),
  ];
}
