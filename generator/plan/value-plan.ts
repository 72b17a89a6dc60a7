import type { CollectionKind } from "../spec/spec.js";
import { isBoxed } from "../types/column.js";
import type { Type } from "../types/type.js";
import { planKeys, type KeyPlan } from "./key-plan.js";

/** What a key's values are to a store. `set` keeps insertion order too, as that costs nothing. */
export type Discipline = "list" | "set" | "sorted";

/** Up to this many pairs stay in the small form. */
export const MAX_FEW_PAIRS = 32;

export type ValuePlan = NativePlan | PoolPlan | LinkedPlan | PackedPlan;

/** A native `Map` holds an array or a `Set` for each key. */
export interface NativePlan {
  readonly layout: "native";
  readonly discipline: Discipline;
  /** Even a few values are in a `Set`. */
  readonly onlySets: boolean;
}

/** The values of each key are a run in one moving pool. */
export interface PoolPlan {
  readonly layout: "pool";
  readonly discipline: Discipline;
  /** The most values of a set in the pool. A key with more has an index, or a tree, of its own. */
  readonly shortLimit: number;
  readonly longSet: KeyPlan;
  /** A row has a word for the free cells of its run, as those do not follow from its count. */
  readonly hasSpare: boolean;
  /** That word also tells a walk over the key that a value has gone. */
  readonly stamps: boolean;
  /** A lone value stays in its key's row. */
  readonly inline: boolean;
}

export interface LinkedPlan {
  readonly layout: "linked";
  readonly discipline: Discipline;
}

export interface PackedPlan {
  readonly layout: "packed";
  readonly discipline: Discipline;
  /** The most values of a set that are scanned. */
  readonly shortLimit: number;
  /** The rows are the table, and no key index finds them. */
  readonly byKey: boolean;
}

/** What the owner of a pool does with it. */
export interface PoolUse {
  /** It removes single values, or trims. */
  readonly shifts: boolean;
  readonly stamps: boolean;
  /** Each value has another cell beside it. */
  readonly hasExtra?: boolean;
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

export function planPool(type: Type, discipline: Discipline, use: PoolUse): PoolPlan {
  const longSet = planKeys(type, undefined, use.shifts, true);
  return {
    layout: "pool",
    discipline,
    shortLimit: shortLimitOf(type, discipline),
    // Few keys have a long run, so it does without the code for close values.
    longSet: longSet.home === "close" ? { ...longSet, home: "hash" } : longSet,
    hasSpare: use.shifts || use.stamps,
    stamps: use.stamps,
    inline: type.columnar === "Int32Array" && use.hasExtra !== true,
  };
}
