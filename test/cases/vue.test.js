import { computed, reactive } from "@vue/reactivity";
import { describe, expect, it } from "vitest";
import { classFor } from "../classes.js";

describe.each(["insertion", "entries"])("behind Vue's reactive, with ordering %s", (ordering) => {
  it("objects keep their identity", async () => {
    const indexes = { member: ["value"] };
    const spec = { name: "Groups", key: "K", value: "V", collection: "set", ordering, indexes };
    const Groups = await classFor(spec);
    const groups = reactive(new Groups());
    const [group, ...members] = Array.from({ length: 201 }, (_, id) => ({ id }));
    for (const member of [...members, ...members]) groups.put(group, member);
    expect(groups.size).toBe(200);
    expect(groups.removeByMember(members[1])).toBe(1);
    groups.trimToSize();
    for (const one of [groups, reactive(groups.clone())]) {
      expect(one.firstValue(group)).toBe(members[0]);
      expect(members.filter((member) => !one.containsEntry(group, member))).toEqual([members[1]]);
    }
  });

  it("a computed value follows the pairs", async () => {
    const Ints = await classFor({ name: "Ints", key: "int32", value: "int32", ordering });
    const ints = reactive(new Ints([[1, 2]]));
    const answers = [
      computed(() => ints.count(1)),
      computed(() => ints.valuesOf(1)),
      computed(() => ints.containsValue(3)),
      computed(() => ints.get(1).size),
    ];
    expect(answers.map(({ value }) => value)).toEqual([1, [2], false, 1]);
    ints.put(1, 3);
    expect(answers.map(({ value }) => value)).toEqual([2, [2, 3], true, 2]);
    const pairs = computed(() => [...ints].flat());
    expect(pairs.value).toEqual([1, 2, 1, 3]);
    ints.get(1).set(1, 4);
    expect([answers[1].value, answers[2].value, pairs.value]).toEqual([
      [2, 4],
      false,
      [1, 2, 1, 4],
    ]);
  });
});

it.each([
  [{}],
  [{ members: ["put", "containsEntry", "count"] }],
  [{ members: ["put", "containsEntry", "count"], collection: "set" }],
  [{ collection: "set", iteration: "live" }],
])("behind Vue's reactive, a native class with %j answers, and effects run", async (fields) => {
  const groups = reactive(
    new (await classFor({ name: "Groups", key: "K", value: "V", ...fields }))(),
  );
  const [group, ...members] = Array.from({ length: 201 }, (_, id) => ({ id }));
  const count = computed(() => groups.count(group));
  for (const [before, member] of members.entries()) {
    expect(count.value).toBe(before);
    groups.put(group, member);
  }
  expect(members.filter((member) => !groups.containsEntry(group, member))).toEqual([]);
});

it.each([
  [{ kind: "map", key: "K", value: "V" }, (m) => m.set("a", m.size), (m) => m.get("a")],
  [{ kind: "set", element: "K" }, (m) => m.add(m.size), (m) => m.size - 1],
  [{ kind: "interner", element: "K" }, (m) => m.intern(m.size), (m) => m.at(m.size - 1)],
  [{ kind: "multiset", element: "K" }, (m) => m.add("a"), (m) => m.count("a") - 1],
  [{ kind: "bimap", key: "K", value: "V" }, (m) => m.put("a", m.size), (m) => m.get("a")],
  [
    { kind: "table", row: "K", column: "K", value: "V" },
    (m) => m.put("a", "b", m.size),
    (m) => m.get("a", "b"),
  ],
])("behind Vue's reactive, a computed value follows %j", async (fields, change, read) => {
  const collection = reactive(new (await classFor({ name: "Subject", ...fields }))());
  const answer = computed(() => read(collection));
  for (const expected of [0, 1]) {
    change(collection);
    expect(answer.value).toBe(expected);
  }
});

it("behind Vue's reactive, a map with unboxed keys keeps its objects", async () => {
  const map = reactive(
    new (await classFor({ name: "Ids", kind: "map", key: "int32", value: "V" }))(),
  );
  const values = Array.from({ length: 100 }, (_, id) => ({ id }));
  for (const value of values) map.set(value.id, value);
  expect([...map.values()].filter((value, id) => value !== values[id])).toEqual([]);
});
