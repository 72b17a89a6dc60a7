// The public part of this folder: the interfaces, and the utilities of Guava's `Multimaps`.

export type {
  Collection,
  List,
  MapView,
  Multiset,
  ReadonlyCollection,
  ReadonlyList,
  ReadonlyMapView,
  ReadonlyMultiset,
  ReadonlySetView,
  ReadonlySortedMapView,
  ReadonlySortedSet,
  RemovableCollection,
  RemovableList,
  RemovableMultiset,
  RemovableSet,
  RemovableSortedSet,
  SetView,
  SortedMapView,
  SortedSet,
} from "./collection.js";
export { filterEntries, filterKeys, filterValues } from "./filter.js";
export { forMap } from "./for-map.js";
export { invertFrom } from "./invert-from.js";
export type {
  ListMultimap,
  Multimap,
  ReadonlyListMultimap,
  ReadonlyMultimap,
  ReadonlySetMultimap,
  ReadonlySortedSetMultimap,
  SetMultimap,
  SortedSetMultimap,
} from "./multimap.js";
export { transformEntries, transformValues } from "./transform.js";
export { unmodifiable } from "./unmodifiable.js";
