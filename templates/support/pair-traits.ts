import { describe } from "./errors.js";
import type { Codec } from "./codec.js";
import { tupleCodec } from "./composite-codecs.js";
import type { Traits } from "./traits.js";

/** `[key, value]` as Java's `Map.Entry`: it prints as `key=value`, and hashes as `key ^ value`. */
export function pairTraits<K, V>(key: Traits<K>, value: Traits<V>): Traits<[K, V]> {
  const isPair = (pair: unknown): boolean => Array.isArray(pair) && pair.length === 2;
  const codec: Codec = {
    ...tupleCodec([key.codec, value.codec]),
    print: ([k, v]: [K, V]) => `${key.codec.print(k)}=${value.codec.print(v)}`,
    hashCode: ([k, v]: [K, V]) => key.codec.hashCode(k) ^ value.codec.hashCode(v),
  };
  return {
    codec,
    accepts: (pair) => isPair(pair) && key.accepts(pair[0]) && value.accepts(pair[1]),
    check(pair) {
      if (!isPair(pair)) throw new TypeError(`Expected a [key, value] pair, got ${describe(pair)}`);
      key.check(pair[0]);
      value.check(pair[1]);
    },
    copy: ([k, v]) => [key.copy(k), value.copy(v)],
    equals: (a, b) => key.equals(a[0], b[0]) && value.equals(a[1], b[1]),
  };
}
