import type { Role } from "../role.js";
import type { SourceFile } from "../source-file.js";
import { storedIn, type Stored } from "../stored.js";
import { copyCells, tableOf, type Table } from "../table.js";

/** The columns that hold the values of all keys. */
export interface Pool {
  /** Its `names` are those of the values' columns alone. */
  readonly pool: Table;
  readonly everyColumn: string;
  /** The values in locals that have the columns' names, and in the class's own fields. */
  readonly values: Stored;
  readonly pooled: Stored;
  readonly columns: readonly string[];
  /** The type of a key's cells: a span where that serves, and else the interface of that name. */
  readonly cellsType: (name: string) => string;
}

interface PoolOptions {
  /** Columns beside the values', which move with them. */
  readonly marks?: Readonly<Record<string, Role>>;
  /** It can be opened from a buffer. */
  readonly opens?: boolean;
}

export function poolOf(
  file: SourceFile,
  value: Role,
  { marks, opens = false }: PoolOptions = {},
): Pool {
  const pool = tableOf(file, { groups: { value, ...marks }, opens });
  const places = pool.places["value"]!;
  const all = Object.values(pool.places).flat();
  const array = /^readonly values: (.*);$/.exec(pool.signatures)?.[1];
  return {
    pool: { ...pool, names: places.map(({ field }) => field.name).join(", ") },
    everyColumn: pool.names,
    values: {
      ...storedIn(value, places, ""),
      move: (from, to) => copyCells(all, [from, ""], [to, ""]),
      moveToOwn: (from, to) => copyCells(all, [from, ""], [to, "this."]),
    },
    pooled: storedIn(value, places),
    columns: places.map(({ field }) => field.name),
    cellsType: (name) => (array === undefined ? name + value.generics : `Span<${array}>`),
  };
}
