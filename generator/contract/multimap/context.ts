import type { MultimapSpec } from "../../spec/spec.js";
import { ClassContext, m, type Read } from "../context.js";
import { range } from "../script/choices.js";
import { member, type Expr } from "../script/expr.js";
import type { Domain } from "../script/item.js";
import type { Script } from "../script/run.js";
import { assign, list, spread } from "../script/terms.js";
import type { Target } from "../target.js";
import type { Operation, View } from "../views/view.js";
import { givesSets } from "./groups.js";
import type { Shape } from "./model/shape.js";
import { classModel, MapModel, UTILITY_MODELS } from "./model/library.js";
import { operationsOf } from "./operations.js";
import { instanceSubject, viewsOf, type Subject } from "./subject.js";
import { fillersOf, stepsOf, type Entry, type PairStep } from "./ways.js";

export type { Entry };

/** What every group of cases needs. */
export class Context extends ClassContext<MultimapSpec> {
  readonly shape: Shape;
  readonly keys: Domain;
  readonly values: Domain;
  /** Small integers, for the results of transformations and the contents of plain maps. */
  readonly numbers: Domain;
  /** The utilities are there too. */
  readonly full: boolean;
  /** The calls of the listed members of an instance. */
  readonly operations: readonly Operation<Subject>[];
  /** Add, remove and look for a pair, or the nearest to that which the class's members can do. */
  readonly put: PairStep;
  readonly remove: PairStep;
  readonly find: PairStep;
  /**
   * Keys 0, 1, 2 and 4, with values 0 to 4. Key 0 has the most, one of them twice. The keys take
   * turns, and nothing is in sorted order.
   */
  readonly entries: readonly Entry[];
  /** Contents that call for each layout: none, one pair, a few, many keys, long runs. */
  readonly contents: readonly (readonly Entry[])[];
  /** Sets `m` to a multimap of `entries`. */
  readonly setup: Script;

  constructor(spec: MultimapSpec, target: Target, keys: Domain, values: Domain, numbers: Domain) {
    const shape = { ...spec, keys, values, givesSets: givesSets(spec, values) };
    const utilities = Object.entries(UTILITY_MODELS).map(
      ([name, model]) => [name, [member(target.library, name), model]] as const,
    );
    super(spec, target, {
      model: classModel(shape),
      fillers: fillersOf(spec, keys, values),
      compared: { compareKeys: [spec.keyOrder, keys], compareValues: [spec.valueOrder, values] },
      scope: { Map: [Map, MapModel], ...Object.fromEntries(utilities) },
    });
    this.shape = shape;
    this.keys = keys;
    this.values = values;
    this.numbers = numbers;
    this.full = spec.api === "full";
    this.operations = this.own(operationsOf(spec));
    ({ put: this.put, remove: this.remove, find: this.find } = stepsOf(spec, values));
    const [k, v] = [(i: number) => keys.at(i), (i: number) => values.at(i)];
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

  from(entries: readonly (readonly unknown[])[], comparators = this.comparators): Expr {
    return this.holding(list(entries), comparators);
  }

  /** The views that the class has. */
  views(subject: Subject = instanceSubject(this)): View[] {
    return this.own(viewsOf(subject));
  }

  /** What takes new pairs: `m`, or a builder. */
  get writer(): Expr {
    return this.mutable ? m : this.make("builder");
  }

  /** `perKey` values for each of `keyCount` keys, with the keys taking turns. */
  grid(keyCount: number, perKey: number): Entry[] {
    return range(perKey).flatMap((turn) =>
      range(keyCount).map((key): Entry => [this.keys.at(key), this.values.at(key + turn)]),
    );
  }

  protected override reads(): Read[] {
    const subject = instanceSubject(this);
    const ofKey: Read = (self, choose) => spread(self.call("get", choose(subject.keys.items)));
    return [
      ...this.operations
        .filter(({ writes }) => !writes)
        .map(
          ({ call }): Read =>
            (self, choose) =>
              call(self, subject, choose),
        ),
      ...this.views().map((view): Read =>
        view.name === "get(k)" ? ofKey : (self) => spread(view.of(self)),
      ),
      ...(this.has("inverse") ? [(self: Expr) => spread(self.call("inverse"))] : []),
    ];
  }
}
