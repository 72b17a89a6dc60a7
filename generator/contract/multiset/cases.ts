// Counts too great for the model, which has a record for each occurrence.

import { X } from "../context.js";
import type { Context } from "../tuples/context.js";
import { giving } from "../map/operations.js";
import { nth } from "../samples/sampler.js";
import { invoke, member } from "../script/expr.js";
import type { Item } from "../script/item.js";
import { check, onClass } from "../script/checks.js";
import { ifListed } from "../script/listing.js";
import { refusal } from "../script/expectation.js";
import { needing, type Case } from "../suite.js";

const MOST = Number.MAX_SAFE_INTEGER;

/** Where a count passes into its next word, or out of a small integer. */
const EDGES = [2 ** 26, 2 ** 27, 2 ** 31, 2 ** 32, 2 ** 52, MOST - 2];

export function countsIn(multiset: unknown): [unknown, number][] {
  const counts: [unknown, number][] = [];
  invoke(multiset, "forEachEntry", (...entry: [unknown, number]) => counts.push(entry));
  return counts;
}

/** Two elements, and a way to call the factories. */
interface Stage {
  readonly name: string;
  readonly a: Item;
  readonly b: Item;
  readonly make: (factory: string, ...args: unknown[]) => unknown;
  readonly counted: (...counts: [Item, number][]) => unknown;
}

function checkCount(m: unknown, element: Item, count: number, size = count): void {
  check("m.count(a)", () => invoke(m, "count", element.give()), count);
  check("m.size", () => member(m, "size"), size);
}

function checkFromCounts({ name, a, b, make, counted }: Stage): void {
  checkCount(counted([a, 2], [b, 0], [a.spelled("respelled"), 3]), a, 5);
  check("the distinctCount of a count of 0", () => member(counted([a, 0]), "distinctCount"), 0);
  check(
    'X.fromCounts(["ab"])',
    () => make("fromCounts", ["ab"]),
    refusal("TypeError", name, "pair"),
  );
  for (const count of [-1, 0.5, MOST + 1, NaN])
    check(
      `a count of ${count}`,
      () => counted([a, count]),
      refusal("RangeError", name, "occurrences", `${count}`),
    );
  check(
    "a sum past the most",
    () => counted([a, MOST], [a, 1]),
    refusal("RangeError", name, "MAX_SAFE_INTEGER"),
  );
}

function checkHugeReads({ name, a, b, make, counted }: Stage): void {
  for (const count of [...EDGES, MOST]) {
    checkCount(counted([a, count]), a, count);
    ifListed(() => checkCount(make("from", counted([a, count])), a, count));
  }
  checkCount(counted([a, MOST], [b, MOST]), a, MOST);
  const m = counted([a, 2 ** 40], [b, 2 ** 40 + 1]);
  check("m.mostCommon(1)", () => invoke(m, "mostCommon", 1), [[b, 2 ** 40 + 1]]);
  check("m.toArray()", () => invoke(m, "toArray"), refusal("RangeError", name, "array"));
}

function checkEdges({ a, counted }: Stage): void {
  for (const edge of EDGES) {
    const m = counted([a, edge - 2]);
    let count = edge - 2;
    for (const step of [1, 1, 1, 1, -1, -1, -1, -1]) {
      if (ifListed(() => invoke(m, step > 0 ? "add" : "delete", a.give())) !== undefined)
        count += step;
      checkCount(m, a, count);
    }
    ifListed(() => checkCount(invoke(m, "clone"), a, count));
    ifListed(() => (invoke(m, "clear"), checkCount(m, a, 0)));
  }
}

function checkOverflow({ name, a, b, counted }: Stage): void {
  const m = counted([a, MOST]);
  const refused = refusal("RangeError", name, `${MOST}`);
  check("m.add(a)", () => invoke(m, "add", a.give()), refused);
  check("m.add(a, 2)", () => invoke(m, "add", a.give(), 2), refused);
  check("m.addAll([b, a])", () => invoke(m, "addAll", [b.give(), a.give()]), refused);
  check("m.setCount(a, 2 ** 53)", () => invoke(m, "setCount", a.give(), MOST + 1), refused);
  checkCount(m, b, 0, MOST);
  invoke(m, "add", b.give(), MOST);
  invoke(m, "setCount", a.give(), 3);
  invoke(m, "remove", b.give(), MOST - 4);
  checkCount(m, b, 4, 7);
}

function checkBadCounts({ name, a, counted }: Stage): void {
  const m = counted([a, 1]);
  const calls = [
    ["mostCommon", "n"],
    ["remove", "occurrences"],
    ["add", "occurrences"],
    ["setCount", "count"],
  ] as const;
  for (const [method, argument] of calls) {
    const args = method === "mostCommon" ? [-1] : [a.give(), -1];
    check(
      `m.${method} with -1`,
      () => invoke(m, method, ...args),
      refusal("RangeError", `${name}: ${argument} must`),
    );
  }
}

/** Some of these have one hash code, and so differ in nothing but their counts. */
function swappedCountsCase(context: Context): Case {
  const elements = nth(context.domains, 0).first(16);
  const [a] = elements;
  return context.harness.scripts("equals compares the counts", () =>
    elements.map((b) =>
      context.from([[a], [a], [b]]).call("equals", context.from([[a], [b], [b]])),
    ),
  );
}

export function multisetCases(context: Context): Case[] {
  const { harness, kind, domains, comparators, mutable } = context;
  const elements = nth(domains, 0);
  const staged = (name: string, body: (stage: Stage) => void): Case => {
    const run = (Class: unknown, create: unknown, ...more: unknown[]): void => {
      const make: Stage["make"] = (factory, ...args) => invoke(Class, factory, ...args, ...more);
      const counted: Stage["counted"] = (...counts) => {
        const pairs = counts.map(([item, count]) => [item.give(), count]);
        if (context.has("fromCounts")) return make("fromCounts", pairs);
        const multiset = invoke(create, "call");
        for (const pair of pairs)
          invoke(multiset, context.has("add") ? "add" : "setCount", ...pair);
        return multiset;
      };
      body({ name: kind.spec.name, a: elements.at(0), b: elements.at(1), make, counted });
    };
    return harness.scripts(name, () => [
      onClass(name, run, X, giving(context.create()), ...comparators),
    ]);
  };
  if (elements.size < 2 || !["fromCounts", "add", "setCount"].some((name) => context.has(name)))
    return [];
  const reads = [
    staged("fromCounts", checkFromCounts),
    staged("huge counts are not walked", checkHugeReads),
    needing("equals", swappedCountsCase(context)),
  ];
  if (!mutable) return reads;
  return [
    ...reads,
    staged("a bad count is named", checkBadCounts),
    staged("a count is exact across each edge", checkEdges),
    staged("no count passes the last safe integer, and the size stays there", checkOverflow),
  ];
}
