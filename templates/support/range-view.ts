import type { Backing } from "./backing.js";
import { readOnly } from "./errors.js";
import { Inspectable } from "./inspectable.js";
import { count, failFast, map } from "./iterators.js";
import { setTraits } from "./key-traits.js";
import { hasBounds, naturalEndpointOrder, startsByEndOf } from "./range-bounds.js";
import { rangeCodec } from "./range-codec.js";
import { type RangePiece, type RangePieces, windowedPieces } from "./range-pieces.js";
import type { RangeStore } from "./range-store.js";
import { Range } from "./range.js";
import { BackedSet } from "./set-view.js";
import type { Traits } from "./traits.js";

/** What the views of range sets and of range maps share. */
export abstract class AbstractRangeView<K, S extends RangeStore<K>> extends Inspectable {
  protected readonly store: S;
  protected readonly pieces: RangePieces<K>;
  protected readonly all: Range<K>;

  constructor(store: S, pieces: RangePieces<K>) {
    super();
    this.store = store;
    this.pieces = pieces;
    this.all = Range.all(store.order);
  }

  get size(): number {
    return count(this.pieces.within(this.all, false));
  }

  isEmpty(): boolean {
    return this.firstIn(this.all) === undefined;
  }

  span(): Range<K> | undefined {
    const [first, last] = [this.firstIn(this.all), this.lastIn(this.all)];
    return first && last && this.outward(first.range.span(last.range));
  }

  remove(range: Range<K>): boolean {
    return this.fillAll([range], false);
  }

  clear(): void {
    this.deleteWhere(() => true);
  }

  /** Checks all the ranges before the first change. They may come from this very view. */
  protected fillAll(ranges: Iterable<Range<K>>, filled: boolean): boolean {
    this.checkWritable();
    let changed = false;
    for (const range of Array.from(ranges, (given) => this.admitChange(given, filled))) {
      changed = this.pieces.fill(range, filled) || changed;
    }
    return changed;
  }

  protected admitChange(given: Range<K>, filled: boolean): Range<K> {
    const range = this.store.admit(given);
    this.pieces.check(range, filled);
    return range;
  }

  protected checkWritable(): void {
    if (!this.store.shape.mutable) throw readOnly(this.store.shape.name);
  }

  /** Asks about every piece, and only then deletes. */
  protected deleteWhere(test: (piece: RangePiece<K>) => boolean): boolean {
    this.checkWritable();
    const chosen: Range<K>[] = [];
    for (const piece of this.walk()) if (test(piece)) chosen.push(piece.range);
    return this.fillAll(chosen, false);
  }

  protected walk(): IterableIterator<RangePiece<K>> {
    const { store } = this;
    return failFast(store.shape.name, () => store.version, this.pieces.within(this.all, false));
  }

  protected windowed(window: Range<K>): RangePieces<K> {
    return windowedPieces(this.store.shape.name, this.pieces, this.store.admit(window));
  }

  protected firstIn(window: Range<K> | undefined): RangePiece<K> | undefined {
    const [first] = window === undefined ? [] : this.pieces.within(window, false);
    return first;
  }

  protected lastIn(window: Range<K> | undefined): RangePiece<K> | undefined {
    const [last] = window === undefined ? [] : this.pieces.within(window, true);
    return last;
  }

  protected covers(key: K): boolean {
    return this.store.shape.key.accepts(key) && this.pieces.covers(key);
  }

  /** The whole of the first piece that ends after `range` starts. */
  protected pieceFrom({ lower, lowerType }: Range<K>): RangePiece<K> | undefined {
    const { order } = this.store;
    const end = this.firstIn(new Range(lower, lowerType, undefined, "unbounded", order))?.range;
    return end && this.lastIn(new Range(undefined, "unbounded", end.upper, end.upperType, order));
  }

  protected pieceAt(key: K): RangePiece<K> | undefined {
    return this.covers(key) ? this.pieceFrom(Range.atLeast(key)) : undefined;
  }

  /** A copy that may go to the user. */
  protected outward({ lower, lowerType, upper, upperType }: Range<K>): Range<K> {
    const { shape, order } = this.store;
    const from = lowerType === "unbounded" ? undefined : shape.key.copy(lower as K);
    const to = upperType === "unbounded" ? undefined : shape.key.copy(upper as K);
    return new Range(from, lowerType, to, upperType, order);
  }

  protected ranges(): IterableIterator<Range<K>> {
    return map(this.walk(), ({ range }) => this.outward(range));
  }

  protected rangeSet(): BackedSet<Range<K>> {
    const has = (range: Range<K>): boolean => this.pieceFrom(range)?.range.equals(range) ?? false;
    const backing: Backing<Range<K>> = {
      traits: this.rangeTraits(),
      size: () => this.size,
      iterate: () => this.ranges(),
      has,
      delete: (range) => has(range) && this.remove(range),
      removeIf: (test) => this.deleteWhere(({ range }) => test(this.outward(range))),
      clear: () => this.clear(),
    };
    return new BackedSet(this.store.shape, backing);
  }

  private rangeTraits(): Traits<Range<K>> {
    const { shape, order = naturalEndpointOrder } = this.store;
    return setTraits({
      accepts: (range) =>
        hasBounds(range) &&
        (range.lowerType === "unbounded" || shape.key.accepts(range.lower as K)) &&
        (range.upperType === "unbounded" || shape.key.accepts(range.upper as K)) &&
        startsByEndOf(range, range, order),
      codec: rangeCodec(shape.key.codec),
    });
  }
}
