// The public part of this folder for multisets, bimaps and tables: the types of their views.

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
} from "./collection.js";
export type { SortedTableLine } from "./sorted-table-line.js";
export type { TableLine } from "./table-line.js";
