// The operations that several kinds share.

import type { Spec } from "../../spec/spec.js";
import { among } from "../script/callbacks.js";
import { nth, type Choose } from "../script/choices.js";
import type { Expr } from "../script/expr.js";
import { iterated, spread, stream } from "../script/iterators.js";
import { each, operations, type Calls, type Operation } from "../script/operation.js";
import { assign, list } from "../script/terms.js";
import { BASIC_READS, EQUALITY, someOf } from "../views/operations.js";
import type { View } from "../views/view.js";
import { memberOf } from "./context.js";
import type { Kind } from "./kind.js";
import { combining } from "./merging.js";
import { anything, anyTuple, tuplesIn, type Pools } from "./pools.js";

/** The calls that take many entries or cells, or a predicate of one. */
export const BULK_WRITES: Calls<Pools> = {
  putAll(self, pools, choose) {
    const last = choose([true, false]) ? anyTuple(pools, choose) : 7;
    return self.call("putAll", choose([list, stream])([...someOf(tuplesIn(pools), choose), last]));
  },
  "putAll of itself": (self) => self.call("putAll", iterated(self)),
  removeIf: (self, pools, choose) =>
    self.call("removeIf", among(someOf(tuplesIn(pools), choose), true)),
};

/** The calls of a kind, with those that are the same for all. */
export function withBasics(reads: Calls<Pools>, writes: Calls<Pools> = {}): Operation<Pools>[] {
  return operations({ ...BASIC_READS, ...EQUALITY, ...reads }, { ...each(["clear"]), ...writes });
}

/** Calls that give a new instance. It goes in a variable, so that it is audited as any other is. */
export function combinations(
  names: readonly string[],
  other: (self: Expr, pools: Pools, choose: Choose) => Expr,
): Calls<Pools> {
  const call =
    (name: string): Operation<Pools>["call"] =>
    (self, pools, choose) =>
      assign("combined", self.call(name, other(self, pools, choose)));
  return Object.fromEntries(names.map((name) => [name, call(name)]));
}

/** A call of `merge`, whose callback may give a stray, and may first change the collection. */
export function anyMerge(put: string, remove: string): Operation<Pools>["call"] {
  return (self, pools, choose) => {
    const tuple = anyTuple(pools, choose);
    const place = tuple.slice(0, -1);
    const other = pools.map(({ elements }) => choose(elements));
    // An inverse and a transpose have no such member.
    const trims = self.form.member === undefined ? [self.call("trimToSize")] : [];
    const meddling = choose([
      [],
      [],
      [self.call(remove, ...place)],
      [self.call(remove, ...place), self.call(put, ...other)],
      [self.call(remove, ...other.slice(0, -1)), ...trims],
      [self.call("clear"), self.call(put, ...other)],
    ]);
    const combine = combining(choose, anything(nth(pools, pools.length - 1), choose), ...meddling);
    return self.call("merge", ...tuple, choose<unknown>([combine, combine, combine, 7]));
  };
}

/** The first two roles change places. */
export function swapped<T>(roles: readonly T[]): T[] {
  return [nth(roles, 1), nth(roles, 0), ...roles.slice(2)];
}

/** The calls and the views of a collection, and the listed ones of its `inverse()` or `transpose()`. */
export function withOpposite(
  { members }: Spec,
  method: string,
  own: readonly Operation<Pools>[],
  viewsOf: (pools: Pools) => View[],
): Pick<Kind, "operations" | "views"> {
  const isListed = ({ name }: { name: string }): boolean => members.includes(memberOf(name));
  const calls = own.filter(isListed).map(({ name, writes, call }): Operation<Pools> => ({
    name: `${method}().${name}`,
    writes,
    call: (self, pools, choose) => call(self.call(method), swapped(pools), choose),
  }));
  const opposite = (view: View): View => ({
    ...view,
    name: `${method}().${view.name}`,
    of: (owner) => view.of(owner.call(method)),
  });
  return {
    operations: [
      ...own,
      ...operations({ [method]: (self) => spread(self.call(method)) }),
      ...calls,
    ],
    views: (pools) => [
      ...viewsOf(pools),
      ...viewsOf(swapped(pools)).filter(isListed).map(opposite),
    ],
  };
}
