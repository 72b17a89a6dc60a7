// With `list` and `entries`, the pairs have an order of their own, and their views are lists.

import type { ListBacking } from "./backing.js";
import type { RemovableList } from "./collection.js";
import { cannotReplace } from "./errors.js";
import { BackedList } from "./list-view.js";
import type { ReadonlyMultimap } from "./multimap.js";
import { entriesBacking, valuesBacking } from "./pair-views.js";
import type { LinkedStore, MutableListStore, MutableStore, PairListStore, Store } from "./store.js";

type LinkedListStore<K, V> = Store<K, V> &
  LinkedStore<K> &
  PairListStore &
  MutableStore<V> &
  MutableListStore<K, V>;

/** `values()`, whose `set` writes through. */
export function valueListOf<K, V>(
  multimap: ReadonlyMultimap<K, V>,
  store: Store<K, V>,
): RemovableList<V> {
  const linked = store as LinkedListStore<K, V>;
  return new BackedList(store.shape, {
    ...valuesBacking(multimap, store),
    ...byIndex(linked, (pair) => linked.valueAt(linked.idOfPair(pair), pair)),
    overwrite(from, values) {
      if (values.length === 0) return;
      let pair = linked.pairAt(from);
      for (const value of values) {
        linked.setAt(linked.idOfPair(pair), pair, value);
        pair = linked.nextPair(pair);
      }
    },
  });
}

/** `entries()`. */
export function entryListOf<K, V>(
  multimap: ReadonlyMultimap<K, V>,
  store: Store<K, V>,
): RemovableList<[K, V]> {
  const linked = store as LinkedListStore<K, V>;
  return new BackedList(store.shape, {
    ...entriesBacking(multimap, store),
    ...byIndex(linked, (pair): [K, V] => [
      linked.keyOfPair(pair),
      linked.valueAt(linked.idOfPair(pair), pair),
    ]),
    overwrite() {
      throw cannotReplace(store.shape.name);
    },
  });
}

function byIndex<K, V, T>(
  store: LinkedListStore<K, V>,
  load: (pair: number) => T,
): Pick<ListBacking<T>, "adder" | "stamp" | "itemAt" | "slice" | "removeAt"> & {
  adder: undefined;
} {
  return {
    adder: undefined,
    stamp: () => store.version,
    itemAt: (index) => load(store.pairAt(index)),
    *slice(from, to) {
      for (let index = from, pair = -1; index < to; index++) {
        pair = index === from ? store.pairAt(from) : store.nextPair(pair);
        yield load(pair);
      }
    },
    removeAt(index) {
      const pair = store.pairAt(index);
      store.deleteAt(store.idOfPair(pair), pair);
    },
  };
}
