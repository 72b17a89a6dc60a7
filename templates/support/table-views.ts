// The store of a generated table, and the views over it. A *line* is a row or a column. The views
// are written for rows, and `columnsOf` shows them the columns as rows.

import {
  changedWhileIterating,
  contentsOf,
  type Equatable,
  type Iteration,
  readOnly,
} from "./helpers.js";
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
  type AbstractSet,
  BackedCollection,
  type BackedMap,
  BackedSet,
  type Backing,
  deleteEach,
  failFast,
  itemLookup,
  kept,
  type Lookup,
  map,
  type Owner,
  setTraits,
  type Traits,
  WalkedMap,
} from "./views.js";

/**
 * What the views read. A row or a column that is passed in may be anything at all. Items come out
 * as they were filed, which is not fit to go to the user, and a walk holds until its stamp changes.
 */
export interface TableRows<R, C, V> {
  readonly owner: Owner;
  readonly rowTraits: Traits<R>;
  readonly columnTraits: Traits<C>;
  readonly valueTraits: Traits<V>;
  /** Changes when a cell comes, goes or moves. */
  readonly version: number;
  countCells(): number;
  hasCell(row: R, column: C): boolean;
  /** Takes a cell that is present. */
  peekCell(row: R, column: C): V;
  /** Takes a value that the type can hold. */
  hasValue(value: V): boolean;
  countRows(): number;
  sizeOfRow(row: R): number;
  rowKeys(): Iterable<R>;
  rowKeysStamp(): number;
  rowEntries(row: R): Iterable<[C, V]>;
  rowStamp(row: R): number;
}

/** With `mutability: mutable`. */
export interface MutableTableRows<R, C, V> {
  /** Takes items that the types can hold. It and `deleteCell` give the old value. */
  setCell(row: R, column: C, value: V): V | undefined;
  deleteCell(row: R, column: C): V | undefined;
  /** Gives the number of its cells. */
  deleteRow(row: R): number;
}

/** With `ordering: sorted`. */
export interface SortedTableRows<R, C> {
  readonly byRow: SortedLines<R, C>;
  readonly byColumn: SortedLines<C, R>;
}

/** The same for the columns. */
export interface TableColumns<R, C, V> {
  countColumns(): number;
  sizeOfColumn(column: C): number;
  columnKeys(): Iterable<C>;
  columnKeysStamp(): number;
  columnEntries(column: C): Iterable<[R, V]>;
  columnStamp(column: C): number;
}

export interface MutableTableColumns<C> {
  deleteColumn(column: C): number;
}

/**
 * Lines with keys of type `K`, which those with keys of type `X` cross. A line has an id and a cell
 * a position in it, or -1 for none. Both hold until the store's `version` changes.
 */
export interface SortedLines<K, X> extends SortedKeyStore<K> {
  /** Takes anything at all. */
  idOf(key: K): number;
  peekKey(id: number): K;
  firstKey(): number;
  nextKey(id: number): number;
  firstPosition(id: number): number;
  lastPosition(id: number): number;
  nextPosition(id: number, position: number): number;
  previousPosition(id: number, position: number): number;
  /** The first cell of a line after `cross`, or at it if `inclusive`. */
  positionAfter(id: number, cross: X, inclusive: boolean): number;
  peekCross(id: number, position: number): X;
}

/** A store with all that it may have. Only a mutable one is written to, and only a sorted one has an order. */
type Rows<R, C, V> = TableRows<R, C, V> & MutableTableRows<R, C, V> & SortedTableRows<R, C>;

export function rowsOf<R, C, V>(store: TableRows<R, C, V>): Rows<R, C, V> {
  return store as Rows<R, C, V>;
}

/** The store with its rows and columns swapped. */
export function columnsOf<R, C, V>(
  given: TableRows<R, C, V> & TableColumns<R, C, V>,
): Rows<C, R, V> {
  return new Columns(given as typeof given & Rows<R, C, V> & MutableTableColumns<C>);
}

class Columns<R, C, V> implements Rows<C, R, V> {
  readonly owner: Owner;
  readonly rowTraits: Traits<C>;
  readonly columnTraits: Traits<R>;
  readonly valueTraits: Traits<V>;
  readonly byRow: SortedLines<C, R>;
  readonly byColumn: SortedLines<R, C>;
  private readonly store: Rows<R, C, V> & TableColumns<R, C, V> & MutableTableColumns<C>;

  constructor(store: Columns<R, C, V>["store"]) {
    this.owner = store.owner;
    this.rowTraits = store.columnTraits;
    this.columnTraits = store.rowTraits;
    this.valueTraits = store.valueTraits;
    this.byRow = store.byColumn;
    this.byColumn = store.byRow;
    this.store = store;
  }

  get version(): number {
    return this.store.version;
  }

  countCells = (): number => this.store.countCells();
  hasCell = (column: C, row: R): boolean => this.store.hasCell(row, column);
  peekCell = (column: C, row: R): V => this.store.peekCell(row, column);
  hasValue = (value: V): boolean => this.store.hasValue(value);
  countRows = (): number => this.store.countColumns();
  sizeOfRow = (column: C): number => this.store.sizeOfColumn(column);
  rowKeys = (): Iterable<C> => this.store.columnKeys();
  rowKeysStamp = (): number => this.store.columnKeysStamp();
  rowEntries = (column: C): Iterable<[R, V]> => this.store.columnEntries(column);
  rowStamp = (column: C): number => this.store.columnStamp(column);
  setCell = (column: C, row: R, value: V): V | undefined => this.store.setCell(row, column, value);
  deleteCell = (column: C, row: R): V | undefined => this.store.deleteCell(row, column);
  deleteRow = (column: C): number => this.store.deleteColumn(column);
}

/** Walks a native `Map`, whose stamp is its size. An entry that took another's place is one too many. */
export function entriesWhileWhole<K, V>(name: string, own: ReadonlyMap<K, V>): Iteration<[K, V]> {
  const { size } = own;
  let left = size;
  return map(own.entries(), (entry) => {
    if (left-- <= 0) throw changedWhileIterating(name);
    return entry;
  });
}

/** An item from the store as it may go out: with `filed`, a stand-in where the type has them. */
function outward<T>(traits: Traits<T>, item: T, filed?: boolean): T {
  return filed && traits.keep ? item : traits.copy(item);
}

// The views that have one item for each cell.

/** `[row, column, value]` as Guava's `Table.Cell`: it prints as `(row,column)=value`. */
function cellTraits<R, C, V>(rows: Rows<R, C, V>): Traits<[R, C, V]> {
  const { rowTraits: row, columnTraits: column, valueTraits: value } = rows;
  const isTriple = (cell: unknown): boolean => Array.isArray(cell) && cell.length === 3;
  const print = ([r, c, v]: [R, C, V]): string =>
    `(${row.codec.print(r)},${column.codec.print(c)})=${value.codec.print(v)}`;
  return setTraits({
    codec: { ...tupleCodec([row.codec, column.codec, value.codec]), print },
    accepts: (cell) =>
      isTriple(cell) && row.accepts(cell[0]) && column.accepts(cell[1]) && value.accepts(cell[2]),
  });
}

function cellsIn<R, C, V>(rows: Rows<R, C, V>): Iteration<[R, C, V]> {
  function* walk(): IterableIterator<[R, C, V]> {
    for (const row of rows.rowKeys()) {
      for (const [column, value] of rows.rowEntries(row)) yield [row, column, value];
    }
  }
  return failFast(rows.owner.name, () => rows.version, walk());
}

/** What a view of one item for each cell does by walking them all. */
function everyCell<R, C, V, T>(
  rows: Rows<R, C, V>,
  itemOf: (cell: [R, C, V], filed?: boolean) => T,
): Omit<Backing<T>, "traits" | "has" | "delete"> {
  function removeIf(test: (item: T) => boolean): boolean {
    const chosen: [R, C, V][] = [];
    for (const cell of cellsIn(rows)) if (test(itemOf(cell))) chosen.push(cell);
    for (const [row, column] of chosen) rows.deleteCell(row, column);
    return chosen.length > 0;
  }
  return {
    size: () => rows.countCells(),
    iterate: (filed) => map(cellsIn(rows), (cell) => itemOf(cell, filed)),
    removeIf,
    clear: () => rowKeysOf(rows).clear(),
  };
}

/** `values()`. */
export function cellValuesOf<R, C, V>(rows: Rows<R, C, V>): RemovableCollection<V> {
  const traits = rows.valueTraits;
  return new BackedCollection(rows.owner, {
    ...everyCell(rows, (cell, filed) => outward(traits, cell[2], filed)),
    traits,
    has: (value) => rows.hasValue(value),
    delete(value) {
      for (const [row, column, own] of cellsIn(rows)) {
        if (!traits.equals(own, value)) continue;
        rows.deleteCell(row, column);
        return true;
      }
      return false;
    },
  });
}

/** `cellSet()`. */
export function cellSetOf<R, C, V>(rows: Rows<R, C, V>): RemovableSet<[R, C, V]> {
  const { rowTraits, columnTraits, valueTraits } = rows;
  const has = ([row, column, value]: [R, C, V]): boolean =>
    rows.hasCell(row, column) && valueTraits.equals(rows.peekCell(row, column), value);
  return new BackedSet<[R, C, V]>(rows.owner, {
    ...everyCell(rows, ([row, column, value], filed): [R, C, V] => [
      outward(rowTraits, row, filed),
      outward(columnTraits, column, filed),
      outward(valueTraits, value, filed),
    ]),
    traits: cellTraits(rows),
    has,
    delete(cell) {
      const isPresent = has(cell);
      if (isPresent) rows.deleteCell(cell[0], cell[1]);
      return isPresent;
    },
  });
}

interface HasCells {
  cellSet(): Equatable;
}

/** The table, to compare with another from any generated folder. */
export function comparableTable<R, C, V>(rows: Rows<R, C, V>): Equatable & HasCells {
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

// The keys of the rows, one row as a map, and the map of all of them.

function rowKeysOf<R, C, V>(rows: Rows<R, C, V>): Backing<R> {
  const traits = rows.rowTraits;
  const backing: Backing<R> = {
    traits,
    size: () => rows.countRows(),
    iterate(filed) {
      const keys = failFast(rows.owner.name, () => rows.rowKeysStamp(), rows.rowKeys());
      return map(keys, (row) => outward(traits, row, filed));
    },
    has: (row) => rows.sizeOfRow(row) > 0,
    delete: (row) => rows.deleteRow(row) > 0,
    removeIf: (test) => deleteEach(backing, test),
    clear: () => deleteEach(backing, () => true),
  };
  return backing;
}

/** `rowKeySet()` or `columnKeySet()`. */
export function lineKeysOf<R, C, V>(rows: Rows<R, C, V>): AbstractSet<R> {
  return new BackedSet(rows.owner, rowKeysOf(rows));
}

/** A row by its columns, or a column by its rows. */
export interface TableLine<X, V> extends MapView<X, V> {
  /** Puts a cell in the table, even if this line has none yet. */
  set(key: X, value: V): this;
}

/** The cells of one row, which may come and go. */
class RowCells<R, C, V> {
  readonly rows: Rows<R, C, V>;
  readonly row: R;

  /** It keeps `row`. */
  constructor(rows: Rows<R, C, V>, row: R) {
    this.rows = rows;
    this.row = row;
  }

  columns(): Backing<C> {
    const { rows, row } = this;
    const traits = rows.columnTraits;
    const backing: Backing<C> = {
      traits,
      size: () => rows.sizeOfRow(row),
      iterate: (filed) => map(this.walk(), ([column]) => outward(traits, column, filed)),
      has: (column) => rows.hasCell(row, column),
      delete(column) {
        const before = rows.countCells();
        rows.deleteCell(row, column);
        return rows.countCells() < before;
      },
      removeIf: (test) => deleteEach(backing, test),
      clear: () => rows.deleteRow(row),
    };
    return backing;
  }

  lookup(): Lookup<C, V> {
    const { rows, row } = this;
    const traits = rows.valueTraits;
    return itemLookup(traits, (column, filed) =>
      outward(traits, rows.peekCell(row, column), filed),
    );
  }

  entries(): Iteration<[C, V]> {
    const { columnTraits, valueTraits } = this.rows;
    return map(this.walk(), (cell) => [columnTraits.copy(cell[0]), valueTraits.copy(cell[1])]);
  }

  put(column: C, value: V): void {
    const { rows, row } = this;
    if (!rows.owner.mutable) throw readOnly(rows.owner.name);
    rows.rowTraits.check(row);
    rows.columnTraits.check(column);
    rows.valueTraits.check(value);
    rows.setCell(row, column, value);
  }

  private walk(): Iteration<[C, V]> {
    const { rows, row } = this;
    return failFast(rows.owner.name, () => rows.rowStamp(row), rows.rowEntries(row));
  }
}

class Line<R, C, V> extends WalkedMap<C, V> implements TableLine<C, V> {
  private readonly cells: RowCells<R, C, V>;

  constructor(cells: RowCells<R, C, V>) {
    super(new BackedSet(cells.rows.owner, cells.columns()), cells.lookup(), () => cells.entries());
    this.cells = cells;
  }

  set(key: C, value: V): this {
    this.cells.put(key, value);
    return this;
  }
}

/** The cells of a row from outside, which may be anything. */
function cellsUnder<R, C, V>(rows: Rows<R, C, V>, row: R): RowCells<R, C, V> {
  const traits = rows.rowTraits;
  return new RowCells(rows, traits.accepts(row) ? kept(traits, row) : row);
}

/** `row(r)` or `column(c)`. */
export function tableLineOf<R, C, V>(rows: Rows<R, C, V>, row: R): TableLine<C, V> {
  return new Line(cellsUnder(rows, row));
}

/** The look-up and the walk of a map of rows, each of which `open` makes a view of. */
function everyRow<R, C, V, L extends BackedMap<C, V>>(
  rows: Rows<R, C, V>,
  open: (cells: RowCells<R, C, V>) => L,
): [Lookup<R, L>, () => Iteration<[R, L]>] {
  const get = (row: R): L => open(cellsUnder(rows, row));
  const lookup: Lookup<R, L> = {
    get,
    matches: (own, other) => own.matches(other),
    codec: {
      print: (line: L) => line.toString(),
      hashCode: (line: L) => line.hashCode(),
      toJSON: (line: L) => line.toJSON(),
    },
  };
  const entryOf = (row: R): [R, L] => [rows.rowTraits.copy(row), get(row)];
  return [lookup, () => map(rowKeysOf(rows).iterate(true), entryOf)];
}

/** `rowMap()` or `columnMap()`. */
export function lineMapOf<R, C, V>(rows: Rows<R, C, V>): MapView<R, TableLine<C, V>> {
  return new WalkedMap(lineKeysOf(rows), ...everyRow(rows, (cells) => new Line(cells)));
}

// The same with `ordering: sorted`.

export function sortedLineKeysOf<R, C, V>(rows: Rows<R, C, V>): AbstractSortedSet<R> {
  const lines = rows.byRow;
  const order: Order<R> = {
    compare: (a, b) => lines.compareKeys(a, b),
    covers: () => true,
    first: () => lines.firstKey(),
    last: () => lines.lastKey(),
    next: (id) => lines.nextKey(id),
    previous: (id) => lines.previousKey(id),
    after: (row, inclusive) => lines.keyAfter(row, inclusive),
    itemAt: (id, filed) => outward(rows.rowTraits, lines.peekKey(id), filed),
    version: () => rows.version,
    stamp: () => rows.rowKeysStamp(),
  };
  return new BackedSortedSet(rows.owner, { ...rowKeysOf(rows), order });
}

/** Its ranges can remove cells, and cannot set them. */
export interface SortedTableLine<X, V> extends TableLine<X, V>, SortedMapView<X, V> {}

class WalkedSortedMap<K, C> extends BackedSortedMap<K, C> {
  override readonly entries: () => Iteration<[K, C]>;

  constructor(keys: AbstractSortedSet<K>, lookup: Lookup<K, C>, entries: () => Iteration<[K, C]>) {
    super(keys, lookup);
    this.entries = entries;
  }
}

function orderIn<R, C, V>({ rows, row }: RowCells<R, C, V>): Order<C> {
  const lines = rows.byRow;
  const inRow = (find: (id: number) => number): number => {
    const id = lines.idOf(row);
    return id < 0 ? -1 : find(id);
  };
  return {
    compare: (a, b) => rows.byColumn.compareKeys(a, b),
    covers: () => true,
    first: () => inRow((id) => lines.firstPosition(id)),
    last: () => inRow((id) => lines.lastPosition(id)),
    next: (position) => lines.nextPosition(lines.idOf(row), position),
    previous: (position) => lines.previousPosition(lines.idOf(row), position),
    after: (column, inclusive) => inRow((id) => lines.positionAfter(id, column, inclusive)),
    itemAt: (position, filed) =>
      outward(rows.columnTraits, lines.peekCross(lines.idOf(row), position), filed),
    version: () => rows.version,
    stamp: () => rows.rowStamp(row),
  };
}

class SortedLine<R, C, V> extends WalkedSortedMap<C, V> implements SortedTableLine<C, V> {
  private readonly cells: RowCells<R, C, V>;

  constructor(cells: RowCells<R, C, V>) {
    const backing = { ...cells.columns(), order: orderIn(cells) };
    super(new BackedSortedSet(cells.rows.owner, backing), cells.lookup(), () => cells.entries());
    this.cells = cells;
  }

  set(key: C, value: V): this {
    this.cells.put(key, value);
    return this;
  }
}

export function sortedTableLineOf<R, C, V>(rows: Rows<R, C, V>, row: R): SortedTableLine<C, V> {
  return new SortedLine(cellsUnder(rows, row));
}

export function sortedLineMapOf<R, C, V>(
  rows: Rows<R, C, V>,
): SortedMapView<R, SortedTableLine<C, V>> {
  const parts = everyRow(rows, (cells) => new SortedLine(cells));
  return new WalkedSortedMap(sortedLineKeysOf(rows), ...parts);
}
