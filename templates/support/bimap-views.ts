// The views of a generated bimap. All of them go in the order of the side that has the keys.

import type { ReadonlySetView } from "./collection.js";
import { type IdIndex, keysById, setById } from "./id-index.js";
import type { Appearance } from "./inspectable.js";
import { every } from "./iterators.js";
import { pairTraits } from "./pair-traits.js";
import type { AbstractSet } from "./set-view.js";
import { type Kind, View } from "./view.js";

/** One side of a bimap. Each of its ids has a partner on the other. */
export interface BimapSide<K, V> extends IdIndex<K> {
  readonly other: BimapSide<V, K>;
  partnerOf(id: number): number;
  partnerAt(id: number): V;
}

/** The id on `side` of the key that has `value`, or -1. */
function holderOf<K, V>({ other }: BimapSide<K, V>, value: V): number {
  const id = other.idOf(value);
  return id < 0 ? -1 : other.partnerOf(id);
}

function entryId<K, V>(side: BimapSide<K, V>, key: K, value: V): number {
  const id = side.idOf(key);
  return id === holderOf(side, value) ? id : -1;
}

/** `values()`, and the inverse's `keySet()`. */
export function partnerSetOf<K, V>(side: BimapSide<K, V>): AbstractSet<V> {
  return setById(side.owner, {
    ...keysById(side),
    traits: side.other.traits,
    idOf: (value) => holderOf(side, value),
    itemAt: (id) => side.partnerAt(id),
  });
}

export function forwardEntriesOf<K, V>(side: BimapSide<K, V>): AbstractSet<[K, V]> {
  return setById(side.owner, {
    ...keysById(side),
    traits: pairTraits(side.traits, side.other.traits),
    idOf: ([key, value]) => entryId(side, key, value),
    itemAt: (id) => [side.keyAt(id), side.partnerAt(id)],
  });
}

export function backwardEntriesOf<K, V>(side: BimapSide<K, V>): AbstractSet<[V, K]> {
  return setById(side.owner, {
    ...keysById(side),
    traits: pairTraits(side.other.traits, side.traits),
    idOf: ([value, key]) => entryId(side, key, value),
    itemAt: (id) => [side.partnerAt(id), side.keyAt(id)],
  });
}

class EntryMap<K, V> extends View {
  readonly viewKind: Kind = "map";
  readonly size: number;
  private readonly side: BimapSide<K, V>;
  private readonly entries: ReadonlySetView<[K, V]>;

  constructor(side: BimapSide<K, V>, entries: ReadonlySetView<[K, V]>) {
    super();
    this.size = side.keyCount;
    this.side = side;
    this.entries = entries;
  }

  has(key: K): boolean {
    return this.side.idOf(key) >= 0;
  }

  get(key: K): V | undefined {
    return this.has(key) ? this.side.partnerAt(this.side.idOf(key)) : undefined;
  }

  hashCode(): number {
    return this.entries.hashCode();
  }

  override toString(): string {
    return `{${this.entries.toString().slice(1, -1)}}`;
  }

  protected isWithin(other: ReadonlyMap<K, V>): boolean {
    const { traits } = this.side.other;
    return every(this.entries, ([key, value]) => {
      const theirs = other.get(key) as V;
      return other.has(key) && traits.accepts(theirs) && traits.equals(value, theirs);
    });
  }

  protected appearance(): Appearance {
    return { label: "MapView", contents: new Map(this.entries) };
  }
}

/** One direction of the bimap as it is now, to print or to compare with another map. */
export function entryMapOf<K, V>(
  side: BimapSide<K, V>,
  entries: ReadonlySetView<[K, V]>,
): View & { toString(): string } {
  return new EntryMap(side, entries);
}
