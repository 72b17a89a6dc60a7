// The views of a generated table. A *line* is a row or a column. A cell has a *place* among the rows
// and another among the columns. A removal changes no place, and other changes may.

import { contentsOf, type Equatable, type Iteration, readOnly } from "./helpers.js";
import {
  backingById,
  type IdIndex,
  indexedSetOf,
  type ItemsById,
  keyIn,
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
import type { MapView, RemovableCollection, RemovableSet, SortedMapView } from "./types.js";
import {
  BackedCollection,
  type BackedMap,
  failFast,
  itemLookup,
  kept,
  type KeyTraits,
  type Lookup,
  map,
  setTraits,
  type Traits,
  WalkedMap,
} from "./views.js";

export interface TableStore<V> {
  readonly valueTraits: Traits<V>;
  readonly size: number;
  /** Changes when a cell comes, goes or moves. */
  readonly version: number;
}

/** The rows or the columns: lines with keys of type `K`, which those with keys of type `X` cross. */
export interface TableLines<K, X, V> extends IdIndex<K> {
  readonly store: TableStore<V>;
  readonly across: IdIndex<X>;
  /** Changes when the cells of lines that are otherwise unchanged get new places. */
  readonly layoutVersion: number;
  /** The key as it was filed, only for finding it again. */
  peekKey(id: number): K;
  countAt(id: number): number;
  /** Changes when a cell of this line comes or goes, and only then. */
  stampAt(id: number): number;
  firstIn(id: number): number;
  nextIn(id: number, at: number): number;
  nthIn(id: number, index: number): number;
  lineAt(at: number): number;
  crossKeyAt(at: number): X;
  valueAt(at: number): V;
  /** Stand-ins, only if the type has those. */
  filedCrossKey?(at: number): X;
  filedValue?(at: number): V;
  placeOf(key: K, crossKey: X): number;
  placeWith(value: V): number;
}

/** With `mutability: mutable`. */
export interface MutableTableLines<K, X, V> {
  put(key: K, crossKey: X, value: V): void;
  deleteAt(id: number, at: number): void;
}

/** With `ordering: sorted`. */
export interface SortedTableLines<K, X, V> extends TableLines<K, X, V>, SortedKeyStore<K> {
  readonly across: IdIndex<X> & SortedKeyStore<X>;
  lastIn(id: number): number;
  previousIn(id: number, at: number): number;
  /** The first cell of a line after `crossKey`, or at it if `inclusive`. */
  placeFrom(id: number, crossKey: X, inclusive: boolean): number;
}

/** For backings, which are never written to unless the table is mutable. */
function removeCell<K, X, V>(lines: TableLines<K, X, V>, at: number): void {
  (lines as typeof lines & MutableTableLines<K, X, V>).deleteAt(lines.lineAt(at), at);
}

function crossKeyIn<K, X, V>(lines: TableLines<K, X, V>, at: number, filed?: boolean): X {
  return filed && lines.filedCrossKey ? lines.filedCrossKey(at) : lines.crossKeyAt(at);
}

function valueIn<K, X, V>(lines: TableLines<K, X, V>, at: number, filed?: boolean): V {
  return filed && lines.filedValue ? lines.filedValue(at) : lines.valueAt(at);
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

function* placesIn<R, C, V>(rows: TableLines<R, C, V>): IterableIterator<number> {
  for (let id = rows.firstKey(); id >= 0; id = rows.nextKey(id)) {
    for (let at = rows.firstIn(id); at >= 0; at = rows.nextIn(id, at)) yield at;
  }
}

function valuesById<R, C, V>(rows: TableLines<R, C, V>): ItemsById<V> {
  const { store } = rows;
  return {
    traits: store.valueTraits,
    size: () => store.size,
    ids: () => failFast(rows.owner.name, () => store.version, placesIn(rows)),
    idOf: (value) => rows.placeWith(value),
    itemAt: (at, filed) => valueIn(rows, at, filed),
    deleteAt: (at) => removeCell(rows, at),
  };
}

/** `values()`. The rows of a transpose are the table's columns. */
export function cellValuesOf<R, C, V>(rows: TableLines<R, C, V>): RemovableCollection<V> {
  return new BackedCollection(rows.owner, backingById(valuesById(rows)));
}

/** `cellSet()`. */
export function cellSetOf<R, C, V>(rows: TableLines<R, C, V>): RemovableSet<[R, C, V]> {
  const { valueTraits } = rows.store;
  return setById<[R, C, V]>(rows.owner, {
    ...valuesById(rows),
    traits: cellTraits(rows.traits, rows.across.traits, valueTraits),
    idOf([row, column, value]) {
      const at = rows.placeOf(row, column);
      return at >= 0 && valueTraits.equals(valueIn(rows, at, true), value) ? at : -1;
    },
    itemAt: (at, filed) => [
      keyIn(rows, rows.lineAt(at), filed),
      crossKeyIn(rows, at, filed),
      valueIn(rows, at, filed),
    ],
  });
}

interface HasCells {
  cellSet(): Equatable;
}

/** The table, to compare with another from any generated folder. */
export function comparableTable<R, C, V>(rows: TableLines<R, C, V>): Equatable & HasCells {
  const cells = cellSetOf(rows);
  return {
    cellSet: () => cells,
    hashCode: () => cells.hashCode(),
    equals(other) {
      const table = contentsOf(other) as Partial<HasCells> | null | undefined;
      return typeof table?.cellSet === "function" && cells.equals(table.cellSet());
    },
  };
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
      idOf: (crossKey) => lines.placeOf(key, crossKey),
      itemAt: (at, filed) => crossKeyIn(lines, at, filed),
      deleteAt: (at) => removeCell(lines, at),
    };
  }

  lookup(): Lookup<X, V> {
    const { lines, key } = this;
    return itemLookup(lines.store.valueTraits, (crossKey, filed) =>
      valueIn(lines, lines.placeOf(key, crossKey), filed),
    );
  }

  entries(): Iteration<[X, V]> {
    const { lines } = this;
    return map(this.cells(), (at): [X, V] => [lines.crossKeyAt(at), lines.valueAt(at)]);
  }

  put(crossKey: X, value: V): void {
    const { lines, key } = this;
    if (!lines.owner.mutable) throw readOnly(lines.owner.name);
    lines.traits.check(key);
    lines.across.traits.check(crossKey);
    lines.store.valueTraits.check(value);
    (lines as typeof lines & MutableTableLines<K, X, V>).put(key, crossKey, value);
  }

  private cells(): IterableIterator<number> {
    return failFast(this.lines.owner.name, () => this.stamp(), this.walk());
  }

  private *walk(): IterableIterator<number> {
    const { lines } = this;
    let id = this.id();
    for (let at = lines.firstIn(id), index = 0; at >= 0; index++) {
      const { layoutVersion, keyVersion } = lines;
      yield at;
      // A change to another line may have moved this one, or its cells.
      if (lines.keyVersion !== keyVersion) id = this.id();
      if (lines.layoutVersion !== layoutVersion) at = lines.nthIn(id, index);
      at = lines.nextIn(id, at);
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
  return new LineCells(lines, lines.traits.accepts(key) ? kept(lines.traits, key) : key);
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
}

class SortedLine<K, X, V> extends WalkedSortedMap<X, V> implements SortedTableLine<X, V> {
  private readonly cells: LineCells<K, X, V>;

  constructor(lines: SortedTableLines<K, X, V>, cells: LineCells<K, X, V>) {
    const order: Order<X> = {
      compare: (a, b) => lines.across.compareKeys(a, b),
      covers: () => true,
      first: () => lines.firstIn(cells.id()),
      last: () => lines.lastIn(cells.id()),
      next: (at) => lines.nextIn(cells.id(), at),
      previous: (at) => lines.previousIn(cells.id(), at),
      after: (key, inclusive) => lines.placeFrom(cells.id(), key, inclusive),
      itemAt: (at, filed) => crossKeyIn(lines, at, filed),
      version: () => lines.store.version,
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
