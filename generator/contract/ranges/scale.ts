// The samples that serve as endpoints, and the ranges between them as terms and as answers.

import type { Tuple } from "../frame/kind.js";
import { isObject } from "../samples/values.js";
import { nth, range, spreadOut, type Choose } from "../script/choices.js";
import { describe, Expectation, expecting, matches, refusal } from "../script/expectation.js";
import { evaluate, Expr, member, print } from "../script/expr.js";
import { Item, type Domain } from "../script/item.js";
import { fn } from "../script/terms.js";
import type { Text } from "../views/model/text.js";
import { emptyLine, MEMBER, piecesOf, write, type Span } from "./model.js";

const ONE_IN_60 = range(60);
const FIELDS = ["lower", "lowerType", "upper", "upperType"];

type Ends = [
  lower: Item | undefined,
  lowerType: string,
  upper: Item | undefined,
  upperType: string,
];

/** A range in the model. */
export class Bounds extends Expectation {
  readonly span: Span;
  readonly ends: Ends;

  constructor(span: Span, ends: Ends) {
    super();
    this.span = span;
    this.ends = ends;
  }

  get lowerType(): string {
    return this.ends[1];
  }

  get json(): Expectation {
    const [lower, lowerType, upper, upperType] = this.ends;
    const fields = [
      ...(lower ? [[lowerType === "open" ? "gt" : "gte", lower.json]] : []),
      ...(upper ? [[upperType === "open" ? "lt" : "lte", upper.json]] : []),
    ];
    return expecting(
      () => `an object of ${describe(fields)}`,
      (actual) => isObject(actual) && matches(Object.entries(actual), fields),
    );
  }

  override matches(actual: unknown): boolean {
    return (
      isObject(actual) && FIELDS.every((name, i) => matches(member(actual, name), this.ends[i]))
    );
  }

  override describe(): string {
    return `the range ${describe(this.ends)}`;
  }
}

/** A term for the class, for which the model is given `model`. */
function standing(term: unknown, model: unknown): Expr {
  return new Expr({
    print: () => print(term),
    apply: (side) => (side.real ? evaluate(term, side) : model),
  });
}

export class Scale {
  readonly keys: Domain;
  /** In the class's order. */
  readonly endpoints: readonly Item[];
  readonly everything: Span;
  /** The class `Range`. Without it, a range is a plain object with its fields. */
  readonly Range: unknown;
  /** Undefined for a set. */
  readonly values: Domain | undefined;
  private readonly cuts: readonly number[];
  private readonly starts: readonly number[];

  constructor(keys: Domain, values: Domain | undefined, samples: number, Range: unknown) {
    this.keys = keys;
    this.values = values;
    this.endpoints = keys.first(samples).sort((a, b) => a.rank - b.rank);
    this.cuts = range(2 * this.endpoints.length + 2);
    this.starts = this.cuts.slice(0, -1);
    this.everything = [0, this.cuts.length - 1];
    this.Range = Range;
  }

  /** Among many samples it is nearly always short, so that many ranges build up. */
  anySpan(choose: Choose): Span {
    const { cuts } = this;
    const from = choose(this.starts);
    const isShort = cuts.length > 40 && choose(ONE_IN_60) > 0;
    return [from, choose(cuts.slice(Math.max(from, 1), isShort ? from + 4 : undefined))];
  }

  anyRange(choose: Choose): Expr {
    return this.range(this.anySpan(choose));
  }

  anyPoint(choose: Choose): Item {
    return choose(this.endpoints).spelled(choose(["plain", "respelled"] as const));
  }

  /** What goes with a range: a value, or in a set nothing. */
  anyValue(choose: Choose): Item[] {
    const value = this.values && choose(this.values.first(3));
    return value ? [value.spelled(choose(["plain", "respelled"] as const))] : [];
  }

  anyTuple(choose: Choose): Tuple {
    return [this.anyRange(choose), ...this.anyValue(choose)];
  }

  /** What so many random ranges come to, with no overlaps. */
  anyPieces(choose: Choose, count: number): Tuple[] {
    const line = emptyLine(this.endpoints.length);
    for (let left = count; left > 0; left--) {
      const [value] = this.anyValue(choose);
      write(line, this.anySpan(choose), value ? { value } : MEMBER);
    }
    return piecesOf(line).map(([span, { value }]) => [this.range(span), ...(value ? [value] : [])]);
  }

  /** The span of one key alone, unless it is a stray. */
  spanAt(key: unknown): Span | undefined {
    if (!(key instanceof Item)) return undefined;
    const at = this.endpoints.findIndex(({ index }) => index === key.index);
    return [2 * at + 1, 2 * at + 2];
  }

  bounds(span: Span): Bounds {
    const endpoint = (cut: number): Item | undefined => this.endpoints[(cut - 1) >> 1];
    const type = (cut: number, closed: number): string =>
      !endpoint(cut) ? "unbounded" : cut % 2 === closed ? "closed" : "open";
    const [from, to] = span;
    return new Bounds(span, [endpoint(from), type(from, 1), endpoint(to), type(to, 0)]);
  }

  range(span: Span): Expr {
    const bounds = this.bounds(span);
    return standing(this.rangeOf(...bounds.ends), bounds);
  }

  /** What is no range, or none that the class can hold. The model is given the refusal. */
  misfits(owner: string): Expr[] {
    const [low, high] = [nth(this.endpoints, 0), nth(this.endpoints, this.endpoints.length - 1)];
    const backwards = refusal("RangeError", owner, "ends before it starts");
    return [
      ...[7, "[1..2]", null, [1, 2], Object.freeze({})].map((junk) =>
        standing(junk, refusal("TypeError", "a Range")),
      ),
      standing(this.rangeOf(low, "open", low, "open"), backwards),
      ...(low === high ? [] : [standing(this.rangeOf(high, "closed", low, "closed"), backwards)]),
      ...spreadOut(this.keys.strays, 8).flatMap((stray) => [
        standing(this.rangeOf(stray, "closed", undefined, "unbounded"), stray.refusal),
        standing(this.rangeOf(undefined, "unbounded", stray, "open"), stray.refusal),
      ]),
    ];
  }

  /** How a range prints. The class `Range` says that of objects too, where it is at hand. */
  text(span: Span): Text {
    const { ends } = this.bounds(span);
    if (this.Range !== undefined)
      return String(this.make(ends.map((end) => (end instanceof Item ? end.give() : end))));
    const [lower = "-∞", lowerType, upper = "+∞", upperType] = ends;
    return [
      lowerType === "closed" ? "[" : "(",
      lower,
      "..",
      upper,
      upperType === "closed" ? "]" : ")",
    ];
  }

  /** A real range with these ends. */
  make(ends: readonly unknown[]): unknown {
    if (typeof this.Range === "function") return Reflect.construct(this.Range, ends);
    return Object.fromEntries(FIELDS.map((name, i) => [name, ends[i]]));
  }

  private rangeOf(...ends: unknown[]): Expr {
    return fn("new Range", (...values) => this.make(values), ...ends);
  }
}
