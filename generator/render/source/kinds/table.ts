import { describeTable, type TablePlan } from "../../../plan/kinds/table.js";
import type { KeyOrdering, TableSpec } from "../../../spec/sibling-spec.js";
import { capitalize } from "../../../types/code.js";
import { givenRole, type Role } from "../role.js";
import type { KindSource, SourceFile } from "../source-file.js";
import { genericsOf } from "../stores/store.js";
import { indexRole, setType, type ViewOf } from "./indexed.js";
import { makingOf, type Making } from "./outline.js";
import type { Room } from "./room.js";
import { addPooledStore } from "./table-pooled.js";
import { addNativeStore, storeContext } from "./table-store.js";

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
  /** The store's word for them, and the store with them as its rows. */
  readonly Lines: string;
  readonly lines: string;
  readonly line: ViewOf;
  readonly keySet: ViewOf;
  readonly map: ViewOf;
}

/** What `kinds/table/members` knows of the table, or of its transpose. */
interface Orientation {
  readonly row: Role;
  readonly column: Role;
  readonly value: Role;
  /** The store's word for what it calls rows, and the store with those as its rows. */
  readonly Rows: string;
  readonly lines: string;
  /** The arguments `row` and `column`, and the argument `cells`, as the store takes them. */
  readonly cell: string;
  readonly cells: string;
  readonly axes: readonly AxisMembers[];
  readonly Triple: string;
  readonly CellSet: string;
  readonly Values: string;
  readonly view: string;
  readonly orderNote: string;
}

interface TableContext extends Making, Room, Pick<Orientation, "row" | "column" | "value"> {
  readonly upright: Making & Orientation;
  readonly transposed: Making & Orientation;
}

export function tableSource(file: SourceFile, plan: TablePlan): KindSource {
  const { spec } = plan;
  const row = indexRole(file, "row", spec.row, spec.rowOrder);
  const column = indexRole(file, "column", spec.column, spec.columnOrder);
  const value = givenRole(file, "value", spec.value);
  const generics = genericsOf(row, column, value);
  const store = storeContext(file, plan, { row, column, value, generics });
  if (plan.layout === "native") addNativeStore(file, plan, store);
  else addPooledStore(file, plan, store);
  const upright = orient(spec, row, column, value);
  const traits = store.roles.map((role) => role.traits()).join(", ");
  const making = makingOf(spec, {
    about: `table of values by row and column.\n${upright.orderNote}`,
    generics,
    noun: "table",
    items: "cells",
    Items: `Iterable<readonly ${upright.Triple}>`,
    holds: "Puts each `[row, column, value]` in turn. They may be those of another table.",
    fromJSON: `load(tuplesFromJSON("${spec.name}", json, [${traits}]) as ${upright.Triple}[])`,
    Store: store.Store,
  });
  const shared = { ...file.context, ...making };
  const text = file.fill<TableContext>("kinds/table", {
    ...making,
    counted: "cells",
    reserve: plan.layout !== "native" && "result.store.reserve(capacity);",
    row,
    column,
    value,
    upright: { ...shared, ...upright },
    transposed: { ...shared, ...orient(spec, column, row, value) },
  });
  return { text, layout: describeTable(plan) };
}

function linesOf({ name }: Role): string {
  return `${name}sOf(this.store)`;
}

function orient(spec: TableSpec, row: Role, column: Role, value: Role): Orientation {
  const isUpright = row.name === "row";
  const mutable = spec.mutability === "mutable";
  const Triple = `[${row.type}, ${column.type}, ${value.type}]`;
  return {
    row,
    column,
    value,
    Rows: capitalize(row.name),
    lines: linesOf(row),
    cell: isUpright ? "row, column" : "column, row",
    cells: isUpright ? "cells" : "turned(cells)",
    axes: [
      axisMembers(spec, ["row", row], ["column", column], value),
      axisMembers(spec, ["column", column], ["row", row], value),
    ],
    Triple,
    CellSet: setType(spec, Triple),
    Values: `${mutable ? "Removable" : "Readonly"}Collection<${value.type}>`,
    view: `comparableTable(${linesOf(row)})`,
    orderNote: ORDER_NOTES[spec.ordering],
  };
}

function axisMembers(
  spec: TableSpec,
  [word, own]: readonly [string, Role],
  [crossWord, across]: readonly [string, Role],
  value: Role,
): AxisMembers {
  const isSorted = spec.ordering === "sorted";
  const mutable = spec.mutability === "mutable";
  const sorted = isSorted ? "Sorted" : "";
  const map = `${mutable ? "" : "Readonly"}${sorted}MapView`;
  const line = `${mutable ? `${sorted}TableLine` : map}<${across.type}, ${value.type}>`;
  const sortedKeys = `${mutable ? "Removable" : "Readonly"}SortedSet<${own.type}>`;
  const view = (type: string, make: string): ViewOf => ({
    type,
    make: isSorted ? `sorted${capitalize(make)}` : make,
  });
  return {
    word,
    Word: capitalize(word),
    Lines: capitalize(own.name),
    type: own.type,
    crossWord,
    crossType: across.type,
    lines: linesOf(own),
    line: view(line, "tableLineOf"),
    keySet: view(isSorted ? sortedKeys : setType(spec, own.type), "lineKeysOf"),
    map: view(`${map}<${own.type}, ${line}>`, "lineMapOf"),
  };
}
