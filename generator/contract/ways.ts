// How to fill and change a collection with whichever members it has. Each way runs on the class
// and on the model alike.

import { isImmutable } from "../spec/members/index.js";
import type { Spec } from "../spec/spec.js";
import { NO_JSON, nth } from "./samples/sampler.js";
import { evaluate, invoke, type Expr, type Side } from "./script/expr.js";
import type { Domain } from "./script/item.js";
import { unlisted } from "./script/listing.js";
import { macro } from "./script/terms.js";

/** One call about a pair, an entry, a cell or an element, whose parts are its arguments. */
export type Step = (self: Expr, ...parts: never[]) => Expr;

/** Ways to do one thing, by the member that each needs, the plainest first. */
export type ByMember<T> = Readonly<Record<string, T>>;

/** If the class has none of the members, this gives a call that is left out. */
export function firstListed<T>(members: readonly string[], ways: ByMember<T>): T {
  const all = Object.entries(ways);
  return (all.find(([name]) => members.includes(name)) ?? nth(all, 0))[1];
}

export interface Maker {
  readonly side: Side;
  /** A new instance. */
  readonly empty: unknown;
  /** Calls a static member. */
  readonly make: (factory: string, ...args: unknown[]) => unknown;
}

/** Gives an instance that holds the items, as `from` would. */
export type Filler = (items: readonly unknown[], maker: Maker) => unknown;

const constant = (value: unknown): Expr => macro(String, () => value);

/** Each step as a way to fill. An item has `width` parts, and is an array of them if it has several. */
export function byEach(spec: Spec, steps: ByMember<Step>, width: number): ByMember<Filler> {
  if (isImmutable(spec)) return {};
  const filler =
    (step: Step): Filler =>
    (items, { side, empty }) => {
      for (const item of items) {
        const parts = (width === 1 ? [item] : (item as unknown[])).map(constant);
        evaluate(step(constant(empty), ...(parts as never[])), side);
      }
      return empty;
    };
  return Object.fromEntries(Object.entries(steps).map(([name, step]) => [name, filler(step)]));
}

export function byBuilder(addAll: string): Filler {
  return (items, { make }) => invoke(invoke(make("builder"), addAll, items), "build");
}

/** In the model, JSON is the items themselves. */
export function byJson(write: (item: unknown) => unknown): Filler {
  return (items, { side, make }) => make("fromJSON", side.real ? items.map(write) : items);
}

/** The JSON of a sample. Of anything else there is none, and the step is left out. */
export function jsonIn(domain: Domain, value: unknown): unknown {
  const { index, spelling } = domain.recognizeGiven(value) ?? unlisted();
  const json = domain.sampler.json(index, spelling === "respelled");
  return json === NO_JSON ? unlisted() : structuredClone(json);
}

/** Writes an entry or a cell as JSON. */
export function jsonOfTuple(domains: readonly Domain[]): (item: unknown) => unknown {
  return (item) => domains.map((domain, role) => jsonIn(domain, (item as unknown[])[role]));
}
