import fs from "node:fs";
import path from "node:path";
import { inspect } from "node:util";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { seeded } from "../bench/data/random.js";
import { USER_TYPES } from "../contract/user-types.js";
import { load, readSpec, Workshop } from "../contract/workshop.js";

const SPECS = [
  { name: "Integers", kind: "range-set", element: "int32" },
  { name: "Falling", kind: "range-set", element: "int32", keyOrder: "desc" },
  { name: "Compared", kind: "range-set", element: "K", keyOrder: "comparator" },
  { name: "Alone", kind: "range-map", key: "int32", value: "string", api: "core" },
  { name: "Labels", kind: "range-map", key: "number", value: "V" },
  { name: "Shifts", kind: "range-map", key: "[Date, int64]", value: "bytes" },
  { name: "Users", kind: "range-set", element: "User", types: { User: USER_TYPES.User } },
];

const workshop = new Workshop("range-cases");
let Range, Integers, Falling, Compared, Alone, Labels, Shifts, Users;
beforeAll(async () => {
  await workshop.generate(SPECS, { formatted: true });
  ({ Range, Integers, Falling, Compared, Alone, Labels, Shifts, Users } = workshop.library);
});
afterAll(() => workshop.remove());

it("the classes pass tsc --strict", () => expect(workshop.typeErrors).toBe(""));

describe("Range", () => {
  it("leaves the order of its endpoints to whoever uses it", () => {
    const falling = Range.closedOpen(9, 1);
    expect(new Falling([falling]).contains(9)).toBe(true);
    expect(() => new Integers([falling])).toThrow(
      "Integers: the range [9..1) ends before it starts",
    );
    expect(() => falling.contains(5)).toThrow(/ends before it starts in the natural order/);
    expect(() => Range.open(1, 1)).toThrow(RangeError);
  });

  it("goes by its own order of fields, whichever the other range has", () => {
    const versions = Range.closed({ major: 1, minor: 0 }, { major: 2, minor: 0 });
    const within = Range.singleton({ minor: 9, major: 1 });
    const before = Range.singleton({ minor: 9, major: 0 });
    expect([versions.encloses(within), versions.isConnected(within)]).toEqual([true, true]);
    expect(versions.gap(before)).toEqual(Range.open(before.upper, versions.lower));
  });

  it("brings a collection's order with it", () => {
    const span = new Falling([Range.closedOpen(9, 1)]).span();
    expect([9, 5, 1].map((n) => span.contains(n))).toEqual([true, true, false]);
    expect(String(Range.atMost(5).intersection(span))).toBe("[9..5]");
    expect(span).toEqual(Range.closedOpen(9, 1));
  });
});

describe("a range set", () => {
  it("joins the integer ranges that touch, and not those that only adjoin", () => {
    const set = new Integers();
    for (const range of [Range.closed(1, 10), Range.closedOpen(11, 15), Range.closedOpen(15, 20)])
      set.add(range);
    expect(String(set)).toBe("[[1..10], [11..20)]");
    expect(String(set.complement())).toBe("[(-∞..1), (10..11), [20..+∞)]");
    expect(inspect(set)).toBe("Integers(2) [ '[1..10]', '[11..20)' ]");
    expect(JSON.stringify(set.complement())).toBe('[{"lt":1},{"gt":10,"lt":11},{"gte":20}]');
  });

  it("takes its own views as arguments", () => {
    const set = new Integers([Range.closed(1, 2), Range.closed(4, 5)]);
    expect(set.addAll(set.complement())).toBe(true);
    expect(String(set)).toBe("[(-∞..+∞)]");
    expect(set.removeAll(set)).toBe(true);
    expect(set.isEmpty()).toBe(true);
  });

  it("compares O(log n) times for a look-up or a change, on a view too", () => {
    let calls = 0;
    const ranges = Array.from({ length: 20_000 }, (_, i) => Range.closedOpen(4 * i, 4 * i + 2));
    const set = new Compared(ranges, { compareKeys: (a, b) => (calls++, a - b) });
    const view = set.complement().subRangeSet(Range.closed(10, 70_000));
    const callsOf = (act) => ((calls = 0), act(), calls);
    expect(callsOf(() => set.contains(40_001))).toBeLessThan(25);
    expect(callsOf(() => set.remove(Range.open(20_000, 60_000)))).toBeLessThan(50);
    for (const act of [
      () => view.span(),
      () => view.rangeContaining(30_000),
      () => view.add(Range.closed(41, 45)),
    ]) {
      expect(callsOf(act)).toBeLessThan(250);
    }
  });

  it("keeps an object filed under the fields that it had", () => {
    const [from, to] = [1, 5].map((id) => ({ org: "a", id }));
    const set = new Users([Range.closed(from, to)]);
    const view = set.subRangeSet(Range.atLeast(from));
    from.id = 9;
    for (const each of [set, view, set.clone()]) {
      expect(each.contains({ org: "a", id: 2 })).toBe(true);
      expect(each.span().lower).toBe(from);
    }
  });

  it("works behind a Proxy, and is told apart by toEqual", () => {
    const deep = (target) =>
      new Proxy(target, {
        get: (...args) =>
          ((held) => (held?.constructor?.name === "Cuts" ? deep(held) : held))(
            Reflect.get(...args),
          ),
      });
    const set = deep(new Integers());
    set.add(Range.closed(1, 2));
    expect(String(set.complement())).toBe("[(-∞..1), (2..+∞)]");
    expect(new Integers([Range.closed(1, 2)])).not.toEqual(new Integers([Range.closed(1, 3)]));
  });
});

describe("a range map", () => {
  it("agrees with an array through a tree of three levels, as it grows and empties", () => {
    const below = seeded(1);
    const cells = Array.from({ length: 30_000 });
    const map = new Labels();
    for (let step = 0; step < 40_000; step++) {
      const from = below(cells.length);
      const to = Math.min(cells.length, from + 1 + below(step < 39_700 ? 3 : 900));
      const value = step >= 39_700 || below(4) === 0 ? undefined : below(3);
      cells.fill(value, from, to);
      if (value === undefined) map.remove(Range.closedOpen(from, to));
      else map[below(2) ? "put" : "putCoalescing"](Range.closedOpen(from, to), value);
      if (step === 39_699) expect(map.size).toBeGreaterThan(10_000);
      if (step % 9925 === 9924 || step === 39_999) {
        const copy = map.clone();
        expect(
          cells.findIndex((cell, at) => map.get(at) !== cell || copy.get(at + 0.5) !== cell),
        ).toBe(-1);
        expect([...map]).toHaveLength(map.size);
      }
    }
  });

  it("coalesces at an empty range only to join two ranges", () => {
    const map = new Labels([
      [Range.closedOpen(0, 3), "a"],
      [Range.closedOpen(3, 9), "a"],
    ]);
    map.subRangeMap(Range.lessThan(5)).putCoalescing(Range.closedOpen(5, 5), "a");
    expect(String(map)).toBe("[[0..3)=a, [3..9)=a]");
    map.putCoalescing(Range.closedOpen(3, 3), "a");
    expect(String(map)).toBe("[[0..9)=a]");
  });

  it("lets go of a value that was replaced or removed", () => {
    const map = new Labels(
      Array.from({ length: 2000 }, (_, i) => [Range.closedOpen(i, i + 1), "old"]),
    );
    map.put(Range.atLeast(2000), "old");
    for (let i = 0; i < 2000; i++) {
      if (i % 3 === 0) map.remove(Range.closedOpen(i, i + 1));
      else map.put(Range.closedOpen(i, i + 1), "new");
    }
    map.remove(Range.atLeast(2000));
    const held = inspect(map, { customInspect: false, depth: null, maxArrayLength: null });
    expect([held.includes("'new'"), held.includes("'old'")]).toEqual([true, false]);
  });

  it("takes wide types through JSON, and says where bad JSON is wrong", () => {
    const map = new Shifts([[Range.atMost([new Date(0), 7n]), Uint8Array.of(1)]]);
    const text = '[[{"lte":["1970-01-01T00:00:00.000Z","7"]},"AQ=="]]';
    expect(JSON.stringify(map)).toBe(text);
    expect(Shifts.fromJSON(JSON.parse(text)).equals(map)).toBe(true);
    expect(() => Labels.fromJSON([[{ gt: 1, gte: 1 }, 0]])).toThrow(
      "Labels.fromJSON: range 0: it has both gte and gt",
    );
  });

  it("with api: core is one file, with a Range of its own that mixes with the shared one", () => {
    expect(fs.readFileSync(path.join(workshop.sources, "alone.ts"), "utf8")).not.toMatch(
      /^import /m,
    );
    const names = (Class) =>
      [Class, Class.prototype].map((each) => Object.getOwnPropertyNames(each));
    expect(Alone.Range).not.toBe(Range);
    expect(names(Alone.Range)).toEqual(names(Range));
    expect(Integers.Range).toBe(Range);
    const map = new Alone([
      [Range.closed(1, 5), "a"],
      [Alone.Range.open(2, 3), "b"],
    ]);
    expect(String(map)).toBe("[[1..2]=a, (2..3)=b, [3..5]=a]");
    expect(String(new Labels(map))).toBe(String(map));
  });

  it("is explained", async () => {
    const text = load("./dist/plan/explain.js").explain(await readSpec(SPECS[3]));
    expect(text).toMatch(/on its own +32\n +touching the next +16\n/);
  });
});
