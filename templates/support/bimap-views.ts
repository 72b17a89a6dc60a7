// The views of a generated bimap. All of them go in the order of the side that has the keys.

import { type IdIndex, keyIn, keysById, setById, traitsIn } from "./id-views.js";
import {
  type AbstractSet,
  type BackedMap,
  itemLookup,
  type KeyTraits,
  map,
  pairTraits,
  WalkedMap,
} from "./views.js";

/** One side of a bimap. Each of its ids has a partner on the other. */
export interface BimapSide<K, V> {
  readonly traits: KeyTraits<K>;
  readonly other: BimapSide<V, K>;
  /** Takes anything at all. */
  idOf(key: K): number;
  partnerOf(id: number): number;
  partnerAt(id: number): V;
  /** A stand-in, only if the type has those. */
  filedKey?(id: number): K;
}

type KeySide<K, V> = BimapSide<K, V> & IdIndex<K>;

/** The id on `side` of the key that has `value`, or -1. */
function holderOf<K, V>({ other }: BimapSide<K, V>, value: V): number {
  const id = other.idOf(value);
  return id < 0 ? -1 : other.partnerOf(id);
}

function partnerIn<K, V>(side: BimapSide<K, V>, id: number, filed?: boolean): V {
  const { other } = side;
  return filed && other.filedKey ? other.filedKey(side.partnerOf(id)) : side.partnerAt(id);
}

function entryId<K, V>(side: BimapSide<K, V>, key: K, value: V): number {
  const id = side.idOf(key);
  return id === holderOf(side, value) ? id : -1;
}

/** `values()`, and the inverse's `keySet()`. */
export function partnerSetOf<K, V>(side: KeySide<K, V>): AbstractSet<V> {
  return setById(side.owner, {
    ...keysById(side),
    traits: traitsIn(side.other),
    idOf: (value) => holderOf(side, value),
    itemAt: (id, filed) => partnerIn(side, id, filed),
  });
}

export function forwardEntriesOf<K, V>(side: KeySide<K, V>): AbstractSet<[K, V]> {
  return setById(side.owner, {
    ...keysById(side),
    traits: pairTraits(traitsIn(side), traitsIn(side.other)),
    idOf: ([key, value]) => entryId(side, key, value),
    itemAt: (id, filed) => [keyIn(side, id, filed), partnerIn(side, id, filed)],
  });
}

export function backwardEntriesOf<K, V>(side: KeySide<K, V>): AbstractSet<[V, K]> {
  return setById(side.owner, {
    ...keysById(side),
    traits: pairTraits(traitsIn(side.other), traitsIn(side)),
    idOf: ([value, key]) => entryId(side, key, value),
    itemAt: (id, filed) => [partnerIn(side, id, filed), keyIn(side, id, filed)],
  });
}

/** One direction of the bimap, to print or to compare with another map. */
export function entryMapOf<K, V>(
  side: BimapSide<K, V>,
  keys: AbstractSet<K>,
  entries: () => IterableIterator<[K, V]>,
): BackedMap<K, V> {
  const lookup = itemLookup(traitsIn(side.other), (key: K, filed) =>
    partnerIn(side, side.idOf(key), filed),
  );
  return new WalkedMap(keys, lookup, () => map(entries(), (entry) => entry));
}
