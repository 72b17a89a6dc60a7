import type { RemovableSet } from "./collection.js";
import { checkIterable } from "./errors.js";
import type { Appearance } from "./inspectable.js";
import { every } from "./iterators.js";
import { complementPieces, partBelow, storedPieces } from "./range-pieces.js";
import type { RangeStore } from "./range-store.js";
import type { RangeSetView } from "./range-types.js";
import { AbstractRangeView } from "./range-view.js";
import type { Range } from "./range.js";

/** A view of all that a range set holds. */
export function rangeSetViewOf<T>(store: RangeStore<T>): RangeSetView<T> {
  return new PiecedSet(store, storedPieces(store));
}

class PiecedSet<T> extends AbstractRangeView<T, RangeStore<T>> implements RangeSetView<T> {
  contains(element: T): boolean {
    return this.covers(element);
  }

  rangeContaining(element: T): Range<T> | undefined {
    const piece = this.pieceAt(element);
    return piece && this.outward(piece.range);
  }

  encloses(given: Range<T>): boolean {
    const range = this.store.admit(given);
    if (this.pieceFrom(range)?.range.encloses(range) === true) return true;
    // An empty range may also lie at the very end of a piece.
    return (
      range.isEmpty() && this.lastIn(partBelow(this.all, range))?.range.encloses(range) === true
    );
  }

  enclosesAll(ranges: Iterable<Range<T>>): boolean {
    checkIterable(this.store.shape.name, ranges);
    return every(ranges, (range) => this.encloses(range));
  }

  intersects(range: Range<T>): boolean {
    return this.firstIn(this.store.admit(range)) !== undefined;
  }

  add(range: Range<T>): boolean {
    return this.fillAll([range], true);
  }

  addAll(ranges: Iterable<Range<T>>): boolean {
    checkIterable(this.store.shape.name, ranges);
    return this.fillAll(ranges, true);
  }

  removeAll(ranges: Iterable<Range<T>>): boolean {
    checkIterable(this.store.shape.name, ranges);
    return this.fillAll(ranges, false);
  }

  removeIf(test: (range: Range<T>) => boolean): boolean {
    return this.asRanges().removeIf(test);
  }

  complement(): RangeSetView<T> {
    return new PiecedSet(this.store, complementPieces(this.pieces));
  }

  subRangeSet(window: Range<T>): RangeSetView<T> {
    return new PiecedSet(this.store, this.windowed(window));
  }

  asRanges(): RemovableSet<Range<T>> {
    return this.rangeSet();
  }

  [Symbol.iterator](): IterableIterator<Range<T>> {
    return this.ranges();
  }

  equals(other: unknown): boolean {
    const that = other as Partial<RangeSetView<T>> | null | undefined;
    return typeof that?.asRanges === "function" && this.asRanges().equals(that.asRanges());
  }

  hashCode(): number {
    return this.asRanges().hashCode();
  }

  override toString(): string {
    return this.asRanges().toString();
  }

  toJSON(): unknown[] {
    return this.asRanges().toJSON();
  }

  protected appearance(): Appearance {
    return { label: "RangeSetView", contents: Array.from(this, String) };
  }
}
