// What the store of a table knows in either layout, and the native one.

import type { NativePlan, TablePlan } from "../../../plan/kinds/table.js";
import { needsOf } from "../../../spec/members/index.js";
import { capitalize } from "../../../types/code.js";
import type { Role } from "../role.js";
import type { SourceFile } from "../source-file.js";
import { NO_CODE } from "../templates.js";
import { implementing } from "./indexed.js";

/** The rows or the columns: *lines* with keys of one role, which those of the other cross. */
export interface Axis {
  readonly word: string;
  readonly Word: string;
  readonly key: Role;
  readonly cross: Role;
}

interface TableRoles {
  readonly row: Role;
  readonly column: Role;
  readonly value: Role;
  readonly generics: string;
}

export interface StoreContext extends TableRoles {
  readonly Store: string;
  readonly implements: string;
  readonly roles: readonly Role[];
  readonly mutable: boolean;
  /** It keeps something of the columns, and so has both axes. */
  readonly crossed: boolean;
  readonly axes: readonly Axis[];
  /** It is trimmed once it is loaded. */
  readonly trims: boolean;
}

interface NativeContext extends StoreContext {
  readonly Iterator: string;
  /** Some member asks for the number of cells, or walks them all. */
  readonly counted: boolean;
  readonly walksLines: boolean;
  readonly holdsUndefined: boolean;
  /** A statement that turns a `value` of -0 into 0. */
  readonly plainZero: string;
}

export function storeContext(file: SourceFile, plan: TablePlan, roles: TableRoles): StoreContext {
  const { spec, crossed } = plan;
  const { row, column, value } = roles;
  const mutable = spec.mutability === "mutable";
  const types = `${row.type}, ${column.type}, ${value.type}`;
  const axis = (key: Role, cross: Role): Axis => {
    return { word: key.name, Word: capitalize(key.name), key, cross };
  };
  const removes = needsOf(spec).has("removal");
  return {
    ...roles,
    Store: file.scope.claim("CellStore"),
    implements: implementing(spec, [
      `TableRows<${types}>, TableColumns<${types}>`,
      removes && `MutableTableRows<${types}>, MutableTableColumns<${column.type}>`,
      spec.ordering === "sorted" && `SortedTableRows<${row.type}, ${column.type}>`,
    ]),
    roles: [row, column, value],
    mutable,
    crossed,
    axes: crossed ? [axis(row, column), axis(column, row)] : [axis(row, column)],
    trims: !mutable && plan.layout === "pooled",
  };
}

const COUNTING = ["size", "isEmpty", "iterator", "forEach", "removeIf"];
const WALKING = ["forEachInRow", "forEachInColumn"];

export function addNativeStore(file: SourceFile, { spec }: NativePlan, store: StoreContext): void {
  const hasAny = (names: readonly string[]): boolean =>
    needsOf(spec).has("views") || names.some((name) => spec.members.includes(name));
  const stored = store.value.intrinsics.copy("value", false);
  const text = file.fill<NativeContext>("kinds/table/native", {
    ...store,
    Iterator: file.scope.claim("CellIterator"),
    counted: hasAny(COUNTING),
    walksLines: hasAny(WALKING),
    holdsUndefined: spec.value.kind !== "scalar",
    plainZero: stored === "value" ? NO_CODE : `value = ${stored}; // 0 for -0`,
  });
  file.classes.push(text);
}
