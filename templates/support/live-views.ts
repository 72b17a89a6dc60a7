// With `iteration: live`: the views that do not simply walk with the store's own iterators.

import {
  entryListOf,
  type EntryStore,
  type GroupStore,
  type KeyOrderStore,
  type KeyStore,
  type PairListStore,
  sortedKeySetOf,
  SortedValueSet,
  ValueList,
  valueListOf,
  type ValueStore,
  viewLookup,
} from "./multimap-views.js";
import {
  type AbstractSortedSet,
  BackedSortedMap,
  BackedSortedSet,
  type SortedBacking,
} from "./sorted-views.js";
import type { List, ReadonlyCollection, RemovableList, SortedMapView } from "./types.js";
import { type AbstractList, BackedList, type ListBacking, map, type Owner } from "./views.js";

export interface LiveListStore<K, V> {
  valuesBetween(key: K, from: number, to: number): IterableIterator<V>;
}

export interface LivePairStore<K, V> {
  pairsBetween(from: number, to: number): IterableIterator<[K, V]>;
}

/** A live walk over the items that are now from one index up to another. */
type Between<T> = (from: number, to: number) => IterableIterator<T>;

/** A list whose `subList` walks live. */
class LiveList<T> extends BackedList<T> {
  private readonly between: Between<T>;

  constructor({ owner, backing }: { owner: Owner; backing: ListBacking<T> }, between: Between<T>) {
    super(owner, backing);
    this.between = between;
  }

  override subList(from: number, to: number): List<T> {
    const { owner, backing: range } = super.subList(from, to) as AbstractList<T>;
    const between: Between<T> = (start, end) => this.between(from + start, from + end);
    const iterate = (filed?: boolean): IterableIterator<T> =>
      filed ? range.iterate(filed) : between(0, range.size());
    return new LiveList({ owner, backing: { ...range, iterate } }, between);
  }
}

export abstract class LiveValueList<K, V> extends ValueList<K, V> {
  protected abstract override readonly store: ValueStore<K, V> & LiveListStore<K, V>;

  override subList(from: number, to: number): List<V> {
    const between: Between<V> = (start, end) => this.store.valuesBetween(this.key, start, end);
    return new LiveList(this, between).subList(from, to);
  }
}

type PairStore<K, V> = EntryStore<K, V> & PairListStore<K, V> & LivePairStore<K, V>;

export function liveValueListOf<K, V>(store: PairStore<K, V>): RemovableList<V> {
  const between: Between<V> = (from, to) => map(store.pairsBetween(from, to), ([, value]) => value);
  return new LiveList(valueListOf(store) as AbstractList<V>, between);
}

export function liveEntryListOf<K, V>(store: PairStore<K, V>): RemovableList<[K, V]> {
  const between: Between<[K, V]> = (from, to) => store.pairsBetween(from, to);
  return new LiveList(entryListOf(store) as AbstractList<[K, V]>, between);
}

/** A walk over a range finds its place by the last item, so it only has to stop checking. */
function unchecked<T>(backing: SortedBacking<T>): SortedBacking<T> {
  const order = { ...backing.order, stamp: () => 0 };
  return Object.create(backing, { order: { value: order } }) as SortedBacking<T>;
}

export abstract class LiveSortedValueSet<K, V> extends SortedValueSet<K, V> {
  override get backing(): SortedBacking<V> {
    return unchecked(super.backing);
  }
}

export function liveSortedKeySetOf<K, V>(
  store: KeyStore<K, V> & KeyOrderStore<K>,
): AbstractSortedSet<K> {
  return new BackedSortedSet(store.shape, unchecked(sortedKeySetOf(store).backing));
}

export function liveSortedAsMapOf<K, V, C extends ReadonlyCollection<V>>(
  store: GroupStore<K, V, C> & KeyOrderStore<K>,
): SortedMapView<K, C> {
  return new BackedSortedMap(liveSortedKeySetOf(store), viewLookup<K, C>(store));
}
