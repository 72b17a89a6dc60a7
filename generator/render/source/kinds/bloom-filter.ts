import { BLOOM_FILTER_LAYOUT, type BloomFilterPlan } from "../../../plan/kinds/bloom-filter.js";
import { commentLines } from "../../../types/code.js";
import { Hasher } from "../../../types/hasher.js";
import { fingerprintOf, signatureOf } from "../fingerprint.js";
import { roleOf } from "../role.js";
import type { KindSource, SourceFile } from "../source-file.js";
import { lines } from "../templates.js";

/** Names the frozen hash and the way that it picks bits. Another way would need another name. */
const HASH_VERSION = "hash 1";

const ABOUT =
  "A Bloom filter: a small set that never misses an element that was put, but may claim one that was not.";

export function bloomFilterSource(file: SourceFile, { spec }: BloomFilterPlan): KindSource {
  const element = roleOf(file, "element", spec.element);
  const hasher = new Hasher("frozen");
  element.intrinsics.hash(element.intrinsics.encode("element", false), hasher);
  const text = file.fill("kinds/bloom-filter", {
    element,
    doc: commentLines(spec.doc ?? ABOUT),
    hashLines: lines(hasher.lines),
    fingerprint: fingerprintOf([spec.kind, HASH_VERSION, signatureOf(spec.element)]),
  });
  return { text, layout: BLOOM_FILTER_LAYOUT };
}
