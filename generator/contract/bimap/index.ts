import type { BimapSpec } from "../../spec/sibling-spec.js";
import { anyMerge, BULK_WRITES, withBasics, withOpposite } from "../frame/calls.js";
import { classModel, strictBuilder } from "../frame/class-model.js";
import { Context } from "../frame/context.js";
import { diagonalAxis } from "../frame/crowd.js";
import { suitesOf } from "../frame/index.js";
import { anyOf, anyTuple, diagonal, tuplesIn, zipped, type Pools } from "../frame/pools.js";
import { walksOfViews } from "../frame/walks.js";
import { calling, INDIRECT_PUTS } from "../frame/ways.js";
import { nth } from "../script/choices.js";
import type { Domain } from "../script/item.js";
import { eachWalk } from "../script/iterators.js";
import { each } from "../script/operation.js";
import type { Some, Target } from "../suite.js";
import { via, type View } from "../views/view.js";
import { bimapCases } from "./cases.js";
import { BimapModel } from "./model.js";

/** The members that both directions have. */
const OPERATIONS = withBasics(
  {
    ...eachWalk("keys", "entries"),
    ...each(["get", "has"], anyOf(0)),
    ...each(["containsValue"], anyOf(1)),
  },
  {
    ...each(["put", "forcePut"], anyTuple),
    ...BULK_WRITES,
    merge: anyMerge("forcePut", "delete"),
    ...each(["delete"], anyOf(0)),
  },
);

function viewsOf(pools: Pools): View[] {
  return [
    { ...via("keySet"), ...nth(pools, 0), kind: "Set" },
    { ...via("values"), ...nth(pools, 1), kind: "Set" },
    { ...via("entrySet"), elements: tuplesIn(pools), strays: [null, 7], kind: "Set" },
  ];
}

export function bimapSuites(spec: BimapSpec, target: Target, domains: Domain[]): Some {
  const builder = (): object => strictBuilder(spec, 1, BimapModel.of([], "mutable"));
  const context = new Context(spec, target, {
    domains,
    model: classModel((entries) => BimapModel.of(entries, spec.mutability), { builder }),
    ...withOpposite(spec, "inverse", OPERATIONS, viewsOf),
    entries: zipped(domains, [1, 3, 0, 2], [1, 2, 0, 3]),
    layouts: [diagonal(domains, 150)],
    puts: { ...calling(2, "forcePut", "put"), ...INDIRECT_PUTS },
    removals: {
      ...calling(1, "delete"),
      keySet: (self, key) => self.call("keySet").call("delete", key),
      values: (self, _, value) => self.call("values").call("delete", value),
      entrySet: (self, key, value) => self.call("entrySet").call("delete", [key, value]),
    },
    finds: calling(1, "has", "get"),
    placeWidth: 1,
  });
  const onInverse = context.own([{ name: "forEach" }, { name: "removeIf" }]);
  return suitesOf(context, {
    // The first and the last have changed values.
    variants: [zipped(domains, [1, 3, 0, 2], [3, 2, 0, 1])],
    walks: walksOfViews(context, "inverse"),
    visitors: Object.fromEntries(onInverse.map(({ name }) => [`inverse().${name}`, []])),
    axes: [diagonalAxis(context, 2)],
    cases: () => bimapCases(context),
  });
}
