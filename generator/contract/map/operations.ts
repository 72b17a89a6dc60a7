// What to call on a map. The model says what is right.

import type { MapSpec } from "../../spec/sibling-spec.js";
import { evaluate, type Expr } from "../script/expr.js";
import { callback, iterator, spread, visits } from "../script/terms.js";
import { keepsProtocol } from "../views/operations.js";
import { each, operations, type Operation } from "../views/view.js";
import { anyEntry, anyKey, chainedSet, type Pools } from "./pools.js";

/** A callback that evaluates some terms, and returns the last. */
export function giving(...terms: unknown[]): Expr {
  return callback(
    (...texts) => `() => (${texts.join(", ")})`,
    (_, side, own) => own.map((term) => evaluate(term, side)).at(-1),
    ...terms,
  );
}

const reads = operations<Pools>({
  size: (self) => self.get("size"),
  ...each(["isEmpty"]),
  ...each(["has", "get", "peek"], anyKey),
  forEach: (self) => visits(self, "forEach", 3),
  iteration(self, _, choose) {
    const views = ["keys", "values", "entries"].map((name) => self.call(name));
    return choose([spread, keepsProtocol])(choose([iterator(self), ...views]));
  },
});

const writes = operations<Pools>(
  {},
  {
    set: chainedSet,
    ...each(["getOrInsert"], anyEntry),
    getOrInsertComputed(self, pools, choose) {
      const [key, value] = anyEntry(pools, choose);
      const meddling = choose([
        [],
        [self.call("delete", pools.keys[0])],
        [self.call("set", key, pools.values[0])],
      ]);
      return self.call("getOrInsertComputed", key, giving(...meddling, value));
    },
    ...each(["delete"], anyKey),
    ...each(["clear"]),
  },
);

const navigation = operations<Pools>({
  ...each(["firstKey", "lastKey"]),
  ...each(["lowerKey", "floorKey", "ceilingKey", "higherKey"], anyKey),
  entriesBetween: (self, { keys }, choose) =>
    spread(self.call("entriesBetween", choose(keys), choose(keys))),
});

export function operationsOf(spec: MapSpec): Operation<Pools>[] {
  return [
    ...reads,
    ...(spec.mutability === "mutable" ? writes : []),
    ...(spec.ordering === "sorted" ? navigation : []),
    ...(spec.api === "full" ? operations<Pools>(each(["toString", "toJSON"])) : []),
  ];
}
