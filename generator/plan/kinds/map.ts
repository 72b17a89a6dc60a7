import { needsOf } from "../../spec/members/index.js";
import type { MapSpec } from "../../spec/sibling-spec.js";
import type { TypeNode } from "../../spec/type-node.js";
import { fitsWord, isBoxed } from "../../types/column.js";
import { describeKeys } from "../describe.js";
import { bytesPerKey, MAP_ENTRY_BYTES, rowBytes } from "../footprint.js";
import {
  factsOf,
  keepsHash,
  planKeys,
  recycling,
  unlimited,
  unordered,
  type KeyPlan,
} from "../key-plan.js";
import { columnList, type Section } from "../report.js";

/** How an iterator keeps its place when the map changes. Each is a template. */
export type MapCursor = "counting" | "epochs" | "stamps" | "searching";

/** Keys with one value each, in the same row. */
export interface RowsPlan {
  readonly keys: KeyPlan;
  /** The words that a row has besides its key and value. */
  readonly words: readonly string[];
}

export interface MapPlan {
  readonly kind: "map";
  readonly spec: MapSpec;
  /** Absent if the entries lie in a native `Map`. */
  readonly rows: RowsPlan | undefined;
  /** A key can go, or get another id. */
  readonly movesKeys: boolean;
  /** Absent if nothing iterates over rows. */
  readonly cursor: MapCursor | undefined;
}

export const CHAIN_WORDS: readonly string[] = ["OLDER", "NEWER"];

const WALKS = ["keys", "values", "entries", "iterator", "forEach"];

/** A table has free rows, which cost too much once a key and its value have more bytes than this. */
export const WIDEST_TABLE_ROW = 32;

export function planMap(spec: MapSpec): MapPlan {
  const key = factsOf(spec.key);
  const linked = spec.ordering === "access" || spec.maxSize !== undefined;
  const removes = linked || needsOf(spec).has("removal");
  const plain = planKeys(key, spec.keyOrder, removes, spec.mutability === "mutable");
  let keys = spec.api === "listed" || isBoxed(factsOf(spec.value)) ? plain : unlimited(key, plain);
  if (linked) keys = recycling(keys);
  else if (isNative(spec, keys))
    return { kind: "map", spec, rows: undefined, movesKeys: false, cursor: undefined };
  else if (suitsTable(spec, keys)) keys = unordered(key, keys);
  return {
    kind: "map",
    spec,
    rows: { keys, words: linked ? CHAIN_WORDS : removes ? ["LIVE"] : [] },
    movesKeys: removes || hasAny(spec, "clear"),
    cursor: hasAny(spec, ...WALKS) ? cursorFor(keys) : undefined,
  };
}

function hasAny({ members }: MapSpec, ...names: string[]): boolean {
  return names.some((name) => members.includes(name));
}

/** A table gains where keys come and go. Where they only come, slots are quicker to fill. */
function suitsTable(spec: MapSpec, { removable }: KeyPlan): boolean {
  const bytes = rowBytes(factsOf(spec.key)) + rowBytes(factsOf(spec.value));
  return removable && bytes <= WIDEST_TABLE_ROW && !hasAny(spec, ...WALKS, "toString", "toJSON");
}

/** Whether a `Map` finds the keys, and columns would do nothing for the values. */
function isNative(spec: MapSpec, { way, order }: KeyPlan): boolean {
  const value = factsOf(spec.value.kind === "nullable" ? spec.value.inner : spec.value);
  const [column, ...others] = value.columns;
  if ((way !== "map" && way !== "text") || order !== "arrival" || others.length > 0) return false;
  if (isBoxed(value)) return true;
  // In a column, `merge` changes a value with one look-up and not two.
  if (value.copied || hasAny(spec, "merge")) return false;
  return way === "map" || (spec.api === "listed" && fitsWord(column!.storage));
}

export function cursorFor({ recycled, order, removable }: KeyPlan): MapCursor {
  if (recycled) return "stamps";
  if (order === "tree") return "searching";
  return removable ? "epochs" : "counting";
}

export function describeRows(plan: RowsPlan | undefined): string[] {
  if (plan === undefined) return ["A native Map holds the entries."];
  const chain = "Rows are chained from the eldest to the newest, so that any can move or go.";
  return [
    ...describeKeys(plan.keys),
    "A value lies beside its key, under the same id.",
    ...(plan.keys.recycled ? [chain] : []),
  ];
}

/** The sections on layout and on memory that a map and a cache share. */
export function explainRows(
  plan: RowsPlan | undefined,
  spec: { readonly key: TypeNode; readonly value: TypeNode },
): { layout: Section[]; bytes: Section } {
  const [key, value] = [factsOf(spec.key), factsOf(spec.value)];
  const bytesOf = ({ keys, words }: RowsPlan): number =>
    bytesPerKey(key, keys, words.length + Number(keepsHash(key, keys))) + rowBytes(value);
  const columns = [
    { title: "Keys", rows: [columnList(key)] },
    { title: "Values", rows: [columnList(value)] },
  ];
  return {
    layout: [{ title: "Layout", rows: describeRows(plan) }, ...(plan ? columns : [])],
    bytes: {
      title: "Bytes per key, without spare room or what a reference points to",
      rows: [["with its value", `${plan ? bytesOf(plan) : MAP_ENTRY_BYTES}`]],
    },
  };
}

export function explainMap(plan: MapPlan): Section[] {
  const { name, mutability, ordering, maxSize } = plan.spec;
  const { layout, bytes } = explainRows(plan.rows, plan.spec);
  const bound = maxSize === undefined ? "" : `, maxSize ${maxSize}`;
  const stamps = ["more, once it has been iterated", ordering === "access" ? "8" : "4"] as const;
  return [
    { title: `${name}: ${mutability} map, ordering ${ordering}${bound}`, rows: [] },
    ...layout,
    plan.cursor === "stamps" ? { ...bytes, rows: [...bytes.rows, stamps] } : bytes,
  ];
}
