import {
  CELL_WORDS,
  describeCells,
  tableCosts,
  type TablePlan,
} from "../../../plan/kinds/table.js";
import type { KeyOrdering } from "../../../spec/sibling-spec.js";
import { addKeyIndex } from "../key-index.js";
import { roleOf, type Role } from "../role.js";
import type { KindSource, SourceFile } from "../source-file.js";
import { storedIn } from "../stored.js";
import { genericsOf } from "../stores/store.js";
import { cellAt, type Place } from "../table.js";
import { describeIndex, implementing, indexedContext, indexRole } from "./indexed.js";
import { addLines, axisOf } from "./table-lines.js";

const ORDER_NOTES: Record<KeyOrdering, string> = {
  none: "The order is not promised.",
  insertion: "Rows, and the cells of each, come in the order of their insertion.",
  sorted: "Rows and columns come in sorted order.",
};

export function tableSource(file: SourceFile, plan: TablePlan): KindSource {
  const { spec } = plan;
  const mutable = spec.mutability === "mutable";
  const row = indexRole(file, "row", spec.row, spec.rowOrder);
  const column = indexRole(file, "column", spec.column, spec.columnOrder);
  const value = roleOf(file, "value", spec.value);
  const generics = genericsOf(row, column, value);
  const types = `${row.type}, ${column.type}, ${value.type}`;
  const orderNote = ORDER_NOTES[spec.ordering];
  const about = `table of values by row and column, with both indexed.\n${orderNote}`;
  const common = {
    ...indexedContext(spec, { generics, about, whole: "O(cells)" }),
    row,
    column,
    value,
    orderNote,
    byIds: plan.byIds,
    sorted: spec.ordering === "sorted",
    cost: tableCosts(spec),
    Store: file.scope.claim("CellStore"),
    Triple: `[${types}]`,
    Triples: `Iterable<readonly [${types}]>`,
  };

  const rows = axisOf(file, row, spec.row, plan.rows);
  const columns = axisOf(file, column, spec.column, plan.columns);
  const lines = [
    addLines(file, { spec, own: rows, across: columns, value, common }),
    addLines(file, { spec, own: columns, across: rows, value, common }),
  ];
  const index = addKeyIndex(file, {
    key: roleOf(file, "cell", plan.cellKey),
    plan: plan.cells,
    prefix: "cells",
    words: CELL_WORDS,
    payload: { value },
  });
  const { places } = index.table;
  const keyPlaces = places["key"]!;
  const rowWidth = plan.byIds ? 1 : row.intrinsics.columns.length;
  const axes = [
    { ...lines[0], ...inCell(plan, row, keyPlaces.slice(0, rowWidth)) },
    { ...lines[1], ...inCell(plan, column, keyPlaces.slice(rowWidth)) },
  ];
  const context = { ...common, ...index, axes };
  const store = file.fill("kinds/table/store", {
    ...context,
    values: storedIn(value, places["value"]!),
    implements: implementing(spec, [
      `TableValues<${value.type}>`,
      `TableCells<${types}>`,
      mutable && "MutableTableCells",
    ]),
  });
  file.classes.push(store);
  const views = {
    cellSet: `${mutable ? "RemovableSet" : "ReadonlySetView"}<[${types}]>`,
    values: `${mutable ? "Removable" : "Readonly"}Collection<${value.type}>`,
  };
  return {
    text: file.fill("kinds/table", { ...context, views }),
    layout: [
      ...describeCells(plan),
      ...describeIndex("Rows", plan.rows),
      ...describeIndex("Columns", plan.columns),
    ],
  };
}

/** What a cell's key holds of its row or its column. */
function inCell({ byIds }: TablePlan, role: Role, places: readonly Place[]): object {
  if (byIds) return { idIn: (cell: string) => cellAt(places[0]!, cell, "this.") };
  return { keyIn: storedIn(role, places) };
}
