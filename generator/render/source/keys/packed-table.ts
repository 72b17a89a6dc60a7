import { camelCase } from "../../../types/code.js";
import { claimIn } from "../../../types/scope.js";
import type { Role } from "../role.js";
import type { SourceFile } from "../source-file.js";
import { storedIn, type Stored } from "../stored.js";
import { cellAt, tableOf, type Table } from "../table.js";
import { lines } from "../templates.js";
import { homeCode, type HomeCode } from "./home.js";

/** One column of the keys, as a dimension of the box around them. */
interface Side {
  /** The locals for a key's cell, and for how far that is from the box's corner. */
  readonly name: string;
  readonly offset: string;
  /** The fields for the box's corner and size. */
  readonly low: string;
  readonly width: string;
  /** The array of the arrivals. */
  readonly column: string;
}

/** What `values/packed/by-key` knows of keys that are a few small integers. */
export interface PackedTable {
  readonly table: Table;
  readonly keys: Stored;
  readonly used: string;
  readonly skipsRows: true;
  readonly home: HomeCode;
  readonly arrivals: Table;
  readonly loggedKeys: Stored;
  readonly loggedValues: Stored;
  /** The arrays of the keys that have arrived, as arguments and as parameters. */
  readonly keyColumns: string;
  readonly keyParameters: string;
  /** Statements that copy a value from the arrivals to the pool, all of which are locals. */
  readonly placeValue: (from: string, to: string) => string;
  readonly isFlat: boolean;
  readonly sides: readonly Side[];
  readonly volume: string;
  /** Of the locals that hold the offsets. */
  readonly isInBox: string;
  readonly placeInBox: string;
}

export function packedTableOf(file: SourceFile, key: Role, value: Role, pool: Table): PackedTable {
  const table = tableOf(file, {
    groups: { key },
    rows: { name: "rows", prefix: "key", words: ["END"] },
  });
  const arrivals = tableOf(file, { groups: { newKey: key, newValue: value } });
  const [keyPlaces, valuePlaces] = [arrivals.places["newKey"]!, arrivals.places["newValue"]!];
  const home = homeCode(file, key, table.places["key"]!, { home: "close", takesApart: true });
  const taken = new Set<string>();
  const sides = keyPlaces.map(({ column, field }, index): Side => {
    const own = (word: string): string => claimIn(taken, camelCase([word, ...column.path]));
    return {
      name: home.cells[index]!,
      offset: own("offset"),
      low: file.member(own("corner")),
      width: file.member(own("width")),
      column: field.name,
    };
  });
  return {
    table,
    keys: storedIn(key, table.places["key"]!),
    used: "rowCount",
    skipsRows: true,
    home,
    arrivals,
    loggedKeys: storedIn(key, keyPlaces),
    loggedValues: storedIn(value, valuePlaces),
    keyColumns: sides.map(({ column }) => column).join(", "),
    keyParameters: keyPlaces.map(({ field }) => `${field.name}: ${field.storage}`).join(", "),
    placeValue: (from, to) =>
      lines(
        valuePlaces.map(
          (place, i) =>
            `${cellAt(pool.places["value"]![i]!, to, "")} = ${cellAt(place, from, "")}!;`,
        ),
      ),
    isFlat: sides.length === 1,
    sides,
    volume: sides.map(({ width }) => `this.${width}`).join(" * "),
    isInBox: sides.map(({ offset, width }) => `${offset} < this.${width}`).join(" && "),
    placeInBox: sides.reduceRight(
      (outer, { offset, width }) =>
        outer ? `Math.imul(${outer}, this.${width}) + ${offset}` : offset,
      "",
    ),
  };
}
