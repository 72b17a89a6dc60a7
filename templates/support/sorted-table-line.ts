// The lines of a table with `ordering: sorted`.

import type { SortedMapView } from "./collection.js";
import { backingById } from "./id-index.js";
import { type Iteration, map } from "./iterators.js";
import type { Lookup } from "./map-view.js";
import type { Order } from "./order.js";
import { sortedIndexedSetOf } from "./sorted-id-index.js";
import { BackedSortedMap } from "./sorted-map-view.js";
import { type AbstractSortedSet, BackedSortedSet } from "./sorted-set-view.js";
import { cellsUnder, everyLine, type LineCells, type TableLine } from "./table-line.js";
import type { SortedTableLines } from "./table-store.js";

/** Its ranges can remove cells, and cannot set them. */
export interface SortedTableLine<X, V> extends TableLine<X, V>, SortedMapView<X, V> {}

class WalkedSortedMap<K, C> extends BackedSortedMap<K, C> {
  override readonly entries: () => Iteration<[K, C]>;

  constructor(keys: AbstractSortedSet<K>, lookup: Lookup<K, C>, entries: () => Iteration<[K, C]>) {
    super(keys, lookup);
    this.entries = entries;
  }

  override values(): Iteration<C> {
    return map(this.entries(), ([, value]) => value);
  }
}

class SortedLine<K, X, V> extends WalkedSortedMap<X, V> implements SortedTableLine<X, V> {
  private readonly cells: LineCells<K, X, V>;

  constructor(lines: SortedTableLines<K, X, V>, cells: LineCells<K, X, V>) {
    const order: Order<X> = {
      compare: (a, b) => lines.across.compareKeys(a, b),
      covers: () => true,
      first: () => lines.headOf(cells.id()),
      last: () => lines.tailOf(cells.id()),
      next: (cell) => lines.nextCell(cell),
      previous: (cell) => lines.previousCell(cell),
      after: (key, inclusive) => lines.cellFrom(cells.id(), key, inclusive),
      itemAt: (cell) => lines.crossKeyAt(cell),
      version: () => lines.cells.keyVersion,
      stamp: () => cells.stamp(),
    };
    const keys = new BackedSortedSet(lines.owner, { ...backingById(cells.crossKeys()), order });
    super(keys, cells.lookup(), () => cells.entries());
    this.cells = cells;
  }

  set(key: X, value: V): this {
    this.cells.put(key, value);
    return this;
  }
}

/** `row(r)` or `column(c)`. */
export function sortedTableLineOf<K, X, V>(
  lines: SortedTableLines<K, X, V>,
  key: K,
): SortedTableLine<X, V> {
  return new SortedLine(lines, cellsUnder(lines, key));
}

/** `rowMap()` or `columnMap()`. */
export function sortedLineMapOf<K, X, V>(
  lines: SortedTableLines<K, X, V>,
): SortedMapView<K, SortedTableLine<X, V>> {
  const parts = everyLine(lines, (cells) => new SortedLine(lines, cells));
  return new WalkedSortedMap(sortedIndexedSetOf(lines), ...parts);
}
