import { isListBacking, type Owner } from "./backing.js";
import { type AbstractCollection, BackedCollection } from "./collection-view.js";
import { BackedList } from "./list-view.js";
import type {
  ReadonlyListMultimap,
  ReadonlyMultimap,
  ReadonlySetMultimap,
  ReadonlySortedSetMultimap,
} from "./multimap.js";
import type { SortedBacking } from "./order.js";
import { BackedSet } from "./set-view.js";
import { BackedSortedSet } from "./sorted-set-view.js";
import { passThrough, WritableMultimap } from "./writable-multimap.js";

/** A live view that shows every change to `source`. Writing to it, or to its views, is a `TypeError`. */
export function unmodifiable<K, V>(source: ReadonlyListMultimap<K, V>): ReadonlyListMultimap<K, V>;
export function unmodifiable<K, V>(
  source: ReadonlySortedSetMultimap<K, V>,
): ReadonlySortedSetMultimap<K, V>;
export function unmodifiable<K, V>(source: ReadonlySetMultimap<K, V>): ReadonlySetMultimap<K, V>;
export function unmodifiable<K, V>(source: ReadonlyMultimap<K, V>): ReadonlyMultimap<K, V>;
export function unmodifiable<K, V>(source: ReadonlyMultimap<K, V>): ReadonlyMultimap<K, V> {
  const all = passThrough("unmodifiable", source);
  const shape = { ...all.shape, mutable: false };
  return new WritableMultimap({ ...all, shape, get: (key) => withOwner(shape, all.get(key)) });
}

/** The same kind of view, on the same backing. */
function withOwner<T>(
  owner: Owner,
  { backing, viewKind }: AbstractCollection<T>,
): AbstractCollection<T> {
  if ("order" in backing) return new BackedSortedSet(owner, backing as SortedBacking<T>);
  if (viewKind === "set") return new BackedSet(owner, backing);
  return isListBacking(backing)
    ? new BackedList(owner, backing)
    : new BackedCollection(owner, backing);
}
