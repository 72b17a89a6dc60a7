// The members of a range set, a range map, their views and their builders, over a line of cells.

import type { RangeMapSpec, RangeSetSpec } from "../../spec/sibling-spec.js";
import { builderModel, classModel } from "../frame/class-model.js";
import { Ledger } from "../frame/ledger.js";
import { merged } from "../frame/merging.js";
import { asItems } from "../frame/ways.js";
import {
  AN_INT32,
  anyOfType,
  checkAll,
  isIterable,
  Refusal,
  refuse,
} from "../script/expectation.js";
import { admit, type Item } from "../script/item.js";
import { spread } from "../script/iterators.js";
import { AUDITED, type Audited } from "../script/run.js";
import { expectedText, joined } from "../views/model/text.js";
import {
  changes,
  coalesced,
  complementOf,
  emptyLine,
  MEMBER,
  pieceAround,
  piecesOf,
  windowOf,
  write,
  type Cell,
  type Line,
  type Piece,
  type Span,
} from "./model.js";
import { Bounds, type Scale } from "./scale.js";

export type RangeSpec = RangeSetSpec | RangeMapSpec;

/** What a collection shares with its views. */
interface Shared {
  readonly spec: RangeSpec;
  readonly scale: Scale;
  readonly ledger: Ledger;
}

function spanOf(given: unknown): Span {
  if (given instanceof Refusal) throw given;
  return (given as Bounds).span;
}

function pieceOf(range: unknown, value: unknown): Piece {
  checkAll(
    () => spanOf(range),
    () => admit(value),
  );
  return [spanOf(range), { value: value as Item }];
}

function itemsOf({ name }: RangeSpec, given: unknown): unknown[] {
  return isIterable(given) ? [...given] : refuse("TypeError", name, "iterable");
}

/** Reads the ranges of a set, or the entries of a map. */
function piecesIn(spec: RangeSpec, given: unknown): Piece[] {
  return itemsOf(spec, given).map((item): Piece => {
    if (spec.kind === "range-set") return [spanOf(item), MEMBER];
    if (!Array.isArray(item)) refuse("TypeError", spec.name, "[range, value] pair");
    return pieceOf(item[0], item[1]);
  });
}

function cellsOf(spec: RangeSpec, scale: Scale, given: unknown): readonly Cell[] {
  const line = emptyLine(scale.endpoints.length);
  for (const piece of piecesIn(spec, given)) write(line, ...piece);
  return line.cells();
}

/** A collection of either kind, or a view of one. */
export class RangesModel {
  protected readonly shared: Shared;
  protected readonly line: Line;

  constructor(shared: Shared, line: Line) {
    this.shared = shared;
    this.line = line;
  }

  get size(): number {
    return this.pieces().length;
  }

  isEmpty = (): boolean => this.size === 0;
  contains = (key: unknown): boolean => this.pieceAt(key) !== undefined;
  get = (key: unknown): unknown => this.pieceAt(key)?.[1].value;
  getEntry = (key: unknown): unknown => this.itemAt(key);
  rangeContaining = (key: unknown): unknown => this.itemAt(key);
  encloses = (range: unknown): boolean => pieceAround(this.line, spanOf(range)) !== undefined;
  enclosesAll = (ranges: unknown): boolean =>
    itemsOf(this.shared.spec, ranges).every(this.encloses);
  intersects = (range: unknown): boolean =>
    this.line
      .cells()
      .slice(...spanOf(range))
      .some(Boolean);
  add = (range: unknown): boolean => this.addAll([range]);
  addAll = (ranges: unknown): boolean => changes(this.line, this.spansIn(ranges), MEMBER);
  remove = (range: unknown): boolean => this.removeAll([range]);
  removeAll = (ranges: unknown): boolean => changes(this.line, this.spansIn(ranges), undefined);
  put = (range: unknown, value: unknown): void => this.putAll([[range, value]]);
  clear = (): void => void this.removeIf(() => true);
  complement = (): RangesModel => new RangesModel(this.shared, complementOf(this.line));
  subRangeSet = (range: unknown): RangesModel =>
    new RangesModel(this.shared, windowOf(this.line, spanOf(range)));
  subRangeMap = this.subRangeSet;
  asMapOfRanges = (): object => this.asRanges();

  span(): Bounds | undefined {
    const cuts = this.pieces().flatMap(([span]) => span);
    return cuts.length > 0
      ? this.shared.scale.bounds([Math.min(...cuts), Math.max(...cuts)])
      : undefined;
  }

  putAll(entries: unknown): void {
    this.shared.ledger.open();
    const pieces = piecesIn(this.shared.spec, entries);
    for (const step of pieces.map((piece) => this.line.prepare(...piece))) step();
  }

  putCoalescing(range: unknown, value: Item): void {
    this.shared.ledger.open();
    const [span] = pieceOf(range, value);
    this.line.prepare(span, { value });
    const whole = coalesced(this.line, span, value);
    const joinsTwo = whole[0] < span[0] && span[1] < whole[1];
    if (span[0] < span[1] || joinsTwo) write(this.line, whole, { value });
  }

  removeIf(test: (range: Bounds) => boolean): boolean {
    this.shared.ledger.open();
    const spans = this.pieces().map(([span]) => span);
    const all = Array.from(this, (item) => test((Array.isArray(item) ? item[0] : item) as Bounds));
    const chosen = spans.filter((_, at) => all[at]);
    return changes(this.line, chosen, undefined);
  }

  asRanges(): object {
    const find = (given: unknown): Piece | undefined =>
      this.pieces().find(([span]) => given instanceof Bounds && span.join() === given.span.join());
    const view = {
      has: (given: unknown) => find(given) !== undefined,
      get: (given: unknown) => find(given)?.[1].value,
      delete: (given: unknown) => find(given) !== undefined && this.remove(given),
      clear: this.clear,
      [Symbol.iterator]: () => this[Symbol.iterator](),
    };
    return Object.defineProperty(view, "size", { get: () => this.size });
  }

  [Symbol.iterator](): Iterator<unknown> {
    const { ledger } = this.shared;
    const [version, items] = [ledger.changes, this.pieces().map((piece) => this.item(piece))];
    function* steps(): Generator {
      for (let at = 0; ledger.changes === version; at++) {
        if (at === items.length) return;
        yield items[at];
      }
      refuse("ConcurrentModificationError", "removeIf");
    }
    return steps();
  }

  equals(other: unknown): boolean {
    const text = (model: RangesModel): string =>
      model
        .pieces()
        .map(([span, { value }]) => `${span.join()}=${value?.index}`)
        .join();
    return other instanceof RangesModel && text(other) === text(this);
  }

  hashCode = (): unknown => AN_INT32;

  toString(): unknown {
    const { spec, scale } = this.shared;
    // A class with `api: core` prints its values in a way of its own.
    if (spec.api === "core" && spec.kind === "range-map") return anyOfType("string");
    const parts = this.pieces().map(([span, { value }]) => {
      return [scale.text(span), ...(value ? ["=", value] : [])];
    });
    return expectedText(joined("[", parts, "]"));
  }

  toJSON(): unknown {
    return this.pieces().map(([span, { value }]) => {
      const { json } = this.shared.scale.bounds(span);
      return value ? [json, value.json] : json;
    });
  }

  private pieces(): Piece[] {
    return piecesOf(this.line);
  }

  private spansIn(ranges: unknown): Span[] {
    this.shared.ledger.open();
    return itemsOf(this.shared.spec, ranges).map(spanOf);
  }

  private pieceAt(key: unknown): Piece | undefined {
    const span = this.shared.scale.spanAt(key);
    return span && pieceAround(this.line, span);
  }

  private itemAt(key: unknown): unknown {
    const piece = this.pieceAt(key);
    return piece && this.item(piece);
  }

  private item([span, { value }]: Piece): unknown {
    const bounds = this.shared.scale.bounds(span);
    return value ? [bounds, value] : bounds;
  }
}

/** An instance of the class. */
class InstanceModel extends RangesModel {
  readonly [AUDITED]: Audited;

  constructor(spec: RangeSpec, scale: Scale, contents: readonly Cell[]) {
    let cells = [...contents];
    const ledger = new Ledger(spec, (self) => [self.get("size"), spread(self)]);
    const prepare: Line["prepare"] =
      ([from, to], cell) =>
      () => {
        ledger.open();
        if (cells.slice(from, to).some((old) => old !== cell)) ledger.changes++;
        cells.fill(cell, from, to);
      };
    super({ spec, scale, ledger }, { cells: () => cells, prepare });
    // A write that is cut short changes nothing.
    const restoring = (before: Cell[]) => (): boolean => Boolean((cells = before));
    this[AUDITED] = Object.assign(ledger, { checkpoint: () => restoring([...cells]) });
  }

  union = (ranges: unknown): unknown => this.combined(ranges, (ours, theirs) => ours ?? theirs);
  intersection = (ranges: unknown): unknown =>
    this.combined(ranges, (ours, theirs) => ours && theirs);
  difference = (ranges: unknown): unknown =>
    this.combined(ranges, (ours, theirs) => (theirs ? undefined : ours));

  /** Each gap and each range that it meets gives one piece. */
  merge(range: unknown, value: unknown, combine: unknown): unknown[] {
    const [[from, to]] = pieceOf(range, value);
    const [cells, gap] = [this.line.cells(), {}];
    const met = cells.map((cell, at) => (at >= from && at < to ? (cell ?? gap) : undefined));
    const pieces = piecesOf({ ...this.line, cells: () => met }).map(([span, old]): Piece => [
      span,
      { value: merged(old.value, [value], combine) },
    ]);
    for (const piece of pieces) write(this.line, ...piece);
    return pieces.map(([span, filling]) => [this.shared.scale.bounds(span), filling.value]);
  }

  private combined(ranges: unknown, choose: (ours: Cell, theirs: Cell) => Cell): InstanceModel {
    const { spec, scale } = this.shared;
    const theirs = cellsOf(spec, scale, ranges);
    const cells = this.line.cells().map((cell, at) => choose(cell, theirs[at]));
    return new InstanceModel(spec, scale, cells);
  }

  clone(): InstanceModel {
    return new InstanceModel(this.shared.spec, this.shared.scale, this.line.cells());
  }
}

function rangeBuilder(spec: RangeSpec, scale: Scale): object {
  const line = emptyLine(scale.endpoints.length);
  /** Refuses at the first piece that is empty, or overlaps what is there by then. */
  function take(given: unknown, coalesces: boolean): void {
    const [pieces, taken] = [piecesIn(spec, given), line.cells().map(Boolean)];
    for (const [[from, to]] of pieces) {
      if (from === to) refuse("RangeError", spec.name, "is empty");
      if (taken.slice(from, to).includes(true)) refuse("RangeError", spec.name, "overlaps");
      taken.fill(true, from, to);
    }
    for (const [span, cell] of pieces)
      write(line, coalesces && cell.value ? coalesced(line, span, cell.value) : span, cell);
  }
  const add = (name: string, args: unknown[]): void =>
    take(name.endsWith("All") ? args[0] : asItems([args]), name === "putCoalescing");
  const adders = ["add", "addAll", "put", "putAll", "putCoalescing"];
  return builderModel(adders, add, () => new InstanceModel(spec, scale, line.cells()));
}

export function rangeClassModel(spec: RangeSpec, scale: Scale): unknown {
  const from = (given: unknown): object =>
    new InstanceModel(spec, scale, cellsOf(spec, scale, given));
  return classModel(from, { builder: () => rangeBuilder(spec, scale) });
}
