// An inverse has an index of its own, which must agree with each type's equality.
import { beforeAll, expect, test } from "vitest";
import { generateProject } from "./project.js";

const frozenSets = { collection: "linked-set", mutability: "immutable" };
let library;

beforeAll(async () => {
  const project = await generateProject({
    Paths: { key: "int32", value: "string[]", mutability: "immutable" },
    Headers: { key: "int32", value: "caseless", ...frozenSets },
    Cells: { key: { x: "int32", y: "int32" }, value: "V", ...frozenSets },
    Words: {
      key: "int32",
      value: "string",
      ...frozenSets,
      collection: "sorted-set",
      valueOrder: "comparator",
    },
  });
  library = project.load();
  return project.remove;
});

test("values that would join to one text stay apart", () => {
  const paths = [["a,b"], ["a", "b"], [], [""]];
  const inverse = library.Paths.from(paths.map((path, i) => [i, path])).inverse();
  expect(paths.map((path) => inverse.valuesOf([...path]))).toEqual([[0], [1], [2], [3]]);
});

test("what it gives out is a copy", () => {
  const inverse = library.Paths.from([[1, ["a"]]]).inverse();
  for (const key of inverse.distinctKeys()) key.push("changed");
  for (const [key] of inverse) key.push("changed");
  expect([...inverse]).toEqual([[["a"], 1]]);
});

test("a caseless value keeps its first spelling", () => {
  const inverse = library.Headers.from([
    [1, "Accept"],
    [2, "ACCEPT"],
  ]).inverse();
  expect(String(inverse)).toBe("{Accept=[1, 2]}");
  expect(inverse.count("accept")).toBe(2);
});

test.for([3, 100])("a set of %i finds its own values and no other's", (size) => {
  const [first, second] = [{}, {}];
  const pairs = Array.from({ length: 2 * size }, (_, x) => [
    { x, y: 0 },
    x % 2 === 0 ? first : second,
  ]);
  const inverse = library.Cells.from(pairs).inverse();
  for (const [cell, owner] of pairs) {
    expect([inverse.get(first).has({ ...cell }), inverse.get(second).has({ ...cell })]).toEqual([
      owner === first,
      owner === second,
    ]);
  }
  expect(inverse.containsValue({ x: 0, y: 1 })).toBe(false);
});

test("under a comparator, look-ups agree with iteration", () => {
  const compareValues = (a, b) => a.toLowerCase().localeCompare(b.toLowerCase());
  const inverse = library.Words.from(
    [
      [1, "a"],
      [2, "A"],
    ],
    { compareValues },
  ).inverse();
  expect(String(inverse)).toBe("{a=[1], A=[2]}");
  expect([inverse.containsEntry("a", 1), inverse.containsEntry("a", 2)]).toEqual([true, false]);
});
