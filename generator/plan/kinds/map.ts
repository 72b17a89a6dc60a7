import { needsOf } from "../../spec/members/index.js";
import type { MapSpec } from "../../spec/sibling-spec.js";
import type { TypeNode } from "../../spec/type-node.js";
import { describeKeys } from "../describe.js";
import { bytesPerKey, rowBytes } from "../footprint.js";
import { factsOf, keepsHash, planKeys, recycling, type KeyPlan } from "../key-plan.js";
import { columnList, type Section } from "../report.js";

/** How an iterator keeps its place when the map changes. Each is a template. */
export type MapCursor = "counting" | "epochs" | "stamps" | "searching";

/** Keys with one value each, in the same row. */
export interface RowsPlan {
  readonly keys: KeyPlan;
  /** The words that a row has besides its key and value. */
  readonly words: readonly string[];
}

export interface MapPlan extends RowsPlan {
  readonly kind: "map";
  readonly spec: MapSpec;
  /** A key can go. */
  readonly losesKeys: boolean;
  /** Absent if nothing iterates. */
  readonly cursor: MapCursor | undefined;
}

export const CHAIN_WORDS: readonly string[] = ["OLDER", "NEWER"];

export function planMap(spec: MapSpec): MapPlan {
  const needs = needsOf(spec);
  const mutable = spec.mutability === "mutable";
  const linked = spec.ordering === "access" || spec.maxSize !== undefined;
  const removes = linked || needs.has("removal");
  const plain = planKeys(factsOf(spec.key), spec.keyOrder, removes, mutable);
  const keys = linked ? recycling(plain) : plain;
  const losesKeys = removes || spec.members.includes("clear");
  const words = linked ? CHAIN_WORDS : removes ? ["LIVE"] : [];
  const cursor = !mutable || needs.has("iteration") ? cursorFor(keys, losesKeys) : undefined;
  return { kind: "map", spec, keys, words, losesKeys, cursor };
}

function cursorFor({ recycled, order }: KeyPlan, losesKeys: boolean): MapCursor {
  if (recycled) return "stamps";
  if (order === "tree") return "searching";
  return losesKeys ? "epochs" : "counting";
}

export function describeRows({ keys }: RowsPlan): string[] {
  const chain = "Rows are chained from the eldest to the newest, so that any can move or go.";
  return [
    ...describeKeys(keys),
    "A value lies beside its key, under the same id.",
    ...(keys.recycled ? [chain] : []),
  ];
}

/** The sections on layout and on memory that a map and a cache share. */
export function explainRows(
  plan: RowsPlan,
  spec: { readonly key: TypeNode; readonly value: TypeNode },
): { layout: Section[]; bytes: Section } {
  const [key, value] = [factsOf(spec.key), factsOf(spec.value)];
  const words = plan.words.length + Number(keepsHash(key, plan.keys));
  return {
    layout: [
      { title: "Layout", rows: describeRows(plan) },
      { title: "Keys", rows: [columnList(key)] },
      { title: "Values", rows: [columnList(value)] },
    ],
    bytes: {
      title: "Bytes per key, without spare room or what a reference points to",
      rows: [["with its value", `${bytesPerKey(key, plan.keys, words) + rowBytes(value)}`]],
    },
  };
}

export function explainMap(plan: MapPlan): Section[] {
  const { name, mutability, ordering, maxSize } = plan.spec;
  const { layout, bytes } = explainRows(plan, plan.spec);
  const bound = maxSize === undefined ? "" : `, maxSize ${maxSize}`;
  const stamps = ["more, once it has been iterated", ordering === "access" ? "8" : "4"] as const;
  return [
    { title: `${name}: ${mutability} map, ordering ${ordering}${bound}`, rows: [] },
    ...layout,
    plan.cursor === "stamps" ? { ...bytes, rows: [...bytes.rows, stamps] } : bytes,
  ];
}
