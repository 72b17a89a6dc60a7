import type { MapSpec } from "../../spec/sibling-spec.js";
import { anyMerge, BULK_WRITES, withBasics } from "../frame/calls.js";
import { builderModel, checkNew, classModel, strictBuilder } from "../frame/class-model.js";
import { Context } from "../frame/context.js";
import { diagonalAxis } from "../frame/crowd.js";
import { suitesOf } from "../frame/index.js";
import { anyOf, anyTuple, diagonal, zipped, type Pools } from "../frame/pools.js";
import { calling, INDIRECT_PUTS } from "../frame/ways.js";
import { giving } from "../script/callbacks.js";
import type { Choose } from "../script/choices.js";
import type { Expr } from "../script/expr.js";
import type { Domain } from "../script/item.js";
import { eachWalk, spread } from "../script/iterators.js";
import { each, type Operation } from "../script/operation.js";
import { identical, ignoring } from "../script/terms.js";
import type { Some, Target } from "../suite.js";
import { mapCases } from "./cases.js";
import { MapModel } from "./model.js";

const anyKey = anyOf(0);

/** Whether a call of `set` returns the object that it was made on. */
export function chainedSet(self: Expr, pools: Pools, choose: Choose): Expr {
  return identical(self.call("set", ...anyTuple(pools, choose)), self);
}

export const MAP_OPERATIONS: readonly Operation<Pools>[] = withBasics(
  {
    ...each(["firstKey", "lastKey"]),
    ...each(["has", "get", "peek", "lowerKey", "floorKey", "ceilingKey", "higherKey"], anyKey),
    ...eachWalk("keys", "values", "entries"),
    entriesBetween: (self, pools, choose) =>
      spread(self.call("entriesBetween", ...anyKey(pools, choose), ...anyKey(pools, choose))),
  },
  {
    set: chainedSet,
    ...each(["getOrInsert"], anyTuple),
    getOrInsertComputed(self, pools, choose) {
      const [key, value] = anyTuple(pools, choose);
      const [firstKey, firstValue] = pools.map(({ elements }) => elements[0]);
      const meddling = choose([
        [],
        [self.call("delete", firstKey)],
        [self.call("set", key, firstValue)],
      ]);
      return self.call("getOrInsertComputed", key, giving(...meddling, value));
    },
    ...each(["delete"], anyKey),
    ...BULK_WRITES,
    merge: anyMerge("set", "delete"),
  },
);

/** Only sorting tells which keys a comparator takes for equal, and that waits for `build`. */
function lateBuilder(spec: MapSpec): object {
  const given: unknown[] = [];
  const add = (name: string, args: unknown[]): void => {
    const batch = name === "put" ? [args] : [...(args[0] as Iterable<unknown>)];
    new MapModel(spec, []).putAll(batch);
    given.push(...batch);
  };
  const build = (): object => (
    checkNew(spec, 1, new MapModel(spec, []), given),
    new MapModel(spec, given)
  );
  return builderModel(["put", "putAll"], add, build);
}

export function mapSuites(spec: MapSpec, target: Target, domains: Domain[]): Some {
  const from = (entries: unknown, options?: object) =>
    new MapModel({ ...spec, ...options }, entries);
  const isCompared = spec.keyOrder?.kind === "comparator";
  const builder = (): object => (isCompared ? lateBuilder(spec) : strictBuilder(spec, 1, from([])));
  // In the order of access a `get` moves its key, which a crowd does not follow.
  const getMoves = spec.ordering === "access" && spec.members.includes("iterator");
  const context = new Context(spec, target, {
    domains,
    model: classModel(from, { builder }),
    operations: MAP_OPERATIONS,
    // The last entry replaces the first.
    entries: zipped(domains, [1, 3, 0, 2, 1], [1, 2, 0, 3, 2]),
    layouts: [diagonal(domains, 150)],
    puts: {
      set: (self, key, value) => ignoring(self.call("set", key, value)),
      ...calling(2, "getOrInsert"),
      getOrInsertComputed: (self, key, value) =>
        self.call("getOrInsertComputed", key, giving(value)),
      ...INDIRECT_PUTS,
    },
    removals: calling(1, "delete"),
    finds: calling(1, "has", "peek", ...(getMoves ? [] : ["get"])),
    placeWidth: 1,
  });
  return suitesOf(context, { axes: [diagonalAxis(context, 1)], cases: () => mapCases(context) });
}
