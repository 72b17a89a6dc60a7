import { needsOf, type Need } from "../../spec/members/index.js";
import type { TableSpec } from "../../spec/sibling-spec.js";
import type { TypeNode } from "../../spec/type-node.js";
import { isBoxed } from "../../types/column.js";
import { describeKeys } from "../describe.js";
import { columnBytes, MAP_ENTRY_BYTES } from "../footprint.js";
import { factsOf, planKeys, unlimited, unordered, type KeyPlan } from "../key-plan.js";
import { columnList, type Section } from "../report.js";
import { planPool, type PoolPlan } from "../value-plan.js";
import { BYTES_TITLE, indexBytes, indexSection, isNarrow } from "./indexed.js";

/** The rows or the columns. */
export interface AxisPlan {
  readonly type: TypeNode;
  readonly isNarrow: boolean;
  readonly index: KeyPlan;
  /** The rows always keep the cells. The columns keep what the members need. */
  readonly keeps: "cells" | "keys" | "nothing";
  /** A cell in the other axis holds the id of such a line, and not its key. */
  readonly byIds: boolean;
  /** The type of what it holds, and the pool of those in the other axis. */
  readonly crossing: TypeNode;
  readonly pool: PoolPlan;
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
  /** Cells can go: by a member, or because a column had no room for one. */
  readonly removes: boolean;
  /** The columns keep no cells, but count them. */
  readonly counts: boolean;
  /** One class serves for the rows and for the columns. */
  readonly isSymmetric: boolean;
  readonly rows: AxisPlan;
  readonly columns: AxisPlan;
}

const ID: TypeNode = { kind: "scalar", name: "int32" };

/** Up to this many cells of a line lie in the pool. Scanning them beats the trip to a table of their own. */
const MOST_SHORT = 128;

/** The members that walk the rows. */
const WALKS = ["iterator", "forEach", "removeIf", "containsValue"];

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
  const [mutable, isSorted] = [spec.mutability === "mutable", spec.ordering === "sorted"];
  const keeps = keptByColumns(spec, needs);
  const showsColumns = keeps === "cells" || needs.has("columnIndex");
  const removes = needs.has("removal") || (mutable && showsColumns);
  const use = {
    shifts: removes || !mutable || spec.members.includes("trimToSize"),
    stamps: mutable && needs.has("iteration"),
    hasExtra: true,
  };
  const walks = needs.has("views") || WALKS.some((name) => spec.members.includes(name));
  const axis = (name: "row" | "column", own: AxisPlan["keeps"], isHeld: boolean): AxisPlan => {
    const [type, facts] = [spec[name], factsOf(spec[name])];
    // An id says nothing of the order.
    const byIds = isHeld && !isSorted && !isNarrow(type);
    const crossing = byIds ? ID : type;
    const pool = planPool(factsOf(crossing), isSorted ? "sorted" : "set", use);
    // An immutable class is built as a mutable one is, and then trimmed.
    let index = planKeys(facts, own === "cells" ? spec[`${name}Order`] : undefined, removes, true);
    if (spec.api !== "listed") index = unlimited(facts, index);
    if (!walks && isNarrow(type)) index = unordered(facts, index);
    return {
      type,
      isNarrow: isNarrow(type),
      index,
      keeps: own,
      byIds,
      crossing,
      pool: { ...pool, shortLimit: MOST_SHORT, longSet: { ...pool.longSet, removable: removes } },
    };
  };
  const sameAxes = (field: "" | "Order"): boolean =>
    JSON.stringify(spec[`row${field}`]) === JSON.stringify(spec[`column${field}`]);
  return {
    kind: "table",
    layout: "pooled",
    crossed: keeps !== "nothing",
    spec,
    removes,
    counts: keeps === "keys" && (removes || showsColumns),
    isSymmetric: keeps === "cells" && sameAxes("") && sameAxes("Order"),
    rows: axis("row", "cells", keeps === "cells"),
    columns: axis("column", keeps, true),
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
  const finding =
    spec.ordering === "sorted"
      ? "is kept in order there, and a longer one has a B+tree"
      : "is scanned for a cell, and a longer one has a hash table";
  return [
    `The cells of a row lie side by side in one pool, each with its column${columns.byIds ? "'s id" : ""} and its value.`,
    `A row of up to ${columns.pool.shortLimit} ${finding}.`,
    ...(columns.keeps === "cells"
      ? ["A second pool has copies of the cells, column by column."]
      : []),
  ];
}

/** In a short row. */
function bytesPerCell({ spec, rows, columns }: PooledPlan): number {
  const inPool = ({ crossing }: AxisPlan): number =>
    columnBytes(factsOf(crossing)) + columnBytes(factsOf(spec.value));
  return inPool(columns) + (columns.keeps === "cells" ? inPool(rows) : 0);
}

export function explainTable(plan: TablePlan): Section[] {
  const { spec } = plan;
  return [
    { title: `${spec.name}: ${spec.mutability} table, ordering ${spec.ordering}`, rows: [] },
    ...(plan.layout === "native" ? explainNative(plan) : explainPooled(plan)),
  ];
}

/** A `Map` without its entries. */
const MAP_BYTES = 72;

function explainNative(plan: NativePlan): Section[] {
  const line = `${MAP_ENTRY_BYTES + MAP_BYTES}`;
  return [
    { title: "Cells", rows: describeMaps(plan) },
    {
      title: BYTES_TITLE,
      rows: [
        ["a cell", `${MAP_ENTRY_BYTES * (plan.crossed ? 2 : 1)}`],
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
  const wordsOf = (keeps: AxisPlan["keeps"]): string[] =>
    keeps === "cells"
      ? ["COUNT", "START", ...(rows.pool.hasSpare ? ["SPARE"] : [])]
      : plan.counts
        ? ["COUNT"]
        : [];
  return [
    ...axes.map(({ title, type, index }) => indexSection(title, type, index)),
    { title: "Cells", rows: [...describeCells(plan), columnList(factsOf(spec.value))] },
    {
      title: BYTES_TITLE,
      rows: [
        ["a cell", `${bytesPerCell(plan)}`],
        [
          "more, in a long row or column",
          spec.ordering === "sorted" ? "4" : plan.removes ? "12" : "8",
        ],
        ...axes.map(
          ({ one, type, index, keeps }) =>
            [one, `${indexBytes(type, index, wordsOf(keeps))}`] as const,
        ),
      ],
    },
  ];
}
