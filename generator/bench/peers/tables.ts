// A multiset, a bimap and a table, as people write them.

import { levels, type Given, type Visit } from "./given.js";

export function multiset({ keyId, outerId }: Given): unknown {
  const { find, open } = levels<number>(outerId);
  return class ByHand {
    root = new Map<unknown, unknown>();

    add(element: unknown): void {
      const counts = open(this.root, element);
      const id = keyId(element);
      counts.set(id, (counts.get(id) ?? 0) + 1);
    }

    count(element: unknown): number {
      return find(this.root, element)?.get(keyId(element)) ?? 0;
    }

    delete(element: unknown): boolean {
      const counts = find(this.root, element);
      const id = keyId(element);
      const count = counts?.get(id);
      if (counts === undefined || count === undefined) return false;
      if (count === 1) counts.delete(id);
      else counts.set(id, count - 1);
      return true;
    }
  };
}

export function bimap({ keyId, valueId = (value) => value }: Given): unknown {
  return class ByHand {
    values = new Map<unknown, unknown>();
    keys = new Map<unknown, unknown>();

    put(key: unknown, value: unknown): void {
      const id = keyId(key);
      const partner = valueId(value);
      if (this.keys.has(partner)) throw new RangeError("The value is taken");
      if (this.values.has(id)) this.delete(key);
      this.values.set(id, value);
      this.keys.set(partner, key);
    }

    get(key: unknown): unknown {
      return this.values.get(keyId(key));
    }

    inverse(): { get(value: unknown): unknown } {
      return { get: (value) => this.keys.get(valueId(value)) };
    }

    delete(key: unknown): boolean {
      const id = keyId(key);
      const value = this.values.get(id);
      return this.values.delete(id) && this.keys.delete(valueId(value));
    }
  };
}

export function table({ keyId: rowId, columnId }: Given): unknown {
  type Lines = Map<unknown, Map<unknown, unknown>>;

  function setIn(lines: Lines, outer: unknown, inner: unknown, value: unknown): void {
    const line = lines.get(outer);
    if (line === undefined) lines.set(outer, new Map().set(inner, value));
    else line.set(inner, value);
  }

  function deleteIn(lines: Lines, outer: unknown, inner: unknown): void {
    const line = lines.get(outer);
    if (line?.delete(inner) && line.size === 0) lines.delete(outer);
  }

  return class ByHand {
    rows: Lines = new Map();
    columns: Lines = new Map();

    put(row: unknown, column: unknown, value: unknown): void {
      const across = rowId(row);
      const down = columnId(column);
      setIn(this.rows, across, down, value);
      setIn(this.columns, down, across, value);
    }

    get(row: unknown, column: unknown): unknown {
      return this.rows.get(rowId(row))?.get(columnId(column));
    }

    remove(row: unknown, column: unknown): unknown {
      const across = rowId(row);
      const down = columnId(column);
      const old = this.rows.get(across)?.get(down);
      deleteIn(this.rows, across, down);
      deleteIn(this.columns, down, across);
      return old;
    }

    forEachInRow(row: unknown, visit: Visit): void {
      this.rows.get(rowId(row))?.forEach(visit);
    }

    forEachInColumn(column: unknown, visit: Visit): void {
      this.columns.get(columnId(column))?.forEach(visit);
    }
  };
}
