import { describeCells, type TablePlan } from "../../../plan/kinds/table.js";
import type { KeyOrdering, TableSpec } from "../../../spec/sibling-spec.js";
import { capitalize } from "../../../types/code.js";
import { roleOf, type Role } from "../role.js";
import type { KindSource, SourceFile } from "../source-file.js";
import { genericsOf } from "../stores/store.js";
import { describeIndex, indexRole, keySetView, setType, type ViewOf } from "./indexed.js";
import { makingOf, type Making } from "./outline.js";
import { addTableStore, axisOf, type Axis } from "./table-store.js";

const ORDER_NOTES: Record<KeyOrdering, string> = {
  none: "The order is not promised.",
  insertion: "Rows, and the cells of each, come in the order of their insertion.",
  sorted: "Rows and columns come in sorted order.",
};

/** What the members that come for both rows and columns know. */
interface AxisMembers {
  readonly word: string;
  readonly Word: string;
  readonly type: string;
  readonly crossWord: string;
  readonly crossType: string;
  readonly field: string;
  readonly line: ViewOf;
  readonly keySet: ViewOf;
  readonly map: ViewOf;
}

/** What `kinds/table/members` knows of the table, or of its transpose. */
interface Orientation {
  readonly row: Role;
  readonly column: Role;
  readonly value: Role;
  /** The store's field for what it calls rows. */
  readonly rows: string;
  /** The arguments `row` and `column`, and the argument `cells`, as the store takes them. */
  readonly cell: string;
  readonly cells: string;
  readonly axes: readonly AxisMembers[];
  readonly Iterator: string;
  readonly Triple: string;
  readonly CellSet: string;
  readonly Values: string;
  readonly view: string;
  readonly orderNote: string;
}

interface TableContext extends Making, Pick<Orientation, "row" | "column" | "value"> {
  readonly upright: Making & Orientation;
  readonly transposed: Making & Orientation;
}

export function tableSource(file: SourceFile, plan: TablePlan): KindSource {
  const { spec } = plan;
  const row = indexRole(file, "row", spec.row, spec.rowOrder);
  const column = indexRole(file, "column", spec.column, spec.columnOrder);
  const value = roleOf(file, "value", spec.value);
  const generics = genericsOf(row, column, value);
  const [rows, columns] = [axisOf(file, row, plan.rows), axisOf(file, column, plan.columns)];
  const upright = orient(spec, rows, columns, value);
  const traits = [row.keyTraits(), column.keyTraits(), value.traits()].join(", ");
  const making = makingOf(spec, {
    about: `table of values by row and column.\n${upright.orderNote}`,
    generics,
    noun: "table",
    items: "cells",
    Items: `Iterable<readonly ${upright.Triple}>`,
    holds: "Puts each `[row, column, value]` in turn. They may be those of another table.",
    fromJSON: `load(tuplesFromJSON("${spec.name}", json, [${traits}]) as ${upright.Triple}[])`,
    Store: addTableStore(file, plan, { rows, columns, value, generics }),
  });
  const shared = { ...file.context, ...making };
  const text = file.fill<TableContext>("kinds/table", {
    ...making,
    row,
    column,
    value,
    upright: { ...shared, ...upright },
    transposed: { ...shared, ...orient(spec, columns, rows, value) },
  });
  return {
    text,
    layout: [
      ...describeCells(plan),
      ...describeIndex("Rows", plan.rows.index),
      ...(plan.columns.keeps === "nothing" ? [] : describeIndex("Columns", plan.columns.index)),
    ],
  };
}

function orient(spec: TableSpec, rows: Axis, columns: Axis, value: Role): Orientation {
  const isUpright = rows.role.name === "row";
  const mutable = spec.mutability === "mutable";
  const Triple = `[${rows.role.type}, ${columns.role.type}, ${value.type}]`;
  return {
    row: rows.role,
    column: columns.role,
    value,
    rows: rows.field,
    cell: isUpright ? "row, column" : "column, row",
    cells: isUpright ? "cells" : "turned(cells)",
    axes: [
      axisMembers(spec, ["row", rows], ["column", columns], value),
      axisMembers(spec, ["column", columns], ["row", rows], value),
    ],
    Iterator: rows.Iterator,
    Triple,
    CellSet: setType(spec, Triple),
    Values: `${mutable ? "Removable" : "Readonly"}Collection<${value.type}>`,
    view: `comparableTable(this.store.${rows.field})`,
    orderNote: ORDER_NOTES[spec.ordering],
  };
}

function axisMembers(
  spec: TableSpec,
  [word, own]: readonly [string, Axis],
  [crossWord, across]: readonly [string, Axis],
  value: Role,
): AxisMembers {
  const isSorted = spec.ordering === "sorted";
  const mutable = spec.mutability === "mutable";
  const sorted = isSorted ? "Sorted" : "";
  const map = `${mutable ? "" : "Readonly"}${sorted}MapView`;
  const line = `${mutable ? `${sorted}TableLine` : map}<${across.role.type}, ${value.type}>`;
  return {
    word,
    Word: capitalize(word),
    type: own.role.type,
    crossWord,
    crossType: across.role.type,
    field: own.field,
    line: { type: line, make: isSorted ? "sortedTableLineOf" : "tableLineOf" },
    keySet: keySetView(spec, own.role, own.plan.index),
    map: {
      type: `${map}<${own.role.type}, ${line}>`,
      make: isSorted ? "sortedLineMapOf" : "lineMapOf",
    },
  };
}
