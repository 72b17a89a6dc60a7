import { BLOOM_FILTER_LAYOUT, type BloomFilterPlan } from "../../../plan/kinds/bloom-filter.js";
import { Hasher } from "../../../types/hasher.js";
import { fingerprintOf, signatureOf } from "../fingerprint.js";
import { roleOf, type Role } from "../role.js";
import type { KindSource, SourceFile } from "../source-file.js";
import { lines } from "../templates.js";
import { outlineOf, type Outline } from "./outline.js";

/** Names the frozen hash and the way that it picks bits. Another way would need another name. */
const HASH_VERSION = "hash 1";

const ABOUT =
  "Bloom filter: a small set that never misses an element that was put, but may claim one that was not.";

interface BloomFilterContext extends Outline {
  readonly element: Role;
  readonly countsBits: boolean;
  readonly hashLines: string;
  readonly fingerprint: string;
}

export function bloomFilterSource(file: SourceFile, plan: BloomFilterPlan): KindSource {
  const { spec, countsBits } = plan;
  const element = roleOf(file, "element", spec.element);
  const hasher = new Hasher("frozen");
  element.intrinsics.hash(element.intrinsics.encode("element", false), hasher);
  const text = file.fill<BloomFilterContext>("kinds/bloom-filter", {
    ...outlineOf(spec, { about: ABOUT, generics: "" }),
    element,
    countsBits,
    hashLines: lines(hasher.lines),
    fingerprint: fingerprintOf([spec.kind, HASH_VERSION, signatureOf(spec.element)]),
  });
  return { text, layout: BLOOM_FILTER_LAYOUT };
}
