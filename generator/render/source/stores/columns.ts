import { capitalize, camelCase } from "../../../types/code.js";
import { extraGroup, extraIn, type Extra, type ExtraRequest } from "../extra.js";
import type { Role } from "../role.js";
import type { SourceFile } from "../source-file.js";
import { storedIn, type Stored } from "../stored.js";
import { tableOf, type Table } from "../table.js";
import { genericsOf } from "./store.js";

/** The columns in which the values of all keys lie side by side. */
export interface Columns {
  readonly pool: Table;
  /** The values in locals that have the columns' names, and in the class's own fields. */
  readonly values: Stored;
  readonly pooled: Stored;
  readonly extra: Extra;
  /** The type that says where a key's values lie: a span where that serves, and else one of its own. */
  readonly Cells: string;
  readonly namesCells: boolean;
}

interface ColumnsOptions {
  readonly extra?: ExtraRequest | undefined;
  /** They can be opened from a buffer. */
  readonly opens?: boolean;
}

export function columnsOf(
  file: SourceFile,
  value: Role,
  { extra, opens = false }: ColumnsOptions = {},
): Columns {
  const pool = tableOf(file, { groups: { value, ...extraGroup(extra) }, opens });
  const places = pool.places["value"]!;
  const isSpan = pool.names === "values";
  const generics = genericsOf(value, ...(extra ? [extra.role] : []));
  return {
    pool,
    values: storedIn(value, places, ""),
    pooled: storedIn(value, places),
    extra: extraIn(pool, extra),
    Cells: isSpan
      ? `Span<${pool.arrayTypes[0]!}>`
      : file.scope.claim(capitalize(camelCase([value.name, "cells"]))) + generics,
    namesCells: !isSpan,
  };
}
