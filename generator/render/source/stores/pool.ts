import type { Role } from "../role.js";
import type { SourceFile } from "../source-file.js";
import { storedIn, type Stored } from "../stored.js";
import { tableOf, type Table } from "../table.js";

/** The columns that hold the values of all keys. */
export interface Pool {
  readonly pool: Table;
  /** The values in locals that have the columns' names, and in the class's own fields. */
  readonly values: Stored;
  readonly pooled: Stored;
  readonly columns: readonly string[];
}

export function poolOf(file: SourceFile, value: Role): Pool {
  const pool = tableOf(file, { groups: { value } });
  const places = pool.places["value"]!;
  return {
    pool,
    values: storedIn(value, places, ""),
    pooled: storedIn(value, places),
    columns: places.map(({ field }) => field.name),
  };
}
