import type { MultisetSpec } from "../../spec/sibling-spec.js";
import { indexedSuites } from "../indexed/index.js";
import { via, type Pool } from "../indexed/kind.js";
import { nth } from "../samples/sampler.js";
import { visits } from "../script/terms.js";
import type { Suite } from "../suite.js";
import type { Target } from "../target.js";
import { VIEW_OPERATIONS } from "../views/operations.js";
import { subViews } from "../views/sub-views.js";
import { each, operations, type Operation, type View } from "../views/view.js";
import { countsIn, multisetCases } from "./cases.js";
import { GeneratedMultisetModel } from "./model.js";

const FULL_ONLY = ["toString", "toJSON", "equals", "hashCode", "elementSet", "entrySet"];

function itself(pools: readonly Pool[]): View {
  return { name: "itself", kind: "Multiset", of: (owner) => owner, ...nth(pools, 0) };
}

function operationsOf({ api }: MultisetSpec): Operation<readonly Pool[]>[] {
  const asView = VIEW_OPERATIONS.Multiset.filter(
    ({ member }) => api === "full" || !FULL_ONLY.includes(member),
  );
  return [
    ...asView.map(({ call, ...rest }): Operation<readonly Pool[]> => ({
      ...rest,
      call: (self, pools, choose) => call(self, itself(pools), choose),
    })),
    ...operations<readonly Pool[]>(
      {
        ...each(["mostCommon"], (_, choose) => choose([[], [0], [1], [2], [3], [99], [-1], [0.5]])),
        forEachEntry: (self) => visits(self, "forEachEntry", 2),
      },
      each(["trimToSize"]),
    ),
  ];
}

export function multisetSuites(spec: MultisetSpec, target: Target): Promise<Suite[]> {
  const elementSet = spec.ordering === "sorted" ? "SortedSet" : "Set";
  return indexedSuites(
    {
      spec,
      roles: [["element", spec.element, spec.keyOrder]],
      model: (items, mutability) => new GeneratedMultisetModel({ ...spec, mutability }, items),
      adders: ["add", "addAll", "setCount"],
      keyed: 1,
      finders: ["has", "delete"],
      refusesRepeats: false,
      printed: (multiset) => new Map(countsIn(multiset)),
      contents: [[1], [0], [3], [0], [2], [1], [0], [3]],
      operations: operationsOf(spec),
      add: (self, [element]) => self.call("add", element),
      remove: (self, [element]) => self.call("delete", element),
      views: (pools) => [
        itself(pools),
        { ...via("elementSet"), ...nth(pools, 0), kind: elementSet },
        ...subViews(itself(pools)).filter(({ name }) => name.includes("entrySet")),
      ],
    },
    target,
    multisetCases,
  );
}
