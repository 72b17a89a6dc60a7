import type { Mutability } from "../../spec/spec.js";
import { swapped } from "../frame/calls.js";
import { ItemMapModel, tuplesOf, type Ledger, type Rules } from "../frame/ledger.js";
import { merged } from "../frame/merging.js";
import { checkAll } from "../script/expectation.js";
import type { Item } from "../script/item.js";
import { AUDITED } from "../script/run.js";
import { CollectionModel, SetModel } from "../views/model/collection.js";
import { hashOf, listHash, setHash } from "../views/model/hash-code.js";
import { SortedMapViewModel } from "../views/model/map-view.js";
import type { SortedSetModel } from "../views/model/sorted-set.js";
import { joined, type Text } from "../views/model/text.js";
import { crossKey, Grid, type Dimension, type GridCell } from "./grid.js";

type Visit = (...items: unknown[]) => unknown;

class CellSetModel extends SetModel {
  override hashCode(): unknown {
    return setHash((this.toArray() as Item[][]).map((cell) => listHash(cell.map(hashOf))));
  }

  override text(): Text {
    const cells = this.toArray() as Item[][];
    const parts = cells.map(([row, column, value]) => ["(", row, ",", column, ")=", value]);
    return joined("[", parts, "]");
  }
}

export class TableModel {
  private readonly grid: Grid;
  /** The axes of the grid, which are swapped in a transpose. */
  private readonly rows: Dimension;
  private readonly columns: Dimension;

  constructor(grid: Grid, rows: Dimension = 0) {
    this.grid = grid;
    this.rows = rows;
    this.columns = rows === 0 ? 1 : 0;
  }

  static of(rules: Rules, cells: unknown): TableModel {
    const draft = new TableModel(new Grid({ ...rules, mutability: "mutable" }));
    draft.putAll(cells);
    return draft.copy(rules.mutability ?? "mutable");
  }

  get [AUDITED](): Ledger | undefined {
    return this.rows === 0 ? this.grid.ledger : undefined;
  }

  get size(): number {
    return this.grid.all(this.rows).length;
  }

  get rowCount(): number {
    return this.grid.linesOf(this.rows).length;
  }

  get columnCount(): number {
    return this.grid.linesOf(this.columns).length;
  }

  isEmpty = (): boolean => this.size === 0;
  get = (row: unknown, column: unknown): unknown => this.grid.find(this.rows, row, column)?.value;
  contains = (row: unknown, column: unknown): boolean => this.get(row, column) !== undefined;
  containsRow = (row: unknown): boolean => this.keySet(this.rows).has(row);
  containsColumn = (column: unknown): boolean => this.keySet(this.columns).has(column);
  containsValue = (value: unknown): boolean => this.values().has(value);
  forEachInRow = (row: unknown, visit: Visit): void => this.row(row).forEach(visit);
  forEachInColumn = (column: unknown, visit: Visit): void => this.column(column).forEach(visit);
  countInRow = (row: unknown): number => this.grid.cellsOf(this.rows, row).length;
  countInColumn = (column: unknown): number => this.grid.cellsOf(this.columns, column).length;
  transpose = (): TableModel => new TableModel(this.grid, this.columns);
  put = (...cell: unknown[]): unknown => this.grid.put(this.rows === 0 ? cell : swapped(cell));
  removeRow = (row: unknown): number => this.removeLine(this.rows, row);
  removeColumn = (column: unknown): number => this.removeLine(this.columns, column);
  removeIf = (test: Visit): boolean =>
    this.cellSet().removeIf((cell) => test(...(cell as Item[])) === true);
  clear = (): void => this.cellSet().clear();
  trimToSize = (): void => this.grid.ledger.open();
  clone = (): TableModel => this.copy("mutable");
  row = (row: unknown): ItemMapModel => this.line(this.rows, row);
  column = (column: unknown): ItemMapModel => this.line(this.columns, column);
  rowKeySet = (): SetModel => this.keySet(this.rows);
  columnKeySet = (): SetModel => this.keySet(this.columns);
  rowMap = (): SortedMapViewModel => this.lineMap(this.rows);
  columnMap = (): SortedMapViewModel => this.lineMap(this.columns);
  equals = (other: unknown): boolean =>
    other instanceof TableModel && this.cellSet().equals(other.cellSet());
  hashCode = (): unknown => this.cellSet().hashCode();
  toString = (): unknown => this.rowMap().toString();
  toJSON = (): unknown => this.cellSet().toJSON();

  putAll(cells: unknown): void {
    const given = Array.from(cells as Iterable<unknown>);
    checkAll(
      () => tuplesOf(given),
      () => this.grid.check(given.flat()),
    );
    for (const cell of tuplesOf(given)) this.put(...cell);
  }

  merge(row: unknown, column: unknown, value: unknown, combine: unknown): unknown {
    this.put(row, column, merged(this.get(row, column), [row, column, value], combine));
    return this.get(row, column);
  }

  remove(row: unknown, column: unknown): unknown {
    const old = this.get(row, column);
    this.row(row).delete(column);
    return old;
  }

  forEach(visit: Visit): void {
    for (const [row, column, value] of this as Iterable<unknown> as Iterable<Item[]>)
      visit(value, row, column, this);
  }

  [Symbol.iterator](): IterableIterator<unknown> {
    return this.cellSet()[Symbol.iterator]();
  }

  cellSet(): SetModel {
    const { grid } = this;
    return new CellSetModel(
      grid.cellBacking(
        () => grid.all(this.rows),
        ({ lines, value }) => [lines[this.rows].key, lines[this.columns].key, value],
      ),
    );
  }

  values(): CollectionModel {
    const all = (): readonly GridCell[] => this.grid.all(this.rows);
    return new CollectionModel(this.grid.cellBacking(all, ({ value }) => value));
  }

  copy(mutability: Mutability): TableModel {
    return new TableModel(this.grid.copy({ ...this.grid.ledger.rules, mutability }));
  }

  private keySet(axis: Dimension): SetModel {
    return this.grid.ledger.keySet(this.grid.lineBacking(axis));
  }

  private line(axis: Dimension, key: unknown): ItemMapModel {
    const { grid } = this;
    const select = () => grid.cellsOf(axis, key);
    const line = new ItemMapModel(
      grid.ledger.keySet(grid.cellBacking(select, (cell) => crossKey(cell, axis))),
      (crossing) => grid.find(axis, key, crossing)?.value,
    );
    const set = (crossing: unknown, value: unknown): ItemMapModel => {
      grid.put(axis === 0 ? [key, crossing, value] : [crossing, key, value]);
      return line;
    };
    return Object.assign(line, { set });
  }

  /** Only one with sorted keys is asked about their order. */
  private lineMap(axis: Dimension): SortedMapViewModel {
    return new SortedMapViewModel(
      this.keySet(axis) as SortedSetModel,
      (key) => this.line(axis, key).pairs,
    );
  }

  private removeLine(axis: Dimension, key: unknown): number {
    const { length } = this.grid.cellsOf(axis, key);
    this.keySet(axis).delete(key);
    return length;
  }
}
