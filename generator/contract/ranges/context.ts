import { ClassContext, m, type Read } from "../context.js";
import { range, type Choose } from "../script/choices.js";
import { member, type Expr } from "../script/expr.js";
import type { Domain, Item } from "../script/item.js";
import { assign, list, spread } from "../script/terms.js";
import type { Target } from "../target.js";
import { replacing } from "../tuples/merging.js";
import type { Operation } from "../views/view.js";
import {
  byBuilder,
  byEach,
  byJson,
  firstListed,
  jsonIn,
  type ByMember,
  type Step,
} from "../ways.js";
import { classModel, type RangeSpec } from "./class-model.js";
import { emptyLine, MEMBER, piecesOf, write, type Span } from "./model.js";
import { instanceOperationsOf, operationsOf, viewsOf } from "./operations.js";
import type { Scale } from "./scale.js";

/** The ways to put one range in. */
function putsOf(isMap: boolean, all: Expr): ByMember<Step> {
  if (isMap)
    return {
      put: (self, ...entry) => self.call("put", ...entry),
      putAll: (self, ...entry) => self.call("putAll", list([entry])),
      putCoalescing: (self, ...entry) => self.call("putCoalescing", ...entry),
      merge: (self, ...entry) => self.call("merge", ...entry, replacing),
      subRangeMap: (self, ...entry) => self.call("subRangeMap", all).call("put", ...entry),
    };
  return {
    add: (self, given) => self.call("add", given),
    addAll: (self, given) => self.call("addAll", list([given])),
    complement: (self, given) => self.call("complement").call("remove", given),
    subRangeSet: (self, given) => self.call("subRangeSet", all).call("add", given),
  };
}

function jsonOf(keys: Domain, given: unknown): object {
  const fields = Object.entries({ lower: "gt", upper: "lt" }).flatMap(([end, name]) => {
    const type = member(given, `${end}Type`);
    if (type === "unbounded") return [];
    return [[type === "open" ? name : `${name}e`, jsonIn(keys, member(given, end))] as const];
  });
  return Object.fromEntries(fields);
}

/** The cases over one choice of endpoints. */
export class Context extends ClassContext<RangeSpec> {
  readonly scale: Scale;
  /** Undefined for a set. */
  readonly values: Domain | undefined;
  /** The calls of every member of a view, and of the listed ones of an instance. */
  readonly viewOperations: readonly Operation<Context>[];
  readonly operations: readonly Operation<Context>[];
  private readonly putStep: Step;

  constructor(spec: RangeSpec, target: Target, scale: Scale, values: Domain | undefined) {
    const { keys } = scale;
    const puts = putsOf(values !== undefined, scale.range(scale.everything));
    const json = (item: unknown): unknown =>
      values
        ? [jsonOf(keys, member(item, 0)), jsonIn(values, member(item, 1))]
        : jsonOf(keys, item);
    super(spec, target, {
      model: classModel(spec, scale),
      fillers: {
        ...byEach(spec, puts, values ? 2 : 1),
        builder: byBuilder(values ? "putAll" : "addAll"),
        fromJSON: byJson(json),
      },
      compared: { compareKeys: [spec.keyOrder, keys] },
    });
    this.scale = scale;
    this.values = values;
    this.viewOperations = operationsOf(values !== undefined);
    this.operations = this.own([
      ...this.viewOperations,
      ...instanceOperationsOf(values !== undefined),
    ]);
    this.putStep = firstListed(spec.members, puts);
  }

  /** What goes with a range: a value, or in a set nothing. */
  anyValue(choose: Choose): Item[] {
    const value = this.values && choose(this.values.first(3));
    return value ? [value.spelled(choose(["plain", "respelled"] as const))] : [];
  }

  /** A range or an entry, as the class iterates them. */
  item(given: unknown, value: readonly unknown[]): unknown {
    return value.length > 0 ? [given, ...value] : given;
  }

  anyItem(choose: Choose): unknown {
    return this.item(this.scale.anyRange(choose), this.anyValue(choose));
  }

  /** So many random ranges. A builder refuses overlaps, and so is given what they come to. */
  anyItems(choose: Choose, count: number): Expr {
    if (this.filler !== "builder") return list(range(count).map(() => this.anyItem(choose)));
    const line = emptyLine(this.scale.endpoints.length);
    for (let left = count; left > 0; left--) {
      const [value] = this.anyValue(choose);
      write(line, this.scale.anySpan(choose), value ? { value } : MEMBER);
    }
    return list(
      piecesOf(line).map(([span, { value }]) =>
        this.item(this.scale.range(span), value ? [value] : []),
      ),
    );
  }

  /** Sets `m`, or another variable, to an instance that was given so many random ranges. */
  filled(choose: Choose, count: number, name = "m"): Expr {
    return assign(name, this.holding(this.anyItems(choose, this.filler === undefined ? 0 : count)));
  }

  put(span: Span, value: readonly Item[]): Expr {
    return this.putStep(m, ...([this.scale.range(span), ...value] as never[]));
  }

  /** The ways to make a view of the same kind that the class has. */
  views(): Operation<Context>[] {
    return this.own(viewsOf(this.values !== undefined));
  }

  protected override reads(): Read[] {
    const whole = this.values ? "asMapOfRanges" : "asRanges";
    return [
      ...this.operations
        .filter(({ writes }) => !writes)
        .map(
          ({ call }): Read =>
            (self, choose) =>
              call(self, this, choose),
        ),
      ...this.views().map(
        ({ call }): Read =>
          (self, choose) =>
            spread(call(self, this, choose)),
      ),
      ...(this.has(whole) ? [(self: Expr) => spread(self.call(whole))] : []),
    ];
  }
}
