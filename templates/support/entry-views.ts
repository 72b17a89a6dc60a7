// The sets of a multiset and a bimap, each of which shows one item for every entry of a store.

import {
  type AbstractSet,
  BackedSet,
  type Backing,
  deleteEach,
  failFast,
  type KeyTraits,
  map,
  type Owner,
  setTraits,
} from "./views.js";

export interface EntrySource<K, V> {
  readonly owner: Owner;
  readonly keyCount: number;
  /** Changes when a key comes or goes. */
  readonly keyVersion: number;
  /** Lazy. With `filed`, it gives stand-ins where the types have them. */
  entries(filed?: boolean): IterableIterator<[K, V]>;
}

/** With `mutability: mutable`. */
export interface ClearableStore {
  clear(): void;
}

/** What a set makes of the entries. */
export interface EntryItems<K, V, T> {
  readonly traits: KeyTraits<T>;
  itemOf(entry: [K, V]): T;
  has(item: T): boolean;
  /** Removes the item's entry, and tells whether there was one. */
  delete(item: T): boolean;
}

export function setOfEntries<K, V, T>(
  store: EntrySource<K, V>,
  items: EntryItems<K, V, T>,
): AbstractSet<T> {
  const { owner } = store;
  const walk = (filed?: boolean): Iterator<[K, V]> =>
    failFast(owner.name, () => store.keyVersion, store.entries(filed));
  const backing: Backing<T> = {
    traits: setTraits(items.traits),
    size: () => store.keyCount,
    iterate: (filed) => map(walk(filed), (entry) => items.itemOf(entry)),
    has: (item) => items.has(item),
    delete: (item) => items.delete(item),
    removeIf: (test) => deleteEach(backing, test),
    clear: () => (store as EntrySource<K, V> & ClearableStore).clear(),
  };
  return new BackedSet(owner, backing);
}
