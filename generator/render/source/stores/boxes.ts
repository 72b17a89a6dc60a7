// A *box* is all the keys whose fields lie from those of `low` to those of `high`.

import { camelCase } from "../../../types/code.js";
import { cellNames } from "../keys/home.js";
import type { KeyIndex } from "../keys/index.js";
import type { PackedTable } from "../keys/packed-table.js";
import type { Role } from "../role.js";
import type { SourceFile } from "../source-file.js";

/** One field of the key: a local for it, and its bounds. */
interface Axis {
  readonly name: string;
  readonly low: string;
  readonly high: string;
}

/** An axis of a packed table of close keys: its fields there, and locals for the box's share of it. */
interface Side extends Axis {
  readonly corner: string;
  readonly width: string;
  readonly from: string;
  readonly to: string;
}

/** A *line* is the cells of a box that differ only in their first field. */
interface Lines {
  readonly sides: readonly Side[];
  /** All but the first, in the order of their loops. */
  readonly outerFirst: readonly Side[];
  /** The corners' fields as arguments, and as the parameters that are the sides' bounds. */
  readonly corners: string;
  readonly parameters: string;
  /** Whether a line has any cells. */
  readonly hasCells: string;
  /** The id at which the table's line starts, and the positions of the box's values in it. */
  readonly line: string;
  readonly start: string;
  readonly end: string;
}

/** What `values/boxes` knows. */
export interface Box {
  readonly outerFirst: readonly Axis[];
  readonly isEmpty: string;
  readonly volume: string;
  /** The field that tells how long a walk over the keys is. */
  readonly keyCount: string;
  /** The key that the axes' locals make, and whether the variable `key` is in the box. */
  readonly key: string;
  readonly holdsKey: string;
  /** Where the rows are the table: how the keys `a` and `b` are put in order. */
  readonly compareIds: string | false;
  /** Only for a packed store whose rows are the table. */
  readonly lines: Lines | false;
}

export function boxOf(
  file: SourceFile,
  key: Role,
  index: Pick<KeyIndex, "used" | "keys"> | PackedTable,
): Box | false {
  const { has } = file.context;
  if (!has["copyValuesWithin"] && !has["forEachWithin"]) return false;
  const names = cellNames(file, key);
  const cell = (item: string, at: number): string => key.intrinsics.encode(item, false)[at]!;
  const axes = names.map((name, at) => ({ name, low: cell("low", at), high: cell("high", at) }));
  return {
    outerFirst: axes.toReversed(),
    isEmpty: axes.map(({ low, high }) => `${low} > ${high}`).join(" || "),
    volume: axes.map(({ low, high }) => `(${high} - ${low} + 1)`).join(" * "),
    keyCount: index.used === "rowCount" ? "rowCount" : "keyCount",
    key: key.intrinsics.decode(names, false).replaceAll(/\b([xyz]): \1\b/g, "$1"),
    holdsKey: axes
      .map(({ low, high }, at) => `${low} <= ${cell("key", at)} && ${cell("key", at)} <= ${high}`)
      .join(" && "),
    compareIds:
      index.used === "rowCount" &&
      index.keys
        .cells("a")
        .map((one, at) => `${one} - ${index.keys.cells("b")[at]!}`)
        .join(" || "),
    lines: "sides" in index && linesOf(axes, index),
  };
}

function linesOf(axes: readonly Axis[], { sides: packed }: PackedTable): Lines {
  const sides = axes.map((axis, at): Side => ({
    name: axis.name,
    low: camelCase(["low", axis.name]),
    high: camelCase(["high", axis.name]),
    corner: packed[at]!.low,
    width: packed[at]!.width,
    from: camelCase(["from", axis.name]),
    to: camelCase(["to", axis.name]),
  }));
  const [first, ...outer] = sides as [Side, ...Side[]];
  const place = outer.reduceRight(
    (inner, { name, width }) => (inner ? `(${inner} * this.${width} + ${name})` : name),
    "",
  );
  return {
    sides,
    outerFirst: outer.toReversed(),
    corners: axes.map(({ low, high }) => `${low}, ${high}`).join(", "),
    parameters: sides.map(({ low, high }) => `${low}: number, ${high}: number`).join(", "),
    hasCells: [first, ...outer.slice(0, -1)].map(({ from, to }) => `${from} < ${to}`).join(" && "),
    line: `${place} * this.${first.width}`,
    start: `(line + ${first.from} === 0 ? 0 : rows[line + ${first.from} - 1]!)`,
    end: `rows[line + ${first.to} - 1]!`,
  };
}
