import type { KeyPlan } from "../../../plan/key-plan.js";
import { constantCase, generics } from "../../../types/code.js";
import type { ColumnIo } from "../column-io.js";
import type { Role } from "../role.js";
import type { SourceFile } from "../source-file.js";
import type { Marking } from "./live.js";

/** What the template of any multimap's store knows. */
export interface StoreContext extends Marking {
  readonly key: Role;
  readonly value: Role;
  readonly generics: string;
  readonly mutable: boolean;
  /** Pairs can be added once it is built. */
  readonly grows: boolean;
  /** It can tell which key has changed. */
  readonly stamps: boolean;
  /** Its keys or its values have them. */
  readonly hasStandIns: boolean;
  readonly isList: boolean;
  readonly isIndexed: boolean;
  /** Adding a key may change the ids of the others, though none was removed. */
  readonly isPlaced: boolean;
  readonly sortedValues: boolean;
  readonly sortedKeys: boolean;
  /** It keeps the pairs in order of arrival. */
  readonly linked: boolean;
  /** The type of its constructor's argument, if it has one. */
  readonly comparators: string | false;
  /** Each pair keeps its own spelling of the key, which these pass on. */
  readonly spelling: { readonly parameter: string; readonly argument: string };
  readonly implements: string;
  readonly shape: string;
  readonly keyColumn: ColumnIo;
  readonly valueColumn: ColumnIo;
  readonly SpanVisitor: string;
}

/** What every store is made from. */
export interface StoreRequest {
  readonly Class: string;
  readonly keyPlan: KeyPlan;
  readonly context: StoreContext;
  /** What the names of the indexes' members end with. */
  readonly indexes: readonly string[];
}

export interface StoreNames {
  readonly Store: string;
  /** The class that makes the views, which the store may extend. */
  readonly Viewed: string;
}

/** What `values/reads` and `values/writes` know besides. */
export interface AccessContext {
  /** Code for the column of a span from the locals that hold the pool, if it can be lent. */
  readonly lent: string | false;
  /** The method that gives the span of an id. */
  readonly spanAt: "cellsAt" | "lentSpan" | "copiedSpan";
  /** Removing a value moves those after it. */
  readonly shifts: boolean;
  /** The values that a test was shown can be stored again as they are. */
  readonly filters: boolean;
  readonly replacesInPlace: boolean;
  /** The method that adds a value to a key that is there, and the first position under `id`. */
  readonly addTo: "addTo" | "append";
  readonly firstPosition: string;
  /** A walk may have to go from position to position, as some values do not lie side by side. */
  readonly steps: boolean;
  readonly ordersKeysByPairs: boolean;
}

/** For a store whose pool has these columns. `hasCells` if `cellsAt` serves every key. */
export function accessTo(
  { valueColumn, isList, linked, isIndexed, value, hasMarks }: StoreContext,
  columns: readonly string[] | undefined,
  hasCells: boolean,
): AccessContext {
  const lent = columns !== undefined && valueColumn.lend(columns);
  return {
    lent,
    spanAt: !lent
      ? "copiedSpan"
      : hasCells && !hasMarks && lent === "values"
        ? "cellsAt"
        : "lentSpan",
    shifts: isList && !linked,
    filters:
      isList && !linked && !hasMarks && !value.intrinsics.copied && !value.intrinsics.spelled,
    replacesInPlace: isList && linked,
    addTo: isList && !linked && !isIndexed ? "append" : "addTo",
    steps: !hasCells,
    ordersKeysByPairs: isList && linked,
    firstPosition: hasCells ? "0" : "this.firstPosition(id)",
  };
}

export function genericsOf(...roles: readonly Role[]): string {
  return generics(...roles.map((role) => role.intrinsics.parameters));
}

/** Declares the most values in a short run, and gives the constant's name. */
export function shortLimitConstant(
  file: SourceFile,
  value: Role,
  plan: { shortLimit: number },
): string {
  const name = file.member(constantCase(["most short", `${value.name}s`]));
  file.scope.declare(`const ${name} = ${plan.shortLimit};`);
  return name;
}
