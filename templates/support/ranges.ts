// The public part of this folder for range sets and range maps.

export type { BoundType } from "./range-bounds.js";
export type {
  RangeMapView,
  RangeSetView,
  ReadonlyRangeMapView,
  ReadonlyRangeSetView,
} from "./range-types.js";
export { Range } from "./range.js";
