// The views of a generated bimap. All of them go in the order of its keys.

import { type EntrySource, setOfEntries } from "./entry-views.js";
import {
  type AbstractSet,
  type BackedMap,
  itemLookup,
  pairTraits,
  type Traits,
  WalkedMap,
} from "./views.js";

/** Each method but the last two takes anything at all. */
export interface Pairing<K, V> extends EntrySource<K, V> {
  readonly keyTraits: Traits<K>;
  readonly valueTraits: Traits<V>;
  hasKey(key: K): boolean;
  hasValue(value: V): boolean;
  isPair(key: K, value: V): boolean;
  valueFor(key: K): V | undefined;
  keyFor(value: V): K | undefined;
  /** A stand-in for the partner of an item that is there, only if the type has those. */
  filedValueFor?(key: K): V;
  filedKeyFor?(value: V): K;
}

/** With `mutability: mutable`. Each tells whether there was an entry to remove. */
export interface RemovablePairing<K, V> {
  removeKey(key: K): boolean;
  removeValue(value: V): boolean;
}

function removable<K, V>(store: Pairing<K, V>): RemovablePairing<K, V> {
  return store as Pairing<K, V> & RemovablePairing<K, V>;
}

/** `keySet()`, and the inverse's `values()`. */
export function boundKeysOf<K, V>(store: Pairing<K, V>): AbstractSet<K> {
  return setOfEntries(store, {
    traits: store.keyTraits,
    itemOf: (entry) => entry[0],
    has: (key) => store.hasKey(key),
    delete: (key) => removable(store).removeKey(key),
  });
}

/** `values()`, and the inverse's `keySet()`. */
export function boundValuesOf<K, V>(store: Pairing<K, V>): AbstractSet<V> {
  return setOfEntries(store, {
    traits: store.valueTraits,
    itemOf: (entry) => entry[1],
    has: (value) => store.hasValue(value),
    delete: (value) => removable(store).removeValue(value),
  });
}

export function forwardEntriesOf<K, V>(store: Pairing<K, V>): AbstractSet<[K, V]> {
  return setOfEntries(store, {
    traits: pairTraits(store.keyTraits, store.valueTraits),
    itemOf: (entry) => entry,
    has: ([key, value]) => store.isPair(key, value),
    delete: ([key, value]) => store.isPair(key, value) && removable(store).removeKey(key),
  });
}

export function backwardEntriesOf<K, V>(store: Pairing<K, V>): AbstractSet<[V, K]> {
  return setOfEntries(store, {
    traits: pairTraits(store.valueTraits, store.keyTraits),
    itemOf: ([key, value]) => [value, key],
    has: ([value, key]) => store.isPair(key, value),
    delete: ([value, key]) => store.isPair(key, value) && removable(store).removeKey(key),
  });
}

/** The bimap, to print or to compare with another map. */
export function forwardMapOf<K, V>(store: Pairing<K, V>): BackedMap<K, V> {
  const lookup = itemLookup(store.valueTraits, (key: K, filed) =>
    filed && store.filedValueFor ? store.filedValueFor(key) : (store.valueFor(key) as V),
  );
  return new WalkedMap(boundKeysOf(store), lookup, () => forwardEntriesOf(store).values());
}

/** Its inverse, likewise. */
export function backwardMapOf<K, V>(store: Pairing<K, V>): BackedMap<V, K> {
  const lookup = itemLookup(store.keyTraits, (value: V, filed) =>
    filed && store.filedKeyFor ? store.filedKeyFor(value) : (store.keyFor(value) as K),
  );
  return new WalkedMap(boundValuesOf(store), lookup, () => backwardEntriesOf(store).values());
}
