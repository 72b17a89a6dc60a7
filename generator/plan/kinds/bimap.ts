import type { BimapSpec } from "../../spec/sibling-spec.js";
import type { TypeNode } from "../../spec/type-node.js";
import { rowBytes } from "../footprint.js";
import { factsOf, type KeyPlan } from "../key-plan.js";
import type { Section } from "../report.js";
import { BYTES_TITLE, indexBytes, indexSection, isNarrow, planIndex } from "./indexed.js";

/** The keys or the values. */
export interface SidePlan {
  readonly index: KeyPlan;
  readonly words: readonly string[];
  /** Each row has a copy of its partner. */
  readonly mirrors: boolean;
}

export interface BimapPlan {
  readonly kind: "bimap";
  readonly spec: BimapSpec;
  readonly keys: SidePlan;
  readonly values: SidePlan;
}

export const BIMAP_LAYOUT =
  "Keys and values each have an index, and each row knows its partner in the other.";

export function planBimap(spec: BimapSpec): BimapPlan {
  // Even loading a mutable bimap may give a key another value, which removes the old one.
  // In an immutable one, partners have the same id.
  const mutable = spec.mutability === "mutable";
  const side = (type: TypeNode, partner: TypeNode): SidePlan => ({
    index: planIndex(type, undefined, mutable),
    words: mutable ? ["PARTNER"] : [],
    mirrors: mutable && (isNarrow(partner) || factsOf(partner).native === true),
  });
  return {
    kind: "bimap",
    spec,
    keys: side(spec.key, spec.value),
    values: side(spec.value, spec.key),
  };
}

export function explainBimap({ spec, keys, values }: BimapPlan): Section[] {
  const bytesOf = (
    { index, words, mirrors }: SidePlan,
    type: TypeNode,
    partner: TypeNode,
  ): number => indexBytes(type, index, words) + (mirrors ? rowBytes(factsOf(partner)) : 0);
  const bytes = bytesOf(keys, spec.key, spec.value) + bytesOf(values, spec.value, spec.key);
  return [
    { title: `${spec.name}: ${spec.mutability} bimap`, rows: [BIMAP_LAYOUT] },
    indexSection("Keys", spec.key, keys.index),
    indexSection("Values, which are the keys of the inverse", spec.value, values.index),
    { title: BYTES_TITLE, rows: [["an entry", `${bytes}`]] },
  ];
}
