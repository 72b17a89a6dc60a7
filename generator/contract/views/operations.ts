// The suites for views: what to call on each kind. The models in ./model say what is right.

import type { Choose } from "../script/choices.js";
import { drain } from "../script/expectation.js";
import { Expr, invoke, type Side } from "../script/expr.js";
import {
  among,
  byRank,
  callback,
  iterator,
  list,
  macro,
  spread,
  stream,
  visits,
} from "../script/terms.js";
import { each, operations, type Operation, type View, type ViewKind } from "./view.js";

const INDEXES = [0, 1, 2, 3, 4, 5, 6, -1, 0.5, NaN];
const FLAGS = [[], [true], [false]];

const anything = (view: View, choose: Choose): unknown[] => [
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

/**
 * Whether an iterator is its own iterable, inherits the iterator helpers, goes on after a loop has
 * left it, and stays done.
 */
export function keepsProtocol(source: Expr): Expr {
  const base: object = Object.getPrototypeOf(Object.getPrototypeOf([][Symbol.iterator]()));
  const check = (side: Side, [value]: unknown[]): unknown[] => {
    // What a loop does that leaves after one item. The model's own iterators are generators.
    invoke(value, "next");
    if (side.real) (value as Iterator<unknown>).return?.();
    return [
      invoke(value, Symbol.iterator) === value,
      Object.prototype.isPrototypeOf.call(base, value as object),
      ...[1, 2].map(() => drain(value).length),
    ];
  };
  const print = (text: string): string =>
    `(it = ${text}, [first] = it, isOwnIterableAndIteratorAndLengthsOfTwoPasses(it))`;
  return new Expr({ print, apply: check }, [source]);
}

const collection = operations<View>(
  {
    size: (self) => self.get("size"),
    ...each(["isEmpty", "toArray", "toString", "toJSON"]),
    ...each(["has"], anything),
    forEach: (self) => visits(self, "forEach", 3),
    iterator: (self, _, choose) => choose([spread(self), keepsProtocol(iterator(self))]),
  },
  {
    ...each(["add", "delete"], anything),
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

const equality = operations<View>({
  ...each(["equals"], (_, choose) => [choose([null, undefined, 7, list([])])]),
  ...each(["hashCode"]),
});

const lists = operations<View>(
  {
    ...each(["at"], (view, choose) => [choose(view.positions ?? [...INDEXES, -2, -5, -6, -1.5])]),
    ...each(["indexOf", "lastIndexOf"], anything),
    subList: (self, _, choose) =>
      self.call("subList", choose([0, 1, 2, -1, 0.5]), choose([0, 1, 3, 5, 6, 1.5])),
  },
  {
    ...each(["set", "insert"], (view, choose) =>
      choose([true, false])
        ? [...index(view, choose), view.elements.at(-1)]
        : [0, ...anything(view, choose)],
    ),
    ...each(["removeAt"], index),
    ...each(["sort"], ({ domain }, choose) => [
      domain
        ? byRank(domain, choose([1, 2]))
        : callback(
            () => "() => 0",
            () => 0,
          ),
    ]),
  },
);

const sets = operations<View>({
  keys: (self, _, choose) => choose([spread, keepsProtocol])(self.call("keys")),
  values: (self, _, choose) => choose([spread, keepsProtocol])(self.call("values")),
  entries: (self, _, choose) => choose([spread, keepsProtocol])(self.call("entries")),
});

function bound(view: View, choose: Choose): unknown[] {
  return [...anything(view, choose), ...choose(FLAGS)];
}

function bounds(view: View, choose: Choose): unknown[] {
  const flags = [[], [false], [true, true], [false, true]];
  return [choose(view.elements), choose(view.elements), ...choose(flags)];
}

function comparator(self: Expr, { elements }: View, choose: Choose): Expr {
  const order = self.call("comparator", choose(elements), choose(elements));
  return macro(
    (text) => `Math.sign(${text})`,
    (value) => Math.sign(Number(value)) + 0,
    order,
  );
}

const sortedSets = operations<View>(
  {
    ...each(["first", "last", "descendingSet"]),
    ...each(["floor", "ceiling", "lower", "higher"], anything),
    ...each(["headSet", "tailSet"], bound),
    ...each(["subSet"], bounds),
    comparator,
  },
  each(["pollFirst", "pollLast"]),
);

const multisets = operations<View>(
  { ...each(["count"], anything), ...each(["elementSet", "entrySet"]) },
  {
    ...each(["remove", "setCount"], (view, choose) => [
      ...anything(view, choose),
      choose([1, 0, 2, 9, -1, 0.5]),
    ]),
    "remove one": (self, view, choose) => self.call("remove", choose(view.elements)),
    "add with a count": (self, view, choose) =>
      self.call("add", choose(view.elements), choose([2, -1])),
  },
);

const maps = operations<View>(
  {
    size: (self) => self.get("size"),
    ...each(["has", "get"], anything),
    ...each(["isEmpty", "toString", "toJSON"]),
    forEach: (self) => visits(self, "forEach", 3),
    iterator: (self, _, choose) => choose([spread(self), keepsProtocol(iterator(self))]),
  },
  { ...each(["delete"], anything), ...each(["clear"]) },
);

const sortedMaps = operations<View>({
  comparator,
  ...each(["firstKey", "lastKey"]),
  ...each(["floorKey", "ceilingKey", "lowerKey", "higherKey"], anything),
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
