import { type Iteration, map } from "./iterators.js";
import { BackedMap, type Lookup } from "./map-view.js";
import type { AbstractSet } from "./set-view.js";
import type { Traits } from "./traits.js";

/** The look-up of a map whose values are plain items. */
export function itemLookup<K, V>(traits: Traits<V>, get: (key: K) => V): Lookup<K, V> {
  return {
    codec: traits.codec,
    get,
    matches: (own, other) => traits.accepts(other as V) && traits.equals(own, other as V),
  };
}

/** A map whose entries come from a walk, with no look-up for each key. */
export class WalkedMap<K, C> extends BackedMap<K, C> {
  override readonly entries: () => Iteration<[K, C]>;

  constructor(keys: AbstractSet<K>, lookup: Lookup<K, C>, entries: () => Iteration<[K, C]>) {
    super(keys, lookup);
    this.entries = entries;
  }

  override values(): Iteration<C> {
    return map(this.entries(), ([, value]) => value);
  }
}
