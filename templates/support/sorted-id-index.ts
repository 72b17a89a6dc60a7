import { backingById, type IdIndex, keysById } from "./id-index.js";
import type { Order } from "./order.js";
import { type AbstractSortedSet, BackedSortedSet } from "./sorted-set-view.js";
import type { SortedKeyStore } from "./store.js";

/** `indexedSetOf`, with `ordering: sorted`. */
export function sortedIndexedSetOf<K>(index: IdIndex<K> & SortedKeyStore<K>): AbstractSortedSet<K> {
  const order: Order<K> = {
    compare: (a, b) => index.compareKeys(a, b),
    covers: () => true,
    first: () => index.firstKey(),
    last: () => index.lastKey(),
    next: (id) => index.nextKey(id),
    previous: (id) => index.previousKey(id),
    after: (key, inclusive) => index.keyAfter(key, inclusive),
    itemAt: (id) => index.keyAt(id),
    version: () => index.keyVersion,
    stamp: () => index.keyVersion,
  };
  return new BackedSortedSet(index.owner, { ...backingById(keysById(index)), order });
}
