import type { SortedMapView } from "./collection.js";
import type { Appearance } from "./inspectable.js";
import { BackedMap } from "./map-view.js";
import type { AbstractSortedSet } from "./sorted-set-view.js";

export class BackedSortedMap<K, C>
  extends BackedMap<K, C, AbstractSortedSet<K>>
  implements SortedMapView<K, C>
{
  get comparator(): (a: K, b: K) => number {
    return this.keySet.comparator;
  }

  firstKey(): K | undefined {
    return this.keySet.first();
  }

  lastKey(): K | undefined {
    return this.keySet.last();
  }

  floorKey(key: K): K | undefined {
    return this.keySet.floor(key);
  }

  ceilingKey(key: K): K | undefined {
    return this.keySet.ceiling(key);
  }

  lowerKey(key: K): K | undefined {
    return this.keySet.lower(key);
  }

  higherKey(key: K): K | undefined {
    return this.keySet.higher(key);
  }

  headMap(to: K, inclusive?: boolean): SortedMapView<K, C> {
    return new BackedSortedMap(this.keySet.headSet(to, inclusive), this.lookup);
  }

  tailMap(from: K, inclusive?: boolean): SortedMapView<K, C> {
    return new BackedSortedMap(this.keySet.tailSet(from, inclusive), this.lookup);
  }

  subMap(from: K, to: K, fromInclusive?: boolean, toInclusive?: boolean): SortedMapView<K, C> {
    return new BackedSortedMap(
      this.keySet.subSet(from, to, fromInclusive, toInclusive),
      this.lookup,
    );
  }

  descendingMap(): SortedMapView<K, C> {
    return new BackedSortedMap(this.keySet.descendingSet(), this.lookup);
  }

  protected override appearance(): Appearance {
    return { label: "SortedMapView", contents: new Map(this) };
  }
}
