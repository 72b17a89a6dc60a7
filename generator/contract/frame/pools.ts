// The arguments to try in a call.

import { nth, range, spreadOut, type Choose } from "../script/choices.js";
import type { Domain, Item, Stray } from "../script/item.js";

/** What to try in one role. */
export interface Pool {
  readonly domain: Domain;
  readonly elements: readonly Item[];
  readonly strays: readonly Stray[];
  /** For a long list: the positions to try. */
  readonly positions?: readonly number[];
}

export type Pools = readonly Pool[];

/** A negative position stands for the respelled form of `~position`. */
export function poolAt(domain: Domain, positions: readonly number[], strays = 2): Pool {
  const elements = positions.map((at) =>
    at < 0 ? domain.at(~at).spelled("respelled") : domain.at(at),
  );
  return { domain, elements, strays: spreadOut(domain.strays, strays) };
}

/** The first `count` items, every third in its other form. */
export function poolOf(domain: Domain, count: number, strays = 2): Pool {
  const positions = range(Math.min(count, domain.size)).map((i) => (i % 3 === 2 ? ~i : i));
  return poolAt(domain, positions, strays);
}

/** Tuples from the positions of each role's items, but for those that a type is too small for. */
export function zipped(domains: readonly Domain[], ...positions: (readonly number[])[]): Item[][] {
  return nth(positions, 0)
    .map((_, i) => domains.map((__, role) => nth(nth(positions, role), i)))
    .filter((tuple) => domains.every((domain, role) => nth(tuple, role) < domain.size))
    .map((tuple) => domains.map((domain, role) => domain.at(nth(tuple, role))));
}

/** Up to `count` tuples that share no item, in no order. */
export function diagonal(domains: readonly Domain[], count: number): Item[][] {
  const positions = range(count).map((i) => (i * 37) % count);
  return zipped(domains, ...domains.map(() => positions));
}

export function anything({ elements, strays }: Pool, choose: Choose): unknown {
  return choose<unknown>([...elements, ...strays]);
}

/** One argument, in this role. */
export function anyOf(role: number): (pools: Pools, choose: Choose) => unknown[] {
  return (pools, choose) => [anything(nth(pools, role), choose)];
}

/** At most one of its items is a stray. */
export function anyTuple(pools: Pools, choose: Choose): unknown[] {
  const odd = choose(pools);
  return pools.map((pool) => (pool === odd ? anything(pool, choose) : choose(pool.elements)));
}

/** A few tuples, as many as the widest pool has items. */
export function tuplesIn(pools: Pools): Item[][] {
  const length = Math.min(6, Math.max(...pools.map(({ elements }) => elements.length)));
  return Array.from({ length }, (_, i) =>
    pools.map(({ elements }) => nth(elements, i % elements.length)),
  );
}
