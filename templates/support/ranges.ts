// The public part of this folder for range sets and range maps.

export { type BoundType, Range } from "./range.js";
export type {
  RangeMapView,
  RangeSetView,
  ReadonlyRangeMapView,
  ReadonlyRangeSetView,
} from "./range-views.js";
