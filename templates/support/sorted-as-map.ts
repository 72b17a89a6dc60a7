import { type MultimapOf, viewLookup } from "./as-map.js";
import type { ReadonlyCollection, SortedMapView } from "./collection.js";
import { sortedKeySetOf } from "./sorted-key-set.js";
import { BackedSortedMap } from "./sorted-map-view.js";
import type { Store } from "./store.js";

/** `asMap()` with `ordering: sorted`. */
export function sortedAsMapOf<K, V, C extends ReadonlyCollection<V>>(
  multimap: MultimapOf<K, V, C>,
  store: Store<K, V>,
): SortedMapView<K, C> {
  return new BackedSortedMap(sortedKeySetOf(multimap, store), viewLookup<K, C>(multimap));
}
