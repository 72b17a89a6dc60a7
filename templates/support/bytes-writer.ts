// Bytes on their way out. A view of data that no spec describes needs this much of their codec.

import { hashList } from "./hash-codes.js";

export const BASE64_DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

export function bytesToText(bytes: Uint8Array): string {
  return `[${bytes.join(", ")}]`;
}

/** Java's bytes are signed. */
export function bytesToHashCode(bytes: Uint8Array): number {
  return hashList(bytes, (byte) => (byte << 24) >> 24);
}

/** Padded, and by hand: `btoa` and `Buffer` each belong to one platform. */
export function toBase64(bytes: Uint8Array): string {
  let text = "";
  for (let i = 0; i < bytes.length; i += 3) {
    const group = ((bytes[i] ?? 0) << 16) | ((bytes[i + 1] ?? 0) << 8) | (bytes[i + 2] ?? 0);
    for (let digit = 0; digit < 4; digit++) {
      text +=
        i + digit > bytes.length ? "=" : BASE64_DIGITS.charAt((group >> (18 - 6 * digit)) & 63);
    }
  }
  return text;
}
