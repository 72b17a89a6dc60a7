// The members of a range set, a range map, their views and their builders, over a line of cells.

import type { RangeMapSpec, RangeSetSpec } from "../../spec/sibling-spec.js";
import {
  checkAll,
  expecting,
  isIterable,
  Refusal,
  refuse,
  unspecified,
} from "../script/expectation.js";
import { admit, type Item } from "../script/item.js";
import { AUDITED, type Audited } from "../script/run.js";
import { spread } from "../script/terms.js";
import { merged } from "../tuples/merging.js";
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
  /** Counts the changes to the cells. */
  changes: number;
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
    this.open();
    const pieces = piecesIn(this.shared.spec, entries);
    for (const step of pieces.map((piece) => this.line.prepare(...piece))) step();
  }

  putCoalescing(range: unknown, value: Item): void {
    this.open();
    const [span] = pieceOf(range, value);
    this.line.prepare(span, { value });
    const whole = coalesced(this.line, span, value);
    const joinsTwo = whole[0] < span[0] && span[1] < whole[1];
    if (span[0] < span[1] || joinsTwo) write(this.line, whole, { value });
  }

  removeIf(test: (range: Bounds) => boolean): boolean {
    this.open();
    const spans = this.pieces().map(([span]) => span);
    return changes(
      this.line,
      spans.filter((span) => test(this.shared.scale.bounds(span))),
      undefined,
    );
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
    const { shared } = this;
    const [version, items] = [
      shared.changes,
      this.pieces()
        .map((piece) => this.item(piece))
        .values(),
    ];
    const next = (): IteratorResult<unknown> =>
      shared.changes === version ? items.next() : refuse("ConcurrentModificationError", "removeIf");
    return Object.assign({ next }, { [Symbol.iterator]: () => ({ next }) });
  }

  equals(other: unknown): boolean {
    const text = (model: RangesModel): string =>
      model
        .pieces()
        .map(([span, { value }]) => `${span.join()}=${value?.index}`)
        .join();
    return other instanceof RangesModel && text(other) === text(this);
  }

  hashCode(): unknown {
    return expecting(
      () => "an int32",
      (hash) => hash === (Number(hash) | 0),
    );
  }

  toString(): unknown {
    const { spec, scale } = this.shared;
    // A class with `api: core` prints its values in a way of its own.
    if (spec.api === "core" && spec.kind === "range-map") unspecified();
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

  /** A class that cannot change refuses a write, whatever it would come to. */
  private open(): void {
    if (this.shared.spec.mutability === "immutable") refuse("TypeError");
  }

  private pieces(): Piece[] {
    return piecesOf(this.line);
  }

  private spansIn(ranges: unknown): Span[] {
    this.open();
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
    let [cells, stale] = [[...contents], true];
    const shared = { spec, scale, changes: 0 };
    const line: Line = {
      cells: () => cells,
      prepare:
        ([from, to], cell) =>
        () => {
          stale = true;
          if (cells.slice(from, to).some((old) => old !== cell)) shared.changes++;
          cells.fill(cell, from, to);
        },
    };
    super(shared, line);
    this[AUDITED] = {
      isView: false,
      get stale() {
        return stale;
      },
      get changes() {
        return shared.changes;
      },
      follow: () => void (stale = false),
      // A write that is cut short changes nothing.
      checkpoint() {
        const before = [...cells];
        return () => Boolean((cells = before));
      },
      audit: (self) => [self.get("size"), spread(self)],
    };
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
    return new InstanceModel(
      spec,
      scale,
      this.line.cells().map((cell, at) => choose(cell, theirs[at])),
    );
  }

  clone(): InstanceModel {
    return new InstanceModel(this.shared.spec, this.shared.scale, this.line.cells());
  }
}

function builderModel(spec: RangeSpec, scale: Scale): object {
  const line = emptyLine(scale.endpoints.length);
  /** Refuses at the first piece that is empty, or overlaps what is there by then. */
  function take(given: unknown, coalesces = false): object {
    const [pieces, taken] = [piecesIn(spec, given), line.cells().map(Boolean)];
    for (const [[from, to]] of pieces) {
      if (from === to) refuse("RangeError", spec.name, "is empty");
      if (taken.slice(from, to).includes(true)) refuse("RangeError", spec.name, "overlaps");
      taken.fill(true, from, to);
    }
    for (const [span, cell] of pieces)
      write(line, coalesces && cell.value ? coalesced(line, span, cell.value) : span, cell);
    return builder;
  }
  const builder = {
    add: (range: unknown) => take([range]),
    addAll: (ranges: unknown) => take(ranges),
    put: (...entry: unknown[]) => take([entry]),
    putAll: (entries: unknown) => take(entries),
    putCoalescing: (...entry: unknown[]) => take([entry], true),
    build: () => new InstanceModel(spec, scale, line.cells()),
  };
  return builder;
}

/** The model's comparator is ignored: it orders by rank, as the model does. */
export function classModel(spec: RangeSpec, scale: Scale): unknown {
  const from = (given: unknown): InstanceModel =>
    new InstanceModel(spec, scale, cellsOf(spec, scale, given));
  return Object.assign(
    function construct(given: unknown = []) {
      return from(given);
    },
    { from, fromJSON: from, empty: () => from([]), builder: () => builderModel(spec, scale) },
  );
}
