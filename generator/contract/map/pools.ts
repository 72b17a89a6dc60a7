// The keys and values that the suites of maps and caches draw from.

import type { Order } from "../../spec/spec.js";
import type { TypeNode } from "../../spec/type-node.js";
import { samplerOf } from "../samples/index.js";
import { spreadOut, type Choose } from "../script/choices.js";
import type { Expr } from "../script/expr.js";
import { Domain, Item, type Argument } from "../script/item.js";
import { macro } from "../script/terms.js";
import type { Target } from "../target.js";

export interface Domains {
  readonly keys: Domain;
  readonly values: Domain;
}

export interface Pools {
  readonly keys: readonly Argument[];
  readonly values: readonly Argument[];
}

interface Typed {
  readonly name: string;
  readonly key: TypeNode;
  readonly value: TypeNode;
  readonly keyOrder?: Order;
}

export async function domainsOf(
  spec: Typed,
  { loadUserModule }: Target,
  count = 200,
): Promise<Domains> {
  const domain = async (type: TypeNode, role: string, order?: Order): Promise<Domain> =>
    new Domain(await samplerOf(type, count, loadUserModule), spec.name, role, order);
  return {
    keys: await domain(spec.key, "key", spec.keyOrder),
    values: await domain(spec.value, "value"),
  };
}

/** The first `count` items in both of their forms, and a few strays. */
export function poolOf(domain: Domain, count: number, strays = 2): Argument[] {
  const items = domain.first(count).flatMap((item) => [item, item.spelled("respelled")]);
  return [...items, ...spreadOut(domain.strays, strays)];
}

export const anyKey = ({ keys }: Pools, choose: Choose): unknown[] => [choose(keys)];

/** At most one of the two is a stray. */
export function anyEntry({ keys, values }: Pools, choose: Choose): unknown[] {
  const key = choose(keys);
  return [key, key instanceof Item ? choose(values) : values[0]];
}

/** Whether a call of `set` returns the object that it was made on. */
export function chainedSet(self: Expr, pools: Pools, choose: Choose): Expr {
  const call = self.call("set", ...anyEntry(pools, choose));
  return macro((a, b) => `${a} === ${b}`, Object.is, call, self);
}
