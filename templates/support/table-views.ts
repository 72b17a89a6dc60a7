// The views of a generated table. A *line* is a row or a column, and a *cell* is an id that holds
// until `layoutVersion` changes.

import { readOnly } from "./helpers.js";
import {
  backingById,
  type IdIndex,
  idsFrom,
  indexedSetOf,
  type ItemsById,
  keysById,
  setById,
  sortedIndexedSetOf,
  traitsIn,
} from "./id-views.js";
import { tupleCodec } from "./json.js";
import {
  type AbstractSortedSet,
  BackedSortedMap,
  BackedSortedSet,
  type Order,
  type SortedKeyStore,
} from "./sorted-views.js";
import type {
  Equatable,
  MapView,
  RemovableCollection,
  RemovableSet,
  SortedMapView,
} from "./types.js";
import {
  BackedCollection,
  type BackedMap,
  failFast,
  itemLookup,
  type Iteration,
  type KeyTraits,
  type Lookup,
  map,
  setTraits,
  type Traits,
  WalkedMap,
} from "./views.js";

export interface TableValues<V> {
  readonly valueTraits: Traits<V>;
  readonly keyCount: number;
  /** Changes when a cell comes or goes, or ids change. */
  readonly keyVersion: number;
  readonly layoutVersion: number;
  valueAt(cell: number): V;
}

export interface TableCells<R, C, V> extends TableValues<V> {
  readonly byRow: TableLines<R, C, V>;
  rowAt(cell: number): R;
  columnAt(cell: number): C;
  cellOf(row: R, column: C): number;
  cellWith(value: V): number;
  firstCell(): number;
  cellAfter(cell: number): number;
}

/** With `mutability: mutable`. */
export interface MutableTableCells {
  deleteCell(cell: number): void;
}

/** The rows or the columns: lines with keys of type `K`, which those with keys of type `X` cross. */
export interface TableLines<K, X, V> extends IdIndex<K> {
  readonly cells: TableValues<V>;
  readonly across: IdIndex<X>;
  /** The key as it was filed, only for finding it again. */
  peekKey(id: number): K;
  countAt(id: number): number;
  /** Changes when a cell of this line comes or goes, and only then. */
  stampAt(id: number): number;
  headOf(id: number): number;
  nextCell(cell: number): number;
  nthCell(id: number, index: number): number;
  crossKeyAt(cell: number): X;
  cellIn(key: K, crossKey: X): number;
}

/** With `mutability: mutable`. */
export interface MutableTableLines<K, X, V> {
  putIn(key: K, crossKey: X, value: V): void;
}

/** With `ordering: sorted`. */
export interface SortedTableLines<K, X, V> extends TableLines<K, X, V>, SortedKeyStore<K> {
  readonly across: IdIndex<X> & SortedKeyStore<X>;
  tailOf(id: number): number;
  previousCell(cell: number): number;
  /** The first cell of a line after `crossKey`, or at it if `inclusive`. */
  cellFrom(id: number, crossKey: X, inclusive: boolean): number;
}

/** For backings, which are never written to unless the table is mutable. */
export function removeCell<V>(cells: TableValues<V>, cell: number): void {
  (cells as TableValues<V> & MutableTableCells).deleteCell(cell);
}

// The views that have one item for each cell.

/** `[row, column, value]` as Guava's `Table.Cell`: it prints as `(row,column)=value`. */
function cellTraits<R, C, V>(
  row: KeyTraits<R>,
  column: KeyTraits<C>,
  value: Traits<V>,
): Traits<[R, C, V]> {
  const isTriple = (cell: unknown): boolean => Array.isArray(cell) && cell.length === 3;
  const print = ([r, c, v]: [R, C, V]): string =>
    `(${row.codec.print(r)},${column.codec.print(c)})=${value.codec.print(v)}`;
  return setTraits({
    codec: { ...tupleCodec([row.codec, column.codec, value.codec]), print },
    accepts: (cell) =>
      isTriple(cell) && row.accepts(cell[0]) && column.accepts(cell[1]) && value.accepts(cell[2]),
  });
}

function valuesById<R, C, V>(cells: TableCells<R, C, V>): ItemsById<V> {
  const walk = (): Iterable<number> =>
    idsFrom(
      () => cells.firstCell(),
      (cell) => cells.cellAfter(cell),
    );
  return {
    traits: cells.valueTraits,
    size: () => cells.keyCount,
    ids: () => failFast(cells.byRow.owner.name, () => cells.keyVersion, walk()),
    idOf: (value) => cells.cellWith(value),
    itemAt: (cell) => cells.valueAt(cell),
    deleteAt: (cell) => removeCell(cells, cell),
  };
}

/** `values()`. */
export function cellValuesOf<R, C, V>(cells: TableCells<R, C, V>): RemovableCollection<V> {
  return new BackedCollection(cells.byRow.owner, backingById(valuesById(cells)));
}

/** `cellSet()`. */
export function cellSetOf<R, C, V>(cells: TableCells<R, C, V>): RemovableSet<[R, C, V]> {
  const { byRow, valueTraits } = cells;
  return setById<[R, C, V]>(byRow.owner, {
    ...valuesById(cells),
    traits: cellTraits(byRow.traits, byRow.across.traits, valueTraits),
    idOf([row, column, value]) {
      const cell = cells.cellOf(row, column);
      return cell >= 0 && valueTraits.equals(cells.valueAt(cell), value) ? cell : -1;
    },
    itemAt: (cell) => [cells.rowAt(cell), cells.columnAt(cell), cells.valueAt(cell)],
  });
}

/** Whether `other` is a table, from any generated folder, with just these cells. */
export function hasCells(other: unknown, cells: Equatable): boolean {
  const table = other as { cellSet?: () => unknown } | null | undefined;
  return typeof table?.cellSet === "function" && cells.equals(table.cellSet());
}

// One row or column as a map, and the map of all of them.

/** A row by its columns, or a column by its rows. */
export interface TableLine<X, V> extends MapView<X, V> {
  /** Puts a cell in the table, even if this line has none yet. */
  set(key: X, value: V): this;
}

/** The cells of one line, as the keys that cross it there. The line may come and go. */
export class LineCells<K, X, V> {
  readonly lines: TableLines<K, X, V>;
  private readonly key: K;

  /** It keeps `key`. */
  constructor(lines: TableLines<K, X, V>, key: K) {
    this.lines = lines;
    this.key = key;
  }

  id(): number {
    return this.lines.idOf(this.key);
  }

  stamp(): number {
    return this.lines.stampAt(this.id());
  }

  crossKeys(): ItemsById<X> {
    const { lines, key } = this;
    return {
      traits: traitsIn(lines.across),
      size: () => lines.countAt(this.id()),
      ids: () => this.cells(),
      idOf: (crossKey) => lines.cellIn(key, crossKey),
      itemAt: (cell) => lines.crossKeyAt(cell),
      deleteAt: (cell) => removeCell(lines.cells, cell),
    };
  }

  lookup(): Lookup<X, V> {
    const { lines, key } = this;
    const { cells } = lines;
    return itemLookup(cells.valueTraits, (crossKey) => cells.valueAt(lines.cellIn(key, crossKey)));
  }

  entries(): Iteration<[X, V]> {
    const { lines } = this;
    return map(this.cells(), (cell): [X, V] => [lines.crossKeyAt(cell), lines.cells.valueAt(cell)]);
  }

  put(crossKey: X, value: V): void {
    const { lines, key } = this;
    if (!lines.owner.mutable) throw readOnly(lines.owner.name);
    lines.traits.check(key);
    lines.across.traits.check(crossKey);
    lines.cells.valueTraits.check(value);
    (lines as typeof lines & MutableTableLines<K, X, V>).putIn(key, crossKey, value);
  }

  private cells(): IterableIterator<number> {
    return failFast(this.lines.owner.name, () => this.stamp(), this.walk());
  }

  private *walk(): IterableIterator<number> {
    const { lines } = this;
    for (let cell = lines.headOf(this.id()), index = 0; cell >= 0; index++) {
      const { layoutVersion } = lines.cells;
      yield cell;
      // A change to another line may have moved these cells.
      if (lines.cells.layoutVersion !== layoutVersion) cell = lines.nthCell(this.id(), index);
      cell = lines.nextCell(cell);
    }
  }
}

class Line<K, X, V> extends WalkedMap<X, V> implements TableLine<X, V> {
  private readonly cells: LineCells<K, X, V>;

  constructor(cells: LineCells<K, X, V>) {
    super(setById(cells.lines.owner, cells.crossKeys()), cells.lookup(), () => cells.entries());
    this.cells = cells;
  }

  set(key: X, value: V): this {
    this.cells.put(key, value);
    return this;
  }
}

/** The line of a key from outside, which may be anything. */
export function cellsUnder<K, X, V>(lines: TableLines<K, X, V>, key: K): LineCells<K, X, V> {
  return new LineCells(lines, lines.traits.accepts(key) ? lines.traits.copy(key) : key);
}

/** `row(r)` or `column(c)`. */
export function tableLineOf<K, X, V>(lines: TableLines<K, X, V>, key: K): TableLine<X, V> {
  return new Line(cellsUnder(lines, key));
}

/** The look-up and the walk of a map of lines, each of which `open` makes a view of. */
export function everyLine<K, X, V, L extends BackedMap<X, V>>(
  lines: TableLines<K, X, V>,
  open: (cells: LineCells<K, X, V>) => L,
): [Lookup<K, L>, () => Iteration<[K, L]>] {
  const lookup: Lookup<K, L> = {
    get: (key) => open(cellsUnder(lines, key)),
    matches: (own, other) => own.matches(other),
    codec: {
      print: (line: L) => line.toString(),
      hashCode: (line: L) => line.hashCode(),
      toJSON: (line: L) => line.toJSON(),
    },
  };
  const entryAt = (id: number): [K, L] => [
    lines.keyAt(id),
    open(new LineCells(lines, lines.peekKey(id))),
  ];
  return [lookup, () => map(keysById(lines).ids(), entryAt)];
}

/** `rowMap()` or `columnMap()`. */
export function lineMapOf<K, X, V>(lines: TableLines<K, X, V>): MapView<K, TableLine<X, V>> {
  return new WalkedMap(indexedSetOf(lines), ...everyLine(lines, (cells) => new Line(cells)));
}

// The lines of a table with `ordering: sorted`.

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
