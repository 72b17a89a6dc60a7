// The seeded hash. Buffers store hashes, so a change to any step here changes their format.

import { isObject } from "../support/helpers.js";
import { lowerCodeAt } from "./comparing.js";

/** Drawn at random, so that keys cannot be picked to collide. No answer depends on it. */
export const SEED = /* @__PURE__ */ (() => (Math.random() * 2 ** 30) | 0)();

export function mix(hash: number, word: number): number {
  hash = Math.imul(hash ^ word, 0x9e3779b1 | 0);
  return hash ^ (hash >>> 15);
}

export function finish(hash: number): number {
  hash = Math.imul(hash, 0x2c1b3c6d);
  return hash ^ (hash >>> 16);
}

// Eight bytes through which a wide number is read as two words.
export const SCRATCH = /* @__PURE__ */ new ArrayBuffer(8);
export const SCRATCH_WORDS = /* @__PURE__ */ new Int32Array(SCRATCH);
export const SCRATCH_FLOAT = /* @__PURE__ */ new Float64Array(SCRATCH);
export const SCRATCH_INT64 = /* @__PURE__ */ new BigInt64Array(SCRATCH);

/** With only `mix` between the words, the second could cancel the top bit of the first. */
export function mixScratch(hash: number): number {
  return mix(finish(mix(hash, SCRATCH_WORDS[0]!)), SCRATCH_WORDS[1]!);
}

export function mixFloat(hash: number, float: number): number {
  // NaN has many bit patterns, and zero has two.
  SCRATCH_FLOAT[0] = Number.isNaN(float) ? 0 : float + 0;
  return mixScratch(hash);
}

export function mixInt64(hash: number, integer: bigint): number {
  SCRATCH_INT64[0] = integer;
  return mixScratch(hash);
}

export function mixBigint(hash: number, integer: bigint): number {
  return BigInt.asIntN(64, integer) === integer
    ? mixInt64(hash, integer)
    : mixString(hash, integer.toString(32));
}

export function mixString(hash: number, text: string): number {
  for (let index = 0; index < text.length; index++) hash = mix(hash, text.charCodeAt(index));
  return mix(hash, text.length);
}

export function mixCaseless(hash: number, text: string): number {
  for (let index = 0; index < text.length; index++) hash = mix(hash, lowerCodeAt(text, index));
  return mix(hash, text.length);
}

export function mixBytes(hash: number, bytes: Uint8Array): number {
  for (let index = 0; index < bytes.length; index++) hash = mix(hash, bytes[index]!);
  return mix(hash, bytes.length);
}

/** V8's `WeakMap` is 30 times slower past 2 ** 21 keys, so each million goes to the next of 16. */
export const IDENTITIES: WeakMap<object, number>[] = [];
export let lastIdentity = 0;

export function identityOf(item: object): number {
  for (let at = 0; at < IDENTITIES.length; at++) {
    const known: WeakMap<object, number> = IDENTITIES[at]!;
    const identity = known.get(item);
    if (identity !== undefined) return identity;
  }
  lastIdentity = (lastIdentity + 1) & 0x3fffffff;
  (IDENTITIES[(lastIdentity >> 20) & 15] ??= new WeakMap()).set(item, lastIdentity);
  return lastIdentity;
}

/** Whether a `WeakMap` takes symbols, as it does from ES2023 on. */
export const HOLDS_SYMBOLS = /* @__PURE__ */ ((): boolean => {
  try {
    return Boolean(new WeakSet([Symbol() as never]));
  } catch {
    return false;
  }
})();

/** Hashes anything by the equality of `Map`. */
export function mixIdentity(hash: number, item: unknown): number {
  if (typeof item === "string") return mixString(hash, item);
  if (typeof item === "number") return mixFloat(hash, item);
  const isHeld =
    typeof item === "symbol" ? HOLDS_SYMBOLS && Symbol.keyFor(item) === undefined : isObject(item);
  return isHeld ? mix(hash, identityOf(item as object)) : mixString(hash, String(item));
}
