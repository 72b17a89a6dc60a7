import type { Codec } from "./codec.js";
import { hashAnything } from "./hash-codes.js";
import { malformed } from "./json.js";

export const booleanCodec: Codec = {
  print: String,
  hashCode: hashAnything,
  fingerprint: Number,
  toJSON: Boolean,
  fromJSON: (json) => (typeof json === "boolean" ? json : malformed("a boolean", json)),
};

/** For a union of literals. */
export const literalCodec: Codec = {
  print: String,
  hashCode: hashAnything,
  fingerprint: String,
  toJSON: (item) => item,
  fromJSON: (json) =>
    typeof json === "object" ? malformed("a string, number or boolean", json) : json,
};
