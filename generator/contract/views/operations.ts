// The suites for views: what to call on each kind. The models in ./model say what is right.

import { among, byRank, giving, visits } from "../script/callbacks.js";
import type { Choose } from "../script/choices.js";
import type { Expr } from "../script/expr.js";
import { eachWalk, iterator, spread, stream, walking } from "../script/iterators.js";
import { each, operations, type Calls, type Operation } from "../script/operation.js";
import { fn, list } from "../script/terms.js";
import type { View, ViewKind } from "./view.js";

const INDEXES = [0, 1, 2, 3, 4, 5, 6, -1, 0.5, NaN];
const FLAGS = [[], [true], [false]];

const anElement = (view: View, choose: Choose): unknown[] => [
  choose([...view.elements, ...view.strays]),
];
const index = (view: View, choose: Choose): unknown[] => [choose(view.positions ?? INDEXES)];

/** None, the first, the last, every other, or all. */
export function someOf<T>(items: readonly T[], choose: Choose): T[] {
  return choose([
    [],
    items.slice(0, 1),
    items.slice(-1),
    items.filter((_, i) => i % 2 === 1),
    [...items],
  ]);
}

/** What every collection has, and every view. */
export const BASIC_READS: Calls<unknown> = {
  size: (self) => self.get("size"),
  ...each(["isEmpty", "toString", "toJSON"]),
  forEach: (self) => visits(self, "forEach", 3),
  iterator: walking(iterator),
};

export const EQUALITY: Calls<unknown> = {
  equals: (self, _, choose) => self.call("equals", choose([null, undefined, 7, list([])])),
  ...each(["hashCode"]),
};

const collection = operations<View>(
  { ...BASIC_READS, ...each(["toArray"]), ...each(["has"], anElement) },
  {
    ...each(["add", "delete"], anElement),
    ...each(["addAll"], ({ elements, strays }, choose) => [
      choose([
        stream(elements),
        list([]),
        list(elements.slice(0, 1)),
        list([...elements, ...strays.slice(0, 1)]),
        "abc",
      ]),
    ]),
    ...each(["removeIf"], (view, choose) => [among(someOf(view.elements, choose))]),
    ...each(["clear"]),
  },
);

const equality = operations<View>(EQUALITY);

const lists = operations<View>(
  {
    ...each(["at"], (view, choose) => [choose(view.positions ?? [...INDEXES, -2, -5, -6, -1.5])]),
    ...each(["indexOf", "lastIndexOf"], anElement),
    subList: (self, _, choose) =>
      self.call("subList", choose([0, 1, 2, -1, 0.5]), choose([0, 1, 3, 5, 6, 1.5])),
  },
  {
    ...each(["set", "insert"], (view, choose) =>
      choose([true, false])
        ? [...index(view, choose), view.elements.at(-1)]
        : [0, ...anElement(view, choose)],
    ),
    ...each(["removeAt"], index),
    ...each(["sort"], ({ domain }, choose) => [
      domain ? byRank(domain, choose([1, 2])) : giving(0),
    ]),
  },
);

const sets = operations<View>(eachWalk("keys", "values", "entries"));

function bound(view: View, choose: Choose): unknown[] {
  return [...anElement(view, choose), ...choose(FLAGS)];
}

function bounds(view: View, choose: Choose): unknown[] {
  const flags = [[], [false], [true, true], [false, true]];
  return [choose(view.elements), choose(view.elements), ...choose(flags)];
}

function comparator(self: Expr, { elements }: View, choose: Choose): Expr {
  const order = self.call("comparator", choose(elements), choose(elements));
  return fn("Math.sign", (value) => Math.sign(Number(value)) + 0, order);
}

const sortedSets = operations<View>(
  {
    ...each(["first", "last", "descendingSet"]),
    ...each(["floor", "ceiling", "lower", "higher"], anElement),
    ...each(["headSet", "tailSet"], bound),
    ...each(["subSet"], bounds),
    comparator,
  },
  each(["pollFirst", "pollLast"]),
);

const multisets = operations<View>(
  { ...each(["count"], anElement), ...each(["elementSet", "entrySet"]) },
  {
    ...each(["remove", "setCount"], (view, choose) => [
      ...anElement(view, choose),
      choose([1, 0, 2, 9, -1, 0.5]),
    ]),
    "remove one": (self, view, choose) => self.call("remove", choose(view.elements)),
    "add with a count": (self, view, choose) =>
      self.call("add", choose(view.elements), choose([2, -1])),
  },
);

const maps = operations<View>(
  { ...BASIC_READS, ...each(["has", "get"], anElement) },
  { ...each(["delete"], anElement), ...each(["clear"]) },
);

const sortedMaps = operations<View>({
  comparator,
  ...each(["firstKey", "lastKey"]),
  ...each(["floorKey", "ceilingKey", "lowerKey", "higherKey"], anElement),
  headMap: (self, view, choose) => spread(self.call("headMap", ...bound(view, choose))),
  tailMap: (self, view, choose) => spread(self.call("tailMap", ...bound(view, choose))),
  subMap: (self, view, choose) => spread(self.call("subMap", ...bounds(view, choose))),
  descendingMap: (self) => spread(self.call("descendingMap")),
});

export const VIEW_OPERATIONS: Readonly<Record<ViewKind, readonly Operation<View>[]>> = {
  Collection: collection,
  List: [...collection, ...equality, ...lists],
  Set: [...collection, ...equality, ...sets],
  SortedSet: [...collection, ...equality, ...sets, ...sortedSets],
  Multiset: [...collection, ...equality, ...multisets],
  MapView: [...maps, ...equality, ...sets],
  SortedMapView: [...maps, ...equality, ...sets, ...sortedMaps],
};

export function readsOf({ kind }: View): Operation<View>[] {
  return VIEW_OPERATIONS[kind].filter(({ writes }) => !writes);
}
