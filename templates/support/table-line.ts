// One row or column of a table as a map, and the map of all of them.

import type { MapView } from "./collection.js";
import { readOnly } from "./errors.js";
import { indexedSetOf, type ItemsById, keysById, setById, traitsIn } from "./id-index.js";
import { failFast, type Iteration, map } from "./iterators.js";
import type { BackedMap, Lookup } from "./map-view.js";
import { type MutableTableLines, removeCell, type TableLines } from "./table-store.js";
import { itemLookup, WalkedMap } from "./walked-map.js";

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
