// What the views need of a generated multimap's storage.
//
// A key has an *id*, which holds until `keyVersion` changes. A value has a *position* under its
// key, which holds until `version` changes. Both are -1 for "none". A store trusts its arguments:
// ids and positions must be current, and keys and values must have passed their `Traits`.

import type { Traits } from "./traits.js";

/** What a class's spec says. */
export interface Shape<K, V> {
  readonly name: string;
  readonly collection: "list" | "set" | "linked-set" | "sorted-set";
  readonly ordering: "none" | "insertion" | "entries" | "sorted";
  readonly mutable: boolean;
  readonly key: Traits<K>;
  readonly value: Traits<V>;
}

export interface Store<K, V> {
  readonly shape: Shape<K, V>;
  readonly size: number;
  readonly keyCount: number;
  /** Changes when a pair comes or goes, or storage is trimmed. */
  readonly version: number;
  /** Changes when a key comes or goes, or ids change. With `entries` order, whenever `version` does. */
  readonly keyVersion: number;
  find(key: K): number;
  keyAt(id: number): K;
  firstKey(): number;
  nextKey(id: number): number;
  countAt(id: number): number;
  /** The position of the first equal value. */
  positionOf(id: number, value: V): number;
  firstPosition(id: number): number;
  nextPosition(id: number, position: number): number;
  valueAt(id: number, position: number): V;
  /** Iterates one key's values and fails fast. Takes any key, and keeps it: pass a copy. */
  iterate(key: K): IterableIterator<V>;
}

/** With `mutability: mutable`. A key goes with its last value. */
export interface MutableStore<V> {
  deleteAt(id: number, position: number): void;
  deleteKey(id: number): void;
  /** Asks `test` about each of the key's values in order, then removes those that it chose. */
  deleteValuesIf(id: number, test: (value: V) => boolean): boolean;
}

/** With `collection: list`. */
export interface ListStore {
  /** Changes when a value of this key comes or goes, and only then. Never 0 if mutable. */
  stampAt(id: number): number;
  /** The position of the key's value number `index`, which must exist. */
  positionAt(id: number, index: number): number;
}

/** With `collection: list` and `mutability: mutable`. */
export interface MutableListStore<K, V> {
  /** Replaces a value. Changes no version and no stamp. */
  setAt(id: number, position: number, value: V): void;
  /** Inserts before the value at `position`. `key` is the new pair's spelling of that id's key. */
  insertAt(id: number, position: number, value: V, key: K): void;
}

/** With `collection: sorted-set`. */
export interface SortedValueStore<V> {
  /** As in `ListStore`. */
  stampAt(id: number): number;
  compareValues(a: V, b: V): number;
  lastPosition(id: number): number;
  previousPosition(id: number, position: number): number;
  /** The position of the first value after `value`, or equal to it if `inclusive`. */
  positionAfter(id: number, value: V, inclusive: boolean): number;
}

/** With `ordering: sorted`. */
export interface SortedKeyStore<K> {
  compareKeys(a: K, b: K): number;
  lastKey(): number;
  previousKey(id: number): number;
  /** The id of the first key after `key`, or equal to it if `inclusive`. */
  keyAfter(key: K, inclusive: boolean): number;
}

/** With `ordering: entries`, where a position names a pair among those of all keys. */
export interface LinkedStore<K> {
  firstPair(): number;
  nextPair(position: number): number;
  idOfPair(position: number): number;
  /** The key as this pair was given it, which may be spelled differently from `keyAt`. */
  keyOfPair(position: number): K;
}

/** With `ordering: entries` and `collection: list`. */
export interface PairListStore {
  /** The position of pair number `index`, which must exist. */
  pairAt(index: number): number;
}
