// A multiset, a bimap and a table as people write them with `Map`.

import type { BimapSpec, MultisetSpec, TableSpec } from "../spec/sibling-spec.js";
import type { TypeNode } from "../spec/type-node.js";
import { mapKeyOf, withHelpers } from "./by-hand.js";

export function handWrittenMultiset({ element }: MultisetSpec): string {
  const id = mapKeyOf(element, "element");
  return withHelpers(`class ByHand {
    counts = new Map();
    size = 0;

    add(element) {
      const id = ${id};
      this.counts.set(id, (this.counts.get(id) ?? 0) + 1);
      this.size++;
    }

    count(element) {
      return this.counts.get(${id}) ?? 0;
    }

    delete(element) {
      const id = ${id};
      const count = this.counts.get(id);
      if (count === undefined) return false;
      if (count === 1) this.counts.delete(id);
      else this.counts.set(id, count - 1);
      this.size--;
      return true;
    }
  }`);
}

export function handWrittenBimap(spec: BimapSpec): string {
  const [key, value] = [mapKeyOf(spec.key, "key"), mapKeyOf(spec.value, "value")];
  return withHelpers(`class ByHand {
    values = new Map();
    keys = new Map();

    get size() {
      return this.values.size;
    }

    put(key, value) {
      const [keyId, valueId] = [${key}, ${value}];
      if (this.keys.has(valueId)) throw new RangeError("The value is taken");
      if (this.values.has(keyId)) this.delete(key);
      this.values.set(keyId, value);
      this.keys.set(valueId, key);
    }

    get(key) {
      return this.values.get(${key});
    }

    inverse() {
      return { get: (value) => this.keys.get(${value}) };
    }

    delete(key) {
      const keyId = ${key};
      const value = this.values.get(keyId);
      return this.values.delete(keyId) && this.keys.delete(${value});
    }
  }`);
}

export function handWrittenTable(spec: TableSpec): string {
  const [row, column] = [mapKeyOf(spec.row, "row"), mapKeyOf(spec.column, "column")];
  return withHelpers(`function setIn(lines, outer, inner, value) {
    const line = lines.get(outer);
    if (line === undefined) lines.set(outer, new Map().set(inner, value));
    else line.set(inner, value);
  }

  function deleteIn(lines, outer, inner) {
    const line = lines.get(outer);
    if (line?.delete(inner) && line.size === 0) lines.delete(outer);
  }

  class ByHand {
    rows = new Map();
    columns = new Map();

    get size() {
      return [...this.rows.values()].reduce((sum, line) => sum + line.size, 0);
    }

    put(row, column, value) {
      const [rowId, columnId] = [${row}, ${column}];
      setIn(this.rows, rowId, columnId, value);
      setIn(this.columns, columnId, rowId, value);
    }

    get(row, column) {
      return this.rows.get(${row})?.get(${column});
    }

    remove(row, column) {
      const [rowId, columnId] = [${row}, ${column}];
      const old = this.rows.get(rowId)?.get(columnId);
      deleteIn(this.rows, rowId, columnId);
      deleteIn(this.columns, columnId, rowId);
      return old;
    }

    forEachInRow(row, visit) {
      this.rows.get(${row})?.forEach(visit);
    }

    forEachInColumn(column, visit) {
      this.columns.get(${column})?.forEach(visit);
    }
  }`);
}

function keysOf(spec: BimapSpec | MultisetSpec | TableSpec): TypeNode[] {
  if (spec.kind === "multiset") return [spec.element];
  return spec.kind === "bimap" ? [spec.key, spec.value] : [spec.row, spec.column];
}

export function indexedCaveats(spec: BimapSpec | MultisetSpec | TableSpec): string[] {
  const keys = keysOf(spec);
  const isGlued = spec.kind !== "bimap" && keys.some((type) => mapKeyOf(type, "key") !== "key");
  const isCustom = keys.some(({ kind }) => kind === "custom");
  return [
    "checks no types and copies nothing",
    ...(isGlued ? ["keeps only what stands for each key, and cannot give the key back"] : []),
    ...("ordering" in spec && spec.ordering === "sorted" ? ["keeps nothing in sorted order"] : []),
    ...(isCustom ? ["compares by identity where the spec names hash and equals"] : []),
  ];
}
