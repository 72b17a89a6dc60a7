// The views that have one item for each pair.

import type { Backing } from "./backing.js";
import { BackedCollection } from "./collection-view.js";
import type { RemovableCollection, RemovableSet } from "./collection.js";
import { type HasShape, mutable } from "./internals.js";
import { map, some } from "./iterators.js";
import type { ReadonlyMultimap } from "./multimap.js";
import { pairTraits } from "./pair-traits.js";
import { BackedSet } from "./set-view.js";

/** `values()`. */
export function valuesOf<K, V>(
  multimap: ReadonlyMultimap<K, V>,
  store: HasShape<K, V>,
): RemovableCollection<V> {
  return new BackedCollection(store.shape, valuesBacking(multimap, store));
}

/** `entries()`, which is a set unless the values are in lists. */
export function entriesOf<K, V>(
  multimap: ReadonlyMultimap<K, V>,
  store: HasShape<K, V>,
): RemovableCollection<[K, V]> {
  if (store.shape.collection !== "list") return entrySetOf(multimap, store);
  return new BackedCollection(store.shape, entriesBacking(multimap, store));
}

/** `entries()` of a set multimap. */
export function entrySetOf<K, V>(
  multimap: ReadonlyMultimap<K, V>,
  store: HasShape<K, V>,
): RemovableSet<[K, V]> {
  return new BackedSet(store.shape, entriesBacking(multimap, store));
}

export function valuesBacking<K, V>(
  multimap: ReadonlyMultimap<K, V>,
  { shape }: HasShape<K, V>,
): Backing<V> {
  const target = mutable(multimap);
  return {
    traits: shape.value,
    size: () => multimap.size,
    iterate: () => map(multimap[Symbol.iterator](), ([, value]) => value),
    has: (value) => multimap.containsValue(value),
    // Where the pairs are grouped by key, the first key to have the value has the first such pair.
    delete: (value) =>
      shape.ordering === "entries"
        ? some(
            multimap,
            ([key, own]) => shape.value.equals(own, value) && target.remove(key, value),
          )
        : some(multimap.distinctKeys(), (key) => target.remove(key, value)),
    removeIf: (test) => target.removeIf((_key, value) => test(value)),
    clear: () => target.clear(),
  };
}

export function entriesBacking<K, V>(
  multimap: ReadonlyMultimap<K, V>,
  { shape }: HasShape<K, V>,
): Backing<[K, V]> {
  const target = mutable(multimap);
  return {
    traits: pairTraits(shape.key, shape.value),
    size: () => multimap.size,
    iterate: () => multimap[Symbol.iterator](),
    has: ([key, value]) => multimap.containsEntry(key, value),
    delete: ([key, value]) => target.remove(key, value),
    removeIf: (test) => target.removeIf((key, value) => test([key, value])),
    clear: () => target.clear(),
  };
}
