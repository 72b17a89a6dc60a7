import type { Codec } from "./codec.js";
import { tagged } from "./json.js";

export function nullableCodec(codec: Codec): Codec {
  const isNothing = (item: unknown): item is null | undefined =>
    item === null || item === undefined;
  return {
    print: (item) => (isNothing(item) ? String(item) : codec.print(item)),
    hashCode: (item) => (isNothing(item) ? 0 : codec.hashCode(item)),
    fingerprint: (item) => (isNothing(item) ? String(item) : codec.fingerprint(item)),
    toJSON: (item) =>
      item === undefined ? { $undefined: true } : item === null ? null : codec.toJSON(item),
    fromJSON(json) {
      if (tagged(json, "$undefined") === true) return undefined;
      return json === null ? null : codec.fromJSON(json);
    },
  };
}
