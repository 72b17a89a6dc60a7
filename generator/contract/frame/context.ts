// What every case needs: the class, its model, its members, and the ways to fill and change one.

import { inspect } from "node:util";
import { isImmutable, tableOfMembers } from "../../spec/members/index.js";
import type { Spec } from "../../spec/spec.js";
import type { TypeNode } from "../../spec/type-node.js";
import { byRank } from "../script/callbacks.js";
import { everyChoice, nth, spreadOut } from "../script/choices.js";
import type { Plain, PlainClass } from "../script/examples.js";
import { Expr, invoke, member, type Form, type Script } from "../script/expr.js";
import { Harness } from "../script/harness.js";
import type { Domain } from "../script/item.js";
import { spread } from "../script/iterators.js";
import { each, operations, type Operation } from "../script/operation.js";
import { auditOf, type Scopes } from "../script/run.js";
import { assign, construct, list, m, record, variable, X } from "../script/terms.js";
import type { Case, Target } from "../suite.js";
import type { View } from "../views/view.js";
import type { Kind, Tuple } from "./kind.js";
import { poolOf, tuplesIn, type Pools } from "./pools.js";
import {
  asItems,
  byBuilder,
  byJson,
  bySteps,
  firstListed,
  jsonOfItem,
  NO_WAY,
  type ByMember,
  type Filler,
  type Step,
} from "./ways.js";

/** How many calls of one member stand in for an iteration. */
const MOST_PROBES = 8;

/** The frame tries these on every kind, whether its table has them or not. */
const COMMON_MEMBERS = ["from", "fromJSON", "empty", "builder", "withCapacity", "clone", "forEach"];

/** The member that the name of a case, an operation or a view starts with. */
export function memberOf(name: string): string {
  return /^[\w$]*/.exec(name)?.[0] ?? "";
}

/** A call about one tuple, on `m` or on `self`. */
type TupleStep = (tuple: Tuple, self?: Expr) => Expr;

export class Context<S extends Spec = Spec, T extends Tuple = Tuple> {
  readonly spec: S;
  readonly target: Target;
  readonly kind: Kind<T>;
  readonly harness: Harness;
  readonly mutable: boolean;
  /** Whether `console.log` is to show its contents. A class with a list of members need not. */
  readonly prints: boolean;
  /** The samples of its first type, and of its last. */
  readonly keys: Domain;
  readonly values: Domain;
  readonly types: readonly TypeNode[];
  readonly pools: Pools;
  readonly most: number;
  /** The calls of the listed members of an instance. */
  readonly operations: readonly Operation<Pools>[];
  /** The last argument of every factory, if there is one. */
  readonly comparators: readonly Expr[];
  /** The listed members by which an instance can be filled. Most cases use the first. */
  readonly fillers: readonly string[];
  /** The standard contents, and some tuples that are not in them. */
  readonly entries: readonly T[];
  readonly others: readonly Tuple[];
  /** Contents that call for each layout: none, one tuple, the standard ones, and more. */
  readonly contents: readonly (readonly T[])[];
  /** The same for the cases that use each many times. Short of full effort, none is over `most` long. */
  readonly lighter: readonly (readonly T[])[];
  /** Sets `m` to an instance with the standard contents. */
  readonly setup: Script;
  /** Add, remove and look for a tuple, or the nearest to that which the class's members can do. */
  readonly put: TupleStep;
  readonly remove: TupleStep;
  readonly find: TupleStep;
  private readonly ways: ByMember<Filler>;
  private readonly unlisted: ReadonlySet<string>;
  private readonly probesOf = new Map<string, Script>();

  constructor(spec: S, target: Target, kind: Kind<T>) {
    const { domains, model, entries = [] } = kind;
    const Class = member(target.library, spec.name) as new () => unknown;
    const calls = [
      ...kind.operations,
      ...(kind.entries ? operations({}, each(["trimToSize"])) : []),
    ];
    const tried = [...tableOfMembers(spec), ...calls].map(({ name }) => memberOf(name));
    const names = Object.entries({ X: [Class, model], ...kind.scope });
    const isReal = (object: unknown): boolean => object === Class || object instanceof Class;
    [this.spec, this.target, this.kind] = [spec, target, kind];
    this.unlisted = new Set([...tried, ...COMMON_MEMBERS].filter((name) => !this.has(name)));
    this.mutable = !isImmutable(spec);
    this.prints = spec.api !== "listed" || inspect.custom in Class.prototype;
    [this.keys, this.values] = [nth(domains, 0), nth(domains, domains.length - 1)];
    this.types = domains.flatMap(({ role }) => role?.type ?? []);
    this.pools = kind.pools ?? domains.map((domain) => poolOf(domain, 5, 6));
    this.most = kind.most ?? 40;
    const looks = this.views().map(({ name, of }) => [name, (self: Expr) => spread(of(self))]);
    this.operations = this.own([...calls, ...operations<Pools>(Object.fromEntries(looks))]);
    this.comparators = this.comparing(1);
    this.ways = this.waysToFill();
    this.fillers = Object.keys(this.ways).filter((name) => this.has(name));
    this.entries = this.fillers.length > 0 ? entries : [];
    this.others = kind.others ?? tuplesIn(this.pools);
    const filled = [entries.slice(0, 1), entries, ...(kind.layouts ?? [])];
    this.contents = [[], ...(this.fillers.length > 0 ? filled : [])];
    const cut = (all: readonly T[]) => (all.length > this.most ? all.slice(-this.most) : all);
    this.lighter = target.effort === "full" ? this.contents : this.contents.map(cut);
    this.setup = [this.holding(this.entries)];
    this.put = this.stepBy(kind.puts);
    this.remove = this.stepBy(kind.removals);
    this.find = this.stepBy(kind.finds);
    const scopes: Scopes = {
      real: new Map(names.map(([name, [real]]) => [name, real])),
      model: new Map(names.map(([name, [, own]]) => [name, own])),
      unlisted: this.unlisted,
      awaited: undefined,
      isReal,
      covers: (object) => isReal(object) || object === model || auditOf(object)?.isView === false,
      isLive: "iteration" in spec && spec.iteration === "live",
      probes: (name) => (this.has("iterator") ? [] : this.probes(name)),
    };
    this.harness = new Harness(scopes, target.seed, target.effort);
  }

  has(...members: string[]): boolean {
    return members.every((name) => this.spec.members.includes(name));
  }

  /** Those whose names do not start with a member that the class lacks. */
  own<Named extends { readonly name: string }>(items: readonly (Named | false)[]): Named[] {
    return items.flatMap((item) => (!item || this.unlisted.has(memberOf(item.name)) ? [] : [item]));
  }

  /** Those that use only listed members of `m` and `X`. */
  listed(calls: readonly Expr[]): Expr[] {
    const lacks = (term: unknown): boolean => {
      if (!(term instanceof Expr)) return false;
      const isOwn = [m, X].includes(term.args[0] as Expr);
      const isUnlisted = isOwn && this.unlisted.has(term.form.member ?? "");
      return term.form === NO_WAY.form || isUnlisted || term.args.some(lacks);
    };
    return calls.filter((call) => !lacks(call));
  }

  /** The views that the class has. */
  views(pools = this.pools): View[] {
    return this.own(this.kind.views?.(pools) ?? []);
  }

  /** The comparators that the spec calls for, as a list of no argument or one. */
  comparing(coarseness: number): Expr[] {
    const wanted = this.kind.domains.filter(({ role }) => role?.order?.kind === "comparator");
    const named = wanted.map((domain) => [
      domain.role?.name === "value" ? "compareValues" : "compareKeys",
      byRank(domain, coarseness),
    ]);
    return wanted.length > 0 ? [record(Object.fromEntries(named))] : [];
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
    const apply: Form["apply"] = ({ real }, [value]) => (real ? value : undefined);
    return construct(X, new Expr({ print: String, apply }, comparators));
  }

  /** A new instance with these tuples, made with whatever members the class has. */
  from(tuples: readonly Tuple[], comparators = this.comparators, filler = this.fillers[0]): Expr {
    const items = list(asItems(tuples));
    if (filler === "from") return X.call("from", items, ...comparators);
    const fill = filler === undefined ? undefined : this.ways[filler];
    if (fill === undefined) return tuples.length > 0 ? NO_WAY : this.create(comparators);
    const apply: Form["apply"] = (side, [Class, empty, given, ...more]) => {
      const make = (factory: string, ...args: unknown[]): unknown =>
        invoke(Class, factory, ...args, ...more);
      return fill(given as unknown[], { side, empty, make });
    };
    const print: Form["print"] = (_, empty, text) => `filled(${empty}, "${filler}", ${text})`;
    return new Expr({ print, apply }, [X, this.create(comparators), items, ...comparators]);
  }

  /** Sets `m` to such an instance. Other cases have tested the filling, so no audit follows it. */
  holding(tuples: readonly Tuple[]): Expr {
    return assign("m", this.from(tuples)).with({ trusted: true });
  }

  /** A case of plain calls. `body` gets the class, and a way to make an instance with some tuples. */
  example<Names extends PropertyKey>(
    name: string,
    body: (X: PlainClass<Names>, from: (tuples: readonly Tuple[]) => Plain<Names>) => void,
  ): Case {
    const from = (tuples: readonly Tuple[]) => this.plain(this.from(tuples)) as Plain<Names>;
    return this.harness.example(name, () => body(this.plain(X) as PlainClass<Names>, from));
  }

  /** Within such a case, the value of a term. */
  plain(term: unknown): unknown {
    return this.harness.plain(term);
  }

  /** Calls of every listed member that reads the instance in a variable. */
  probes(name: string): Script {
    const self = variable(name);
    const callsOf = ({ writes, call }: Operation<Pools>): readonly Expr[] => {
      const all = writes ? [] : everyChoice((choose) => call(self, this.pools, choose), 400);
      return spreadOut(all, MOST_PROBES);
    };
    const calls = this.probesOf.get(name) ?? this.operations.flatMap(callsOf);
    this.probesOf.set(name, calls);
    return calls;
  }

  private stepBy(ways: ByMember<Step> | undefined): TupleStep {
    const step = firstListed(this.spec.members, ways);
    return (tuple, self = m) => step(self, ...(tuple as never[]));
  }

  private waysToFill(): ByMember<Filler> {
    const { domains, entries, puts = {}, adders, placeWidth, fillers } = this.kind;
    if (entries === undefined) return {};
    const steps = Object.entries(this.mutable ? puts : {});
    const width = nth(entries, 0).length;
    return {
      from: (items, { make }) => make("from", items),
      ...Object.fromEntries(steps.map(([name, step]) => [name, bySteps(step, width)])),
      builder: byBuilder(adders?.[1] ?? "putAll", domains.slice(0, placeWidth ?? 0)),
      ...fillers,
      fromJSON: fillers?.["fromJSON"] ?? byJson(jsonOfItem(domains)),
    };
  }
}
