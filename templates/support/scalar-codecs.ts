// The codecs of the common types without parts. Rarer ones have files of their own, which are copied
// only for the specs that use them.

import type { Codec } from "./codec.js";
import { hashAnything, hashBigint, hashNumber, hashString } from "./hash-codes.js";
import { malformed, tagged } from "./json.js";

export const numberCodec: Codec = {
  print: String,
  hashCode: hashNumber,
  fingerprint: (item: number) => item,
  toJSON: (item: number) => (Number.isFinite(item) ? item : String(item)),
  fromJSON(json) {
    if (json === "NaN" || json === "Infinity" || json === "-Infinity") return Number(json);
    return typeof json === "number" ? json : malformed("a number", json);
  },
};

export const bigintCodec: Codec = {
  print: String,
  hashCode: hashBigint,
  fingerprint: String,
  toJSON: String,
  fromJSON: (json) =>
    typeof json === "string" && /^-?\d+$/.test(json)
      ? BigInt(json)
      : malformed("an integer in a string", json),
};

export const stringCodec: Codec = {
  print: String,
  hashCode: hashString,
  fingerprint: String,
  toJSON: String,
  fromJSON: stringFromJSON,
};

export const caselessCodec: Codec = {
  print: String,
  hashCode: (item: string) => hashString(lowerAscii(item)),
  fingerprint: lowerAscii,
  toJSON: String,
  fromJSON: stringFromJSON,
};

export const dateCodec: Codec = {
  print: (item: Date) => item.toISOString(),
  hashCode: (item: Date) => hashBigint(BigInt(item.getTime())),
  fingerprint: (item: Date) => item.getTime(),
  toJSON: (item: Date) => item.toISOString(),
  fromJSON: (json) =>
    (typeof json === "string" ? parseIsoDate(json) : undefined) ??
    malformed('a date such as "2030-01-31T12:00:00Z"', json),
};

/**
 * For type parameters and objects by identity. An item goes to JSON as it is, but for the
 * primitives that JSON would lose, which are tagged since a string could be an item too.
 */
export const opaqueCodec: Codec = {
  // `String` throws on an object without a prototype.
  print: (item) =>
    typeof item === "object" && item !== null && !("toString" in item)
      ? "[object Object]"
      : String(item),
  hashCode: hashAnything,
  fingerprint: (item) =>
    typeof item === "string" || typeof item === "number"
      ? item
      : typeof item === "bigint"
        ? String(item)
        : hashAnything(item),
  toJSON(item) {
    if (item === undefined) return { $undefined: true };
    if (typeof item === "bigint") return { $bigint: String(item) };
    return typeof item === "number" && !Number.isFinite(item) ? { $number: String(item) } : item;
  },
  fromJSON(json) {
    if (tagged(json, "$undefined") === true) return undefined;
    const bigint = tagged(json, "$bigint");
    if (bigint !== undefined) return bigintCodec.fromJSON(bigint);
    const number = tagged(json, "$number");
    return number === undefined ? json : numberCodec.fromJSON(number);
  },
};

function stringFromJSON(json: unknown): string {
  return typeof json === "string" ? json : malformed("a string", json);
}

function lowerAscii(text: string): string {
  return text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}

/** Stricter than `new Date`, which guesses at other formats and time zones, and has a 30 February. */
function parseIsoDate(text: string): Date | undefined {
  const iso =
    /^((?:\d{4}|[+-]\d{6})-\d\d-\d\d)(?:T\d\d:\d\d(?::\d\d(?:\.\d{1,3})?)?(?:Z|[+-]\d\d:\d\d))?$/;
  const day = iso.exec(text)?.[1];
  if (day === undefined || new Date(day).getUTCDate() !== Number(day.slice(-2))) return undefined;
  const date = new Date(text);
  return Number.isNaN(date.getTime()) ? undefined : date;
}
