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
  /** The type of a key's cells: a span where that serves, and else the interface of that name. */
  readonly cellsType: (name: string) => string;
}

export function poolOf(file: SourceFile, value: Role, opens = false): Pool {
  const pool = tableOf(file, { groups: { value }, opens });
  const places = pool.places["value"]!;
  const array = /^readonly values: (.*);$/.exec(pool.signatures)?.[1];
  return {
    pool,
    values: storedIn(value, places, ""),
    pooled: storedIn(value, places),
    columns: places.map(({ field }) => field.name),
    cellsType: (name) => (array === undefined ? name + value.generics : `Span<${array}>`),
  };
}
