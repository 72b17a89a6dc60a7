import { needsOf } from "../../spec/members/index.js";
import type { BloomFilterSpec } from "../../spec/sibling-spec.js";
import type { Section } from "../report.js";

export interface BloomFilterPlan {
  readonly kind: "bloom-filter";
  readonly spec: BloomFilterSpec;
  /** It keeps count of the bits that are set. */
  readonly countsBits: boolean;
}

export const BLOOM_FILTER_LAYOUT: readonly string[] = [
  "One Int32Array holds the bits, and no element is kept.",
  "A 64-bit hash with a fixed seed, inlined field by field, picks an element's bits.",
];

export function planBloomFilter(spec: BloomFilterSpec): BloomFilterPlan {
  return { kind: "bloom-filter", spec, countsBits: needsOf(spec).has("tally") };
}

export function explainBloomFilter({ spec }: BloomFilterPlan): Section[] {
  const sizeAt = (rate: number): readonly [string, string] => {
    const hashes = Math.round(-Math.log2(rate));
    const bytes = -hashes / Math.log1p(-(rate ** (1 / hashes))) / 8;
    return [`${100 * rate}% false positives`, `${bytes.toFixed(2)}, with ${hashes} hashes`];
  };
  return [
    { title: `${spec.name}: bloom-filter`, rows: [] },
    { title: "Bits", rows: BLOOM_FILTER_LAYOUT },
    { title: "Bytes per expected element", rows: [0.03, 0.01, 0.001].map(sizeAt) },
  ];
}
