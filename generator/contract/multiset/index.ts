import type { MultisetSpec } from "../../spec/sibling-spec.js";
import { tupleSuites } from "../tuples/index.js";
import { anything, via, type Pool } from "../tuples/kind.js";
import { nth } from "../samples/sampler.js";
import type { Choose } from "../script/choices.js";
import type { Expr } from "../script/expr.js";
import { assign, iterated, list, stream, visits } from "../script/terms.js";
import type { Suite } from "../suite.js";
import type { Target } from "../target.js";
import { someOf, VIEW_OPERATIONS } from "../views/operations.js";
import { subViews } from "../views/sub-views.js";
import { each, operations, type Operation, type View } from "../views/view.js";
import { byJson, jsonIn } from "../ways.js";
import { countsIn, multisetCases } from "./cases.js";
import { GeneratedMultisetModel } from "./model.js";

function itself(pools: readonly Pool[]): View {
  return { name: "itself", kind: "Multiset", of: (owner) => owner, ...nth(pools, 0) };
}

/** The multiset itself, or elements with repeats, of which the last may be a stray. */
function anyOther(self: Expr, pools: readonly Pool[], choose: Choose): Expr {
  const pool = nth(pools, 0);
  const elements = [0, 1].flatMap(() => someOf(pool.elements, choose));
  return choose([list, list, stream, () => iterated(self)])([...elements, anything(pool, choose)]);
}

/** Each result goes in a variable, so that it is audited as any instance is. */
const COMBINATIONS = ["union", "intersection", "sum", "difference"].map(
  (name): Operation<readonly Pool[]> => ({
    name,
    writes: true,
    call: (self, pools, choose) =>
      assign("combined", self.call(name, anyOther(self, pools, choose))),
  }),
);

function operationsOf(): Operation<readonly Pool[]>[] {
  return [
    ...VIEW_OPERATIONS.Multiset.map(({ call, ...rest }): Operation<readonly Pool[]> => ({
      ...rest,
      call: (self, pools, choose) => call(self, itself(pools), choose),
    })),
    ...operations<readonly Pool[]>(
      {
        ...each(["mostCommon"], (_, choose) => choose([[], [0], [1], [2], [3], [99], [-1], [0.5]])),
        ...each(["firstEntry", "lastEntry"]),
        containsOccurrences: (self, pools, choose) =>
          self.call("containsOccurrences", anyOther(self, pools, choose)),
        distinctCount: (self) => self.get("distinctCount"),
        forEachEntry: (self) => visits(self, "forEachEntry", 2),
      },
      each(["trimToSize"]),
    ),
    ...COMBINATIONS,
  ];
}

export function multisetSuites(spec: MultisetSpec, target: Target): Promise<Suite[]> {
  const elementSet = spec.ordering === "sorted" ? "SortedSet" : "Set";
  return tupleSuites(
    {
      spec,
      roles: [["element", spec.element, spec.keyOrder]],
      model: (items, mutability) => new GeneratedMultisetModel({ ...spec, mutability }, items),
      adders: ["add", "addAll", "setCount"],
      keyed: 1,
      failsFast: true,
      refusesRepeats: false,
      printed: (multiset) => new Map(countsIn(multiset)),
      contents: [[1], [0], [3], [0], [2], [1], [0], [3]],
      operations: operationsOf(),
      puts: {
        add: (self, element) => self.call("add", element),
        addAll: (self, element) => self.call("addAll", list([element])),
        setCount: (self, element) => self.call("setCount", element, 1),
      },
      removals: {
        delete: (self, element) => self.call("delete", element),
        remove: (self, element) => self.call("remove", element),
        setCount: (self, element) => self.call("setCount", element, 0),
        elementSet: (self, element) => self.call("elementSet").call("delete", element),
      },
      // The model takes the elements themselves.
      fillers: ([domain]) => ({
        fromCounts: (items, { side, make }) =>
          make("fromCounts", side.real ? items.map((item) => [item, 1]) : items),
        fromJSON: byJson((item) => [jsonIn(domain!, item), 1]),
      }),
      finders: { has: Boolean, count: (element) => Number(element !== undefined) },
      views: (pools) => [
        ...(spec.api === "full" ? [itself(pools)] : []),
        { ...via("elementSet"), ...nth(pools, 0), kind: elementSet },
        ...subViews(itself(pools))
          .filter(({ name }) => name.includes("entrySet"))
          .map((view) => ({ ...view, name: "entrySet()" })),
      ],
    },
    target,
    multisetCases,
  );
}
