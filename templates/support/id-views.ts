// The views of a multiset, a bimap and a table reach their items by id, so that an object which has
// changed since it was stored is still found. An id is -1 for "none", and removals change no id.

import {
  type AbstractSortedSet,
  BackedSortedSet,
  type Order,
  type SortedKeyStore,
} from "./sorted-views.js";
import {
  type AbstractSet,
  BackedSet,
  type Backing,
  failFast,
  type KeyTraits,
  map,
  type Owner,
  type Traits,
} from "./views.js";

/** Distinct keys, each with an id that holds until `keyVersion` changes. */
export interface IdIndex<K> {
  readonly owner: Owner;
  readonly traits: KeyTraits<K>;
  readonly keyCount: number;
  readonly keyVersion: number;
  /** Takes anything at all. */
  idOf(key: K): number;
  keyAt(id: number): K;
  /** A stand-in, only if the type has those. */
  filedKey?(id: number): K;
  firstKey(): number;
  nextKey(id: number): number;
}

/** With `mutability: mutable`. */
export interface RemovableIdIndex {
  /** Removes the key with all that it holds. */
  deleteKey(id: number): void;
}

/** What a view shows, by id. */
export interface ItemsById<T> {
  readonly traits: Traits<T>;
  size(): number;
  /** Fails fast. */
  ids(): IterableIterator<number>;
  /** Takes an item that `traits` accepts. */
  idOf(item: T): number;
  itemAt(id: number, filed?: boolean): T;
  deleteAt(id: number): void;
}

export function backingById<T>(items: ItemsById<T>): Backing<T> {
  function deleteAll(ids: readonly number[]): boolean {
    for (const id of ids) items.deleteAt(id);
    return ids.length > 0;
  }
  return {
    traits: items.traits,
    size: () => items.size(),
    iterate: (filed) => map(items.ids(), (id) => items.itemAt(id, filed)),
    has: (item) => items.idOf(item) >= 0,
    delete: (item) => deleteAll([items.idOf(item)].filter((id) => id >= 0)),
    removeIf(test) {
      const chosen: number[] = [];
      for (const id of items.ids()) if (test(items.itemAt(id))) chosen.push(id);
      return deleteAll(chosen);
    },
    clear: () => deleteAll([...items.ids()]),
  };
}

export function setById<T>(owner: Owner, items: ItemsById<T>): AbstractSet<T> {
  return new BackedSet(owner, backingById(items));
}

/** The ids from `first()` on. It is lazy, so that `failFast` can stop it before it reads a stale one. */
export function* idsFrom(
  first: () => number,
  next: (id: number) => number,
): IterableIterator<number> {
  for (let id = first(); id >= 0; id = next(id)) yield id;
}

/** The traits of the keys that an index has. Two are equal if they have one id. */
export function traitsIn<K>(index: Pick<IdIndex<K>, "traits" | "idOf">): Traits<K> {
  const equals = (own: K, other: K): boolean =>
    own === other || (index.idOf(own) >= 0 && index.idOf(own) === index.idOf(other));
  return { ...index.traits, equals };
}

export function keyIn<K>(
  index: Pick<IdIndex<K>, "keyAt" | "filedKey">,
  id: number,
  filed?: boolean,
): K {
  return filed && index.filedKey ? index.filedKey(id) : index.keyAt(id);
}

export function keysById<K>(index: IdIndex<K>): ItemsById<K> {
  const { name } = index.owner;
  const walk = (): Iterable<number> =>
    idsFrom(
      () => index.firstKey(),
      (id) => index.nextKey(id),
    );
  return {
    traits: traitsIn(index),
    size: () => index.keyCount,
    ids: () => failFast(name, () => index.keyVersion, walk()),
    idOf: (key) => index.idOf(key),
    itemAt: (id, filed) => keyIn(index, id, filed),
    deleteAt: (id) => (index as IdIndex<K> & RemovableIdIndex).deleteKey(id),
  };
}

/** The keys of an index. Removing one removes all that it holds. */
export function indexedSetOf<K>(index: IdIndex<K>): AbstractSet<K> {
  return setById(index.owner, keysById(index));
}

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
    itemAt: (id, filed) => keyIn(index, id, filed),
    version: () => index.keyVersion,
    stamp: () => index.keyVersion,
  };
  return new BackedSortedSet(index.owner, { ...backingById(keysById(index)), order });
}
