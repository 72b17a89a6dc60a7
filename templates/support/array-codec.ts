import type { Codec } from "./codec.js";
import { sequenceCodec } from "./composite-codecs.js";

export function arrayCodec(codec: Codec): Codec {
  return sequenceCodec(() => codec);
}
