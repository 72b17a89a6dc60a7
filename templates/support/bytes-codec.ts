import { BASE64_DIGITS, bytesToHashCode, bytesToText, toBase64 } from "./bytes-writer.js";
import type { Codec } from "./codec.js";
import { malformed } from "./json.js";

export const bytesCodec: Codec = {
  print: bytesToText,
  hashCode: bytesToHashCode,
  fingerprint: toBase64,
  toJSON: toBase64,
  fromJSON: (json) =>
    (typeof json === "string" ? fromBase64(json) : undefined) ?? malformed("base64 text", json),
};

/** Undefined unless `text` is what `toBase64` gives for some bytes. */
function fromBase64(text: string): Uint8Array | undefined {
  if (text.length % 4 !== 0) return undefined;
  const digits = text.length - (text.endsWith("==") ? 2 : text.endsWith("=") ? 1 : 0);
  const bytes = new Uint8Array(Math.floor((digits * 3) / 4));
  let pending = 0;
  let bits = 0;
  for (let i = 0, written = 0; i < digits; i++) {
    const digit = BASE64_DIGITS.indexOf(text.charAt(i));
    if (digit < 0) return undefined;
    pending = (pending << 6) | digit;
    bits += 6;
    if (bits < 8) continue;
    bits -= 8;
    bytes[written++] = pending >> bits;
    pending &= (1 << bits) - 1;
  }
  return pending === 0 ? bytes : undefined;
}
