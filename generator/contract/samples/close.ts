// Samples of integers that lie close together, as ids and the cells of a grid do.

import type { TypeNode } from "../../spec/type-node.js";
import { scalarNamed } from "../../types/scalars/index.js";
import { scalarSampler } from "./leaves.js";
import { structSampler, tupleSampler } from "./records.js";
import type { Sampler } from "./sampler.js";

/** Where in its type's range a stretch of integers lies. */
export const PLACES = ["bottom", "middle", "top"] as const;

export type Place = (typeof PLACES)[number];

/** Samples 0 and 1 are the ends of the type's range. The others fill a stretch from both its ends. */
function stretchOf(type: TypeNode, count: number, place: Place): Sampler | undefined {
  if (type.kind === "named") return stretchOf(type.shape, count, place);
  if (type.kind !== "scalar" || !/^u?int(8|16|32)$/.test(type.name)) return undefined;
  const scalar = scalarNamed(type.name);
  const wide = scalar.samples.ascending(4).map(Number);
  const [min, max] = [Math.min(...wide), Math.max(...wide)];
  const length = Math.min(count, 200);
  const room = max - min - 1 - length;
  const first = min + 1 + Math.floor((room * PLACES.indexOf(place)) / 2);
  const ascending = (): number[] => [min, ...Array.from({ length }, (_, i) => first + i), max];
  return scalarSampler({ ...scalar, samples: { ...scalar.samples, ascending } }, count);
}

/** Undefined unless the type is a small integer, or a struct or tuple of up to three. */
export function closeSampler(type: TypeNode, place: Place): Sampler | undefined {
  if (type.kind === "named") return closeSampler(type.shape, place);
  if (type.kind !== "struct" && type.kind !== "tuple") return stretchOf(type, 200, place);
  const fields = type.kind === "struct" ? type.fields : [];
  const parts = type.kind === "struct" ? type.fields : type.items;
  const side = Math.round(200 ** (1 / parts.length));
  const samplers = parts.flatMap((part) => stretchOf(part.type, side, place) ?? []);
  if (parts.length > 3 || samplers.length < parts.length) return undefined;
  const count = (side + 2) ** parts.length;
  if (type.kind === "tuple") return tupleSampler(samplers, count);
  return structSampler(
    fields.map((field, i) => ({ ...field, sampler: samplers[i]! })),
    count,
  );
}

/** Whether a sample of those has an end of a range in it. */
export function isFar({ parts }: Sampler, index: number): boolean {
  return parts ? parts.some((part) => part.indexIn(index) < 2) : index < 2;
}
