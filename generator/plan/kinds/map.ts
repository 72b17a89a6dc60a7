import type { MapSpec } from "../../spec/sibling-spec.js";
import type { TypeNode } from "../../spec/type-node.js";
import { bigO, keyTerms } from "../costs.js";
import { describeKeys } from "../describe.js";
import { bytesPerKey, rowBytes } from "../footprint.js";
import { factsOf, keepsHash, planKeys, recycling, type KeyPlan } from "../key-plan.js";
import { columnList, type Section } from "../report.js";

/** What gives a map's rows their order. */
export type MapLayout = "arrival" | "linked" | "tree" | "fixed";

/** Keys with one value each, in the same row. */
export interface RowsPlan {
  readonly keys: KeyPlan;
  /** The words that a row has besides its key and value. */
  readonly words: readonly string[];
}

export interface MapPlan extends RowsPlan {
  readonly kind: "map";
  readonly spec: MapSpec;
  readonly layout: MapLayout;
}

export const CHAIN_WORDS: readonly string[] = ["OLDER", "NEWER"];

export function planMap(spec: MapSpec): MapPlan {
  const layout = layoutOf(spec);
  const keys = planKeys(factsOf(spec.key), spec.keyOrder, layout !== "fixed");
  if (layout !== "linked") {
    return { kind: "map", spec, layout, keys, words: layout === "fixed" ? [] : ["LIVE"] };
  }
  return { kind: "map", spec, layout, keys: recycling(keys), words: CHAIN_WORDS };
}

function layoutOf({ mutability, ordering, maxSize }: MapSpec): MapLayout {
  if (mutability === "immutable") return "fixed";
  if (ordering === "sorted") return "tree";
  return ordering === "access" || maxSize !== undefined ? "linked" : "arrival";
}

export function mapCosts({ keys }: MapPlan): { find: string; change: string } {
  const { find, change } = keyTerms(keys);
  return { find: bigO(find), change: bigO(change) };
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
  const { find, change } = mapCosts(plan);
  const { layout, bytes } = explainRows(plan, plan.spec);
  const bound = maxSize === undefined ? "" : `, maxSize ${maxSize}`;
  const changes = mutability === "mutable" ? [["set, delete", change] as const] : [];
  const stamps = ["more, once it has been iterated", ordering === "access" ? "8" : "4"] as const;
  return [
    { title: `${name}: ${mutability} map, ordering ${ordering}${bound}`, rows: [] },
    ...layout,
    { title: "Cost, on average", rows: [["get, has, peek", find], ...changes] },
    plan.layout === "linked" ? { ...bytes, rows: [...bytes.rows, stamps] } : bytes,
  ];
}
