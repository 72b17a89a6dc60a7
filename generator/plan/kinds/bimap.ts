import type { BimapSpec } from "../../spec/sibling-spec.js";
import { rowBytes } from "../footprint.js";
import { factsOf, type KeyPlan } from "../key-plan.js";
import type { Section } from "../report.js";
import { BYTES_TITLE, indexBytes, indexSection, isNarrow, planIndex } from "./indexed.js";

export interface BimapPlan {
  readonly kind: "bimap";
  readonly spec: BimapSpec;
  readonly keys: KeyPlan;
  readonly values: KeyPlan;
}

export const SIDE_WORDS: readonly string[] = ["PARTNER"];

export const BIMAP_LAYOUT =
  "Keys and values each have an index, and each row names its partner in the other.";

export function planBimap(spec: BimapSpec): BimapPlan {
  return { kind: "bimap", spec, keys: planIndex(spec.key), values: planIndex(spec.value) };
}

export function explainBimap({ spec, keys, values }: BimapPlan): Section[] {
  const copies = [spec.key, spec.value].filter(isNarrow).map((type) => rowBytes(factsOf(type)));
  const indexes =
    indexBytes(spec.key, keys, SIDE_WORDS) + indexBytes(spec.value, values, SIDE_WORDS);
  const bytes = copies.reduce((sum, copy) => sum + copy, indexes);
  return [
    { title: `${spec.name}: ${spec.mutability} bimap`, rows: [BIMAP_LAYOUT] },
    indexSection("Keys", spec.key, keys),
    indexSection("Values, which are the keys of the inverse", spec.value, values),
    {
      title: "Cost, on average and in either direction",
      rows: [
        ["get, has, containsValue", "O(1)"],
        ...(spec.mutability === "mutable" ? [["put, forcePut, delete", "O(1)"] as const] : []),
      ],
    },
    { title: BYTES_TITLE, rows: [["an entry", `${bytes}`]] },
  ];
}
