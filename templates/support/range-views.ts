// The live views of range sets and range maps.

import {
  checkIterable,
  contentsOf,
  show,
  readOnly,
  type Equatable,
  type Iteration,
} from "./helpers.js";
import {
  type Codec,
  type Fields,
  hashString,
  isRecord,
  itemsFromJSON,
  malformed,
  readingAt,
} from "./json.js";
import {
  type BoundType,
  type EndpointOrder,
  hasBounds,
  naturalEndpointOrder,
  oppositeBound,
  Range,
  startsByEndOf,
} from "./range.js";
import type { MapView, ReadonlyMapView, ReadonlySetView, RemovableSet } from "./types.js";
import {
  type Appearance,
  BackedMap,
  BackedSet,
  type Backing,
  count,
  every,
  failFast,
  Inspectable,
  itemLookup,
  type KeyTraits,
  map,
  type Owner,
  setTraits,
  type Traits,
} from "./views.js";

/** Ranges that are not empty and neither overlap nor touch, in order. */
export interface ReadonlyRangeSetView<T> extends Iterable<Range<T>>, Equatable {
  /** The number of ranges. A view counts them at each call. */
  readonly size: number;
  isEmpty(): boolean;
  contains(element: T): boolean;
  rangeContaining(element: T): Range<T> | undefined;
  /** Whether one of the ranges encloses `range`. */
  encloses(range: Range<T>): boolean;
  enclosesAll(ranges: Iterable<Range<T>>): boolean;
  /** Whether one of the ranges has a part that is not empty in common with `range`. */
  intersects(range: Range<T>): boolean;
  /** The least range that encloses them all, or undefined if there are none. */
  span(): Range<T> | undefined;
  complement(): ReadonlyRangeSetView<T>;
  subRangeSet(window: Range<T>): ReadonlyRangeSetView<T>;
  asRanges(): ReadonlySetView<Range<T>>;
  [Symbol.iterator](): Iteration<Range<T>>;
  toString(): string;
  toJSON(): unknown[];
}

/** Each change but `clear` is true if the set changed. */
export interface RangeSetView<T> extends ReadonlyRangeSetView<T> {
  add(range: Range<T>): boolean;
  addAll(ranges: Iterable<Range<T>>): boolean;
  remove(range: Range<T>): boolean;
  removeAll(ranges: Iterable<Range<T>>): boolean;
  removeIf(test: (range: Range<T>) => boolean): boolean;
  clear(): void;
  complement(): RangeSetView<T>;
  /** Adding what `window` does not enclose is a `RangeError`. */
  subRangeSet(window: Range<T>): RangeSetView<T>;
  asRanges(): RemovableSet<Range<T>>;
}

/** Ranges that are not empty and do not overlap, in order, each with a value. */
export interface ReadonlyRangeMapView<K, V> extends Iterable<[Range<K>, V]>, Equatable {
  /** The number of ranges. A view counts them at each call. */
  readonly size: number;
  isEmpty(): boolean;
  get(key: K): V | undefined;
  getEntry(key: K): [Range<K>, V] | undefined;
  /** The least range that encloses them all, or undefined if there are none. */
  span(): Range<K> | undefined;
  subRangeMap(window: Range<K>): ReadonlyRangeMapView<K, V>;
  asMapOfRanges(): ReadonlyMapView<Range<K>, V>;
  [Symbol.iterator](): Iteration<[Range<K>, V]>;
  toString(): string;
  toJSON(): [unknown, unknown][];
}

export interface RangeMapView<K, V> extends ReadonlyRangeMapView<K, V> {
  put(range: Range<K>, value: V): void;
  /** As `put`, and joins the range with each neighbour that has an equal value. */
  putCoalescing(range: Range<K>, value: V): void;
  putAll(entries: Iterable<readonly [Range<K>, V]>): void;
  /** True if the map changed. */
  remove(range: Range<K>): boolean;
  removeIf(test: (range: Range<K>, value: V) => boolean): boolean;
  clear(): void;
  /** Putting what `window` does not enclose is a `RangeError`. */
  subRangeMap(window: Range<K>): RangeMapView<K, V>;
  asMapOfRanges(): MapView<Range<K>, V>;
}

// What the views ask of a generated class. Its *cuts* divide all keys into *segments*, each of
// which is filled or a gap. A segment goes by a number that holds until `version` changes.

export interface RangeShape<K> extends Owner {
  readonly key: KeyTraits<K>;
}

export interface RangeStore<K> {
  readonly shape: RangeShape<K>;
  /** Undefined where `Range` has the same order by itself. */
  readonly order: EndpointOrder<K> | undefined;
  readonly version: number;
  /** A copy of `range` in this order, for use inside. Throws unless the class can hold it. */
  admit(range: Range<K>): Range<K>;
  segmentOf(key: K): number;
  /** These two take a range that is not empty. */
  firstSegmentIn(range: Range<K>): number;
  lastSegmentIn(range: Range<K>): number;
  next(segment: number): number;
  before(segment: number): number;
  isFilled(segment: number): boolean;
  /** For use inside: its endpoints are not copies. */
  peekRange(segment: number): Range<K>;
  /** True if anything changed. A map's store can only be given false. */
  fill(range: Range<K>, filled: boolean): boolean;
}

export interface RangeMapStore<K, V> extends RangeStore<K> {
  readonly valueTraits: Traits<V>;
  valueAt(segment: number): V;
  put(range: Range<K>, value: V): void;
}

// The ranges of a store, and the two steps from which every view of them is made.

/** A range for use inside, and the store's segment that it is a part of, if any. */
export interface RangePiece<K> {
  readonly range: Range<K>;
  readonly segment: number;
}

/** Every key and range that these are given has been checked. */
export interface RangePieces<K> {
  covers(key: K): boolean;
  /** The pieces that overlap `window`, cut to fit it. Lazy, and only valid until a change. */
  within(window: Range<K>, backwards: boolean): Iterable<RangePiece<K>>;
  /** Throws unless `fill` may be called so. */
  check(range: Range<K>, filled: boolean): void;
  fill(range: Range<K>, filled: boolean): boolean;
}

export function storedPieces<K>(store: RangeStore<K>): RangePieces<K> {
  return {
    covers: (key) => store.isFilled(store.segmentOf(key)),
    *within(window, backwards) {
      if (window.isEmpty()) return;
      const [first, last] = [store.firstSegmentIn(window), store.lastSegmentIn(window)];
      let segment = backwards ? last : first;
      for (;;) {
        if (store.isFilled(segment)) {
          const range = store.peekRange(segment);
          const isAtEdge = segment === first || segment === last;
          yield { range: isAtEdge ? range.intersection(window) : range, segment };
        }
        if (segment === (backwards ? first : last)) return;
        segment = backwards ? store.before(segment) : store.next(segment);
      }
    },
    check: () => undefined,
    fill: (range, filled) => store.fill(range, filled),
  };
}

export function windowedPieces<K>(
  name: string,
  all: RangePieces<K>,
  own: Range<K>,
): RangePieces<K> {
  return {
    covers: (key) => own.contains(key) && all.covers(key),
    within: (window, backwards) =>
      own.isConnected(window) ? all.within(own.intersection(window), backwards) : [],
    check(range, filled) {
      if (filled && !own.encloses(range)) {
        throw new RangeError(
          `${name}: ${range.toString()} is not within this view's ${own.toString()}`,
        );
      }
      if (own.isConnected(range)) all.check(range.intersection(own), filled);
    },
    fill: (range, filled) => own.isConnected(range) && all.fill(range.intersection(own), filled),
  };
}

export function complementPieces<K>(other: RangePieces<K>): RangePieces<K> {
  return {
    covers: (key) => !other.covers(key),
    *within(window, backwards) {
      let rest: Range<K> | undefined = window;
      for (const { range } of other.within(window, backwards)) {
        const below: Range<K> | undefined = rest && partBelow(rest, range);
        const above: Range<K> | undefined = rest && partAbove(rest, range);
        const gap = backwards ? above : below;
        if (gap?.isEmpty() === false) yield { range: gap, segment: NaN };
        rest = backwards ? below : above;
      }
      if (rest?.isEmpty() === false) yield { range: rest, segment: NaN };
    },
    check: (range, filled) => other.check(range, !filled),
    fill: (range, filled) => other.fill(range, !filled),
  };
}

/** What is left of `whole` before `part`, which it encloses. Undefined if `part` has no lower bound. */
export function partBelow<K>(whole: Range<K>, part: Range<K>): Range<K> | undefined {
  if (!part.hasLowerBound()) return undefined;
  const type = oppositeBound(part.lowerType);
  return new Range(whole.lower, whole.lowerType, part.lower, type, whole.compare);
}

/** What is left of `whole` after `part`, which it encloses. Undefined if `part` has no upper bound. */
export function partAbove<K>(whole: Range<K>, part: Range<K>): Range<K> | undefined {
  if (!part.hasUpperBound()) return undefined;
  const type = oppositeBound(part.upperType);
  return new Range(part.upper, type, whole.upper, whole.upperType, whole.compare);
}

// The views.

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

  protected ranges(): Iteration<Range<K>> {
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

  [Symbol.iterator](): Iteration<Range<T>> {
    return this.ranges();
  }

  equals(other: unknown): boolean {
    const that = contentsOf(other) as Partial<RangeSetView<T>> | null | undefined;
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
    return ["RangeSetView", Array, map(this[Symbol.iterator](), String), this.size];
  }
}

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
    const joined = neighbours
      .filter(
        (piece) =>
          piece?.range.isConnected(range) &&
          store.valueTraits.equals(store.valueAt(piece.segment), value),
      )
      .map((piece) => piece!.range);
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
      throw new TypeError(`${shape.name}: expected a [range, value] pair, got ${show(entry)}`);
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

  [Symbol.iterator](): Iteration<[Range<K>, V]> {
    return map(this.walk(), (piece) => this.entryOf(piece));
  }

  equals(other: unknown): boolean {
    const that = contentsOf(other) as Partial<RangeMapView<K, V>> | null | undefined;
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
    const entries = map(this[Symbol.iterator](), ([range, value]) => [range.toString(), value]);
    return ["RangeMapView", Array, entries, this.size];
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

// Ranges in JSON: `{ "gte": 1, "lt": 10 }`, with no field for a side that has no bound.

const LOWER = { closed: "gte", open: "gt" } as const;
const UPPER = { closed: "lte", open: "lt" } as const;

type Names = typeof LOWER | typeof UPPER;

export function rangeCodec(codec: Codec): Codec {
  const write = (names: Names, endpoint: unknown, type: BoundType): Fields =>
    type === "unbounded" ? {} : { [names[type]]: codec.toJSON(endpoint) };
  const read = (names: Names, json: Fields): [unknown, BoundType] => {
    const [type, other] = (["closed", "open"] as const).filter((one) =>
      Object.keys(json).includes(names[one]),
    );
    if (other !== undefined) throw new TypeError(`it has both ${names.closed} and ${names.open}`);
    if (type === undefined) return [undefined, "unbounded"];
    return [readingAt(names[type], () => codec.fromJSON(json[names[type]])), type];
  };
  const hash = (endpoint: unknown, type: BoundType): number =>
    hashString(type) ^ (type === "unbounded" ? 0 : codec.hashCode(endpoint));
  const hashCode = ({ lower, lowerType, upper, upperType }: Range<unknown>): number =>
    (Math.imul(hash(lower, lowerType), 31) + hash(upper, upperType)) | 0;
  return {
    print: String,
    hashCode,
    toJSON: ({ lower, lowerType, upper, upperType }: Range<unknown>) => ({
      ...write(LOWER, lower, lowerType),
      ...write(UPPER, upper, upperType),
    }),
    fromJSON(json) {
      if (!isRecord(json)) return malformed("an object with gt or gte, and lt or lte", json);
      const unknown = Object.keys(json).find((name) => !/^[gl]te?$/.test(name));
      if (unknown !== undefined) throw new TypeError(`unknown field ${show(unknown)}`);
      return new Range(...read(LOWER, json), ...read(UPPER, json));
    },
  };
}

/** The ranges that a set's `toJSON` wrote. The class checks them as it stores them. */
export function rangesFromJSON<K>({ name, key }: RangeShape<K>, json: unknown): Range<K>[] {
  const codec = rangeCodec(key.codec);
  return itemsFromJSON(name, "range", json, (item) => codec.fromJSON(item) as Range<K>);
}

/** The entries that a map's `toJSON` wrote. */
export function rangeEntriesFromJSON<K, V>(
  { name, key }: RangeShape<K>,
  value: Traits<V>,
  json: unknown,
): [Range<K>, V][] {
  const codec = rangeCodec(key.codec);
  return itemsFromJSON(name, "range", json, (item) => {
    if (!Array.isArray(item) || item.length !== 2) malformed("[range, value]", item);
    const range = codec.fromJSON(item[0]) as Range<K>;
    return [range, readingAt("value", () => value.codec.fromJSON(item[1]) as V)];
  });
}
