// The state of a table's model: a record for each row, column and cell.

import { Ledger, withKey, type Rules } from "../frame/ledger.js";
import { visits } from "../script/callbacks.js";
import { spreadOut } from "../script/choices.js";
import { checkAll } from "../script/expectation.js";
import { admitAll, same, type Item } from "../script/item.js";
import { spread } from "../script/iterators.js";
import type { Backing } from "../views/model/backing.js";

/** 0 for rows, and 1 for columns. */
export type Dimension = 0 | 1;

export interface Line {
  readonly key: Item;
}

export interface GridCell {
  readonly lines: readonly [row: Line, column: Line];
  value: Item;
}

export const crossKey = ({ lines }: GridCell, axis: Dimension): Item =>
  lines[axis === 0 ? 1 : 0].key;

export class Grid {
  readonly ledger: Ledger;
  private lines: [rows: Line[], columns: Line[]] = [[], []];
  private cells: GridCell[] = [];

  constructor(rules: Rules) {
    this.ledger = new Ledger(rules, (self) => [
      spread(self),
      ...["size", "rowCount", "columnCount"].map((name) => self.get(name)),
      ...spreadOut(this.cells, 4).flatMap(({ lines: [row, column] }) => [
        self.call("get", row.key, column.key),
        visits(self, "forEachInColumn", 2, column.key),
      ]),
    ]);
  }

  copy(rules: Rules): Grid {
    const copy = new Grid(rules);
    copy.lines = [[...this.lines[0]], [...this.lines[1]]];
    copy.cells = this.cells.map((cell) => ({ ...cell }));
    return copy;
  }

  linesOf(axis: Dimension): readonly Line[] {
    return this.ledger.inOrder(this.lines[axis], ({ key }) => key);
  }

  cellsOf(axis: Dimension, key: unknown): readonly GridCell[] {
    const line = withKey(this.lines[axis], key);
    const cells = this.cells.filter(({ lines }) => lines[axis] === line);
    return this.ledger.inOrder(cells, (cell) => crossKey(cell, axis));
  }

  all(axis: Dimension): GridCell[] {
    const cellsOf = new Map(this.linesOf(axis).map((line): [Line, GridCell[]] => [line, []]));
    for (const cell of this.ledger.inOrder(this.cells, (one) => crossKey(one, axis)))
      cellsOf.get(cell.lines[axis])?.push(cell);
    return [...cellsOf.values()].flat();
  }

  find(axis: Dimension, key: unknown, crossing: unknown): GridCell | undefined {
    const line = withKey(this.lines[axis], key);
    return (
      line &&
      this.cells.find((cell) => cell.lines[axis] === line && same(crossKey(cell, axis), crossing))
    );
  }

  /** Refuses the write, or any item that its type cannot hold. */
  check(items: readonly unknown[]): void {
    checkAll(
      () => this.ledger.open(),
      () => admitAll(...items),
    );
  }

  put(cell: readonly unknown[]): Item | undefined {
    this.check(cell);
    const [row, column, value] = cell as [Item, Item, Item];
    const known = this.find(0, row, column);
    const old = known?.value;
    if (known) known.value = value;
    else this.cells.push({ lines: [this.lineFor(0, row), this.lineFor(1, column)], value });
    this.ledger.changes++;
    return old;
  }

  cellBacking(select: () => readonly GridCell[], show: (cell: GridCell) => unknown): Backing {
    return this.ledger.backing(select, show, (doomed) => this.drop((cell) => doomed.has(cell)));
  }

  lineBacking(axis: Dimension): Backing {
    return this.ledger.backing(
      () => this.linesOf(axis),
      ({ key }) => key,
      (doomed) => this.drop(({ lines }) => doomed.has(lines[axis])),
    );
  }

  private lineFor(axis: Dimension, key: Item): Line {
    const known = withKey(this.lines[axis], key);
    const line = known ?? { key };
    if (known === undefined) this.lines[axis].push(line);
    return line;
  }

  private drop(test: (cell: GridCell) => boolean): void {
    this.cells = this.cells.filter((cell) => !test(cell));
    for (const axis of [0, 1] as const) {
      const left = new Set(this.cells.map(({ lines }) => lines[axis]));
      this.lines[axis] = this.lines[axis].filter((line) => left.has(line));
    }
  }
}
