// The hash of a Bloom filter, and how it picks bits.

import { lowerCodeAt } from "./comparing.js";

// This hash is part of the stored format, so no constant or step of it may change. Its state has
// 64 bits: `hash`, which each function takes and gives, and `WIDE[0]`.
export const FROZEN_SEED = 0x243f6a88;
export const FROZEN_WIDE_SEED = 0x13198a2e;
export const WIDE = /* @__PURE__ */ new Int32Array(1);

/** Eight bytes through which a wide number is read as two words, alike on every machine. */
export const EIGHT_BYTES = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

export function stirNarrow(hash: number, word: number): number {
  hash = Math.imul(hash ^ word, 0x2c1b3c6d);
  return hash ^ (hash >>> 15);
}

/** The wide half sums up every state of the narrow one, so it stays apart when those collide. */
export function stirWide(wide: number, hash: number): number {
  wide = Math.imul(wide + hash, 0x297a2d39);
  return wide ^ (wide >>> 13);
}

export function frozenMix(hash: number, word: number): number {
  hash = stirNarrow(hash, word);
  WIDE[0] = stirWide(WIDE[0]!, hash);
  return hash;
}

/** Each bit of `hash` reaches every bit of the result. */
export function frozenFinish(hash: number): number {
  hash = Math.imul(hash ^ (hash >>> 16), 0x21f0aaad);
  hash = Math.imul(hash ^ (hash >>> 15), 0x735a2d97);
  return hash ^ (hash >>> 15);
}

export function frozenMixFloat(hash: number, float: number): number {
  // NaN has many bit patterns, and zero has two.
  if (Number.isNaN(float)) return frozenMix(frozenMix(hash, 0x7ff80000), 0);
  EIGHT_BYTES.setFloat64(0, float + 0);
  return frozenMix(frozenMix(hash, EIGHT_BYTES.getInt32(0)), EIGHT_BYTES.getInt32(4));
}

export function frozenMixInt64(hash: number, integer: bigint): number {
  EIGHT_BYTES.setBigInt64(0, integer);
  return frozenMix(frozenMix(hash, EIGHT_BYTES.getInt32(0)), EIGHT_BYTES.getInt32(4));
}

export function frozenMixBigint(hash: number, integer: bigint): number {
  if (BigInt.asIntN(64, integer) === integer) return frozenMixInt64(frozenMix(hash, 0), integer);
  return frozenMixString(hash, integer.toString(16));
}

/** The length, and then two code units to a word. */
export function frozenMixString(hash: number, text: string): number {
  const { length } = text;
  hash = stirNarrow(hash, length);
  let wide = stirWide(WIDE[0]!, hash);
  for (let index = 0; index < length; index += 2) {
    const second = index + 1 < length ? text.charCodeAt(index + 1) : 0;
    hash = stirNarrow(hash, text.charCodeAt(index) | (second << 16));
    wide = stirWide(wide, hash);
  }
  WIDE[0] = wide;
  return hash;
}

export function frozenMixCaseless(hash: number, text: string): number {
  hash = frozenMix(hash, text.length);
  for (let index = 0; index < text.length; index++)
    hash = frozenMix(hash, lowerCodeAt(text, index));
  return hash;
}

/** The length, and then four bytes to a word, the first lowest. */
export function frozenMixBytes(hash: number, bytes: Uint8Array): number {
  hash = frozenMix(hash, bytes.length);
  for (let start = 0; start < bytes.length; start += 4) {
    let word = 0;
    for (let index = Math.min(start + 4, bytes.length) - 1; index >= start; index--)
      word = (word << 8) | bytes[index]!;
    hash = frozenMix(hash, word);
  }
  return hash;
}

// A probe is two words: `place` picks a word of the filter, and the top of `step` a bit in it.

export function nextPlace(place: number, step: number): number {
  return (place + Math.imul(step ^ (step >>> 16), 0x2c1b3c6d)) | 0;
}

export function nextStep(step: number): number {
  return (Math.imul(step, 0x2c9277b5) + 0x3c6ef35f) | 0;
}

export function wordAt(place: number, words: number): number {
  return ((place >>> 0) * (words / 4_294_967_296)) | 0;
}
