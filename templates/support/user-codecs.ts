// The codecs of your own types.

import type { Codec } from "./codec.js";
import { type FieldCodec, fieldsFromJSON, structCodec } from "./composite-codecs.js";
import { hashNumber } from "./hash-codes.js";
import { type Fields, isRecord, malformed } from "./json.js";
import { opaqueCodec } from "./scalar-codecs.js";

/** For an object that is filed under some of its fields. Its other fields go to JSON as they are. */
export function byFieldsCodec(fields: readonly FieldCodec[]): Codec {
  const struct = structCodec(fields);
  return {
    ...struct,
    print(item: object) {
      const printsItself = "toString" in item && item.toString !== Object.prototype.toString;
      return printsItself ? (item as { toString(): string }).toString() : struct.print(item);
    },
    toJSON(item: { toJSON?: unknown }) {
      const whole: unknown = typeof item.toJSON === "function" ? item.toJSON() : item;
      return { ...(isRecord(whole) ? whole : {}), ...(struct.toJSON(item) as Fields) };
    },
    fromJSON: (json) =>
      isRecord(json) ? { ...json, ...fieldsFromJSON(fields, json) } : malformed("an object", json),
  };
}

/** For a type with its own `hash` and `equals`. */
export function customCodec(hash: (item: never) => number): Codec {
  return {
    ...opaqueCodec,
    hashCode: (item: never) => hashNumber(hash(item)),
    fingerprint: (item: never) => hash(item),
  };
}
