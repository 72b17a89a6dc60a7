// A multimap as a value. As in Guava, it compares, hashes and prints as its `asMap()` does.

import { asMapOf } from "./as-map.js";
import { type HasShape, shapeOf } from "./internals.js";
import { malformed, readingAt } from "./json.js";
import type { ReadonlyMultimap } from "./multimap.js";
import type { Shape } from "./store.js";

export function multimapEquals<K, V>(
  multimap: ReadonlyMultimap<K, V>,
  store: HasShape<K, V>,
  other: unknown,
): boolean {
  if (other === multimap) return true;
  if (shapeOf(other) === undefined) return false;
  const that = other as ReadonlyMultimap<unknown, unknown>;
  return that.size === multimap.size && asMapOf(multimap, store).equals(that.asMap());
}

export function multimapHashCode<K, V>(
  multimap: ReadonlyMultimap<K, V>,
  store: HasShape<K, V>,
): number {
  return asMapOf(multimap, store).hashCode();
}

export function multimapToString<K, V>(
  multimap: ReadonlyMultimap<K, V>,
  store: HasShape<K, V>,
): string {
  return asMapOf(multimap, store).toString();
}

export function multimapToJSON<K, V>(
  multimap: ReadonlyMultimap<K, V>,
  { shape }: HasShape<K, V>,
): [unknown, unknown][] {
  return Array.from(multimap, ([key, value]) => [
    shape.key.codec.toJSON(key),
    shape.value.codec.toJSON(value),
  ]);
}

/** The pairs that `multimapToJSON` wrote. The class checks them as it stores them. */
export function pairsFromJSON<K, V>(shape: Shape<K, V>, json: unknown): [K, V][] {
  return readingAt(`${shape.name}.fromJSON`, () => {
    if (typeof json === "string") malformed("what JSON.parse returns, and not its text", json);
    if (!Array.isArray(json)) malformed("an array of [key, value] pairs", json);
    return Array.from(json, (pair, index) =>
      readingAt(`pair ${index}`, () => pairFromJSON(shape, pair)),
    );
  });
}

function pairFromJSON<K, V>({ key, value }: Shape<K, V>, json: unknown): [K, V] {
  if (!Array.isArray(json) || json.length !== 2) malformed("[key, value]", json);
  return [
    readingAt("key", () => key.codec.fromJSON(json[0]) as K),
    readingAt("value", () => value.codec.fromJSON(json[1]) as V),
  ];
}
