// Counts too great for the model, which has a record for each occurrence.

import type { Context } from "../frame/context.js";
import { check, type Plain } from "../script/examples.js";
import { refusal, type Refusal } from "../script/expectation.js";
import { invoke, type Expr } from "../script/expr.js";
import type { Item } from "../script/item.js";
import { ifListed } from "../script/listing.js";
import { group, type Case, type Group } from "../suite.js";
import type { GeneratedMultisetModel } from "./model.js";

const MOST = Number.MAX_SAFE_INTEGER;

/** Where a count passes into its next word, or out of a small integer. */
const EDGES = [2 ** 26, 2 ** 27, 2 ** 31, 2 ** 32, 2 ** 52, MOST - 2];

export function countsIn(multiset: unknown): Map<unknown, number> {
  const counts = new Map<unknown, number>();
  invoke(multiset, "forEachEntry", (element: unknown, count: number) => counts.set(element, count));
  return counts;
}

type Names = keyof GeneratedMultisetModel | "from" | "fromCounts";
type Multiset = Plain<Names>;

/** Two elements, and ways to make a multiset. */
interface Stage {
  readonly name: string;
  readonly a: Item;
  readonly b: Item;
  readonly make: (factory: "from" | "fromCounts", given: unknown) => Multiset;
  readonly counted: (...counts: [Item, number][]) => Multiset;
}

function checkCounts(m: Multiset, element: Item, count: number, size = count): void {
  check(() => m.count(element), count);
  check(() => m.size, size);
}

function checkFromCounts({ name, a, b, make, counted }: Stage): void {
  checkCounts(counted([a, 2], [b, 0], [a.spelled("respelled"), 3]), a, 5);
  check(() => counted([a, 0]).distinctCount, 0);
  check(() => make("fromCounts", ["ab"]), refusal("TypeError", name, "pair"));
  for (const count of [-1, 0.5, MOST + 1, NaN])
    check(() => counted([a, count]), refusal("RangeError", name, "occurrences", `${count}`));
  check(() => counted([a, MOST], [a, 1]), refusal("RangeError", name, "MAX_SAFE_INTEGER"));
}

function checkHugeReads({ name, a, b, make, counted }: Stage): void {
  for (const count of [...EDGES, MOST]) {
    checkCounts(counted([a, count]), a, count);
    ifListed(() => checkCounts(make("from", counted([a, count])), a, count));
  }
  checkCounts(counted([a, MOST], [b, MOST]), a, MOST);
  const m = counted([a, 2 ** 40], [b, 2 ** 40 + 1]);
  check(() => m.mostCommon(1), [[b, 2 ** 40 + 1]]);
  check(() => m.toArray(), refusal("RangeError", name, "array"));
}

function checkEdges({ a, counted }: Stage): void {
  for (const edge of EDGES) {
    const m = counted([a, edge - 2]);
    let count = edge - 2;
    for (const step of [1, 1, 1, 1, -1, -1, -1, -1]) {
      if (ifListed(() => (step > 0 ? m.add(a) : m.delete(a))) !== undefined) count += step;
      checkCounts(m, a, count);
    }
    ifListed(() => checkCounts(m.clone(), a, count));
    ifListed(() => (m.clear(), checkCounts(m, a, 0)));
  }
}

function checkOverflow({ name, a, b, counted }: Stage): void {
  const m = counted([a, MOST]);
  const refused = refusal("RangeError", name, `${MOST}`);
  check(() => m.add(a), refused);
  check(() => m.add(a, 2), refused);
  check(() => m.addAll([b, a]), refused);
  check(() => m.setCount(a, MOST + 1), refused);
  checkCounts(m, b, 0, MOST);
  m.add(b, MOST);
  m.setCount(a, 3);
  m.remove(b, MOST - 4);
  checkCounts(m, b, 4, 7);
}

function checkBadCounts({ name, a, counted }: Stage): void {
  const m = counted([a, 1]);
  const naming = (argument: string): Refusal => refusal("RangeError", `${name}: ${argument} must`);
  check(() => m.mostCommon(-1), naming("n"));
  check(() => m.remove(a, -1), naming("occurrences"));
  check(() => m.add(a, -1), naming("occurrences"));
  check(() => m.setCount(a, -1), naming("count"));
}

export function multisetCases(context: Context): Group {
  const { harness, spec, keys, comparators, mutable } = context;
  const [a, b] = [keys.at(0), keys.at(1)];
  const staged = (name: string, body: (stage: Stage) => void): Case =>
    context.example<Names>(name, (X) => {
      const make: Stage["make"] = (factory, given) => X[factory](given, ...comparators);
      const counted: Stage["counted"] = (...counts) => {
        if (context.has("fromCounts")) return make("fromCounts", counts);
        const m = context.plain(context.create()) as Multiset;
        for (const pair of counts) m[context.has("add") ? "add" : "setCount"](...pair);
        return m;
      };
      body({ name: spec.name, a, b, make, counted });
    });
  // Some of these have one hash code, and so differ in nothing but their counts.
  const swapping = (other: Item): Expr =>
    context.from([[a], [a], [other]]).call("equals", context.from([[a], [other], [other]]));
  const cases = [
    staged("fromCounts", checkFromCounts),
    staged("huge counts are not walked", checkHugeReads),
    harness.scripts("equals compares the counts", () => keys.first(16).map(swapping)),
    mutable && staged("a bad count is named", checkBadCounts),
    mutable && staged("a count is exact across each edge", checkEdges),
    mutable &&
      staged("no count passes the last safe integer, and the size stays there", checkOverflow),
  ];
  return group("as a multiset", keys.size > 1 && context.own(cases));
}
