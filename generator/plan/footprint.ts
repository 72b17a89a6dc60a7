// Bytes when every array is full. What a reference points to is not counted.

import type { IndexSpec } from "../spec/spec.js";
import { typesOfIndex } from "../spec/types/inspect.js";
import { cellBytes, fitsWord } from "../types/column.js";
import type { Type } from "../types/type.js";
import {
  factsOf,
  MOST_SCANNED,
  planKeys,
  type KeyOrder,
  type KeyPlan,
  type Way,
} from "./key-plan.js";
import type { MultimapPlan } from "./multimap-plan.js";
import type { ValuePlan } from "./value-plan.js";

const WORD = 4;

/** An array and the header of its elements. */
const ARRAY_BYTES = 48;

/** A `Set` with the object that wraps it, and one of its entries with its share of the buckets. */
const SET_BYTES = 150;
export const SET_ITEM_BYTES = 20;

/** A native Map takes three pointers an entry and half a pointer of bucket. */
export const MAP_ENTRY_BYTES = 28;

/** What it takes to find a row of so many bytes. A table's free rows are its cost. */
const FINDING_BYTES: Record<Way, (row: number) => number> = {
  table: (row) => 0.3 * row,
  slots: () => 2 * WORD,
  map: () => MAP_ENTRY_BYTES,
  text: () => MAP_ENTRY_BYTES,
  short: () => MAP_ENTRY_BYTES,
  search: () => 0,
};

export function columnBytes({ columns }: Type): number {
  return columns.reduce((sum, { storage }) => sum + cellBytes(storage), 0);
}

/** In a row, a narrow integer takes a whole word. */
export function rowBytes({ columns }: Type): number {
  return columns.reduce(
    (sum, { storage }) => sum + (fitsWord(storage) ? WORD : cellBytes(storage)),
    0,
  );
}

export function bytesPerKey(type: Type, { way, order, keepsKeys }: KeyPlan, words: number): number {
  const ordering: Record<KeyOrder, number> = {
    arrival: 0,
    ranked: 0,
    tree: columnBytes(type) + 2 * WORD,
  };
  const row = (keepsKeys ? rowBytes(type) : 0) + words * WORD;
  return row + FINDING_BYTES[way](row) + ordering[order];
}

/** A set hashes the values of a key that has too many to scan. */
function pairSlotBytes({ discipline }: ValuePlan, valuesPerKey: number): number {
  return discipline === "set" && valuesPerKey > MOST_SCANNED ? 2 * WORD : 0;
}

/** A live multimap has a mark for each key, and for each value that is not sorted. */
export function bytesPerPair(plan: MultimapPlan, valuesPerKey: number): number {
  const marks = 1 / valuesPerKey + (plan.values.discipline === "sorted" ? 0 : 1);
  const hasMarks = plan.isLive && plan.values.layout !== "native";
  return bytesOfLayout(plan, valuesPerKey) + (hasMarks ? 2 * WORD * marks : 0);
}

/**
 * What an index adds to a pair: if a great many pairs have the same part, and if no two have. It has
 * a row for each part, and an id for each key with that part.
 */
export function bytesOfIndex(
  { spec, keys, values }: MultimapPlan,
  index: IndexSpec,
  valuesPerKey: number,
): { shared: number; distinct: number } {
  if (values.layout === "native") {
    const group = values.onlySets ? SET_BYTES + SET_ITEM_BYTES : ARRAY_BYTES + 2 * WORD;
    return { shared: SET_ITEM_BYTES, distinct: MAP_ENTRY_BYTES + group };
  }
  const items = typesOfIndex(spec, index).map((type) => ({ type }));
  const part = factsOf(items.length > 1 ? { kind: "tuple", items } : items[0]!.type);
  const row = bytesPerKey(part, planKeys(part, undefined, keys.removable, true), 4);
  const pairsPerId = index.parts.includes("value") ? 1 : valuesPerKey;
  return { shared: (4 * WORD) / pairsPerId, distinct: row / pairsPerId };
}

function bytesOfLayout({ spec, keys, values }: MultimapPlan, valuesPerKey: number): number {
  const [key, value] = [factsOf(spec.key), factsOf(spec.value)];
  const shared = (words: number): number => bytesPerKey(key, keys, words) / valuesPerKey;
  switch (values.layout) {
    case "native":
      if (values.onlySets) return (MAP_ENTRY_BYTES + SET_BYTES) / valuesPerKey + SET_ITEM_BYTES;
      return (MAP_ENTRY_BYTES + ARRAY_BYTES) / valuesPerKey + columnBytes(value);
    case "pool":
      return (
        shared(values.hasSpare ? 3 : 2) +
        (values.inline && valuesPerKey === 1 ? 0 : columnBytes(value))
      );
    case "linked":
      return shared(4) + rowBytes(value) + 3 * WORD + pairSlotBytes(values, valuesPerKey);
    case "packed":
      return shared(1) + columnBytes(value);
  }
}
