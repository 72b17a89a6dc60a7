import type { TypeNode } from "../../spec/type-node.js";
import { ClassContext, domainOf, type Read } from "../context.js";
import { nth } from "../samples/sampler.js";
import { BUDGETS, type Effort } from "../script/effort.js";
import type { Expr } from "../script/expr.js";
import type { Domain, Item } from "../script/item.js";
import type { Script } from "../script/run.js";
import { assign, list, spread } from "../script/terms.js";
import type { Target } from "../target.js";
import type { Operation, View } from "../views/view.js";
import {
  byBuilder,
  byEach,
  byJson,
  firstListed,
  jsonOfTuple,
  type ByMember,
  type Filler,
  type Step,
} from "../ways.js";
import { classModel } from "./class-model.js";
import { poolOf, type Kind, type Pool, type TupleSpec } from "./kind.js";

/** More than the 8,192 past which an index of strings hashes them itself. */
const MANY_STRINGS = 9000;

function crowdSize(types: readonly TypeNode[], effort: Effort): number {
  const hasStrings = types.some((type) => type.kind === "scalar" && type.name === "string");
  if (effort !== "full") return BUDGETS.quick.samples;
  return hasStrings ? MANY_STRINGS : BUDGETS.full.samples;
}

function fillersOf(kind: Kind, domains: readonly Domain[]): ByMember<Filler> {
  const placeOf = (item: unknown): string =>
    (item as unknown[])
      .slice(0, kind.keyed)
      .map((part, role) => nth(domains, role).recognizeGiven(part)?.index)
      .join();
  const lastInEachPlace = (items: readonly unknown[]): unknown[] => [
    ...new Map(items.map((item) => [placeOf(item), item])).values(),
  ];
  const builder = byBuilder(kind.adders[1]);
  return {
    ...byEach(kind.spec, kind.puts, domains.length),
    builder: (items, maker) => builder(kind.refusesRepeats ? lastInEachPlace(items) : items, maker),
    fromJSON: byJson(jsonOfTuple(domains)),
    ...kind.fillers?.(domains),
  };
}

/** What every group of cases needs. */
export class Context extends ClassContext<TupleSpec> {
  readonly kind: Kind;
  readonly domains: readonly Domain[];
  /** The standard contents have some of each pool's items, and never its last. */
  readonly pools: readonly Pool[];
  /** The calls of the listed members of an instance. */
  readonly operations: readonly Operation<readonly Pool[]>[];
  readonly contents: readonly Item[][];
  /** Sets `m` to a collection of `contents`. */
  readonly setup: Script;

  constructor(kind: Kind, domains: readonly Domain[], target: Target) {
    super(kind.spec, target, {
      model: classModel(kind),
      fillers: fillersOf(kind, domains),
      foreign: kind.foreign,
      compared: { compareKeys: [nth(kind.roles, 0)[2], nth(domains, 0)] },
    });
    this.kind = kind;
    this.domains = domains;
    this.pools = domains.map((domain) => poolOf(domain, 5, 6));
    this.operations = this.own(kind.operations);
    this.contents = this.tuplesAt(kind.contents);
    this.setup = [assign("m", this.from(this.contents))];
  }

  static async open(kind: Kind, target: Target): Promise<Context> {
    const types = kind.roles.map(([, type]) => type);
    const samples = crowdSize(types, target.effort);
    const domains = kind.roles.map((role) => domainOf(kind.spec, target, role, samples));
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

  from(tuples: readonly (readonly unknown[])[]): Expr {
    return this.holding(list(this.items(tuples)));
  }

  add(self: Expr, tuple: readonly unknown[]): Expr {
    return this.step(this.kind.puts, self, tuple);
  }

  remove(self: Expr, tuple: readonly unknown[]): Expr {
    return this.step(this.kind.removals, self, tuple);
  }

  /** The views that the class has. */
  views(pools = this.pools): View[] {
    return this.own(this.kind.views(pools));
  }

  protected override reads(): Read[] {
    return [
      ...this.operations
        .filter(({ writes }) => !writes)
        .map(
          ({ call }): Read =>
            (self, choose) =>
              call(self, this.pools, choose),
        ),
      ...this.views().map(
        (view): Read =>
          (self) =>
            spread(view.of(self)),
      ),
    ];
  }

  private step(steps: ByMember<Step>, self: Expr, tuple: readonly unknown[]): Expr {
    return firstListed(this.spec.members, steps)(self, ...(tuple as never[]));
  }
}
