import { samplerOf } from "../samples/index.js";
import { nth } from "../samples/sampler.js";
import { BUDGETS } from "../script/effort.js";
import { member, type Expr } from "../script/expr.js";
import { Harness } from "../script/harness.js";
import { Domain, type Item } from "../script/item.js";
import type { Script } from "../script/run.js";
import { assign, byRank, list, macro, variable } from "../script/terms.js";
import { crowdSize } from "../siblings/crowd.js";
import type { Target } from "../target.js";
import { classModel } from "./class-model.js";
import { poolOf, type Kind, type Pool } from "./kind.js";

export const X: Expr = variable("X");
export const m: Expr = variable("m");

/** What every group of cases needs. */
export class Context {
  readonly kind: Kind;
  readonly harness: Harness;
  readonly domains: readonly Domain[];
  /** The standard contents have some of each pool's items, and never its last. */
  readonly pools: readonly Pool[];
  readonly mutable: boolean;
  /** The last argument of every factory, if there is one. */
  readonly comparators: readonly Expr[];
  readonly contents: readonly Item[][];
  /** Sets `m` to a collection of `contents`. */
  readonly setup: Script;

  constructor(kind: Kind, domains: readonly Domain[], target: Target) {
    const { spec } = kind;
    const real = new Map([["X", member(target.library, spec.name)]]);
    const model = new Map([["X", classModel(kind)]]);
    this.kind = kind;
    this.harness = new Harness({ real, model }, target.seed, BUDGETS[target.effort]);
    this.domains = domains;
    this.pools = domains.map((domain) => poolOf(domain, 5));
    this.mutable = spec.mutability === "mutable";
    const comparators = macro(
      () => "{ compareKeys }",
      (compareKeys) => ({ compareKeys }),
      byRank(nth(domains, 0)),
    );
    this.comparators = spec.keyOrder?.kind === "comparator" ? [comparators] : [];
    this.contents = this.tuplesAt(kind.contents);
    this.setup = [assign("m", this.from(this.contents))];
  }

  static async open(kind: Kind, target: Target): Promise<Context> {
    const samples = crowdSize(
      kind.roles.map(([, type]) => type),
      target.effort,
    );
    const domains = kind.roles.map(async ([role, type, order]) => {
      const sampler = await samplerOf(type, samples, target.loadUserModule);
      return new Domain(sampler, kind.spec.name, role, order);
    });
    return new Context(kind, await Promise.all(domains), target);
  }

  /** Leaves out the tuples for which a type has too few values. */
  tuplesAt(positions: readonly (readonly number[])[]): Item[][] {
    return positions
      .filter((tuple) => this.domains.every((domain, role) => nth(tuple, role) < domain.size))
      .map((tuple) => this.domains.map((domain, role) => domain.at(nth(tuple, role))));
  }

  /** Tuples as the class iterates them. An element is in no array. */
  items(tuples: readonly (readonly unknown[])[]): unknown[] {
    return tuples.map((tuple) => (tuple.length === 1 ? tuple[0] : tuple));
  }

  /** A call of a static member, with the comparators. */
  make(factory: string, ...args: unknown[]): Expr {
    return X.call(factory, ...args, ...this.comparators);
  }

  from(tuples: readonly (readonly unknown[])[]): Expr {
    return this.make("from", list(this.items(tuples)));
  }
}
