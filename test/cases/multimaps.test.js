// Cases that other multimaps got wrong.

import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { compile } from "../../dist/index.js";
import { COMBINATIONS, nameOf } from "../contract/combinations.js";
import { Workshop } from "../contract/workshop.js";

const forms = COMBINATIONS.map((form) => ({
  name: nameOf(form),
  key: "int32",
  value: "int32",
  ...form,
}));
const mutableForms = forms.filter(({ mutability }) => mutability === "mutable");

const workshop = new Workshop("multimap-cases");
let classes;
beforeAll(async () => {
  await workshop.generate([
    ...forms,
    { name: "Lists", key: "string", value: "int32" },
    { name: "Sets", key: "string", value: "int32", collection: "set" },
    { name: "Linked", key: "string", value: "int32", ordering: "entries" },
    { name: "Words", key: "string", value: "string" },
  ]);
  classes = workshop.library;
});
afterAll(() => workshop.remove());

it("a key goes with its last value", () => {
  const m = new classes.Lists();
  m.put("a", 1);
  m.remove("a", 1);
  expect([m.keyCount, m.containsKey("a"), m.asMap().get("a")]).toEqual([0, false, undefined]);
});

it("a view outlives clear", () => {
  const m = new classes.Lists();
  const view = m.get("a");
  view.add(1);
  m.clear();
  m.put("a", 2);
  expect([...view]).toEqual([2]);
});

it("emptying a key while iterating asMap fails fast", () => {
  const m = classes.Lists.from([
    ["a", 1],
    ["b", 2],
    ["c", 3],
  ]);
  expect(() => {
    for (const [, values] of m.asMap()) values.clear();
  }).toThrow(expect.objectContaining({ name: "ConcurrentModificationError" }));
  expect([m.size, [...m].length]).toEqual([2, 2]);
});

it("removing an absent value leaves the size alone", () => {
  const m = classes.Sets.from([["a", 1]]);
  expect([m.remove("a", 2), m.remove("a", 2), m.size]).toEqual([false, false, 1]);
});

it("a string is not three values", () => {
  const m = new classes.Words();
  expect(() => m.putAll("k", "abc")).toThrow(TypeError);
  expect([m.size, m.keyCount]).toEqual([0, 0]);
});

it("replaceValues reuses the key's places in entries order", () => {
  const m = classes.Linked.from([
    ["a", 1],
    ["b", 2],
    ["a", 3],
  ]);
  m.replaceValues("a", [7, 8, 9]);
  expect([...m].join(" ")).toBe("a,7 b,2 a,8 a,9");
});

describe("in each mutable form", () => {
  it("replaceValues takes the key's own view", () => {
    for (const { name } of mutableForms) {
      const m = new classes[name]();
      m.put(1, 2);
      expect([m.replaceValues(1, m.get(1)), [...m]], name).toEqual([[2], [[1, 2]]]);
    }
  });

  it("an iterable that throws leaves the counts in agreement", () => {
    const error = new Error("no third value");
    function* values() {
      yield* [1, 2];
      throw error;
    }
    for (const { name } of mutableForms) {
      const m = new classes[name]();
      expect(() => m.putAll(1, values()), name).toThrow(error);
      expect([m.count(1), [...m].length, m.keyCount], name).toEqual([
        m.size,
        m.size,
        Math.sign(m.size),
      ]);
    }
  });
});

describe("in every form", () => {
  it("toEqual tells different contents apart", () => {
    for (const { name } of forms) {
      const m = classes[name].from([
        [1, 2],
        [3, 4],
      ]);
      for (const last of [
        [3, 5],
        [5, 4],
        [1, 4],
      ])
        expect(m, name).not.toEqual(classes[name].from([[1, 2], last]));
      expect(m, name).not.toEqual(classes[name].from([[1, 2]]));
    }
  });

  // The contract suite calls every member behind a deep proxy; this is the bare one.
  it("members work inside a Proxy", () => {
    for (const { name, mutability } of forms) {
      const m = new Proxy(classes[name].from([[1, 2]]), {});
      if (mutability === "mutable")
        expect([m.put(3, 4), m.get(3).delete(4)], name).toEqual([true, true]);
      const answers = [
        m.size,
        m.count(1),
        [...m],
        [...m.get(1)],
        [...m.keySet()],
        String(m),
        m.equals(m.clone()),
      ];
      expect(answers, name).toEqual([1, 1, [[1, 2]], [2], [1], "{1=[2]}", true]);
    }
  });
});

it.each(["K", "int32"])("a list under %s keys gives back -0, as an array does", async (key) => {
  const m = new (await compile({ name: "Zeros", key, value: "V" }))();
  for (let i = 0; i < 40; i++) {
    m.put(1, -0);
    expect([m.valuesOf(1).at(-1), m.containsEntry(1, 0)]).toEqual([-0, true]);
  }
});
