// A multimap as a value. As in Guava, it compares, hashes and prints as its `asMap()` does.

import { asMapOf } from "./as-map.js";
import { type HasShape, shapeOf } from "./internals.js";
import type { ReadonlyMultimap } from "./multimap.js";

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
