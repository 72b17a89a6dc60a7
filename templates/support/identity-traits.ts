import { opaqueCodec } from "./scalar-codecs.js";
import type { Traits } from "./traits.js";

/** Anything at all, compared as `Map` compares its keys. */
export function identityTraits<T>(): Traits<T> {
  return {
    accepts: () => true,
    check: () => undefined,
    copy: (item) => item,
    equals: sameValueZero,
    codec: opaqueCodec,
  };
}

export function sameValueZero(a: unknown, b: unknown): boolean {
  return a === b || Object.is(a, b);
}
