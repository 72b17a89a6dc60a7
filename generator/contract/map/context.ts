import type { MapSpec } from "../../spec/sibling-spec.js";
import { range } from "../script/choices.js";
import type { Expr } from "../script/expr.js";
import type { Harness } from "../script/harness.js";
import type { Item } from "../script/item.js";
import { assign, byRank, list, macro, variable } from "../script/terms.js";
import type { Domains } from "./pools.js";

/** The class under test, and the instance that most cases use. */
export const X: Expr = variable("X");
export const m: Expr = variable("m");

/** What every group of cases needs. */
export interface Context extends Domains {
  readonly spec: MapSpec;
  readonly harness: Harness;
}

/** The last argument of every factory, as a list of no argument or one. */
export function comparators({ spec, keys }: Context): Expr[] {
  if (spec.keyOrder?.kind !== "comparator") return [];
  const wrap = (compareKeys: unknown): object => ({ compareKeys });
  return [macro(() => "{ compareKeys }", wrap, byRank(keys))];
}

/** A call of a static member. */
export function make(context: Context, factory: string, ...args: unknown[]): Expr {
  return X.call(factory, ...args, ...comparators(context));
}

/** The first `count` keys, backwards, and then key 0 again in its other form. */
export function entriesOf({ keys, values }: Domains, count: number): Item[][] {
  const entries = range(count).map((i) => [keys.at(count - 1 - i), values.at(i)]);
  return count === 0 ? [] : [...entries, [keys.at(0).spelled("respelled"), values.at(count)]];
}

/** Sets `m` to a map of `count` keys. */
export function filled(context: Context, count: number): Expr {
  return assign("m", make(context, "from", list(entriesOf(context, count))));
}
