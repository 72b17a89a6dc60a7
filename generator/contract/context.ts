// What the cases of every kind need: the class, its model, its members, and a way to fill one.

import { inspect } from "node:util";
import { isImmutable, tableOfMembers } from "../spec/members/index.js";
import type { Order, Spec } from "../spec/spec.js";
import type { TypeNode } from "../spec/type-node.js";
import { samplerOf } from "./samples/index.js";
import { onClass } from "./script/checks.js";
import { everyChoice, spreadOut, type Choose } from "./script/choices.js";
import { BUDGETS } from "./script/effort.js";
import { drain } from "./script/expectation.js";
import { Expr, invoke, member, type Side } from "./script/expr.js";
import { Harness } from "./script/harness.js";
import { Domain } from "./script/item.js";
import { unlisted } from "./script/listing.js";
import { auditOf, type Script } from "./script/run.js";
import { byRank, construct, list, macro, variable } from "./script/terms.js";
import type { Case } from "./suite.js";
import type { Target } from "./target.js";
import type { ByMember, Filler } from "./ways.js";

/** The class under test, and the instance that most cases use. */
export const X: Expr = variable("X");
export const m: Expr = variable("m");

/** One of the types of a spec, by the name that messages give it. */
export type Role = readonly [
  name: string,
  type: TypeNode,
  order?: Order | undefined,
  keepsZero?: boolean,
];

export async function domainOf(
  { name }: Spec,
  target: Target,
  [role, type, order, keepsZero]: Role,
  count: number,
): Promise<Domain> {
  return new Domain(
    await samplerOf(type, count, target.loadUserModule, keepsZero),
    name,
    role,
    order,
  );
}

/** What a kind brings. */
export interface Parts {
  /** The model of the class. */
  readonly model: unknown;
  readonly fillers: ByMember<Filler>;
  /** By the name of each comparator that a spec may call for: its order, and what it compares. */
  readonly compared?: Readonly<Record<string, readonly [Order | undefined, Domain]>>;
  /** Members of other kinds that its cases call. Such a call is left out. */
  readonly foreign?: readonly string[] | undefined;
  /** More names for scripts, each with its real value and its model. */
  readonly scope?: Readonly<Record<string, readonly [real: unknown, model: unknown]>>;
}

/** A call on an instance, for each choice of its arguments. */
export type Read = (self: Expr, choose: Choose) => Expr;

/** How many calls of one member stand in for an iteration. */
const MOST_PROBES = 8;

export abstract class ClassContext<S extends Spec = Spec> {
  readonly spec: S;
  readonly harness: Harness;
  readonly mutable: boolean;
  /** Whether `console.log` is to show its contents. A class with a list of members need not. */
  readonly prints: boolean;
  /** The last argument of every factory, if there is one. */
  readonly comparators: readonly Expr[];
  /** The listed member by which instances are filled. */
  readonly filler: string | undefined;
  private readonly parts: Parts;
  private readonly unlisted: ReadonlySet<string>;
  private readonly probesOf = new Map<string, Script>();

  constructor(spec: S, target: Target, parts: Parts) {
    const Class = member(target.library, spec.name) as new () => unknown;
    const names = Object.entries({ X: [Class, parts.model], ...parts.scope });
    const scope = (side: 0 | 1) => new Map(names.map(([name, both]) => [name, both[side]]));
    const all = [...tableOfMembers(spec).map(({ name }) => name), ...(parts.foreign ?? [])];
    this.spec = spec;
    this.parts = parts;
    this.unlisted = new Set(all.filter((name) => !spec.members.includes(name)));
    this.mutable = !isImmutable(spec);
    this.prints = spec.api !== "listed" || inspect.custom in Class.prototype;
    this.comparators = this.comparing(1);
    this.filler = ["from", ...Object.keys(parts.fillers)].find((name) => this.has(name));
    this.harness = new Harness(
      {
        real: scope(0),
        model: scope(1),
        unlisted: this.unlisted,
        covers: (object) =>
          object === Class ||
          object === parts.model ||
          object instanceof Class ||
          auditOf(object)?.isView === false,
        isLive: "iteration" in spec && spec.iteration === "live",
        probes: (name) => (this.has("iterator") ? [] : this.probes(name)),
      },
      target.seed,
      BUDGETS[target.effort],
    );
  }

  /** Every way to look at an instance, with the keys that most cases use. */
  protected abstract reads(): readonly Read[];

  has(...members: string[]): boolean {
    return members.every((name) => this.spec.members.includes(name));
  }

  /** Those whose names start with a member that the class has. */
  own<T extends { readonly name: string }>(items: readonly T[]): T[] {
    return items.filter(({ name }) => !this.unlisted.has(/^[\w$]*/.exec(name)?.[0] ?? ""));
  }

  /** Those that use only listed members of `m` and `X`. */
  listed(calls: readonly Expr[]): Expr[] {
    const lacks = (term: unknown): boolean =>
      term instanceof Expr &&
      ((this.unlisted.has(term.form.member ?? "") && [m, X].includes(term.args[0] as Expr)) ||
        term.args.some(lacks));
    return calls.filter((call) => !lacks(call));
  }

  /** The comparators that the spec calls for, as a list of no argument or one. */
  comparing(coarseness: number): Expr[] {
    const wanted = Object.entries(this.parts.compared ?? {}).filter(
      ([, [order]]) => order?.kind === "comparator",
    );
    const object = macro(
      () => `{ ${wanted.map(([name]) => name).join(", ")} }`,
      (...functions) => Object.fromEntries(wanted.map(([name], i) => [name, functions[i]])),
      ...wanted.map(([, [, domain]]) => byRank(domain, coarseness)),
    );
    return wanted.length > 0 ? [object] : [];
  }

  /** A call of a static member, with the comparators. */
  make(factory: string, ...args: unknown[]): Expr {
    return X.call(factory, ...args, ...this.comparators);
  }

  /** The constructor, with entries. It takes them only if the class has `from`. */
  construct(items: unknown): Expr {
    return construct(X, items, ...this.comparators);
  }

  /** The constructor, with as little as it takes. */
  create(comparators = this.comparators): Expr {
    if (comparators.length === 0) return construct(X);
    if (this.has("from")) return construct(X, list([]), ...comparators);
    // The model needs no comparators, and would take them for entries.
    const apply = ({ real }: Side, [value]: unknown[]): unknown => (real ? value : undefined);
    return construct(X, new Expr({ print: (text) => text, apply }, comparators));
  }

  /** A new instance with the items of an iterable, made with whatever members the class has. */
  holding(items: Expr, comparators = this.comparators, filler = this.filler ?? ""): Expr {
    if (filler === "from") return X.call("from", items, ...comparators);
    const fill: Filler = this.parts.fillers[filler] ?? unlisted;
    return new Expr(
      {
        print: (_, empty, text) => `filled(${empty}, ${JSON.stringify(filler)}, ${text})`,
        apply(side, [Class, empty, given, ...more]) {
          const make = (factory: string, ...args: unknown[]): unknown =>
            invoke(Class, factory, ...args, ...more);
          const all = Array.isArray(given) ? given : drain(given);
          return all.length === 0 ? empty : fill(all, { side, empty, make });
        },
      },
      [X, this.create(comparators), items, ...comparators],
    );
  }

  /** A case that needs no model. `body` is given the class, and calls `check`. */
  scene(name: string, body: (Class: unknown) => void): Case {
    return this.harness.scripts(name, () => [onClass(`// ${name}`, body, X)]);
  }

  /** A case about `console.log`, if the class is to print. */
  ifPrints(printing: Case): Case[] {
    return this.prints ? [printing] : [];
  }

  /** Calls of every listed member that reads the instance in a variable. */
  probes(name: string): Script {
    const self = variable(name);
    const calls =
      this.probesOf.get(name) ??
      this.reads().flatMap((read) =>
        spreadOut(
          everyChoice((choose) => read(self, choose), 400),
          MOST_PROBES,
        ),
      );
    this.probesOf.set(name, calls);
    return calls;
  }
}
