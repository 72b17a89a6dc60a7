import type { TableSpec } from "../../spec/sibling-spec.js";
import type { TypeNode } from "../../spec/type-node.js";
import { columnBytes, rowBytes } from "../footprint.js";
import { factsOf, type KeyPlan } from "../key-plan.js";
import { columnList, type Section } from "../report.js";
import { BYTES_TITLE, indexBytes, indexSection, isNarrow, planIndex } from "./indexed.js";

export interface TablePlan {
  readonly kind: "table";
  readonly spec: TableSpec;
  readonly rows: KeyPlan;
  readonly columns: KeyPlan;
  readonly cells: KeyPlan;
  /** A cell's key is the ids of its row and its column, and not their keys. */
  readonly byIds: boolean;
  readonly cellKey: TypeNode;
}

const ID: TypeNode = { kind: "scalar", name: "int32" };

export const LINE_WORDS: readonly string[] = ["STAMP", "COUNT", "HEAD", "TAIL"];

export const CELL_WORDS: readonly string[] = [
  "NEXT_IN_ROW",
  "PREVIOUS_IN_ROW",
  "NEXT_IN_COLUMN",
  "PREVIOUS_IN_COLUMN",
];

export function planTable(spec: TableSpec): TablePlan {
  const byIds = !(isNarrow(spec.row) && isNarrow(spec.column));
  const fields = (["row", "column"] as const).map((name) => ({
    name,
    type: byIds ? ID : spec[name],
    optional: false,
  }));
  const cellKey: TypeNode = { kind: "struct", fields };
  return {
    kind: "table",
    spec,
    rows: planIndex(spec.row, spec.rowOrder),
    columns: planIndex(spec.column, spec.columnOrder),
    cells: planIndex(cellKey),
    byIds,
    cellKey,
  };
}

export function describeCells({ spec: { ordering }, byIds }: TablePlan): string[] {
  return [
    `Rows and columns each have an index, and a hash table finds a cell by their ${byIds ? "ids" : "keys"}.`,
    "A cell is stored once, and linked to its neighbours in its row and in its column.",
    ...(ordering === "sorted" ? ["Two B+trees of cells tell where a new one belongs."] : []),
  ];
}

export function tableCosts({ ordering }: TableSpec): { change: string; removeLine: string } {
  return ordering === "sorted"
    ? { change: "O(log cells)", removeLine: "O(its cells × log cells)" }
    : { change: "O(1)", removeLine: "O(its cells)" };
}

function bytesPerCell({ spec, cells, cellKey }: TablePlan): number {
  // A tree holds both keys of each cell, its id and its leaf.
  const inTree = columnBytes(factsOf(spec.row)) + columnBytes(factsOf(spec.column)) + 8;
  const trees = spec.ordering === "sorted" ? 2 * inTree : 0;
  return indexBytes(cellKey, cells, CELL_WORDS) + rowBytes(factsOf(spec.value)) + trees;
}

export function explainTable(plan: TablePlan): Section[] {
  const { spec, rows, columns } = plan;
  const { change, removeLine } = tableCosts(spec);
  const writes = [
    ["put, remove", change],
    ["removeRow, removeColumn", removeLine],
  ] as const;
  return [
    { title: `${spec.name}: ${spec.mutability} table, ordering ${spec.ordering}`, rows: [] },
    indexSection("Rows", spec.row, rows),
    indexSection("Columns", spec.column, columns),
    { title: "Cells", rows: [...describeCells(plan), columnList(factsOf(spec.value))] },
    {
      title: "Cost, on average",
      rows: [
        ["get, contains, containsRow, containsColumn", "O(1)"],
        ["forEachInRow, forEachInColumn", "O(its cells)"],
        ["containsValue", "O(cells)"],
        ...(spec.mutability === "mutable" ? writes : []),
      ],
    },
    {
      title: BYTES_TITLE,
      rows: [
        ["a cell", `${bytesPerCell(plan)}`],
        ["a row", `${indexBytes(spec.row, rows, LINE_WORDS)}`],
        ["a column", `${indexBytes(spec.column, columns, LINE_WORDS)}`],
      ],
    },
  ];
}
