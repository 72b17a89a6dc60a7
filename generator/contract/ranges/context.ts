import type { RangeMapSpec, RangeSetSpec } from "../../spec/sibling-spec.js";
import { nth } from "../samples/sampler.js";
import { byReference, isObject } from "../samples/values.js";
import { range, seededChoice, spreadOut, type Choose } from "../script/choices.js";
import { describe, drain, expecting, matches, type Expectation } from "../script/expectation.js";
import { recognized } from "../script/terms.js";
import type { Domain, Item } from "../script/item.js";
import {
  emptyLine,
  MEMBER,
  piecesOf,
  readOnly,
  type Line,
  type Piece,
  type Span,
  write,
} from "./model.js";
import { listOf, literal, sample, Trial, type Given, type Named } from "../siblings/trial.js";

export type Constructor = new (...args: unknown[]) => object;

export interface Setup {
  readonly spec: RangeSetSpec | RangeMapSpec;
  readonly Class: Constructor;
  readonly keys: Domain;
  /** Undefined for a set. */
  readonly values: Domain | undefined;
}

/** A collection or a view, and its model. */
export interface Subject extends Named {
  readonly line: Line;
}

/** One run of calls, over some of the samples. */
export class Context {
  readonly setup: Setup;
  readonly trial: Trial;
  readonly choose: Choose;
  /** In the class's order. */
  readonly endpoints: readonly Item[];
  /** The last argument of the constructor and the factories, if they have one. */
  readonly more: readonly Given[];
  /** Runs before each comparison by the comparator. */
  onCompare: (() => void) | undefined;
  /** Answers in place of the comparator. */
  answers: (() => number) | undefined;
  private readonly cuts: readonly number[];

  constructor(setup: Setup, samples: number, seed: number) {
    const { keys, spec } = setup;
    this.setup = setup;
    this.trial = new Trial(seed);
    this.choose = seededChoice(seed);
    this.endpoints = keys.first(samples).sort((a, b) => a.rank - b.rank);
    this.cuts = range(2 * this.endpoints.length + 2);
    const rank = (key: unknown): number => recognized(keys, key).rank;
    const compareKeys = (a: unknown, b: unknown): number => {
      this.onCompare?.();
      return this.answers?.() ?? rank(a) - rank(b);
    };
    this.more =
      spec.keyOrder.kind === "comparator"
        ? [literal(byReference({ compareKeys }), "{ compareKeys }")]
        : [];
  }

  get everything(): Span {
    return [0, this.cuts.length - 1];
  }

  /** Among many samples it is nearly always short, so that many ranges build up. */
  span(): Span {
    const { choose, cuts } = this;
    const from = choose(cuts.slice(0, -1));
    const isShort = cuts.length > 40 && choose(range(60)) > 0;
    return [from, choose(cuts.slice(Math.max(from, 1), isShort ? from + 4 : undefined))];
  }

  value(): Item {
    const { choose, setup } = this;
    return choose((setup.values ?? setup.keys).first(3)).spelled(
      choose(["plain", "respelled"] as const),
    );
  }

  /** A key, and the span of that key alone. */
  point(): [Given, Span] {
    const index = this.choose(range(this.endpoints.length));
    const key = nth(this.endpoints, index).spelled(this.choose(["plain", "respelled"] as const));
    return [sample(key), [2 * index + 1, 2 * index + 2]];
  }

  /** A `Range` with these endpoints and types. */
  rangeOf(lower: Given, lowerType: string, upper: Given, upperType: string): Given {
    const Range = Reflect.get(this.setup.Class, "Range") as Constructor;
    return {
      get text() {
        return `new Range(${lower.text}, "${lowerType}", ${upper.text}, "${upperType}")`;
      },
      give: () => new Range(lower.give(), lowerType, upper.give(), upperType),
    };
  }

  given(span: Span): Given {
    const [lower, lowerType, upper, upperType] = this.boundsOf(span);
    const end = (item: Item | undefined): Given => (item ? sample(item) : literal(undefined));
    return this.rangeOf(end(lower), lowerType, end(upper), upperType);
  }

  /** What is no range, or none that the class can hold. */
  misfits(): Given[] {
    const [low, none] = [sample(nth(this.endpoints, 0)), literal(undefined)];
    return [
      literal(7),
      this.rangeOf(low, "open", low, "open"),
      ...spreadOut(this.setup.keys.strays, 8).flatMap((stray) => [
        this.rangeOf(sample(stray), "closed", none, "unbounded"),
        this.rangeOf(none, "unbounded", sample(stray), "closed"),
      ]),
    ];
  }

  expected(span: Span): Expectation {
    const bounds = this.boundsOf(span);
    const fields = ["lower", "lowerType", "upper", "upperType"];
    return expecting(
      () => `the range ${describe(bounds)}`,
      (actual) =>
        isObject(actual) &&
        matches(
          fields.map((field): unknown => Reflect.get(actual, field)),
          bounds,
        ),
    );
  }

  /** What iteration gives for a piece. */
  item([span, { value }]: Piece): unknown {
    return value ? [this.expected(span), value] : this.expected(span);
  }

  /** What `toJSON` gives for a piece. */
  json([span, { value }]: Piece): unknown {
    const [lower, lowerType, upper, upperType] = this.boundsOf(span);
    const fields = [
      ...(lower ? [[lowerType === "open" ? "gt" : "gte", lower.json]] : []),
      ...(upper ? [[upperType === "open" ? "lt" : "lte", upper.json]] : []),
    ];
    const bounds = expecting(
      () => `an object of ${describe(fields)}`,
      (actual) => isObject(actual) && matches(Object.entries(actual), fields),
    );
    return value ? [bounds, value.json] : bounds;
  }

  /** Random ranges or entries, as an argument and as the model has them. */
  contents(count: number): { given: Given[]; line: Line } {
    const line = emptyLine(this.endpoints.length);
    const given = range(count).map(() => {
      const [span, value] = [this.span(), this.setup.values && this.value()];
      write(line, span, value ? { value } : MEMBER);
      return value ? listOf([this.given(span), sample(value)]) : this.given(span);
    });
    return { given, line };
  }

  /** A new instance, named `m`, that was given `count` random ranges. */
  instance(count: number): Subject {
    const { Class, spec } = this.setup;
    const { given, line } = this.contents(count);
    const made = this.trial.define(
      "m",
      "new X",
      [listOf(given), ...this.more],
      (...args) => new Class(...args),
    );
    return { ...made, line: spec.mutability === "mutable" ? line : readOnly(line) };
  }

  /** Checks all that a subject holds. */
  audit({ name, real, line }: Subject): void {
    const pieces = piecesOf(line);
    this.trial.check(
      `[${name}.size, [...${name}]]`,
      () => [Reflect.get(real as object, "size"), drain(real)],
      () => [pieces.length, pieces.map((piece) => this.item(piece))],
    );
  }

  private boundsOf([from, to]: Span): [Item | undefined, string, Item | undefined, string] {
    const endpoint = (cut: number): Item | undefined => this.endpoints[(cut - 1) >> 1];
    const type = (cut: number, closed: number): string =>
      !endpoint(cut) ? "unbounded" : cut % 2 === closed ? "closed" : "open";
    return [endpoint(from), type(from, 1), endpoint(to), type(to, 0)];
  }
}
