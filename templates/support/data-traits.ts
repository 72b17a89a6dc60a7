// The traits of values that no spec describes, such as what a transforming function returns.
// Such a function makes a new result at every call, so identity would never find one again.

import { bytesToHashCode, bytesToText, toBase64 } from "./bytes-writer.js";
import type { Codec } from "./codec.js";
import { structCodec, tupleCodec } from "./composite-codecs.js";
import { identityTraits, sameValueZero } from "./identity-traits.js";
import type { Fields } from "./json.js";
import { bigintCodec, dateCodec, numberCodec, opaqueCodec } from "./scalar-codecs.js";
import type { Traits } from "./traits.js";

/** As for a spec's types. Anything deeper may be a cycle, and goes by identity. */
const MAX_DEPTH = 32;

/** Arrays, plain objects, dates and bytes by content; everything else as `Map` compares keys. */
export function dataTraits<T>(): Traits<T> {
  const codecOf = (item: unknown): Codec => inferCodec(item, 0) ?? opaqueCodec;
  return {
    ...identityTraits<T>(),
    equals: (a, b) => sameData(a, b, 0),
    codec: {
      ...opaqueCodec,
      print: (item) => codecOf(item).print(item),
      hashCode: (item) => codecOf(item).hashCode(item),
      fingerprint: (item) => codecOf(item).hashCode(item),
      toJSON: (item) => codecOf(item).toJSON(item),
    },
  };
}

function sameData(a: unknown, b: unknown, depth: number): boolean {
  if (sameValueZero(a, b)) return true;
  if (depth > MAX_DEPTH) return false;
  if (a instanceof Date && b instanceof Date) return a.getTime() === b.getTime();
  if (
    (Array.isArray(a) && Array.isArray(b)) ||
    (a instanceof Uint8Array && b instanceof Uint8Array)
  ) {
    return a.length === b.length && [...a].every((item, i) => sameData(item, b[i], depth + 1));
  }
  if (!isPlain(a) || !isPlain(b)) return false;
  const names = Object.keys(a);
  return (
    names.length === Object.keys(b).length &&
    names.every((name) => Object.hasOwn(b, name) && sameData(a[name], b[name], depth + 1))
  );
}

/** The codec of the type that `item` seems to have, or undefined if it is too deep. */
function inferCodec(item: unknown, depth: number): Codec | undefined {
  if (typeof item === "number") return numberCodec;
  if (typeof item === "bigint") return bigintCodec;
  if (item instanceof Uint8Array)
    return { ...opaqueCodec, print: bytesToText, hashCode: bytesToHashCode, toJSON: toBase64 };
  if (item instanceof Date && !Number.isNaN(item.getTime())) return dateCodec;
  if (!Array.isArray(item) && !isPlain(item)) return opaqueCodec;
  if (depth > MAX_DEPTH) return undefined;
  const parts: [string, Codec][] = [];
  const entries = Array.isArray(item) ? item.entries() : Object.entries(item);
  for (const [name, part] of entries) {
    const codec = inferCodec(part, depth + 1);
    if (codec === undefined) return undefined;
    parts.push([String(name), codec]);
  }
  return Array.isArray(item) ? tupleCodec(parts.map(([, codec]) => codec)) : structCodec(parts);
}

function isPlain(item: unknown): item is Fields {
  if (typeof item !== "object" || item === null) return false;
  const prototype: unknown = Object.getPrototypeOf(item);
  return prototype === Object.prototype || prototype === null;
}
