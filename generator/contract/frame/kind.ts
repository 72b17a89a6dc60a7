// What a kind tells the frame, which makes all the common cases from it.

import type { Choose } from "../script/choices.js";
import type { Expr, Script } from "../script/expr.js";
import type { Domain, Item } from "../script/item.js";
import type { Operation } from "../script/operation.js";
import type { Case, Some } from "../suite.js";
import type { View } from "../views/view.js";
import type { Pools } from "./pools.js";
import type { ByMember, Filler, Step } from "./ways.js";

/** An element, an entry, a pair or a cell, as the arguments of the call that adds it. */
export type Tuple = readonly unknown[];

export interface Kind<T extends Tuple = Tuple> {
  /** The samples of each of its types. */
  readonly domains: readonly Domain[];
  /** The model of the class itself. A kind that has only examples has none. */
  readonly model?: unknown;
  /** What to call on an instance. The model says what is right. */
  readonly operations: readonly Operation<Pools>[];
  /** Their arguments. The standard contents have the first of each pool, and never its last. */
  readonly pools?: Pools;
  /** The most scripts of one case at full effort. 40 by default. */
  readonly most?: number;
  views?(pools: Pools): View[];
  /** More names for scripts, each with its real value and its model. */
  readonly scope?: Readonly<Record<string, readonly [real: unknown, model: unknown]>>;

  // The rest is for a collection: a kind whose instances are made from the tuples that they hold.

  /** The standard contents. */
  readonly entries?: readonly T[];
  /** Contents that call for other layouts, the longest last. */
  readonly layouts?: readonly (readonly T[])[];
  /** Some tuples that are not in the standard contents. */
  readonly others?: readonly T[];
  /** The ways to add one tuple, to remove one, and to look for one. */
  readonly puts?: ByMember<Step>;
  readonly removals?: ByMember<Step>;
  readonly finds?: ByMember<Step>;
  /** Ways to fill one, besides `from`, those steps, a builder and JSON. */
  readonly fillers?: ByMember<Filler>;
  /** A builder's members: to add one tuple, to add many, and any others. */
  readonly adders?: readonly [one: string, many: string, ...others: string[]];
  /** If a builder refuses two tuples for one place: how many of a tuple's parts name its place. */
  readonly placeWidth?: number;
  /** What `console.log` shows of an instance. By default, a `Map` of what it iterates. */
  printed?(instance: unknown): object;
}

/** A way to make many distinct tuples, one of each item of `domain`. */
export interface Axis {
  readonly name: string;
  readonly domain: Domain;
  /** How many there can be. */
  readonly size: number;
  tupleOf(item: Item): readonly Item[];
  /** The order in which the class must give them, if it must. */
  readonly order?: "arrival" | "rank";
  /** Without these members, one cannot be added, removed or found by itself. */
  readonly needs?: readonly string[];
}

/** A random call, and how often to make it. */
export type Command = readonly [weight: number, make: (choose: Choose) => Expr];

/** What a random sequence draws from. */
export interface Profile {
  readonly name: string;
  /** How many items of each role. */
  readonly widths: readonly number[];
  /** The most random tuples to start with, in the place of the standard contents. */
  readonly start?: number;
  readonly commands?: readonly Command[];
}

/** What a kind adds to the common cases, or changes in them. */
export interface Specials {
  /** The cases that are its own. */
  readonly cases: () => Some;
  /** A case for each member that has no operation, under that member's name. */
  readonly members?: readonly Case[];
  /** If it is no collection: a call that makes one, ways to set `m`, and steps to follow a write. */
  readonly create?: Expr;
  readonly setups?: readonly Script[];
  readonly after?: Script;
  /** The arguments of `withCapacity` to try, if it takes more than one. */
  readonly capacities?: readonly (readonly number[])[];
  /** More contents to compare with the standard ones. */
  readonly variants?: readonly (readonly Tuple[])[];
  /** The changes to make during a walk. By default each tuple is put or removed, or all are. */
  readonly changes?: readonly Expr[];
  /** If its walks fail fast: more iterators of `m`, and more members that take a visitor after these arguments. */
  readonly walks?: Readonly<Record<string, Expr>>;
  readonly visitors?: Readonly<Record<string, Tuple>>;
  /** Views with nothing in them. */
  readonly emptyViews?: readonly View[];
  /** Only a kind whose tuples are made of samples has these. */
  readonly axes?: readonly Axis[];
  readonly profiles?: readonly Profile[];
  /** Calls on what is derived from `m`, with no argument in its respelled form. */
  derivedCalls?(choose: Choose): Expr[];
}
