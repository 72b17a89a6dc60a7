// What the support code knows of a multimap that its public types do not say.

import type { AbstractCollection } from "./collection-view.js";
import type { Multimap, ReadonlyMultimap } from "./multimap.js";
import type { Shape } from "./store.js";

/** All that most views need of a store, and all that a derived multimap has of one. */
export interface HasShape<K, V> {
  readonly shape: Shape<K, V>;
}

/** The shape of a multimap from any generated folder, and undefined for anything else. */
export function shapeOf<K, V>(multimap: unknown): Shape<K, V> | undefined {
  const candidate = multimap as { asMap?: unknown; store?: HasShape<K, V> } | null | undefined;
  return typeof candidate?.asMap === "function" ? candidate.store?.shape : undefined;
}

/** For backings, which are never written to unless the multimap is mutable. */
export function mutable<K, V>(multimap: ReadonlyMultimap<K, V>): Multimap<K, V> {
  return multimap as Multimap<K, V>;
}

/** `multimap.get(key)`, with its internal members. */
export function viewAt<K, V>(multimap: ReadonlyMultimap<K, V>, key: K): AbstractCollection<V> {
  return multimap.get(key) as AbstractCollection<V>;
}
