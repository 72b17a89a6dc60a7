// What the views of ranges ask of a generated class. Its *cuts* divide all keys into *segments*,
// each of which is filled or a gap. A segment goes by a number that holds until `version` changes.

import type { Owner } from "./backing.js";
import type { KeyTraits } from "./key-traits.js";
import type { EndpointOrder } from "./range-bounds.js";
import type { Range } from "./range.js";
import type { Traits } from "./traits.js";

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
