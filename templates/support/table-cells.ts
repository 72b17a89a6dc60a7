// The views that have one item for each cell of a table.

import { BackedCollection } from "./collection-view.js";
import type { Equatable, RemovableCollection, RemovableSet } from "./collection.js";
import { tupleCodec } from "./composite-codecs.js";
import { backingById, idsFrom, type ItemsById, setById } from "./id-index.js";
import { failFast } from "./iterators.js";
import { type KeyTraits, setTraits } from "./key-traits.js";
import { removeCell, type TableCells } from "./table-store.js";
import type { Traits } from "./traits.js";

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
