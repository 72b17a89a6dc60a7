import { needsOf, type Need } from "../../spec/members/index.js";
import type { TableSpec } from "../../spec/sibling-spec.js";
import type { TypeNode } from "../../spec/type-node.js";
import { isBoxed } from "../../types/column.js";
import { describeKeys } from "../describe.js";
import { columnBytes, rowBytes } from "../footprint.js";
import { factsOf, type KeyPlan } from "../key-plan.js";
import { columnList, type Section } from "../report.js";
import { BYTES_TITLE, indexBytes, indexSection, isNarrow, planIndex } from "./indexed.js";

/** The rows or the columns. */
export interface AxisPlan {
  readonly type: TypeNode;
  readonly index: KeyPlan;
  /** The rows always keep the cells. The columns keep what the members need. */
  readonly keeps: "cells" | "keys" | "nothing";
  /** A cell in the other axis holds the id of such a line, and not its key. */
  readonly byIds: boolean;
  readonly words: readonly string[];
}

export type TablePlan = NativePlan | PooledPlan;

/** A `Map` of `Map`s. */
export interface NativePlan {
  readonly kind: "table";
  readonly layout: "native";
  readonly spec: TableSpec;
  /** There is a second one by column. */
  readonly crossed: boolean;
}

export interface PooledPlan {
  readonly kind: "table";
  readonly layout: "pooled";
  readonly crossed: boolean;
  readonly spec: TableSpec;
  readonly removes: boolean;
  readonly rows: AxisPlan;
  readonly columns: AxisPlan;
  /** The words that a cell has besides its value and what it holds of the line that crosses it. */
  readonly cellWords: readonly string[];
}

export const ID: TypeNode = { kind: "scalar", name: "int32" };

export function planTable(spec: TableSpec): TablePlan {
  const needs = needsOf(spec);
  if (!isNative(spec)) return planPooled(spec, needs);
  const crossed = needs.has("columnCells") || needs.has("columnIndex");
  return { kind: "table", layout: "native", spec, crossed };
}

/** Unboxed values save memory in a pool, but a list of members asks for a short class. */
function isNative(spec: TableSpec): boolean {
  const value = factsOf(spec.value);
  if (spec.ordering === "sorted" || value.copied || value.standsIn) return false;
  if (!factsOf(spec.row).native || !factsOf(spec.column).native) return false;
  return spec.api === "listed" || isBoxed(value);
}

function planPooled(spec: TableSpec, needs: ReadonlySet<Need>): PooledPlan {
  const removes = needs.has("removal");
  const words = [
    ...(removes || needs.has("iteration") ? ["STAMP"] : []),
    ...["COUNT", "START", "ROOM"],
    ...(removes ? ["USED"] : []),
    ...(spec.ordering === "sorted" ? ["HEAD", "TAIL"] : []),
  ];
  const axis = (name: "row" | "column"): Omit<AxisPlan, "keeps" | "words"> => ({
    type: spec[name],
    index: planIndex(spec[name], spec[`${name}Order`], removes),
    byIds: !isNarrow(spec[name]),
  });
  const keeps = keptByColumns(spec, needs);
  const counts = removes || needs.has("columnIndex") ? ["CELLS"] : [];
  return {
    kind: "table",
    layout: "pooled",
    crossed: keeps !== "nothing",
    spec,
    removes,
    rows: { ...axis("row"), keeps: "cells", words: [...words, "SLOTS"] },
    columns: {
      ...axis("column"),
      keeps,
      words: { cells: words, keys: counts, nothing: [] }[keeps],
    },
    cellWords: keeps === "cells" ? ["TWIN"] : removes ? ["LIVE"] : [],
  };
}

function keptByColumns(spec: TableSpec, needs: ReadonlySet<Need>): AxisPlan["keeps"] {
  if (needs.has("columnCells")) return "cells";
  return needs.has("columnIndex") || !isNarrow(spec.column) ? "keys" : "nothing";
}

export function describeTable(plan: TablePlan): string[] {
  if (plan.layout === "native") return describeMaps(plan);
  const axis = (title: string, { index }: AxisPlan): string[] => [
    `${title}:`,
    ...describeKeys(index).map((sentence) => `  ${sentence}`),
  ];
  return [
    ...describeCells(plan),
    ...axis("Rows", plan.rows),
    ...(plan.crossed ? axis("Columns", plan.columns) : []),
  ];
}

function describeMaps({ crossed }: NativePlan): string[] {
  return [
    "A native Map holds the rows, each a Map of its cells.",
    ...(crossed ? ["A second one holds the columns, with a copy of each cell."] : []),
  ];
}

function describeCells({ spec, columns }: PooledPlan): string[] {
  return [
    `The cells of a row lie side by side in one pool, each with its column${columns.byIds ? "'s id" : ""} and its value.`,
    "A short row is scanned for a cell, and a long one has a hash table.",
    ...(columns.keeps === "cells"
      ? ["A second pool has copies of the cells, column by column."]
      : []),
    ...(spec.ordering === "sorted" ? ["A B+tree keeps the cells of a pool in order."] : []),
  ];
}

/** In a short row. */
function bytesPerCell({ spec, rows, columns, cellWords }: PooledPlan): number {
  // A tree holds both keys of each cell, its place and its leaf.
  const inTree = columnBytes(factsOf(spec.row)) + columnBytes(factsOf(spec.column)) + 8;
  const own = 4 * cellWords.length + rowBytes(factsOf(spec.value));
  const inPool = ({ byIds, type }: AxisPlan): number =>
    own + rowBytes(factsOf(byIds ? ID : type)) + (spec.ordering === "sorted" ? inTree : 0);
  return inPool(columns) + (columns.keeps === "cells" ? inPool(rows) : 0);
}

export function explainTable(plan: TablePlan): Section[] {
  const { spec } = plan;
  return [
    { title: `${spec.name}: ${spec.mutability} table, ordering ${spec.ordering}`, rows: [] },
    ...(plan.layout === "native" ? explainNative(plan) : explainPooled(plan)),
  ];
}

/** In V8, with pointers of 8 bytes. */
const MAP_BYTES = { entry: 28, empty: 72 };

function explainNative(plan: NativePlan): Section[] {
  const line = `${MAP_BYTES.entry + MAP_BYTES.empty}`;
  return [
    { title: "Cells", rows: describeMaps(plan) },
    {
      title: BYTES_TITLE,
      rows: [
        ["a cell", `${MAP_BYTES.entry * (plan.crossed ? 2 : 1)}`],
        [plan.crossed ? "a row or a column" : "a row", line],
      ],
    },
  ];
}

function explainPooled(plan: PooledPlan): Section[] {
  const { spec, rows, columns } = plan;
  const axes = [
    { title: "Rows", one: "a row", ...rows },
    { title: "Columns", one: "a column", ...columns },
  ].filter(({ keeps }) => keeps !== "nothing");
  return [
    ...axes.map(({ title, type, index }) => indexSection(title, type, index)),
    { title: "Cells", rows: [...describeCells(plan), columnList(factsOf(spec.value))] },
    {
      title: BYTES_TITLE,
      rows: [
        ["a cell", `${bytesPerCell(plan)}`],
        ["more, in a long row", "8"],
        ...axes.map(
          ({ one, type, index, words }) => [one, `${indexBytes(type, index, words)}`] as const,
        ),
      ],
    },
  ];
}
