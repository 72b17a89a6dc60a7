import type { RowsPlan } from "../../../plan/kinds/map.js";
import { keyIndexOf, type KeyIndex, type KeyIndexRequest } from "../keys/index.js";
import type { Role } from "../role.js";
import type { SourceFile } from "../source-file.js";
import { storedIn, type Stored } from "../stored.js";

/** What the template of a class with such rows needs to know. */
export interface MapRows extends KeyIndex {
  readonly value: Role;
  readonly values: Stored;
}

interface RowsRequest extends Pick<KeyIndexRequest, "key" | "renumbering" | "reservesIds"> {
  readonly value: Role;
}

/** A key index with a value in each row. */
export function mapRowsOf(
  file: SourceFile,
  { keys, words }: RowsPlan,
  { value, ...request }: RowsRequest,
): MapRows {
  const index = keyIndexOf(file, { ...request, plan: keys, words, payload: { value } });
  return { ...index, value, values: storedIn(value, index.table.places["value"]!) };
}
