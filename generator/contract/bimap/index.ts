import type { BimapSpec } from "../../spec/sibling-spec.js";
import { tupleSuites } from "../tuples/index.js";
import {
  anyBatch,
  anyMerge,
  anyTest,
  anything,
  anyTuple,
  Opposite,
  swapped,
  tuplesIn,
  via,
  type Pool,
} from "../tuples/kind.js";
import { replacing } from "../tuples/merging.js";
import { walking } from "../map/operations.js";
import { nth } from "../samples/sampler.js";
import { drain } from "../script/expectation.js";
import { iterated, list, spread, visits } from "../script/terms.js";
import type { Suite } from "../suite.js";
import type { Target } from "../target.js";
import { each, operations, type View } from "../views/view.js";
import { bimapCases } from "./cases.js";
import { BimapModel } from "./model.js";

type Pools = readonly Pool[];

/** The members that both directions have. */
const FORWARD = operations<Pools>(
  {
    size: (self) => self.get("size"),
    iterator: spread,
    keys: walking((self) => self.call("keys")),
    entries: walking((self) => self.call("entries")),
    forEach: (self) => visits(self, "forEach", 3),
    ...each(["isEmpty", "toString", "toJSON", "hashCode"]),
    ...each(["get", "has"], (pools, choose) => [anything(nth(pools, 0), choose)]),
    ...each(["containsValue"], (pools, choose) => [anything(nth(pools, 1), choose)]),
  },
  {
    ...each(["put", "forcePut"], anyTuple),
    ...each(["putAll"], (pools, choose) => [anyBatch(pools, choose)]),
    "putAll of itself": (self) => self.call("putAll", iterated(self)),
    merge: anyMerge("forcePut", "delete"),
    ...each(["delete"], (pools, choose) => [anything(nth(pools, 0), choose)]),
    ...each(["removeIf"], (pools, choose) => [anyTest(pools, choose)]),
    ...each(["clear"]),
  },
);

function viewsOf(pools: Pools): View[] {
  return [
    { ...via("keySet"), ...nth(pools, 0), kind: "Set" },
    { ...via("values"), ...nth(pools, 1), kind: "Set" },
    { ...via("entrySet"), elements: tuplesIn(pools), strays: [null, 7], kind: "Set" },
  ];
}

export function bimapSuites(spec: BimapSpec, target: Target): Promise<Suite[]> {
  const inverse = new Opposite(spec, "inverse");
  return tupleSuites(
    {
      spec,
      roles: [
        ["key", spec.key],
        ["value", spec.value],
      ],
      model: (entries, mutability) => BimapModel.of(entries, mutability),
      adders: ["put", "putAll"],
      keyed: 1,
      failsFast: true,
      refusesRepeats: true,
      printed: (bimap) => new Map(drain(bimap) as [unknown, unknown][]),
      contents: [
        [1, 1],
        [3, 2],
        [0, 0],
        [2, 3],
      ],
      operations: [
        ...FORWARD,
        ...inverse.operations(FORWARD),
        ...operations({}, each(["trimToSize"])),
      ],
      puts: {
        forcePut: (self, key, value) => self.call("forcePut", key, value),
        put: (self, key, value) => self.call("put", key, value),
        putAll: (self, key, value) => self.call("putAll", list([[key, value]])),
        merge: (self, key, value) => self.call("merge", key, value, replacing),
      },
      removals: {
        delete: (self, key) => self.call("delete", key),
        keySet: (self, key) => self.call("keySet").call("delete", key),
        values: (self, _, value) => self.call("values").call("delete", value),
        entrySet: (self, key, value) => self.call("entrySet").call("delete", [key, value]),
      },
      finders: { has: Boolean, get: (entry) => entry?.[1] },
      views: (pools) => [...viewsOf(pools), ...inverse.views(viewsOf(swapped(pools)))],
    },
    target,
    bimapCases,
  );
}
