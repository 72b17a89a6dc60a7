import type { BimapSpec } from "../../spec/sibling-spec.js";
import type { TypeNode } from "../../spec/type-node.js";
import { MAP_ENTRY_BYTES, rowBytes } from "../footprint.js";
import { factsOf, unlimited, type KeyPlan } from "../key-plan.js";
import type { Section } from "../report.js";
import { BYTES_TITLE, indexBytes, indexSection, isNarrow, planIndex } from "./indexed.js";

/** The keys or the values. */
export interface SidePlan {
  readonly index: KeyPlan;
  readonly words: readonly string[];
  /** Each row has a copy of its partner. */
  readonly mirrors: boolean;
}

export interface Sides {
  readonly keys: SidePlan;
  readonly values: SidePlan;
}

export interface BimapPlan {
  readonly kind: "bimap";
  readonly spec: BimapSpec;
  /** Undefined if the bimap is two native `Map`s. */
  readonly sides: Sides | undefined;
}

export function planBimap(spec: BimapSpec): BimapPlan {
  const isNative = factsOf(spec.key).native && factsOf(spec.value).native;
  return { kind: "bimap", spec, sides: isNative ? undefined : planSides(spec) };
}

function planSides({ key, value, mutability, members, api }: BimapSpec): Sides {
  // Even loading a mutable bimap may give a key another value, which removes the old one.
  // In an immutable one, partners have the same id.
  const mutable = mutability === "mutable";
  function side(type: TypeNode, partner: TypeNode, isLookedUp: boolean): SidePlan {
    const index = planIndex(type, undefined, mutable);
    return {
      index: api === "listed" ? index : unlimited(factsOf(type), index),
      words: mutable ? ["PARTNER"] : [],
      mirrors: mutable && isLookedUp && (isNarrow(partner) || factsOf(partner).native),
    };
  }
  return { keys: side(key, value, true), values: side(value, key, members.includes("inverse")) };
}

export function describeBimap({ sides }: BimapPlan): string {
  return sides
    ? "Keys and values each have an index, and each row knows its partner in the other."
    : "Nothing here fits a typed array, so each direction is a native Map.";
}

export function explainBimap(plan: BimapPlan): Section[] {
  const { spec, sides } = plan;
  const bytesOf = (
    { index, words, mirrors }: SidePlan,
    type: TypeNode,
    partner: TypeNode,
  ): number => indexBytes(type, index, words) + (mirrors ? rowBytes(factsOf(partner)) : 0);
  const bytes = sides
    ? bytesOf(sides.keys, spec.key, spec.value) + bytesOf(sides.values, spec.value, spec.key)
    : 2 * MAP_ENTRY_BYTES;
  const indexes = sides && [
    indexSection("Keys", spec.key, sides.keys.index),
    indexSection("Values, which are the keys of the inverse", spec.value, sides.values.index),
  ];
  return [
    { title: `${spec.name}: ${spec.mutability} bimap`, rows: [describeBimap(plan)] },
    ...(indexes ?? []),
    { title: BYTES_TITLE, rows: [["an entry", `${bytes}`]] },
  ];
}
