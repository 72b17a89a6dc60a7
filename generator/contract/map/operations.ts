// What to call on a map. The model says what is right.

import { nth } from "../samples/sampler.js";
import type { Choose } from "../script/choices.js";
import { evaluate, evaluateIfListed, type Expr } from "../script/expr.js";
import { callback, identical, iterated, iterator, spread, visits } from "../script/terms.js";
import { anyBatch, anyMerge, anything, anyTuple, type Pool } from "../tuples/kind.js";
import { keepsProtocol } from "../views/operations.js";
import { each, operations, type Operation } from "../views/view.js";

type Pools = readonly Pool[];

/** A callback that makes some calls, and returns the last term. */
export function giving(...terms: unknown[]): Expr {
  return callback(
    (...texts) => `() => (${texts.join(", ")})`,
    (_, side, own) => {
      for (const step of own.slice(0, -1)) evaluateIfListed(step, side);
      return evaluate(own.at(-1), side);
    },
    ...terms,
  );
}

export function anyKey(pools: Pools, choose: Choose): unknown[] {
  return [anything(nth(pools, 0), choose)];
}

/** Whether a call of `set` returns the object that it was made on. */
export function chainedSet(self: Expr, pools: Pools, choose: Choose): Expr {
  return identical(self.call("set", ...anyTuple(pools, choose)), self);
}

export const walking =
  (open: (self: Expr) => Expr): Operation<Pools>["call"] =>
  (self, _, choose) =>
    choose([spread, keepsProtocol])(open(self));

export const OPERATIONS: readonly Operation<Pools>[] = operations<Pools>(
  {
    size: (self) => self.get("size"),
    ...each(["isEmpty", "firstKey", "lastKey", "toString", "toJSON"]),
    ...each(["has", "get", "peek", "lowerKey", "floorKey", "ceilingKey", "higherKey"], anyKey),
    forEach: (self) => visits(self, "forEach", 3),
    iterator: walking(iterator),
    keys: walking((self) => self.call("keys")),
    values: walking((self) => self.call("values")),
    entries: walking((self) => self.call("entries")),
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
    ...each(["putAll"], (pools, choose) => [anyBatch(pools, choose)]),
    "putAll of itself": (self) => self.call("putAll", iterated(self)),
    merge: anyMerge("set", "delete"),
    ...each(["clear", "trimToSize"]),
  },
);
