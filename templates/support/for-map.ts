import { type Backing, deleteEach } from "./backing.js";
import { describe } from "./errors.js";
import { identityTraits, sameValueZero } from "./identity-traits.js";
import { failFast } from "./iterators.js";
import type { ReadonlyMultimap, ReadonlySetMultimap, SetMultimap } from "./multimap.js";
import { BackedSet } from "./set-view.js";
import type { Shape } from "./store.js";
import { WritableMultimap } from "./writable-multimap.js";

/**
 * A live view of a map as a multimap with one value a key. It removes, but adding is a `TypeError`.
 * A `Map` does not count its changes, so iteration fails fast only on those that change its size.
 */
export function forMap<K, V>(map: Map<K, V>): SetMultimap<K, V>;
export function forMap<K, V>(map: ReadonlyMap<K, V>): ReadonlySetMultimap<K, V>;
export function forMap<K, V>(source: ReadonlyMap<K, V>): ReadonlyMultimap<K, V> {
  const map = source as Map<K, V>;
  if (!isMapLike(map)) throw new TypeError(`forMap takes a Map, and got ${describe(map)}`);
  const shape: Shape<K, V> = {
    name: "forMap(Map)",
    collection: "linked-set",
    ordering: "insertion",
    mutable: typeof map.delete === "function",
    key: identityTraits(),
    value: identityTraits(),
  };
  const size = (): number => map.size;
  const pairs = (): IterableIterator<[K, V]> => failFast(shape.name, size, map);
  return new WritableMultimap({
    shape,
    label: shape.name,
    size,
    keyCount: size,
    keys: () => failFast(shape.name, size, map.keys()),
    pairs,
    get: (key) => new BackedSet(shape, valueAt(shape, map, key)),
    removeIf(test) {
      const chosen: K[] = [];
      for (const [key, value] of pairs()) if (test(key, value)) chosen.push(key);
      for (const key of chosen) map.delete(key);
      return chosen.length > 0;
    },
    clear: () => map.clear(),
  });
}

/** The key's value, as a set of one or none. */
function valueAt<K, V>(shape: Shape<K, V>, map: Map<K, V>, key: K): Backing<V> {
  const size = (): number => (map.has(key) ? 1 : 0);
  const backing: Backing<V> = {
    traits: shape.value,
    size,
    iterate: () => failFast(shape.name, size, map.has(key) ? [map.get(key) as V] : []),
    has: (value) => map.has(key) && sameValueZero(map.get(key), value),
    delete: (value) => backing.has(value) && map.delete(key),
    removeIf: (test) => deleteEach(backing, test),
    clear: () => map.delete(key),
  };
  return backing;
}

function isMapLike(map: Partial<ReadonlyMap<unknown, unknown>> | null | undefined): boolean {
  return (
    typeof map?.get === "function" &&
    typeof map.has === "function" &&
    typeof map.keys === "function"
  );
}
