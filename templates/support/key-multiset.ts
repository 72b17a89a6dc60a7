import type { RemovableMultiset } from "./collection.js";
import { type HasShape, mutable } from "./internals.js";
import { map } from "./iterators.js";
import type { ReadonlyMultimap } from "./multimap.js";
import { BackedMultiset } from "./multiset-view.js";

/** `keys()`: the key of each pair. Removing an occurrence removes the key's first value. */
export function keysOf<K, V>(
  multimap: ReadonlyMultimap<K, V>,
  { shape }: HasShape<K, V>,
): RemovableMultiset<K> {
  const target = mutable(multimap);

  function remove(key: K, occurrences: number): void {
    // One value can be removed without a pass over them all.
    if (occurrences === 1 && target.remove(key, target.firstValue(key) as V)) return;
    let left = occurrences;
    target.get(key).removeIf(() => left-- > 0);
  }

  return new BackedMultiset(shape, {
    traits: shape.key,
    size: () => multimap.size,
    iterate: () => map(multimap[Symbol.iterator](), ([key]) => key),
    elements: () => target.keySet(),
    count: (key) => multimap.count(key),
    has: (key) => multimap.containsKey(key),
    remove,
    delete(key) {
      if (!multimap.containsKey(key)) return false;
      remove(key, 1);
      return true;
    },
    removeIf: (test) => target.removeIf((key) => test(key)),
    clear: () => target.clear(),
  });
}
