import { inspect } from "node:util";
import { beforeAll, expect, test } from "vitest";
import { generateProject } from "./project.js";

const pairs = [
  ["a", 1],
  ["a", 2],
  ["b", 3],
];
let library;

beforeAll(async () => {
  const project = await generateProject({
    Lists: { key: "string", value: "V" },
    Trees: { key: "string", value: "int32", collection: "sorted-set", ordering: "sorted" },
    Frozen: { key: "string", value: "int32", mutability: "immutable" },
  });
  library = project.load();
  return project.remove;
});

const show = (item, options) => inspect(item, { breakLength: Infinity, ...options });

test("a view shows its kind and its contents", () => {
  const [lists, trees] = [library.Lists.from(pairs), library.Trees.from(pairs)];
  expect(show(lists.get("a"))).toBe("List(2) [ 1, 2 ]");
  expect(show(lists.get("c"))).toBe("List(0) []");
  expect(show(lists.values())).toBe("Collection(3) [ 1, 2, 3 ]");
  expect(show(lists.keySet())).toBe("SetView(2) { 'a', 'b' }");
  expect(show(lists.keys())).toBe("Multiset(2) { 'a' => 2, 'b' => 1 }");
  expect(show(lists.asMap())).toBe("MapView(2) { 'a' => List(2) [ 1, 2 ], 'b' => List(1) [ 3 ] }");
  expect(show(trees.asMap().tailMap("b"))).toBe("SortedMapView(1) { 'b' => SortedSet(1) { 3 } }");
});

test("a derived multimap shows where it comes from", () => {
  const frozen = library.Frozen.from(pairs);
  expect(show(library.filterValues(frozen, (n) => n > 1))).toBe(
    "filterValues(Frozen)(2) { 'a' => [ 2 ], 'b' => [ 3 ] }",
  );
  expect(show(frozen.inverse())).toBe(
    "Frozen.inverse()(3) { 1 => [ 'a' ], 2 => [ 'a' ], 3 => [ 'b' ] }",
  );
});

test("the caller's limits hold, and a cycle ends", () => {
  const lists = library.Lists.from(pairs);
  expect(show(lists.values(), { maxArrayLength: 1 })).toBe("Collection(3) [ 1, ... 2 more items ]");
  const view = lists.get("c");
  view.add({ view });
  expect(show(view, { depth: null })).toContain("[Circular *1]");
});
