// The classes that hold a table's cells. Its rows and its columns are one template, filled in twice.

import { ID, type AxisPlan, type PooledPlan } from "../../../plan/kinds/table.js";
import { capitalize } from "../../../types/code.js";
import { addKeyIndex, addTree, type KeyIndex } from "../old-key-index.js";
import { roleOf, type Role } from "../role.js";
import type { SourceFile } from "../source-file.js";
import { storedIn, type Stored } from "../stored.js";
import { genericsOf } from "../stores/store.js";
import { cellAt, copyCells, tableOf, type Place, type Table } from "../table.js";
import { lines } from "../templates.js";
import { implementing } from "./indexed.js";
import type { StoreContext as Shared } from "./table-store.js";

/** The rows or the columns. */
interface Axis {
  readonly role: Role;
  readonly plan: AxisPlan;
  /** "Row" or "Column". */
  readonly title: string;
  /** The names of its class, of the store's field for it, and of the iterator that goes along it. */
  readonly Lines: string;
  readonly field: string;
  readonly Iterator: string;
}

/** What all these templates know. */
interface Common {
  readonly Store: string;
  readonly generics: string;
  readonly value: Role;
  readonly mutable: boolean;
  readonly removes: boolean;
  readonly sorted: boolean;
  /** The columns have an index, and they hold copies of the cells. */
  readonly crossed: boolean;
  readonly twinned: boolean;
}

interface AxisContext extends Common, KeyIndex {
  readonly Lines: string;
  readonly Across: string;
  /** The cells of the other axis hold its ids, which may change. */
  readonly renumbers: boolean;
}

interface PoolContext extends Common {
  readonly key: Role;
  readonly cross: Role;
  /** What a cell holds of the line that crosses it: the id if `byIds`, and else the key. */
  readonly code: Role;
  readonly byIds: boolean;
  /** Cells are looked for in these lines. */
  readonly finds: boolean;
  readonly poolGenerics: string;
  readonly cells: Table;
  readonly codes: Stored;
  readonly values: Stored;
  /** The word that tells a cell from a hole. */
  readonly LIVE: string;
  readonly copyCell: string;
}

interface LinesContext extends AxisContext, PoolContext {
  readonly implements: string;
  readonly Pool: string;
  readonly Iterator: string;
  readonly Triple: string;
  readonly crossField: string;
  readonly OrderTree: string;
  readonly pairGenerics: string;
  readonly stamped: boolean;
  /** The word that counts a line's places. */
  readonly USED: string;
}

interface StoreContext extends Common, Shared {
  readonly RowLines: string;
  readonly ColumnLines: string;
  readonly rowsByIds: boolean;
  readonly columnsByIds: boolean;
  readonly countsColumns: boolean;
  /** Copies a value from `rows` at `from` to `columns` at `to`. */
  readonly mirrorValue: string;
}

function axisOf({ scope }: SourceFile, role: Role, plan: AxisPlan): Axis {
  const title = capitalize(role.name);
  const [Lines, Iterator] = [scope.claim(`${title}Lines`), scope.claim(`${title}Iterator`)];
  return { role, plan, title, Lines, field: `by${title}`, Iterator };
}

export function addPooledStore(file: SourceFile, plan: PooledPlan, shared: Shared): void {
  const { spec } = plan;
  const { row, column, value, generics } = shared;
  const [rows, columns] = [axisOf(file, row, plan.rows), axisOf(file, column, plan.columns)];
  const common: Common = {
    Store: shared.Store,
    generics,
    value,
    mutable: spec.mutability === "mutable",
    removes: plan.removes,
    sorted: spec.ordering === "sorted",
    crossed: columns.plan.keeps !== "nothing",
    twinned: columns.plan.keeps === "cells",
  };
  const countsColumns = columns.plan.words.includes("CELLS");
  const inRows = addLines(file, plan, { common, own: rows, across: columns });
  const inColumns = common.twinned && addLines(file, plan, { common, own: columns, across: rows });
  if (columns.plan.keeps === "keys") {
    const context = {
      ...addIndex(file, { common, own: columns, across: rows }),
      counts: countsColumns,
    };
    file.classes.push(file.fill<AxisContext & { counts: boolean }>("kinds/table/counts", context));
  }
  const store = file.fill<StoreContext>("kinds/table/store", {
    ...shared,
    ...common,
    axes: shared.axes.map((axis, i) => ({ ...axis, Iterator: [rows, columns][i]!.Iterator })),
    RowLines: rows.Lines,
    ColumnLines: columns.Lines,
    rowsByIds: rows.plan.byIds,
    columnsByIds: columns.plan.byIds,
    countsColumns,
    mirrorValue: lines(
      (inColumns || []).map(
        (place, i) =>
          `${cellAt(place, "to", "columns.")} = ${cellAt(inRows[i]!, "from", "rows.")}!;`,
      ),
    ),
  });
  file.classes.push(store);
}

interface AxisRequest {
  readonly common: Common;
  readonly own: Axis;
  readonly across: Axis;
}

function addIndex(file: SourceFile, { common, own, across }: AxisRequest): AxisContext {
  return {
    ...common,
    ...addKeyIndex(file, { key: own.role, plan: own.plan.index, words: own.plan.words }),
    Lines: own.Lines,
    Across: across.Lines,
    renumbers: common.removes && own.plan.byIds && across.plan.keeps === "cells",
  };
}

/** Adds an axis that holds cells, and gives the places of their values. */
function addLines(file: SourceFile, plan: PooledPlan, request: AxisRequest): readonly Place[] {
  const { spec } = plan;
  const { common, own, across } = request;
  const { words } = own.plan;
  const axis = addIndex(file, request);
  const pool = poolOf(file, plan, request);
  const types = `${own.role.type}, ${across.role.type}, ${common.value.type}`;
  const text = file.fill<LinesContext>("kinds/table/lines", {
    ...axis,
    ...pool,
    implements: common.sorted
      ? implementing(spec, [
          `SortedLines<${own.role.type}, ${across.role.type}>`,
          `SortedKeyStore<${own.role.type}>`,
        ])
      : "",
    Pool: file.addClass<PoolContext>("kinds/table/pool", `${own.title}Pool`, pool),
    Iterator: own.Iterator,
    Triple: `[${types}]`,
    crossField: across.field,
    OrderTree: common.sorted ? addCellOrder(file, plan, request) : "",
    pairGenerics: genericsOf(own.role, across.role),
    stamped: words.includes("STAMP"),
    USED: words.includes("USED") ? "USED" : "COUNT",
  });
  file.classes.push(text);
  return pool.cells.places["value"]!;
}

function poolOf(file: SourceFile, { cellWords }: PooledPlan, request: AxisRequest): PoolContext {
  const { common, own, across } = request;
  const { value } = common;
  const { byIds } = across.plan;
  const code = byIds ? roleOf(file, `${across.role.name} id`, ID) : across.role;
  const cells = tableOf(file, {
    groups: { cross: code, value },
    rows: { name: "cells", prefix: `${own.role.name} cell`, words: cellWords },
  });
  const [codes, values] = [cells.places["cross"]!, cells.places["value"]!];
  const copies = [
    ...cellWords.map((word) => {
      const from = cells.word(word, "from").replace("this.", "source.");
      return `${cells.word(word, "to")} = ${from}!;`;
    }),
    copyCells([...codes, ...values], ["from", "source."], ["to", "this."]),
  ];
  return {
    ...common,
    key: own.role,
    cross: across.role,
    code,
    byIds,
    finds: own.plan.words.includes("SLOTS"),
    poolGenerics: value.generics,
    cells,
    codes: storedIn(code, codes),
    values: storedIn(value, values),
    LIVE: cellWords[0] ?? "",
    copyCell: lines(copies),
  };
}

/** A tree of cells, by their own line's key and then by the one that crosses it. */
function addCellOrder(
  file: SourceFile,
  { spec }: PooledPlan,
  { own, across }: AxisRequest,
): string {
  const items = [own, across].map(({ role, plan }) => ({ label: role.name, type: plan.type }));
  const pair = roleOf(file, `${own.role.name} cell`, { kind: "tuple", items }, spec.rowOrder);
  return addTree(file, pair, { name: `${own.title}CellTree`, holdsIds: true });
}
