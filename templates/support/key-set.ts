import { type Backing, deleteEach } from "./backing.js";
import { type HasShape, mutable } from "./internals.js";
import type { ReadonlyMultimap } from "./multimap.js";
import { type AbstractSet, BackedSet } from "./set-view.js";

/** `keySet()`: each key once. Removing a key removes all its values. */
export function keySetOf<K, V>(
  multimap: ReadonlyMultimap<K, V>,
  store: HasShape<K, V>,
): AbstractSet<K> {
  return new BackedSet(store.shape, keySetBacking(multimap, store));
}

export function keySetBacking<K, V>(
  multimap: ReadonlyMultimap<K, V>,
  store: HasShape<K, V>,
): Backing<K> {
  const keys: Backing<K> = {
    traits: store.shape.key,
    size: () => multimap.keyCount,
    iterate: () => multimap.distinctKeys(),
    has: (key) => multimap.containsKey(key),
    delete(key) {
      if (!multimap.containsKey(key)) return false;
      mutable(multimap).get(key).clear();
      return true;
    },
    removeIf: (test) => deleteEach(keys, test),
    clear: () => mutable(multimap).clear(),
  };
  return keys;
}
