// The views of a generated multiset.

import { type EntrySource, setOfEntries } from "./entry-views.js";
import { tuplesFromJSON } from "./json.js";
import {
  type AbstractSortedSet,
  BackedSortedSet,
  type Order,
  type SortedKeyStore,
} from "./sorted-views.js";
import type { ReadonlyMultiset } from "./types.js";
import {
  type AbstractSet,
  BackedSet,
  every,
  identityTraits,
  type KeyTraits,
  type Kind,
  pairTraits,
  setTraits,
  type View,
} from "./views.js";

export interface Counts<T> extends EntrySource<T, number> {
  readonly traits: KeyTraits<T>;
  readonly size: number;
  /** Takes anything at all. */
  countOf(element: T): number;
}

/** With `mutability: mutable`. */
export interface RemovableCounts<T> {
  /** Gives the old count. */
  lower(element: T, occurrences: number): number;
}

/** With `ordering: sorted`. An id is -1 for "none", and holds until `keyVersion` changes. */
export interface SortedCounts<T> extends Counts<T>, SortedKeyStore<T> {
  firstKey(): number;
  nextKey(id: number): number;
  keyAt(id: number): T;
  /** A stand-in, only if the type has those. */
  filedKey?(id: number): T;
}

function removeAll<T>(store: Counts<T>, element: T): boolean {
  return (store as Counts<T> & RemovableCounts<T>).lower(element, Infinity) > 0;
}

/** `elementSet()`, unless it is sorted. */
export function elementSetOf<T>(store: Counts<T>): AbstractSet<T> {
  return setOfEntries(store, {
    traits: store.traits,
    itemOf: (entry) => entry[0],
    has: (element) => store.countOf(element) > 0,
    delete: (element) => removeAll(store, element),
  });
}

export function sortedElementSetOf<T>(store: SortedCounts<T>): AbstractSortedSet<T> {
  const order: Order<T> = {
    compare: (a, b) => store.compareKeys(a, b),
    covers: () => true,
    first: () => store.firstKey(),
    last: () => store.lastKey(),
    next: (id) => store.nextKey(id),
    previous: (id) => store.previousKey(id),
    after: (element, inclusive) => store.keyAfter(element, inclusive),
    itemAt: (id, filed) => (filed && store.filedKey ? store.filedKey(id) : store.keyAt(id)),
    version: () => store.keyVersion,
    stamp: () => store.keyVersion,
  };
  return new BackedSortedSet(store.owner, { ...elementSetOf(store).backing, order });
}

/** `entrySet()`, whose items print as `a x 2`, or as `a` if there is one. */
export function countSetOf<T>(store: Counts<T>): AbstractSet<[T, number]> {
  const pair = pairTraits(setTraits(store.traits), identityTraits<number>());
  const print = ([element, count]: [T, number]): string =>
    `${store.traits.codec.print(element)}${count === 1 ? "" : ` x ${count}`}`;
  const has = ([element, count]: [T, number]): boolean =>
    count !== 0 && store.countOf(element) === count;
  return setOfEntries(store, {
    traits: { ...pair, codec: { ...pair.codec, print } },
    itemOf: (entry) => entry,
    has,
    delete: (entry) => has(entry) && removeAll(store, entry[0]),
  });
}

/** The set of the counts, which compares as the multiset does. */
class Tally<T> extends BackedSet<[T, number]> {
  private readonly store: Counts<T>;

  constructor(store: Counts<T>) {
    super(store.owner, countSetOf(store).backing);
    this.store = store;
  }

  override get viewKind(): Kind {
    return "multiset";
  }

  override get size(): number {
    return this.store.size;
  }

  count(element: T): number {
    return this.store.countOf(element);
  }

  protected override isWithin(other: unknown): boolean {
    const that = other as ReadonlyMultiset<T>;
    return every(this.backing.iterate(true), ([element, count]) => that.count(element) === count);
  }
}

/** The multiset, to compare with another. */
export function tallyOf<T>(store: Counts<T>): View {
  return new Tally(store);
}

export function countsFromJSON<T>(
  name: string,
  json: unknown,
  element: KeyTraits<T>,
): [T, number][] {
  return tuplesFromJSON(name, json, [element, identityTraits()]) as [T, number][];
}
