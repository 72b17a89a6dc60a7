// The public part of this folder for multisets, bimaps and tables: the types of their views.

export type { SortedTableLine, TableLine } from "./table-views.js";
export type {
  MapView,
  Multiset,
  ReadonlyCollection,
  ReadonlyMapView,
  ReadonlyMultiset,
  ReadonlySetView,
  ReadonlySortedMapView,
  ReadonlySortedSet,
  RemovableCollection,
  RemovableSet,
  RemovableSortedSet,
  SortedMapView,
} from "./types.js";
