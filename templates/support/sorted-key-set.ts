import { keySetBacking } from "./key-set.js";
import type { ReadonlyMultimap } from "./multimap.js";
import type { Order } from "./order.js";
import { type AbstractSortedSet, BackedSortedSet } from "./sorted-set-view.js";
import type { SortedKeyStore, Store } from "./store.js";

/** `keySet()` with `ordering: sorted`. */
export function sortedKeySetOf<K, V>(
  multimap: ReadonlyMultimap<K, V>,
  store: Store<K, V>,
): AbstractSortedSet<K> {
  const order = keyOrder(store as Store<K, V> & SortedKeyStore<K>);
  return new BackedSortedSet(store.shape, { ...keySetBacking(multimap, store), order });
}

function keyOrder<K, V>(store: Store<K, V> & SortedKeyStore<K>): Order<K> {
  return {
    compare: (a, b) => store.compareKeys(a, b),
    covers: () => true,
    first: () => store.firstKey(),
    last: () => store.lastKey(),
    next: (id) => store.nextKey(id),
    previous: (id) => store.previousKey(id),
    after: (key, inclusive) => store.keyAfter(key, inclusive),
    itemAt: (id) => store.keyAt(id),
    version: () => store.keyVersion,
    stamp: () => store.keyVersion,
  };
}
