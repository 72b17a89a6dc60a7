import { beforeAll, expect, test } from "vitest";
import { seeded } from "../bench/data/random.js";
import { failsAt } from "../scale/failing-allocation.js";
import { generateProject } from "../support/project.js";

const POINT = { x: "int32", y: "int32" };
const sized = (fields, add) => ({ ...fields, members: ["withCapacity", add] });
const specs = {
  Integers: { kind: "set", element: "int32", api: "core" },
  Floats: { kind: "set", element: "number", api: "core" },
  Strings: { kind: "set", element: "string", api: "core" },
  Points: {
    kind: "set",
    element: POINT,
    members: ["from", "iterator", "difference", "isSupersetOf"],
  },
  Ids: { kind: "interner", element: POINT },
  SizedSet: sized({ kind: "set", element: "int32" }, "add"),
  SizedInterner: sized({ kind: "interner", element: "int32" }, "intern"),
  SizedMap: sized({ kind: "map", key: "int32", value: "int32" }, "set"),
  SizedMultiset: sized({ kind: "multiset", element: "int32" }, "add"),
  SizedBimap: sized({ kind: "bimap", key: "int32", value: "int32" }, "put"),
};
let X;

beforeAll(async () => {
  const project = await generateProject(specs);
  X = project.load();
  return project.remove;
});

/** The answers to random calls, of which many are made within a `forEach`, or between an iterator's steps. */
function answersOf(set, elementOf) {
  const below = seeded(1);
  const opens = [
    () => set.keys(),
    () => set.values(),
    () => set.entries(),
    () => set[Symbol.iterator](),
  ];
  const iterators = opens.map((open) => open());
  const answers = [];
  function call(adding) {
    const element = elementOf(below(300));
    answers.push(set.has(element), below(5) < adding ? set.add(element).size : set.delete(element));
    if (below(5000) === 0) set.clear();
  }
  for (let step = 0; step < 20_000; step++) {
    call(step & 2048 ? 1 : 4);
    if (below(500) === 0) set.forEach((one, same) => (answers.push(one, same), call(2)));
    // The later ones move so seldom that they sleep through several rebuilds.
    const which = below(4);
    if (below(5 ** which) > 0) continue;
    const { done, value } = iterators[which].next();
    answers.push(value);
    if (done && below(3) === 0) iterators[which] = opens[which]();
  }
  return answers;
}

test.for([
  ["Integers", "close", (i) => i - 100],
  ["Integers", "far", (i) => Math.imul(i, 0x9e3779b1)],
  ["Floats", "odd", (i) => [NaN, 0, -0, Infinity][i] ?? i / 7],
  ["Strings", "short", String],
])("%s, with %s elements, answers as a Set does while it changes", ([name, , elementOf]) => {
  expect(answersOf(new X[name](), elementOf)).toEqual(answersOf(new Set(), elementOf));
});

test("a Map's keys are compared by content, and a stray among them matches nothing", () => {
  const points = new X.Points([1, 2].map((x) => ({ x, y: 0 })));
  const other = new Map([[{ x: 1, y: 0 }, "a"]]);
  expect(points.isSupersetOf(other)).toBe(true);
  other.set("2,0", "b");
  expect([points.isSupersetOf(other), ...points.difference(other)]).toEqual([
    false,
    { x: 2, y: 0 },
  ]);
});

test("fromJSON refuses an element of another type", () => {
  expect(() => X.Ids.fromJSON([{ x: 1, y: 2 }, 7])).toThrow(
    "Ids.fromJSON: element 1: expected an object",
  );
});

test("an interner is as it was after each allocation that fails", () => {
  const ids = new X.Ids();
  let failures = 0;
  for (let x = 0; x < 100; x++) {
    for (let failing = 0; failsAt(failing, () => ids.intern({ x, y: 0 })); failing++, failures++)
      expect([ids.size, ids.idOf({ x, y: 0 }), ids.idOf({ x: x - 1, y: 0 })]).toEqual([
        x,
        -1,
        x - 1,
      ]);
  }
  expect([...ids.toColumn().x]).toEqual([...Array(100).keys()]);
  expect(failures).toBeGreaterThan(5);
});

test.for(Object.keys(specs).filter((name) => name.startsWith("Sized")))(
  "%s allocates nothing within its capacity",
  (name) => {
    const add = specs[name].members[1];
    const allocates = (capacity) => {
      const subject = X[name].withCapacity(capacity);
      return failsAt(0, () => Array.from({ length: 1000 }, (_, i) => subject[add](i, i + 1)));
    };
    expect([allocates(1000), allocates(400)]).toEqual([false, true]);
  },
);
