import type { BimapSpec } from "../../spec/sibling-spec.js";
import { indexedSuites } from "../indexed/index.js";
import {
  anyBatch,
  anyTest,
  anything,
  anyTuple,
  tuplesIn,
  via,
  type Pool,
} from "../indexed/kind.js";
import { nth } from "../samples/sampler.js";
import { spread, visits } from "../script/terms.js";
import type { Suite } from "../suite.js";
import type { Target } from "../target.js";
import { each, operations, type Operation, type View } from "../views/view.js";
import { bimapCases } from "./cases.js";
import { BimapModel } from "./model.js";

type Pools = readonly Pool[];

/** The members that both directions have. */
function forward({ api }: BimapSpec): Operation<Pools>[] {
  return operations<Pools>(
    {
      size: (self) => self.get("size"),
      iteration: spread,
      forEach: (self) => visits(self, "forEach", 3),
      ...each(["isEmpty", ...(api === "full" ? ["toString", "toJSON", "hashCode"] : [])]),
      ...each(["get", "has"], (pools, choose) => [anything(nth(pools, 0), choose)]),
      ...each(["containsValue"], (pools, choose) => [anything(nth(pools, 1), choose)]),
    },
    {
      ...each(["put", "forcePut"], anyTuple),
      ...each(["putAll"], (pools, choose) => [anyBatch(pools, choose)]),
      "putAll of itself": (self) => self.call("putAll", self),
      ...each(["delete"], (pools, choose) => [anything(nth(pools, 0), choose)]),
      ...each(["removeIf"], (pools, choose) => [anyTest(pools, choose)]),
      ...each(["clear"]),
    },
  );
}

function backward({ member, writes, call }: Operation<Pools>): Operation<Pools> {
  return {
    member: `inverse().${member}`,
    writes,
    call: (self, pools, choose) => call(self.call("inverse"), pools.toReversed(), choose),
  };
}

function viewsOf(pools: Pools): View[] {
  return [
    { ...via("keySet"), ...nth(pools, 0), kind: "Set" },
    { ...via("values"), ...nth(pools, 1), kind: "Set" },
    { ...via("entrySet"), elements: tuplesIn(pools), strays: [null, 7], kind: "Set" },
  ];
}

export function bimapSuites(spec: BimapSpec, target: Target): Promise<Suite[]> {
  const members = forward(spec);
  return indexedSuites(
    {
      spec,
      roles: [
        ["key", spec.key],
        ["value", spec.value],
      ],
      model: (entries, mutability) => BimapModel.of(entries, mutability),
      adders: ["put", "putAll"],
      keyed: 1,
      finders: ["has", "delete"],
      refusesRepeats: true,
      printed: (bimap) => new Map(bimap as Iterable<[unknown, unknown]>),
      contents: [
        [1, 1],
        [3, 2],
        [0, 0],
        [2, 3],
      ],
      operations: [...members, ...members.map(backward), ...operations({}, each(["trimToSize"]))],
      add: (self, entry) => self.call("forcePut", ...entry),
      remove: (self, [key]) => self.call("delete", key),
      views: (pools) => [
        ...viewsOf(pools),
        ...viewsOf(pools.toReversed()).map((view): View => ({
          ...view,
          name: `inverse().${view.name}`,
          of: (owner) => view.of(owner.call("inverse")),
        })),
      ],
    },
    target,
    bimapCases,
  );
}
