// Ranges in JSON: `{ "gte": 1, "lt": 10 }`, with no field for a side that has no bound.

import type { Codec } from "./codec.js";
import { describe } from "./errors.js";
import { hashString } from "./hash-codes.js";
import { itemsFromJSON } from "./json-items.js";
import { type Fields, isRecord, malformed, readingAt } from "./json.js";
import type { BoundType } from "./range-bounds.js";
import type { RangeShape } from "./range-store.js";
import { Range } from "./range.js";
import type { Traits } from "./traits.js";

const LOWER = { closed: "gte", open: "gt" } as const;
const UPPER = { closed: "lte", open: "lt" } as const;

type Names = typeof LOWER | typeof UPPER;

export function rangeCodec(codec: Codec): Codec {
  const write = (names: Names, endpoint: unknown, type: BoundType): Fields =>
    type === "unbounded" ? {} : { [names[type]]: codec.toJSON(endpoint) };
  const read = (names: Names, json: Fields): [unknown, BoundType] => {
    const [type, other] = (["closed", "open"] as const).filter((one) =>
      Object.hasOwn(json, names[one]),
    );
    if (other !== undefined) throw new TypeError(`it has both ${names.closed} and ${names.open}`);
    if (type === undefined) return [undefined, "unbounded"];
    return [readingAt(names[type], () => codec.fromJSON(json[names[type]])), type];
  };
  const hash = (endpoint: unknown, type: BoundType): number =>
    hashString(type) ^ (type === "unbounded" ? 0 : codec.hashCode(endpoint));
  const hashCode = ({ lower, lowerType, upper, upperType }: Range<unknown>): number =>
    (Math.imul(hash(lower, lowerType), 31) + hash(upper, upperType)) | 0;
  return {
    print: String,
    hashCode,
    fingerprint: hashCode,
    toJSON: ({ lower, lowerType, upper, upperType }: Range<unknown>) => ({
      ...write(LOWER, lower, lowerType),
      ...write(UPPER, upper, upperType),
    }),
    fromJSON(json) {
      if (!isRecord(json)) return malformed("an object with gt or gte, and lt or lte", json);
      const unknown = Object.keys(json).find((name) => !/^[gl]te?$/.test(name));
      if (unknown !== undefined) throw new TypeError(`unknown field ${describe(unknown)}`);
      return new Range(...read(LOWER, json), ...read(UPPER, json));
    },
  };
}

/** The ranges that a set's `toJSON` wrote. The class checks them as it stores them. */
export function rangesFromJSON<K>({ name, key }: RangeShape<K>, json: unknown): Range<K>[] {
  const codec = rangeCodec(key.codec);
  return itemsFromJSON({ name, noun: "range" }, json, (item) => codec.fromJSON(item) as Range<K>);
}

/** The entries that a map's `toJSON` wrote. */
export function rangeEntriesFromJSON<K, V>(
  { name, key }: RangeShape<K>,
  value: Traits<V>,
  json: unknown,
): [Range<K>, V][] {
  const codec = rangeCodec(key.codec);
  return itemsFromJSON({ name, noun: "range" }, json, (item) => {
    if (!Array.isArray(item) || item.length !== 2) malformed("[range, value]", item);
    const range = codec.fromJSON(item[0]) as Range<K>;
    return [range, readingAt("value", () => value.codec.fromJSON(item[1]) as V)];
  });
}
