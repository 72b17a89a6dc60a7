// Work that must not grow with the collection.
import { expect, it } from "vitest";
import { countedClassOf, repeat, stepsOf } from "./counted.js";

const COUNT = 5000;

async function multimapOf(fields) {
  return new (await countedClassOf({ key: "int32", value: "int32", ...fields }))();
}

it.each([
  ["keys", {}],
  ["pairs", { ordering: "entries" }],
])("a stretch of removed %s is walked once", async (_, fields) => {
  const multimap = await multimapOf(fields);
  repeat(COUNT + 2, (key) => multimap.put(key, key));
  const steps = stepsOf(() => {
    for (let key = 1; key <= COUNT; key++) {
      multimap.removeAll(key);
      const [, second] = multimap;
      expect(second).toEqual([key + 1, key + 1]);
    }
  });
  expect(steps / COUNT).toBeGreaterThan(10);
  expect(steps / COUNT).toBeLessThan(200);
});

it.each(["list", "set", "sorted-set"])(
  "an iterator of a %s does not start again when other keys grow long",
  async (collection) => {
    const multimap = await multimapOf({ collection });
    repeat(COUNT, (value) => multimap.put(0, value));
    const twin = multimap.clone();
    const putAll = (target, values) => {
      for (const value of values) target.put(1 + Math.floor(value / 200), value);
    };
    const plain = stepsOf(() => putAll(twin, twin.valuesOf(0)));
    const walking = stepsOf(() => putAll(multimap, multimap.get(0)));
    expect(multimap.size).toBe(2 * COUNT);
    expect((walking - plain) / COUNT).toBeLessThan(50);
  },
);

it("a sub-list notices a removal that comes 65,536 changes later", async () => {
  const multimap = await multimapOf({});
  multimap.putAll(1, [1, 2, 3]);
  const part = multimap.get(1).subList(0, 3);
  for (let value = 1; value < 65_536; value++) multimap.put(2, value);
  multimap.remove(1, 1);
  expect(() => part.toArray()).toThrow(/was changed while/);
});

it("a linked set that has lost most of its pairs does not rehash at every few puts", async () => {
  const multimap = await multimapOf({ collection: "set", ordering: "entries" });
  repeat(4 * COUNT, (value) => multimap.put(value < 20 ? 0 : value, value));
  multimap.removeIf((key) => key !== 0);
  const steps = stepsOf(() =>
    repeat(COUNT, (value) => {
      multimap.put(0, value + 20);
      multimap.remove(0, value);
    }),
  );
  expect(multimap.size).toBe(20);
  expect(steps / COUNT).toBeLessThan(200);
});

it.each(["list", "set"])("the indexes of a %s count and find in O(1)", async (collection) => {
  const indexes = { group: [0], owner: ["value"] };
  const multimap = await multimapOf({ key: "[int32, int32]", collection, indexes });
  repeat(COUNT, (id) => multimap.putAll([0, id], [7, 7, 8]));
  const each = collection === "list" ? 2 : 1;
  for (const [ask, answer] of [
    [() => multimap.countByGroup(0), (each + 1) * COUNT],
    [() => multimap.countByOwner(7), each * COUNT],
    [() => multimap.hasByGroup(0), true],
    [() => multimap.containsValue(9), false],
  ]) {
    expect(stepsOf(() => expect(ask()).toBe(answer))).toBeLessThan(50);
  }
});
