import { camelCase } from "../../../types/code.js";
import { claimIn } from "../../../types/scope.js";
import type { Role } from "../role.js";
import type { SourceFile } from "../source-file.js";
import { storedIn, type Stored } from "../stored.js";
import { tableOf, type Table } from "../table.js";
import { homeCode, type HomeCode } from "./home.js";

/** One column of the keys, as a dimension of the box around them. */
interface Side {
  /** The locals for a key's cell, and for how far that is from the box's corner. */
  readonly name: string;
  readonly offset: string;
  /** The fields for the box's corner and size. */
  readonly low: string;
  readonly width: string;
  /** The log's array, and its cell at `at`. */
  readonly column: string;
  readonly logged: string;
}

/** What `values/packed/by-key` knows of keys that are a few small integers. */
export interface PackedTable {
  readonly table: Table;
  readonly keys: Stored;
  readonly used: string;
  readonly skipsRows: true;
  readonly home: HomeCode;
  readonly log: Table;
  readonly logged: Stored;
  readonly loggedKey: string;
  readonly sides: readonly Side[];
  readonly volume: string;
  /** Of the locals that hold the offsets. */
  readonly isInBox: string;
  readonly placeInBox: string;
}

export function packedTableOf(file: SourceFile, key: Role): PackedTable {
  const rows = { name: "rows", prefix: "key", words: ["END"] };
  const [table, log] = [
    tableOf(file, { groups: { key }, rows }),
    tableOf(file, { groups: { key } }),
  ];
  const home = homeCode(file, key, table.places["key"]!, { home: "close", takesApart: true });
  const logged = storedIn(key, log.places["key"]!);
  const taken = new Set<string>();
  const sides = log.places["key"]!.map(({ column, field }, index): Side => {
    const own = (word: string): string => claimIn(taken, camelCase([word, ...column.path]));
    return {
      name: home.cells[index]!,
      offset: own("offset"),
      low: file.member(own("low")),
      width: file.member(own("width")),
      column: field.name,
      logged: logged.cells("at")[index]!,
    };
  });
  return {
    table,
    keys: storedIn(key, table.places["key"]!),
    used: "rowCount",
    skipsRows: true,
    home,
    log,
    logged,
    loggedKey: logged.cells("at").join(", "),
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
