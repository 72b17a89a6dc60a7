import { camelCase } from "../../types/code.js";
import { Hasher } from "../../types/hasher.js";
import { claimIn } from "../../types/scope.js";
import { only, type Cells } from "../../types/type.js";
import type { Role } from "./role.js";
import { cellAt, copyCells, readCell, releaseCells, type Place } from "./table.js";
import { lines } from "./templates.js";

/** The items of a role as they lie in a table: what templates may ask about the one at an index. */
export interface Stored {
  /** The item, fit to go to the user. */
  readonly load: (at: string) => string;
  /** The item, only for storing or finding. */
  readonly peek: (at: string) => string;
  readonly store: (at: string, item: string) => string;
  readonly equals: (item: string, at: string) => string;
  readonly compare: (item: string, at: string) => string;
  readonly compareAt: (a: string, b: string) => string;
  /** Statements that leave its unfinished hash in a new variable, `hash`. */
  readonly hash: (at: string, seed: string) => string;
  readonly ordinal: (at: string) => string;
  readonly cells: (at: string) => Cells;
  readonly move: (from: string, to: string) => string;
  readonly release: (at: string) => string;
  /** Statements that put its cells in locals, and the item that those make: `key`, if that cannot change. */
  readonly hold: (at: string) => string;
  readonly held: () => string;
}

/** `owner` is "this." for the class's fields, or "" for locals of the same names. */
export function storedIn(role: Role, places: readonly Place[], owner = "this."): Stored {
  const type = role.intrinsics;
  const cells = (at: string): Cells => places.map((place) => readCell(place, at, owner));
  const load = (at: string): string => type.decode(cells(at), true);
  const taken = new Set<string>();
  const held = places.map(({ column }) => claimIn(taken, camelCase(["held", ...column.path])));
  const isSteady = !type.copied;
  return {
    load,
    peek: (at) => type.decode(cells(at), false),
    store: (at, item) =>
      lines(
        type.encode(item, true).map((cell, i) => `${cellAt(places[i]!, at, owner)} = ${cell};`),
      ),
    equals: (item, at) => `(${type.equals(type.encode(item, false), cells(at))})`,
    compare: (item, at) =>
      role.byComparator
        ? `this.${role.comparer}(${role.comparable(item)}, ${load(at)})`
        : role.compareCells(type.encode(item, false), cells(at)),
    compareAt: (a, b) =>
      role.byComparator
        ? `this.${role.comparer}(${load(a)}, ${load(b)})`
        : role.compareCells(cells(a), cells(b)),
    hash(at, seed) {
      const hasher = new Hasher();
      type.hash(cells(at), hasher);
      return lines([`let hash = ${seed};`, ...hasher.lines]);
    },
    cells,
    ordinal: (at) => only(cells(at)),
    move: (from, to) => copyCells(places, [from, owner], [to, owner]),
    release: (at) => releaseCells(places, at, owner),
    hold: (at) =>
      lines(isSteady ? [] : cells(at).map((cell, index) => `const ${held[index]!} = ${cell};`)),
    held: () => (isSteady ? "key" : type.decode(held, false)),
  };
}
