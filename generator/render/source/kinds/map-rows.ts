import type { RowsPlan } from "../../../plan/kinds/map.js";
import { addKeyIndex, type KeyIndex } from "../old-key-index.js";
import type { Role } from "../role.js";
import type { SourceFile } from "../source-file.js";
import { storedIn, type Stored } from "../stored.js";
import { genericsOf } from "../stores/store.js";

/** What the template of a class that extends such rows needs to know. */
export interface MapRows extends KeyIndex {
  readonly value: Role;
  readonly values: Stored;
  readonly generics: string;
}

interface ChainContext extends MapRows {
  /** The values of another chain, which is called `source`. */
  readonly sourceValues: Stored;
}

/** Adds a key index with a value in each row, and the chain if its rows are recycled. */
export function addMapRows(file: SourceFile, plan: RowsPlan, key: Role, value: Role): MapRows {
  const index = addKeyIndex(file, { key, plan: plan.keys, words: plan.words, payload: { value } });
  const places = index.table.places["value"]!;
  const rows = {
    ...index,
    value,
    values: storedIn(value, places),
    generics: genericsOf(key, value),
  };
  if (!plan.keys.recycled) return rows;
  const chain = { ...rows, sourceValues: storedIn(value, places, "source.") };
  return { ...rows, Base: file.addClass<ChainContext>("kinds/map/chain", "KeyChain", chain) };
}
