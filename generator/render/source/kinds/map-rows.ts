import type { RowsPlan } from "../../../plan/kinds/map.js";
import { addKeyIndex, type KeyIndex } from "../key-index.js";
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

/** Adds a key index with a value in each row, and the chain if its rows are recycled. */
export function addMapRows(file: SourceFile, plan: RowsPlan, key: Role, value: Role): MapRows {
  const index = addKeyIndex(file, { key, plan: plan.keys, words: plan.words, payload: { value } });
  const rows = {
    ...index,
    value,
    values: storedIn(value, index.table.places["value"]!),
    generics: genericsOf(key, value),
  };
  if (!plan.keys.recycled) return rows;
  return { ...rows, Base: file.addClass("kinds/map/chain", "KeyChain", rows) };
}
