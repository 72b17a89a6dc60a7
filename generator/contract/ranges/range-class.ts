// `Range` itself, which is the same whatever the type of the class that it comes with.

import { inspect } from "node:util";
import { invoke, member } from "../script/expr.js";
import { check } from "../script/checks.js";
import type { Effort } from "../script/effort.js";
import { refusal } from "../script/expectation.js";
import { group, type Group } from "../suite.js";

type Make = (factory: string, ...args: unknown[]) => unknown;

/** With endpoints 0, 2 and 4, the odd numbers stand for what lies between them. */
const POINTS = [-1, 0, 1, 2, 3, 4, 5];

/** The range that has `POINTS.slice(from, to)`. */
function rangeOf(make: Make, from: number, to: number): unknown {
  const [lower, upper] = [(from - 1) & ~1, (to - 1) & ~1];
  const [hasLower, hasUpper] = [from % 2 === 1, to % 2 === 0];
  if (from === 0) return to === 7 ? make("all") : make(hasUpper ? "atMost" : "lessThan", upper);
  if (to === 7) return make(hasLower ? "atLeast" : "greaterThan", lower);
  const factories = hasLower ? ["closedOpen", "closed"] : ["open", "openClosed"];
  return make(factories[Number(hasUpper)]!, lower, upper);
}

function queries(make: Make): void {
  const all = POINTS.flatMap((_, from) =>
    POINTS.map((__, last) => ({ from, to: last + 1 })).filter(({ to }) => from <= to),
  ).map(({ from, to }) => ({ from, to, range: rangeOf(make, from, to) }));
  const textOf = (from: number, to: number): string => String(rangeOf(make, from, to));
  for (const a of all) {
    const text = String(a.range);
    check(
      `the points in ${text}`,
      () => POINTS.filter((n) => invoke(a.range, "contains", n)),
      POINTS.slice(a.from, a.to),
    );
    check(`${text}.isEmpty()`, () => invoke(a.range, "isEmpty"), a.from === a.to);
    for (const b of all) {
      const [from, to] = [Math.max(a.from, b.from), Math.min(a.to, b.to)];
      const answers = {
        equals: String(a === b),
        encloses: String(a.from <= b.from && b.to <= a.to),
        isConnected: String(from <= to),
        span: textOf(Math.min(a.from, b.from), Math.max(a.to, b.to)),
        intersection: from <= to ? textOf(from, to) : refusal("RangeError", "are not connected"),
        // As in Guava, an empty range overlaps one that goes on to both sides of it.
        gap: a.to <= b.from || b.to <= a.from ? textOf(to, from) : refusal("RangeError", "overlap"),
      };
      for (const [query, answer] of Object.entries(answers))
        check(
          `${text}.${query}(${String(b.range)})`,
          () => String(invoke(a.range, query, b.range)),
          answer,
        );
    }
  }
}

function endpoints(make: Make): void {
  const sides = [
    ["lower", "Lower", make("greaterThan", 3), make("atMost", 3), "open"],
    ["upper", "Upper", make("atMost", 3), make("greaterThan", 3), "closed"],
  ] as const;
  for (const [side, Side, bounded, unbounded, type] of sides) {
    const members = [`has${Side}Bound`, `${side}Endpoint`, `${side}BoundType`];
    check(members.join(), () => members.map((name) => invoke(bounded, name)), [true, 3, type]);
    for (const name of members.slice(1))
      check(
        `${String(unbounded)}.${name}()`,
        () => invoke(unbounded, name),
        refusal("RangeError", `no ${side} bound`),
      );
  }
}

function printing(make: Make): void {
  const two = ["closed", "open", "closedOpen", "openClosed"].map((name) => make(name, 1, 10));
  const one = ["atLeast", "greaterThan", "atMost", "lessThan", "singleton"].map((name) =>
    make(name, 3),
  );
  check(
    "the text of each factory's range",
    () => [...two, ...one, make("all")].map(String).join(" "),
    "[1..10] (1..10) [1..10) (1..10] [3..+∞) (3..+∞) (-∞..3] (-∞..3) [3..3] (-∞..+∞)",
  );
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
    check(
      `String(Range.atMost(${inspect(endpoint)}))`,
      () => String(make("atMost", endpoint)),
      `(-∞..${text}]`,
    );
  const deep = Array.from({ length: 9000 }).reduce<unknown>((inner) => [inner], 0);
  check("the text of deep data is short", () => String(make("atMost", deep)).length < 1000, true);
  const nodes = Array.from({ length: 30 }, () => ({ peers: [] as unknown[] }));
  for (const node of nodes) node.peers.push(...nodes);
  check(
    "the text of a node of a graph is short",
    () => String(make("atMost", nodes[0])).length < 1e6,
    true,
  );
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

function naturalOrder(make: Make): void {
  for (const items of ASCENDING) {
    items.forEach((item, at) => {
      const has = (factory: string): unknown[] =>
        items.map((other) => invoke(make(factory, item), "contains", structuredClone(other)));
      check(
        `what Range.atLeast(${inspect(item)}) has of ${inspect(items)}`,
        () => has("atLeast"),
        items.map((_, i) => i >= at),
      );
      check(
        `what Range.atMost(${inspect(item)}) has of ${inspect(items)}`,
        () => has("atMost"),
        items.map((_, i) => i <= at),
      );
    });
  }
  check("[1..1] has 1n", () => invoke(make("singleton", 1), "contains", 1n), true);
  const cycle = (): object => ((item) => Object.assign(item, { item }))({});
  const nest = (): unknown[] => ((items: unknown[]) => (items.push(items), items))([]);
  for (const [a, b] of [
    [new Set(), new Set()],
    [1, "3"],
    [true, 1],
    [cycle(), cycle()],
    [nest(), nest()],
  ])
    check(
      `Range.atLeast(${inspect(a)}).contains(${inspect(b)})`,
      () => invoke(make("atLeast", a), "contains", b),
      refusal("TypeError", "no natural order", "comparator"),
    );
}

function comparators(make: Make): void {
  const byLength = (a: string, b: string): number => a.length - b.length;
  const [own, plain] = [make("closed", "z", "aaa", byLength), make("closed", "y", "bbb")];
  const backwards = refusal("RangeError", "ends before it starts");
  check("a range by length has a longer text", () => invoke(own, "contains", "zz"), true);
  check(
    "it is equal to one with no order, from either side",
    () => [invoke(own, "equals", plain), invoke(plain, "equals", own)],
    [true, true],
  );
  for (const [a, b] of [
    [own, plain],
    [plain, own],
  ])
    check(
      "their span has the order",
      () => member(invoke(a, "span", b), "compare") === byLength,
      true,
    );
  check(
    "its emptiness goes by the order",
    () => invoke(make("closedOpen", "a", "b", byLength), "isEmpty"),
    true,
  );
  check("the order is no field", () => Object.keys(own as object), Object.keys(plain as object));
  check(
    'Range.closed("aaa", "z", byLength)',
    () => make("closed", "aaa", "z", byLength),
    backwards,
  );
  check('Range.all("desc")', () => make("all", "desc"), refusal("TypeError", "compare must be"));
  check("Range.open(1, 1)", () => make("open", 1, 1), backwards);
  check(
    'Range.closed(1, 2, "desc")',
    () => make("closed", 1, 2, "desc"),
    refusal("TypeError", "compare must be a function"),
  );
  const [falling, rising] = [make("closedOpen", 9, 1), make("closedOpen", 1, 9)];
  for (const [a, b] of [
    [falling, rising],
    [rising, falling],
  ])
    check(
      "a query about [9..1)",
      () => invoke(a, "encloses", b),
      refusal("RangeError", "[9..1)", "in the natural order"),
    );
  for (const other of [7, null, { lowerType: "open" }, { upperType: "open" }]) {
    check(
      `encloses(${inspect(other)})`,
      () => invoke(rising, "encloses", other),
      refusal("TypeError", "expected a range"),
    );
    check(`equals(${inspect(other)})`, () => invoke(rising, "equals", other), false);
  }
}

const CASES: Readonly<Record<string, (make: Make) => void>> = {
  "it answers every query as the set of its points does": queries,
  "it has endpoints where it is bounded": endpoints,
  "it prints as Guava's does": printing,
  "it orders plain data by itself": naturalOrder,
  "it follows a comparator, and refuses what runs backwards": comparators,
};

export function rangeClassCases(Range: unknown, effort: Effort): Group {
  const make: Make = (factory, ...args) => invoke(Range, factory, ...args);
  return group(
    "Range",
    Object.entries(CASES)
      .filter(([, body]) => effort === "full" || body === printing)
      .map(([name, body]) => ({ name, run: () => body(make) })),
  );
}
