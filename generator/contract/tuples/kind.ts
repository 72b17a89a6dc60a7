// What the suite has to know of a map, a set, an interner, a multiset, a bimap or a table.

import type { Mutability, Spec } from "../../spec/spec.js";
import type { Role } from "../context.js";
import { nth } from "../samples/sampler.js";
import { spreadOut, type Choose } from "../script/choices.js";
import type { Expr } from "../script/expr.js";
import type { Domain, Item, Stray } from "../script/item.js";
import { among, list, stream } from "../script/terms.js";
import { someOf } from "../views/operations.js";
import type { Operation, View } from "../views/view.js";
import type { ByMember, Filler, Step } from "../ways.js";
import { combining } from "./merging.js";

export type TupleSpec = Extract<
  Spec,
  { kind: "map" | "set" | "interner" | "multiset" | "bimap" | "table" }
>;

/** What to try in one role. */
export interface Pool {
  readonly domain: Domain;
  readonly elements: readonly Item[];
  readonly strays: readonly Stray[];
}

/** A *tuple* has an item for each role: an element, an entry or a cell. */
export interface Kind {
  readonly spec: TupleSpec;
  readonly roles: readonly Role[];
  /** The model of a class, made from an iterable of what the class iterates. */
  model(
    items: unknown,
    mutability: Mutability,
    options?: object,
  ): { copy(mutability: Mutability): object };
  /** A builder's members: to add one tuple, to add many, and any others. */
  readonly adders: readonly [one: string, many: string, ...others: string[]];
  /** How many items at the start of a tuple say where it goes. */
  readonly keyed: number;
  /** Whether a change ends an iteration. If not, it goes on as that of a `Map` does. */
  readonly failsFast: boolean;
  /** Whether a builder refuses a second tuple for one place. */
  readonly refusesRepeats: boolean;
  /** The standard contents, as positions in each role's domain. */
  readonly contents: readonly (readonly number[])[];
  readonly operations: readonly Operation<readonly Pool[]>[];
  /** Members of other kinds that its cases call. */
  readonly foreign?: readonly string[];
  /** The ways to add one tuple, and to remove one. */
  readonly puts: ByMember<Step>;
  readonly removals: ByMember<Step>;
  /** Ways to fill one, besides those that every kind has. */
  fillers?(domains: readonly Domain[]): ByMember<Filler>;
  /** Members that take a tuple's place, each with its answer, given the tuple that is there. */
  readonly finders: ByMember<(tuple: readonly Item[] | undefined) => unknown>;
  views(pools: readonly Pool[]): View[];
  /** What `console.log` shows of a collection. */
  printed(collection: unknown): object;
}

/** The first `count` items, every third in its other form, and a few strays. */
export function poolOf(domain: Domain, count: number, strays = 2): Pool {
  const elements = domain
    .first(count)
    .map((item, i) => (i % 3 === 2 ? item.spelled("respelled") : item));
  return { domain, elements, strays: spreadOut(domain.strays, strays) };
}

export function anything({ elements, strays }: Pool, choose: Choose): unknown {
  return choose<unknown>([...elements, ...strays]);
}

/** At most one of its items is a stray. */
export function anyTuple(pools: readonly Pool[], choose: Choose): unknown[] {
  const odd = choose(pools);
  return pools.map((pool) => (pool === odd ? anything(pool, choose) : choose(pool.elements)));
}

/** A few tuples, as many as the widest pool has items. */
export function tuplesIn(pools: readonly Pool[]): Item[][] {
  const length = Math.min(6, Math.max(...pools.map(({ elements }) => elements.length)));
  return Array.from({ length }, (_, i) =>
    pools.map(({ elements }) => nth(elements, i % elements.length)),
  );
}

/** An argument for `putAll`, of which the last tuple may be refused. */
export function anyBatch(pools: readonly Pool[], choose: Choose): Expr {
  const first = someOf(tuplesIn(pools), choose);
  return choose([list, stream])([...first, choose([true, false]) ? anyTuple(pools, choose) : 7]);
}

/** A predicate that takes the items of a tuple as its arguments. */
export function anyTest(pools: readonly Pool[], choose: Choose): Expr {
  return among(someOf(tuplesIn(pools), choose), true);
}

/** A call of `merge`, whose callback may give a stray, and may first change the collection. */
export function anyMerge(put: string, remove: string): Operation<readonly Pool[]>["call"] {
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

/** The listed calls and views of a collection, as those of its `inverse()` or its `transpose()`. */
export class Opposite {
  private readonly spec: TupleSpec;
  private readonly method: string;

  constructor(spec: TupleSpec, method: string) {
    this.spec = spec;
    this.method = method;
  }

  operations(own: Kind["operations"]): Kind["operations"] {
    return this.listed(own).map(({ name, writes, call }) => ({
      name: `${this.method}().${name}`,
      writes,
      call: (self, pools, choose) => call(self.call(this.method), swapped(pools), choose),
    }));
  }

  views(own: readonly View[]): View[] {
    return this.listed(own).map((view) => ({
      ...view,
      name: `${this.method}().${view.name}`,
      of: (owner) => view.of(owner.call(this.method)),
    }));
  }

  private listed<T extends { readonly name: string }>(items: readonly T[]): T[] {
    return items.filter(({ name }) => this.spec.members.includes(name.split(/\W/)[0] ?? ""));
  }
}

/** The view that a method gives. */
export function via(method: string, ...args: unknown[]): Pick<View, "name" | "of"> {
  return {
    name: `${method}(${args.length > 0 ? "…" : ""})`,
    of: (owner) => owner.call(method, ...args),
  };
}
