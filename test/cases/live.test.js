import { describe, expect, it } from "vitest";
import { compile } from "../../dist/index.js";
import { seeded } from "../bench/data/random.js";
import { LiveModel } from "./live-model.js";

const LIVE = { name: "Live", key: "int32", value: "int32", iteration: "live" };

const each = (items, visit) => {
  for (const item of items) visit(item);
};

const OF_VALUES = [
  (multimap, key, visit) => multimap.forEachValue(key, visit),
  (multimap, key, visit) => each(multimap.get(key), visit),
  (multimap, key, visit) => multimap.get(key).forEach((value) => visit(value)),
  (multimap, key, visit) => each(multimap.asMap().get(key) ?? [], visit),
];
const OF_PAIRS = [
  (multimap, visit) => multimap.forEach((value, key) => visit({ key, value })),
  (multimap, visit) => each(multimap, ([key, value]) => visit({ key, value })),
  (multimap, visit) => multimap.entries().forEach(([key, value]) => visit({ key, value })),
  (multimap, visit) => each(multimap.values(), (value) => visit({ value })),
  (multimap, visit) => each(multimap.keys(), (key) => visit({ key })),
];
const OF_KEYS = [
  (multimap, visit) => each(multimap.distinctKeys(), visit),
  (multimap, visit) => multimap.keySet().forEach((key) => visit(key)),
  (multimap, visit) => each(multimap.asMap(), ([key]) => visit(key)),
  (multimap, visit) => multimap.forEachSpan((key) => visit(key)),
];

/** A multimap and its model, which take the same random changes. `wrap` makes an item of a number. */
class Pair {
  constructor(Class, spec, seed, wrap) {
    Object.assign(this, { multimap: new Class(), model: new LiveModel(spec), wrap });
    this.below = seeded(seed);
    this.fresh = 1000;
    this.put(0, 150);
    for (let key = 1; key < 12; key++) this.put(key, 1 + this.below(6));
  }

  put(key, count) {
    for (; count > 0; count--) {
      const value = this.model.isList ? this.fresh++ : this.below(400);
      this.multimap.put(this.wrap(key), this.wrap(value));
      this.model.put(key, value);
    }
  }

  remove(cell) {
    if (!cell || cell.isDead) return;
    this.multimap.remove(this.wrap(cell.key), this.wrap(cell.value));
    this.model.removeIf((other) => other === cell);
  }

  /** `last` is the pair that the walk gave last, if it walks pairs or values. */
  change(last) {
    const { multimap, model, below, wrap } = this;
    const key = last && below(2) === 0 ? last.key : below(14);
    const own = model.living(key);
    const choice = below(40);
    if (choice < 8) this.put(key, 1);
    else if (choice < 16) this.remove(last);
    else if (choice < 24) this.remove(own[below(own.length + 1)]);
    else if (choice < 25) this.put(key, 70);
    else if (choice < 26) for (let more = 0; more < 20; more++) this.put(20 + below(300), 1);
    else if (choice < 28) multimap.trimToSize();
    else if (choice < 30) {
      multimap.removeAll(wrap(key));
      model.removeIf((cell) => cell.key === key);
    } else if (choice < 32) {
      multimap.removeIf((_, value) => Number(value) % 5 === key % 5);
      model.removeIf((cell) => cell.value % 5 === key % 5);
    } else if (choice < 33 && below(8) === 0) {
      multimap.clear();
      model.removeIf(() => true);
    } else if (model.isList && own.length > 0 && !last?.isDead) {
      // Beside a pair that has gone, a new one would be neither behind nor ahead.
      const index = below(own.length);
      multimap.get(wrap(key)).insert(index, wrap(this.fresh));
      model.insert(key, index, this.fresh++);
    }
  }

  /** Checks each step of a walk against `next`, and changes things during the first ones. */
  follow(walk, next, shown) {
    const given = [];
    const calm = this.below(8);
    walk((item) => {
      const expected = next(given);
      expect(expected, "an item too many").toBeDefined();
      shown(item, expected);
      given.push(expected);
      if (given.length < calm || given.length > 60) return;
      const last = "value" in expected ? expected : undefined;
      for (let changes = this.below(4); changes > 0; changes--) this.change(last);
    });
    expect(next(given), "an item too few").toBeUndefined();
  }
}

describe.each([
  {},
  { collection: "linked-set" },
  { collection: "sorted-set" },
  { ordering: "sorted" },
  { ordering: "sorted", collection: "sorted-set" },
  { ordering: "entries" },
  { ordering: "entries", collection: "set" },
  { indexes: { value: ["value"] } },
  { key: "string", value: "string" },
  { key: "string", value: "V", collection: "linked-set", indexes: { value: ["value"] } },
])("live walks with %j", async (fields) => {
  const spec = { ...LIVE, ...fields };
  const Class = await compile(spec);
  const wrap = spec.key === "string" ? String : Number;
  const seeds = Array.from({ length: Number(process.env.LIVE_SEEDS ?? 8) }, (_, at) => at + 1);

  it("give a key's values as the model does", () => {
    for (const [seed, walk] of seeds.flatMap((one) => OF_VALUES.map((own) => [one, own]))) {
      const pair = new Pair(Class, spec, seed, wrap);
      const group = pair.model.groupOf(seed % 2);
      pair.follow(
        (visit) => walk(pair.multimap, wrap(group.key), visit),
        (given) => pair.model.nextValue(group, given.at(-1)),
        (value, cell) => expect(value).toBe(wrap(cell.value)),
      );
    }
  });

  it("give the pairs as the model does", () => {
    for (const [seed, walk] of seeds.flatMap((one) => OF_PAIRS.map((own) => [one, own]))) {
      const pair = new Pair(Class, spec, seed, wrap);
      if (seed % 2 === 0) for (const cell of pair.model.living(0)) pair.remove(cell);
      pair.follow(
        (visit) => walk(pair.multimap, visit),
        (given) => pair.model.nextPair(given.at(-1)),
        (item, cell) =>
          expect({ key: wrap(cell.key), value: wrap(cell.value) }).toMatchObject(item),
      );
    }
  });

  it("give the keys as the model does", () => {
    for (const [seed, walk] of seeds.flatMap((one) => OF_KEYS.map((own) => [one, own]))) {
      const pair = new Pair(Class, spec, seed, wrap);
      pair.follow(
        (visit) => walk(pair.multimap, visit),
        (given) => pair.model.nextKey(given),
        (key, group) => expect(key).toBe(wrap(group.key)),
      );
    }
  });

  it("see what was added before their first step, and stay ended", () => {
    const multimap = new Class();
    const one = wrap(1);
    const walks = [multimap, multimap.get(one), multimap.keySet()];
    const [early, late] = [0, 1].map(() => walks.map((items) => items[Symbol.iterator]()));
    expect(early.map((walk) => walk.next().done)).toEqual([true, true, true]);
    multimap.put(one, one);
    expect(early.map((walk) => [...walk])).toEqual([[], [], []]);
    expect(late.map((walk) => [...walk])).toEqual([[[one, one]], [one], [one]]);
  });
});

describe.each(["insertion", "entries"])("a live list with ordering %s", async (ordering) => {
  const Class = await compile({ ...LIVE, ordering });

  it("keeps its place however often values are inserted at one spot", () => {
    const list = new Class().get(0);
    list.addAll([0, 1]);
    for (let value = 2; value < 400; value++) list.insert(list.size >> 1, value);
    const [expected, seen] = [list.toArray(), []];
    for (const value of list) {
      seen.push(value);
      if (seen.length % 2 === 0) list.delete(value);
    }
    expect(seen).toEqual(expected);
  });

  it("walks a subList while the whole list changes", () => {
    const multimap = Class.fromGroups([[0, [0, 1, 2, 3, 4, 5, 6]]]);
    const seen = [];
    for (const value of multimap.get(0).subList(1, 7).subList(0, 4)) {
      seen.push(value);
      if (value !== 1) continue;
      for (const gone of [0, 1, 3]) multimap.remove(0, gone);
      multimap.get(0).insert(1, 9);
    }
    expect(seen).toEqual([1, 2, 9, 4]);
  });
});

it("ranges of sorted keys and values walk live", async () => {
  const Class = await compile({ ...LIVE, ordering: "sorted", collection: "sorted-set" });
  const ranges = {
    keys: (multimap) => multimap.keySet().subSet(2, 8),
    map: (multimap) => multimap.asMap().tailMap(2).headMap(8).keys(),
    values: (multimap) => multimap.get(100).subSet(2, 8),
    between: (multimap) => multimap.entriesBetween(2, 8),
  };
  for (const range of Object.values(ranges)) {
    const multimap = new Class();
    const both = (member, item) => [multimap[member](item, item), multimap[member](100, item)];
    for (const item of [0, 2, 4, 6, 8]) both("put", item);
    const seen = [];
    for (const item of range(multimap)) {
      if (seen.push([item].flat()[0]) > 1) continue;
      for (const gone of [2, 4, 8]) both("remove", gone);
      for (const added of [1, 5, 9]) both("put", added);
    }
    expect(seen).toEqual([2, 5, 6]);
  }
});

it("an immutable multimap cannot be live", async () => {
  await expect(compile({ ...LIVE, mutability: "immutable" })).rejects.toThrow(/can change/);
});
