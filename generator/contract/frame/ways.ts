// How to fill and change a collection with whichever members it has. Each way runs on the class
// and on the model alike.

import { NO_JSON } from "../samples/sampler.js";
import { nth } from "../script/choices.js";
import { evaluate, invoke, member, type Expr, type Side } from "../script/expr.js";
import type { Domain } from "../script/item.js";
import { unlisted } from "../script/listing.js";
import { ignoring, list, macro, quietly } from "../script/terms.js";
import { replacing } from "./merging.js";

/** One call about a pair, an entry, a cell or an element, whose parts are its arguments. */
export type Step = (self: Expr, ...parts: never[]) => Expr;

/** Ways to do one thing, by the member that each needs, the plainest first. */
export type ByMember<T> = Readonly<Record<string, T>>;

/** Stands for a step that the class has no member for. It is left out. */
export const NO_WAY: Expr = quietly(macro(String, unlisted));

/** Tuples as the class iterates them. An element is in no array. */
export function asItems(tuples: readonly (readonly unknown[])[]): unknown[] {
  return tuples.map((tuple) => (tuple.length === 1 ? tuple[0] : tuple));
}

export function firstListed(members: readonly string[], ways: ByMember<Step> = {}): Step {
  const listed = Object.entries(ways).find(([name]) => members.includes(name));
  return listed?.[1] ?? (() => NO_WAY);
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

/** Fills by one step for each item. An item has `width` parts, and is an array of them if several. */
export function bySteps(step: Step, width: number): Filler {
  return (items, { side, empty }) => {
    for (const item of items) {
      const parts = (width === 1 ? [item] : (item as unknown[])).map(constant);
      evaluate(step(constant(empty), ...(parts as never[])), side);
    }
    return empty;
  };
}

/** Of the tuples that agree in the parts of `place`, if it has any, a builder gets only the last. */
export function byBuilder(addAll: string, place: readonly Domain[]): Filler {
  const placeOf = (item: unknown): string =>
    place.map((domain, role) => domain.recognizeGiven(member(item, role))?.index).join();
  return (items, { make }) => {
    const last = place.length > 0 && new Map(items.map((item) => [placeOf(item), item]));
    return invoke(invoke(make("builder"), addAll, last ? [...last.values()] : items), "build");
  };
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

/** Writes an element, an entry or a cell as JSON. */
export function jsonOfItem(domains: readonly Domain[]): (item: unknown) => unknown {
  if (domains.length === 1) return (item) => jsonIn(nth(domains, 0), item);
  return (item) => domains.map((domain, role) => jsonIn(domain, (item as unknown[])[role]));
}

/** Ways that are each a call of their member with the first `count` parts of a tuple. */
export function calling(count: number, ...members: string[]): ByMember<Step> {
  const step =
    (name: string): Step =>
    (self, ...parts) =>
      self.call(name, ...parts.slice(0, count));
  return Object.fromEntries(members.map((name) => [name, step(name)]));
}

/** The ways to put an entry or a cell that are not made for it. */
export const INDIRECT_PUTS: ByMember<Step> = {
  putAll: (self, ...tuple) => ignoring(self.call("putAll", list([tuple]))),
  merge: (self, ...tuple) => self.call("merge", ...tuple, replacing),
};
