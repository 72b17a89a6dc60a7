import type { MultimapSpec } from "../../spec/spec.js";
import { range } from "../script/choices.js";
import type { Expr } from "../script/expr.js";
import type { Harness } from "../script/harness.js";
import type { Domain, Item } from "../script/item.js";
import type { Script } from "../script/run.js";
import { assign, byRank, construct, list, macro, variable } from "../script/terms.js";
import type { Shape } from "./model/generated.js";

export type Entry = readonly [Item, Item];

/** The class under test, and the instance that most cases use. */
export const X: Expr = variable("X");
export const m: Expr = variable("m");

/** What every group of cases needs. */
export class Context {
  readonly spec: MultimapSpec;
  readonly shape: Shape;
  readonly harness: Harness;
  readonly keys: Domain;
  readonly values: Domain;
  /** Small integers, for the results of transformations and the contents of plain maps. */
  readonly numbers: Domain;
  readonly mutable: boolean;
  readonly full: boolean;
  /** The last argument of every factory, if there is one. */
  readonly comparators: readonly Expr[];
  /**
   * Keys 0, 1, 2 and 4, with values 0 to 4. Key 0 has the most, one of them twice. The keys take
   * turns, and nothing is in sorted order.
   */
  readonly entries: readonly Entry[];
  /** Contents that call for each layout: none, one pair, a few, many keys, long runs. */
  readonly contents: readonly (readonly Entry[])[];
  /** Sets `m` to a multimap of `entries`. */
  readonly setup: Script;

  constructor(spec: MultimapSpec, shape: Shape, numbers: Domain, harness: Harness) {
    this.spec = spec;
    this.shape = shape;
    this.harness = harness;
    this.keys = shape.keys;
    this.values = shape.values;
    this.numbers = numbers;
    this.mutable = spec.mutability === "mutable";
    this.full = spec.api === "full";
    this.comparators = this.comparing(1);
    const [k, v] = [(i: number) => this.keys.at(i), (i: number) => this.values.at(i)];
    this.entries = [
      [k(1), v(0)],
      [k(0), v(1)],
      [k(0), v(0)],
      [k(4), v(2)],
      [k(1), v(4)],
      [k(0).spelled("respelled"), v(2)],
      [k(2), v(1).spelled("respelled")],
      [k(0), v(0).spelled("respelled")],
      [k(4), v(1)],
      [k(0), v(3)],
    ];
    const long = [...this.grid(1, 135), ...this.entries];
    this.contents = [[], this.entries.slice(0, 1), this.entries, this.grid(36, 2), long];
    this.setup = [assign("m", this.from(this.entries)).with({ trusted: true })];
  }

  /** The comparators that the spec calls for, as a list of no argument or one. */
  comparing(coarseness: number): Expr[] {
    const wanted = [
      ...(this.spec.keyOrder?.kind === "comparator" ? [["compareKeys", this.keys] as const] : []),
      ...(this.spec.valueOrder?.kind === "comparator"
        ? [["compareValues", this.values] as const]
        : []),
    ];
    const object = macro(
      () => `{ ${wanted.map(([name]) => name).join(", ")} }`,
      (...functions) => Object.fromEntries(wanted.map(([name], i) => [name, functions[i]])),
      ...wanted.map(([, domain]) => byRank(domain, coarseness)),
    );
    return wanted.length > 0 ? [object] : [];
  }

  /** A call of a static member, with the comparators. */
  make(factory: string, ...args: unknown[]): Expr {
    return X.call(factory, ...args, ...this.comparators);
  }

  from(entries: readonly (readonly unknown[])[]): Expr {
    return this.make("from", list(entries));
  }

  construct(entries: unknown): Expr {
    return construct(X, entries, ...this.comparators);
  }

  /** `perKey` values for each of `keyCount` keys, with the keys taking turns. */
  grid(keyCount: number, perKey: number): Entry[] {
    return range(perKey).flatMap((turn) =>
      range(keyCount).map((key): Entry => [this.keys.at(key), this.values.at(key + turn)]),
    );
  }
}
