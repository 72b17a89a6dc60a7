// `Range` itself, which is the same whatever the type of the class that it comes with.

import type { Context } from "../frame/context.js";
import { byReference } from "../samples/values.js";
import { check, type Plain } from "../script/examples.js";
import { refusal } from "../script/expectation.js";
import { member } from "../script/expr.js";
import type { Case } from "../suite.js";

type OneEnd = "all" | "atLeast" | "atMost" | "greaterThan" | "lessThan" | "singleton";
type TwoEnds = "open" | "closed" | "closedOpen" | "openClosed";
type Queries = "equals" | "encloses" | "isConnected" | "span" | "intersection" | "gap";
type Ends = `has${"Lower" | "Upper"}Bound` | `${"lower" | "upper"}${"Endpoint" | "BoundType"}`;

/** The class, or one of its ranges. */
type AnyRange = Plain<
  OneEnd | TwoEnds | Queries | Ends | "contains" | "isEmpty" | "compare" | "toString"
>;

/** With endpoints 0, 2 and 4, the odd numbers stand for what lies between them. */
const POINTS = [-1, 0, 1, 2, 3, 4, 5];

/** The range that has `POINTS.slice(from, to)`. */
function rangeOf(Range: AnyRange, from: number, to: number): AnyRange {
  const [lower, upper] = [(from - 1) & ~1, (to - 1) & ~1];
  const [hasLower, hasUpper] = [from % 2 === 1, to % 2 === 0];
  if (from === 0) return to === 7 ? Range.all() : Range[hasUpper ? "atMost" : "lessThan"](upper);
  if (to === 7) return Range[hasLower ? "atLeast" : "greaterThan"](lower);
  if (hasLower) return Range[hasUpper ? "closed" : "closedOpen"](lower, upper);
  return Range[hasUpper ? "openClosed" : "open"](lower, upper);
}

function queries(Range: AnyRange): void {
  const all = POINTS.flatMap((_, from) =>
    POINTS.map((__, last) => ({ from, to: last + 1 })).filter(({ to }) => from <= to),
  ).map(({ from, to }) => ({ from, to, range: rangeOf(Range, from, to) }));
  const textOf = (from: number, to: number): string => String(rangeOf(Range, from, to));
  for (const a of all) {
    check(() => POINTS.filter((n) => a.range.contains(n)), POINTS.slice(a.from, a.to), a.range);
    check(() => a.range.isEmpty(), a.from === a.to, a.range);
    for (const b of all) {
      const [from, to] = [Math.max(a.from, b.from), Math.min(a.to, b.to)];
      const answers: Record<Queries, unknown> = {
        equals: String(a === b),
        encloses: String(a.from <= b.from && b.to <= a.to),
        isConnected: String(from <= to),
        span: textOf(Math.min(a.from, b.from), Math.max(a.to, b.to)),
        intersection: from <= to ? textOf(from, to) : refusal("RangeError", "are not connected"),
        // As in Guava, an empty range overlaps one that goes on to both sides of it.
        gap: a.to <= b.from || b.to <= a.from ? textOf(to, from) : refusal("RangeError", "overlap"),
      };
      for (const [query, answer] of Object.entries(answers))
        check(() => String(a.range[query as Queries](b.range)), answer, a.range, query, b.range);
    }
  }
}

function endpoints(Range: AnyRange): void {
  const [above, below] = [Range.greaterThan(3), Range.atMost(3)];
  check(
    () => [above.hasLowerBound(), above.lowerEndpoint(), above.lowerBoundType()],
    [true, 3, "open"],
  );
  check(
    () => [below.hasUpperBound(), below.upperEndpoint(), below.upperBoundType()],
    [true, 3, "closed"],
  );
  check(() => below.lowerEndpoint(), refusal("RangeError", "no lower bound"));
  check(() => below.lowerBoundType(), refusal("RangeError", "no lower bound"));
  check(() => above.upperEndpoint(), refusal("RangeError", "no upper bound"));
  check(() => above.upperBoundType(), refusal("RangeError", "no upper bound"));
}

function printing(Range: AnyRange): void {
  const two = (["closed", "open", "closedOpen", "openClosed"] as const).map((name) =>
    Range[name](1, 10),
  );
  const one = (["atLeast", "greaterThan", "atMost", "lessThan"] as const).map((name) =>
    Range[name](3),
  );
  check(() => two.join(" "), "[1..10] (1..10) [1..10) (1..10]");
  check(() => one.join(" "), "[3..+∞) (3..+∞) (-∞..3] (-∞..3)");
  check(() => [Range.singleton(3), Range.all()].join(" "), "[3..3] (-∞..+∞)");
  const loop = { id: 1, next: {} };
  loop.next = loop;
  const shared = [true];
  const texts: [endpoint: unknown, text: string][] = [
    [{ at: new Date(0), ids: [1n, null] }, "{at=1970-01-01T00:00:00.000Z, ids=[1, null]}"],
    [[shared, shared, undefined, new Date(NaN)], "[[true], [true], undefined, Invalid Date]"],
    [Object.assign(Object.create(null), { bytes: Uint8Array.of(1, 2) }), "{bytes=[1, 2]}"],
    [new URL("https://example.org/"), "https://example.org/"],
    [loop, "{id=1, next=…}"],
  ];
  for (const [endpoint, text] of texts)
    check(() => String(Range.atMost(endpoint)), `(-∞..${text}]`);
  const deep = Array.from({ length: 9000 }).reduce<unknown>((inner) => [inner], 0);
  check(() => String(Range.atMost(deep)).length < 1000, true);
  const graph = Array.from({ length: 30 }, () => ({ peers: [] as unknown[] }));
  for (const node of graph) node.peers.push(...graph);
  check(() => String(Range.atMost(graph[0])).length < 1e6, true);
}

const ASCENDING: readonly (readonly unknown[])[] = [
  [2, 10, NaN],
  [-1n, 0.5, 2n ** 70n],
  ["10", "9", "a"],
  [undefined, null, false, true],
  [new Date(-1), new Date(0), new Date(5)],
  [Uint8Array.of(2), Uint8Array.of(2, 0), Uint8Array.of(10)],
  [[2, "z"], [10], [10, undefined], [10, "a"]],
  [
    { tenant: "a", id: 9 },
    { tenant: "b", id: 2 },
    { id: 10, tenant: "b" },
  ],
  [{ x: 1 }, { x: 1, valueOf: 0 }, { x: 2 }],
];

function naturalOrder(Range: AnyRange): void {
  for (const items of ASCENDING) {
    for (const [at, item] of items.entries()) {
      for (const [i, other] of structuredClone(items).entries()) {
        check(() => Range.atLeast(item).contains(other), i >= at, item, other);
        check(() => Range.atMost(item).contains(other), i <= at, item, other);
      }
    }
  }
  check(() => Range.singleton(1).contains(1n), true);
  const cycle = (): object => ((item) => Object.assign(item, { item }))({});
  const nest = (): unknown[] => ((items: unknown[]) => (items.push(items), items))([]);
  const unordered = refusal("TypeError", "no natural order", "comparator");
  for (const make of [() => new Set(), cycle, nest])
    check(() => Range.atLeast(make()).contains(make()), unordered);
  check(() => Range.atLeast(1).contains("3"), unordered);
  check(() => Range.atLeast(true).contains(1), unordered);
}

function comparators(Range: AnyRange): void {
  const byLength = (a: string, b: string): number => a.length - b.length;
  const [own, plain] = [Range.closed("z", "aaa", byLength), Range.closed("y", "bbb")];
  const backwards = refusal("RangeError", "ends before it starts");
  check(() => own.contains("zz"), true);
  check(() => [own.equals(plain), plain.equals(own)], [true, true]);
  check(
    () => [own.span(plain).compare, plain.span(own).compare],
    [byLength, byLength].map(byReference),
  );
  check(() => Range.closedOpen("a", "b", byLength).isEmpty(), true);
  check(() => Object.keys(own), Object.keys(plain));
  check(() => Range.closed("aaa", "z", byLength), backwards);
  check(() => Range.all("desc"), refusal("TypeError", "compare must be"));
  check(() => Range.open(1, 1), backwards);
  check(() => Range.closed(1, 2, "desc"), refusal("TypeError", "compare must be a function"));
  const [falling, rising] = [Range.closedOpen(9, 1), Range.closedOpen(1, 9)];
  const unnatural = refusal("RangeError", "[9..1)", "in the natural order");
  check(() => falling.encloses(rising), unnatural);
  check(() => rising.encloses(falling), unnatural);
  for (const other of [7, null, { lowerType: "open" }, { upperType: "open" }]) {
    check(() => rising.encloses(other), refusal("TypeError", "expected a range"), other);
    check(() => rising.equals(other), false, other);
  }
}

const EXAMPLES: Readonly<Record<string, (Range: AnyRange) => void>> = {
  "prints as Guava's does": printing,
  "answers every query as the set of its points does": queries,
  "has endpoints where it is bounded": endpoints,
  "orders plain data by itself": naturalOrder,
  "follows a comparator, and refuses what runs backwards": comparators,
};

export function rangeClassCases(context: Context): Case[] {
  return Object.entries(EXAMPLES)
    .filter(([, body]) => context.harness.isFull || body === printing)
    .map(([name, body]) =>
      context.example(`Range ${name}`, (X) => body(member(X, "Range") as AnyRange)),
    );
}
