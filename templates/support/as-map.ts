import type { AbstractCollection } from "./collection-view.js";
import type { MapView, ReadonlyCollection } from "./collection.js";
import type { HasShape } from "./internals.js";
import { keySetOf } from "./key-set.js";
import { BackedMap, type Lookup } from "./map-view.js";
import type { ReadonlyMultimap } from "./multimap.js";

/** A multimap whose `get` gives a `C`. */
export type MultimapOf<K, V, C> = ReadonlyMultimap<K, V> & { get(key: K): C };

/** `asMap()`: each key with the live view of its values. */
export function asMapOf<K, V, C extends ReadonlyCollection<V>>(
  multimap: MultimapOf<K, V, C>,
  store: HasShape<K, V>,
): MapView<K, C> {
  return new BackedMap<K, C>(keySetOf(multimap, store), viewLookup<K, C>(multimap));
}

export function viewLookup<K, C>(multimap: { get(key: K): C }): Lookup<K, C> {
  type Values = AbstractCollection<unknown>;
  return {
    get: (key) => multimap.get(key),
    matches: (own, other) => (own as Values).matches(other),
    codec: {
      print: (values: Values) => values.toString(),
      hashCode: (values: Values) => values.hashCode(),
      toJSON: (values: Values) => values.toJSON(),
    },
  };
}
