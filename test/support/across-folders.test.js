// Two output folders share no code at run time, so nothing here can rest on `instanceof`.
import { beforeAll, describe, expect, test } from "vitest";
import { generateProject } from "./project.js";

const files = { "user.ts": "export interface User { id: number; name: string }" };
const types = { User: { from: "./user.js", by: ["id"] } };
const specs = {
  Lists: { key: "string", value: "int32" },
  Linked: { key: "string", value: "number", ordering: "entries" },
  Frozen: { key: "string", value: "uint8", mutability: "immutable" },
  Generic: { key: "K", value: "V" },
  Listed: { key: "string", value: "int32", members: ["from", "equals", "hashCode"] },
  Sets: { key: "string", value: "int32", collection: "set" },
  Trees: { key: "string", value: "int32", collection: "sorted-set", ordering: "sorted" },
  Caseless: { key: "caseless", value: "int32" },
  ByXY: { key: { x: "int32", y: "int32" }, value: "int32" },
  ByYX: { key: { y: "number", x: "number" }, value: "int32" },
  ByX: { key: { x: "int32" }, value: "int32" },
  ByUser: { key: "User", value: "int32", types },
};
const pairs = [
  ["a", 1],
  ["a", 2],
  ["b", 3],
];
let here, there;

beforeAll(async () => {
  const projects = [await generateProject(specs, files), await generateProject(specs, files)];
  [here, there] = projects.map((project) => project.load());
  return () => projects.forEach((project) => project.remove());
});

function expectEqual(a, b) {
  expect([a.equals(b), b.equals(a)]).toEqual([true, true]);
  expect(a.hashCode()).toBe(b.hashCode());
}

function expectUnequal(a, b) {
  expect([a.equals(b), b.equals(a)]).toEqual([false, false]);
}

describe("equals", () => {
  test.for(["Lists", "Linked", "Frozen", "Generic", "Listed"])(
    "Lists equals %s in another folder",
    (name) => {
      const lists = here.Lists.from(pairs);
      expectEqual(
        lists,
        there[name].from([
          ["b", 3],
          ["a", 1],
          ["a", 2],
        ]),
      );
      expectUnequal(
        lists,
        there[name].from([
          ["a", 2],
          ["a", 1],
          ["b", 3],
        ]),
      );
      expectUnequal(
        lists,
        there[name].from([
          ["a", 1],
          ["b", 2],
          ["b", 3],
        ]),
      );
    },
  );

  test("sets are equal in any order, and equal lists only when empty", () => {
    expectEqual(here.Sets.from([...pairs].reverse()), there.Trees.from(pairs));
    expectUnequal(here.Sets.from(pairs), there.Lists.from(pairs));
    expectEqual(new here.Sets(), new there.ByXY());
  });

  test("a value that one class cannot hold is no alias", () => {
    expectUnequal(here.Lists.from([["a", 0]]), there.Linked.from([["a", 2 ** 32]]));
    expectUnequal(here.Lists.from([["1", 1]]), there.Generic.from([[1, 1]]));
  });

  test("an object has one hash in every folder", () => {
    const [first, second] = [{}, {}];
    there.Generic.from([[second, 1]]).hashCode();
    expectEqual(here.Generic.from([[first, second]]), there.Generic.from([[first, second]]));
    expectUnequal(here.Generic.from([[first, 1]]), there.Generic.from([[second, 1]]));
  });

  test("the order of a struct's fields makes no difference, but their number does", () => {
    const point = [[{ x: 1, y: 2 }, 1]];
    expectEqual(here.ByXY.from(point), there.ByYX.from(point));
    expectUnequal(here.ByXY.from(point), there.ByX.from(point));
  });

  test("types that tell items apart differently are never equal with different hashes", () => {
    expectEqual(here.Caseless.from([["A", 1]]), there.Caseless.from([["a", 1]]));
    expectUnequal(here.Caseless.from([["a", 1]]), there.Lists.from([["A", 1]]));
    expectUnequal(here.Caseless.from([["A", 1]]), there.Lists.from([["A", 1]]));
    const user = [[{ id: 1, name: "a" }, 1]];
    expectUnequal(here.ByUser.from(user), there.Generic.from(user));
  });

  test("views equal views of another folder, and native collections", () => {
    const [lists, trees] = [here.Lists.from(pairs), there.Trees.from(pairs)];
    expectEqual(lists.get("a"), there.Frozen.from(pairs).get("a"));
    expectEqual(lists.keySet(), trees.keySet().descendingSet());
    expectEqual(lists.keys(), trees.keys());
    expectEqual(here.Sets.from(pairs).entries(), trees.entries());
    expectUnequal(lists.get("a"), trees.get("a"));
    expect(lists.get("a").equals([1, 2])).toBe(true);
    expect(lists.get("a").equals([2, 1])).toBe(false);
    expect(trees.get("a").equals(new Set([2, 1]))).toBe(true);
    expect(
      lists.asMap().equals(
        new Map([
          ["a", [1, 2]],
          ["b", [3]],
        ]),
      ),
    ).toBe(true);
  });

  test("nothing but a multimap equals one", () => {
    const empty = new here.Lists();
    for (const other of [
      null,
      undefined,
      0,
      "{}",
      [],
      new Map(),
      empty.asMap(),
      { size: 0, store: {} },
    ]) {
      expect(empty.equals(other)).toBe(false);
    }
  });
});

test("hash codes are Guava's", () => {
  const [lists, sets] = [here.Lists.from(pairs), here.Sets.from(pairs)];
  const hashed = [lists, sets, lists.get("a"), lists.keySet(), lists.keys(), sets.entries()];
  expect(hashed.map((each) => each.hashCode())).toEqual([963, 195, 994, 195, 198, 292]);
});

describe("utilities", () => {
  test("compose across folders, and write through", () => {
    const lists = there.Lists.from(pairs);
    const doubled = here.transformValues(
      there.filterKeys(lists, (key) => key === "a"),
      (n) => 2 * n,
    );
    const guarded = there.unmodifiable(doubled);
    expectEqual(
      guarded,
      here.Lists.from([
        ["a", 2],
        ["a", 4],
      ]),
    );
    expect(doubled.get("a").subList(1, 2).removeAt(0)).toBe(4);
    expect(String(lists)).toBe("{a=[1], b=[3]}");
    expect(() => guarded.get("a").subList(0, 0).clear()).toThrow(TypeError);
  });

  test("unmodifiable keeps a sorted set's navigation", () => {
    const values = here.unmodifiable(there.Trees.from(pairs)).get("a");
    expect([...values.descendingSet()]).toEqual([2, 1]);
    expect(() => values.headSet(2).pollFirst()).toThrow(TypeError);
  });

  test("ask only about the key that is looked up", () => {
    const asked = [];
    const ask = (item) => asked.push(item) > 0;
    const view = here.transformValues(here.filterKeys(there.Lists.from(pairs), ask), ask);
    expect(asked).toEqual([]);
    view.valuesOf("b");
    expect(asked).toEqual(["b", 3]);
  });

  test("find transformed data by content, and survive a cycle in it", () => {
    const boxed = here.transformValues(there.Lists.from(pairs), (n) => ({ n: [n] }));
    expect(boxed.remove("a", { n: [2] })).toBe(true);
    expect(String(boxed)).toBe("{a=[{n=[1]}], b=[{n=[3]}]}");

    const loop = () => {
      const node = {};
      return Object.assign(node, { left: node, right: node });
    };
    const shared = loop();
    const looped = here.transformValues(boxed, () => shared);
    expect([looped.containsValue(shared), looped.containsValue(loop())]).toEqual([true, false]);
    expectEqual(looped, there.Generic.from(looped));
  });

  test("refuse what is not a generated multimap", () => {
    expect(() => here.filterKeys(new Map(), Boolean)).toThrow(
      /filterKeys takes a generated multimap/,
    );
    expect(() => here.forMap({})).toThrow(/forMap takes a Map/);
  });
});

test("fromJSON names the class and the place", () => {
  expect(() => here.ByXY.fromJSON([[{ x: 1, y: "2" }, 1]])).toThrow(
    'ByXY.fromJSON: pair 0: key: field y: expected a number, got "2"',
  );
  expect(() => here.Lists.fromJSON("[]")).toThrow(/JSON.parse/);
  for (const json of [null, { a: [1] }, [["a"]], [["a", 1, 2]], ["a1"], [[{ x: 1 }, 1]]]) {
    expect(() => here.ByXY.fromJSON(json)).toThrow(TypeError);
  }
});
