// The ranges of a store, and the two steps from which every view of them is made.

import { oppositeBound } from "./range-bounds.js";
import type { RangeStore } from "./range-store.js";
import { Range } from "./range.js";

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
