// Live views with other values. The function is applied anew at every use, and never in advance.

import { type Backing, isListBacking, type ListBacking } from "./backing.js";
import { BackedCollection } from "./collection-view.js";
import { dataTraits } from "./data-traits.js";
import { cannotReplace } from "./errors.js";
import { findIndex, map, some } from "./iterators.js";
import { BackedList } from "./list-view.js";
import type { ListMultimap, Multimap, ReadonlyListMultimap, ReadonlyMultimap } from "./multimap.js";
import type { Shape } from "./store.js";
import type { Traits } from "./traits.js";
import { passThrough, WritableMultimap } from "./writable-multimap.js";

type Convert<V, W> = (value: V) => W;
type ConvertPair<K, V, W> = (key: K, value: V) => W;

/** A live view with `convert(value)` for each value. It removes, but adding is a `TypeError`. */
export function transformValues<K, V, W>(
  source: ListMultimap<K, V>,
  convert: Convert<V, W>,
): ListMultimap<K, W>;
export function transformValues<K, V, W>(
  source: Multimap<K, V>,
  convert: Convert<V, W>,
): Multimap<K, W>;
export function transformValues<K, V, W>(
  source: ReadonlyListMultimap<K, V>,
  convert: Convert<V, W>,
): ReadonlyListMultimap<K, W>;
export function transformValues<K, V, W>(
  source: ReadonlyMultimap<K, V>,
  convert: Convert<V, W>,
): ReadonlyMultimap<K, W>;
export function transformValues<K, V, W>(
  source: ReadonlyMultimap<K, V>,
  convert: Convert<V, W>,
): ReadonlyMultimap<K, W> {
  return transformPairs("transformValues", source, (_key, value) => convert(value));
}

/** A live view with `convert(key, value)` for each value. It removes, but adding is a `TypeError`. */
export function transformEntries<K, V, W>(
  source: ListMultimap<K, V>,
  convert: ConvertPair<K, V, W>,
): ListMultimap<K, W>;
export function transformEntries<K, V, W>(
  source: Multimap<K, V>,
  convert: ConvertPair<K, V, W>,
): Multimap<K, W>;
export function transformEntries<K, V, W>(
  source: ReadonlyListMultimap<K, V>,
  convert: ConvertPair<K, V, W>,
): ReadonlyListMultimap<K, W>;
export function transformEntries<K, V, W>(
  source: ReadonlyMultimap<K, V>,
  convert: ConvertPair<K, V, W>,
): ReadonlyMultimap<K, W>;
export function transformEntries<K, V, W>(
  source: ReadonlyMultimap<K, V>,
  convert: ConvertPair<K, V, W>,
): ReadonlyMultimap<K, W> {
  return transformPairs("transformEntries", source, convert);
}

function transformPairs<K, V, W>(
  utility: string,
  source: ReadonlyMultimap<K, V>,
  convert: ConvertPair<K, V, W>,
): Multimap<K, W> {
  const from = passThrough(utility, source);
  // Distinct values may become equal, so a set does not stay one.
  const shape: Shape<K, W> = { ...from.shape, collection: "list", value: dataTraits() };
  return new WritableMultimap<K, W>({
    ...from,
    shape,
    pairs: () => map(from.pairs(), ([key, value]): [K, W] => [key, convert(key, value)]),
    get(given) {
      const key = shape.key.accepts(given) ? shape.key.copy(given) : given;
      const { backing, viewKind } = from.get(key);
      const convertValue: Convert<V, W> = (value) => convert(key, value);
      return viewKind === "list" && isListBacking(backing)
        ? new BackedList(shape, transformedList(shape, backing, convertValue))
        : new BackedCollection(shape, transformed(shape.value, backing, convertValue));
    },
    removeIf: (test) => from.removeIf((key, value) => test(key, convert(key, value))),
  });
}

function transformed<V, W>(
  traits: Traits<W>,
  from: Backing<V>,
  convert: Convert<V, W>,
): Backing<W> {
  const iterate = (): IterableIterator<W> => map(from.iterate(), convert);
  return {
    traits,
    size: () => from.size(),
    iterate,
    has: (item) => some(iterate(), (own) => traits.equals(own, item)),
    delete(item) {
      const found = findIndex(iterate(), (own) => traits.equals(own, item));
      let index = 0;
      return found >= 0 && from.removeIf(() => index++ === found);
    },
    removeIf: (test) => from.removeIf((value) => test(convert(value))),
    clear: () => from.clear(),
  };
}

function transformedList<K, V, W>(
  shape: Shape<K, W>,
  from: ListBacking<V>,
  convert: Convert<V, W>,
): ListBacking<W> {
  return {
    ...transformed(shape.value, from, convert),
    adder: undefined,
    stamp: () => from.stamp(),
    itemAt: (index) => convert(from.itemAt(index)),
    slice: (start, end) => map(from.slice(start, end), convert),
    removeAt: (index) => from.removeAt(index),
    overwrite() {
      throw cannotReplace(shape.name);
    },
  };
}
