import type { MultisetSpec } from "../../spec/sibling-spec.js";
import { combinations } from "../frame/calls.js";
import { classModel, lenientBuilder } from "../frame/class-model.js";
import { Context } from "../frame/context.js";
import { diagonalAxis } from "../frame/crowd.js";
import { suitesOf } from "../frame/index.js";
import { anything, diagonal, zipped, type Pools } from "../frame/pools.js";
import { walksOfViews } from "../frame/walks.js";
import { byJson, calling, jsonIn } from "../frame/ways.js";
import { visits } from "../script/callbacks.js";
import { nth, type Choose } from "../script/choices.js";
import type { Expr } from "../script/expr.js";
import type { Domain } from "../script/item.js";
import { iterated, stream } from "../script/iterators.js";
import { each, operations, type Operation } from "../script/operation.js";
import { list } from "../script/terms.js";
import type { Some, Target } from "../suite.js";
import { someOf, VIEW_OPERATIONS } from "../views/operations.js";
import { subViews, via, type View } from "../views/view.js";
import { countsIn, multisetCases } from "./cases.js";
import { GeneratedMultisetModel } from "./model.js";

function itself(pools: Pools): View {
  return { name: "itself", kind: "Multiset", of: (owner) => owner, ...nth(pools, 0) };
}

/** The multiset itself, or elements with repeats, of which the last may be a stray. */
function anyOther(self: Expr, pools: Pools, choose: Choose): Expr {
  const pool = nth(pools, 0);
  const elements = [0, 1].flatMap(() => someOf(pool.elements, choose));
  return choose([list, list, stream, () => iterated(self)])([...elements, anything(pool, choose)]);
}

const OPERATIONS = [
  ...VIEW_OPERATIONS.Multiset.map(({ call, ...rest }): Operation<Pools> => ({
    ...rest,
    call: (self, pools, choose) => call(self, itself(pools), choose),
  })),
  ...operations<Pools>(
    {
      ...each(["mostCommon"], (_, choose) => choose([[], [0], [1], [2], [3], [99], [-1], [0.5]])),
      ...each(["firstEntry", "lastEntry"]),
      containsOccurrences: (self, pools, choose) =>
        self.call("containsOccurrences", anyOther(self, pools, choose)),
      distinctCount: (self) => self.get("distinctCount"),
      forEachEntry: (self) => visits(self, "forEachEntry", 2),
    },
    combinations(["union", "intersection", "sum", "difference"], anyOther),
  ),
];

export function multisetSuites(spec: MultisetSpec, target: Target, domains: Domain[]): Some {
  const from = (items: unknown): GeneratedMultisetModel => new GeneratedMultisetModel(spec, items);
  const adders = ["add", "addAll", "setCount"] as const;
  const builder = (): object => lenientBuilder(from([]).copy("mutable"), adders);
  const context = new Context(spec, target, {
    domains,
    // The model takes the elements themselves, in the place of their counts.
    model: classModel(from, { builder, fromCounts: from }),
    operations: OPERATIONS,
    views: (pools) => [
      ...(spec.api === "full" ? [itself(pools)] : []),
      {
        ...via("elementSet"),
        ...nth(pools, 0),
        kind: spec.ordering === "sorted" ? "SortedSet" : "Set",
      },
      { ...nth(subViews(itself(pools)), 1), name: "entrySet()" },
    ],
    entries: zipped(domains, [1, 0, 3, 0, 2, 1, 0, 3]),
    layouts: [diagonal(domains, 150)],
    puts: {
      ...calling(1, "add"),
      addAll: (self, element) => self.call("addAll", list([element])),
      setCount: (self, element) => self.call("setCount", element, 1),
    },
    removals: {
      ...calling(1, "delete", "remove"),
      setCount: (self, element) => self.call("setCount", element, 0),
      elementSet: (self, element) => self.call("elementSet").call("delete", element),
    },
    finds: calling(1, "has", "count"),
    fillers: {
      fromCounts: (items, { side, make }) =>
        make("fromCounts", side.real ? items.map((item) => [item, 1]) : items),
      fromJSON: byJson((item) => [jsonIn(nth(domains, 0), item), 1]),
    },
    adders,
    printed: countsIn,
  });
  return suitesOf(context, {
    walks: walksOfViews(context),
    visitors: { forEachEntry: [] },
    axes: [diagonalAxis(context, 1)],
    cases: () => multisetCases(context),
  });
}
