import type { MapView } from "./collection.js";
import { checkIterable, describe } from "./errors.js";
import type { Appearance } from "./inspectable.js";
import { map } from "./iterators.js";
import { BackedMap } from "./map-view.js";
import { partAbove, partBelow, type RangePiece, storedPieces } from "./range-pieces.js";
import type { RangeMapStore } from "./range-store.js";
import type { RangeMapView } from "./range-types.js";
import { AbstractRangeView } from "./range-view.js";
import type { Range } from "./range.js";
import { itemLookup } from "./walked-map.js";

/** A view of all that a range map holds. */
export function rangeMapViewOf<K, V>(store: RangeMapStore<K, V>): RangeMapView<K, V> {
  return new PiecedMap(store, storedPieces(store));
}

class PiecedMap<K, V>
  extends AbstractRangeView<K, RangeMapStore<K, V>>
  implements RangeMapView<K, V>
{
  get(key: K): V | undefined {
    return this.covers(key) ? this.store.valueAt(this.store.segmentOf(key)) : undefined;
  }

  getEntry(key: K): [Range<K>, V] | undefined {
    const piece = this.pieceAt(key);
    return piece && this.entryOf(piece);
  }

  put(range: Range<K>, value: V): void {
    this.store.put(this.admitEntry(range, value), value);
  }

  /** As in Guava, it joins nothing that lies outside the view. */
  putCoalescing(given: Range<K>, value: V): void {
    const range = this.admitEntry(given, value);
    const { store, all } = this;
    const neighbours = [this.lastIn(partBelow(all, range)), this.firstIn(partAbove(all, range))];
    const joined = neighbours.flatMap((piece) =>
      piece?.range.isConnected(range) &&
      store.valueTraits.equals(store.valueAt(piece.segment), value)
        ? [piece.range]
        : [],
    );
    // All that an empty range can do is to join two others.
    if (range.isEmpty() && joined.length < 2) return;
    store.put(
      joined.reduce((whole, part) => whole.span(part), range),
      value,
    );
  }

  putAll(entries: Iterable<readonly [Range<K>, V]>): void {
    const { shape, valueTraits } = this.store;
    this.checkWritable();
    checkIterable(shape.name, entries);
    const kept = Array.from(entries, (entry): [Range<K>, V] => {
      if (Array.isArray(entry as unknown))
        return [this.admitEntry(entry[0], entry[1]), valueTraits.copy(entry[1])];
      throw new TypeError(`${shape.name}: expected a [range, value] pair, got ${describe(entry)}`);
    });
    for (const [range, value] of kept) this.store.put(range, value);
  }

  removeIf(test: (range: Range<K>, value: V) => boolean): boolean {
    return this.deleteWhere((piece) => test(...this.entryOf(piece)));
  }

  subRangeMap(window: Range<K>): RangeMapView<K, V> {
    return new PiecedMap(this.store, this.windowed(window));
  }

  asMapOfRanges(): MapView<Range<K>, V> {
    const { store } = this;
    const valueOf = (range: Range<K>): V => store.valueAt(store.firstSegmentIn(range));
    return new BackedMap(this.rangeSet(), itemLookup(store.valueTraits, valueOf));
  }

  [Symbol.iterator](): IterableIterator<[Range<K>, V]> {
    return map(this.walk(), (piece) => this.entryOf(piece));
  }

  equals(other: unknown): boolean {
    const that = other as Partial<RangeMapView<K, V>> | null | undefined;
    return (
      typeof that?.asMapOfRanges === "function" && this.asMapOfRanges().equals(that.asMapOfRanges())
    );
  }

  hashCode(): number {
    return this.asMapOfRanges().hashCode();
  }

  override toString(): string {
    const { codec } = this.store.valueTraits;
    const entries = Array.from(
      this,
      ([range, value]) => `${range.toString()}=${codec.print(value)}`,
    );
    return `[${entries.join(", ")}]`;
  }

  toJSON(): [unknown, unknown][] {
    return this.asMapOfRanges().toJSON();
  }

  protected appearance(): Appearance {
    const contents = Array.from(this, ([range, value]) => [range.toString(), value]);
    return { label: "RangeMapView", contents };
  }

  private admitEntry(range: Range<K>, value: V): Range<K> {
    this.checkWritable();
    this.store.valueTraits.check(value);
    return this.admitChange(range, true);
  }

  private entryOf({ range, segment }: RangePiece<K>): [Range<K>, V] {
    return [this.outward(range), this.store.valueAt(segment)];
  }
}
