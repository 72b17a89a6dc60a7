// What the views need of a generated table's storage. A *line* is a row or a column, and a *cell*
// is an id that holds until `layoutVersion` changes.

import type { IdIndex } from "./id-index.js";
import type { SortedKeyStore } from "./store.js";
import type { Traits } from "./traits.js";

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
