import type { CollectionKind } from "../spec/spec.js";
import { isBoxed } from "../types/column.js";
import type { Type } from "../types/type.js";
import { planKeys, type KeyPlan } from "./key-plan.js";

/** What a key's values are to a store. `set` keeps insertion order too, as that costs nothing. */
export type Discipline = "list" | "set" | "sorted";

/** Up to this many pairs stay in the small form. */
export const MOST_FEW = 16;

export type ValuePlan = AppendedPlan | NativePlan | RunsPlan | LinkedPlan | PackedPlan;

/** Lists from which nothing is removed. */
export interface AppendedPlan {
  readonly layout: "appended";
  readonly discipline: Discipline;
}

/** Each key has a plain array or a `Set`. */
export interface NativePlan {
  readonly layout: "native";
  readonly discipline: Discipline;
  /** A native `Map` holds the keys, and not a key index. */
  readonly mapsKeys: boolean;
  /** Single values can be removed. */
  readonly shifts: boolean;
  /** Even a few values are in a `Set`. */
  readonly onlySets?: boolean;
}

export interface RunsPlan {
  readonly layout: "runs";
  readonly discipline: Discipline;
  /** The most values in a run of the pool. */
  readonly shortLimit: number;
  /** A lone value stays in its key's row. */
  readonly inline: boolean;
  /** The index of a long run of a set. */
  readonly longSet: KeyPlan;
}

export interface LinkedPlan {
  readonly layout: "linked";
  readonly discipline: Discipline;
  /** Each key has a word of bits that its values set. */
  readonly filtered: boolean;
}

export interface PackedPlan {
  readonly layout: "packed";
  readonly discipline: Discipline;
  /** The most values of a set that are scanned. */
  readonly shortLimit: number;
}

export function disciplineOf(collection: CollectionKind): Discipline {
  if (collection === "list") return "list";
  return collection === "sorted-set" ? "sorted" : "set";
}

/** A set scans longer runs where comparing is one machine instruction. */
export function shortLimitOf(type: Type, discipline: Discipline): number {
  if (discipline !== "set") return 128;
  return isBoxed(type) ? 16 : 64;
}

export function planRuns(type: Type, discipline: Discipline): RunsPlan {
  return {
    layout: "runs",
    discipline,
    shortLimit: shortLimitOf(type, discipline),
    inline: type.columnar === "Int32Array",
    longSet: planKeys(type, undefined, true),
  };
}

/** A filter pays where a hash is cheap, which that of a reference is not. */
export function planLinked(type: Type, discipline: Discipline): LinkedPlan {
  return { layout: "linked", discipline, filtered: discipline === "set" && !isBoxed(type) };
}
