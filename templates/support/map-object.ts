// A map as text and as JSON.

import type { Codec } from "./codec.js";
import { itemsFromJSON } from "./json-items.js";
import { malformed, readingAt } from "./json.js";

export interface MapShape {
  readonly name: string;
  readonly key: { readonly codec: Codec };
  readonly value: { readonly codec: Codec };
}

export function mapEntriesToString<K, V>(shape: MapShape, entries: Iterable<[K, V]>): string {
  const parts = Array.from(
    entries,
    ([key, value]) => `${shape.key.codec.print(key)}=${shape.value.codec.print(value)}`,
  );
  return `{${parts.join(", ")}}`;
}

export function mapEntriesToJSON<K, V>(
  shape: MapShape,
  entries: Iterable<[K, V]>,
): [unknown, unknown][] {
  return Array.from(entries, ([key, value]) => [
    shape.key.codec.toJSON(key),
    shape.value.codec.toJSON(value),
  ]);
}

/** The entries that `mapEntriesToJSON` wrote. The class checks them as it stores them. */
export function mapEntriesFromJSON<K, V>(shape: MapShape, json: unknown): [K, V][] {
  const read = (pair: unknown): [K, V] => {
    if (!Array.isArray(pair) || pair.length !== 2) malformed("[key, value]", pair);
    return [
      readingAt("key", () => shape.key.codec.fromJSON(pair[0]) as K),
      readingAt("value", () => shape.value.codec.fromJSON(pair[1]) as V),
    ];
  };
  const words = { name: shape.name, noun: "pair", whole: "an array of [key, value] pairs" };
  return itemsFromJSON(words, json, read);
}
