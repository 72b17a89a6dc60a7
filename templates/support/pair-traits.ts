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
    check([k, v]) {
      key.check(k);
      value.check(v);
    },
    copy: ([k, v]) => [key.copy(k), value.copy(v)],
    equals: (a, b) => key.equals(a[0], b[0]) && value.equals(a[1], b[1]),
  };
}
