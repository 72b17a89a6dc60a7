// Live views of the pairs that pass a test. The test is asked anew at every use.

import type { Adder, Backing } from "./backing.js";
import { type AbstractCollection, BackedCollection } from "./collection-view.js";
import { clipped } from "./errors.js";
import { fixedList } from "./fixed-list.js";
import { count, filter, sum } from "./iterators.js";
import { BackedList } from "./list-view.js";
import type {
  ListMultimap,
  Multimap,
  ReadonlyListMultimap,
  ReadonlyMultimap,
  ReadonlySetMultimap,
  SetMultimap,
} from "./multimap.js";
import { BackedSet } from "./set-view.js";
import type { Shape } from "./store.js";
import { passThrough, WritableMultimap } from "./writable-multimap.js";

type Test<T> = (item: T) => boolean;
type PairTest<K, V> = (key: K, value: V) => boolean;

/** A live view of the pairs whose key passes `test`. Adding any other is a `RangeError`. */
export function filterKeys<K, V>(source: ListMultimap<K, V>, test: Test<K>): ListMultimap<K, V>;
export function filterKeys<K, V>(source: SetMultimap<K, V>, test: Test<K>): SetMultimap<K, V>;
export function filterKeys<K, V>(source: Multimap<K, V>, test: Test<K>): Multimap<K, V>;
export function filterKeys<K, V>(
  source: ReadonlyListMultimap<K, V>,
  test: Test<K>,
): ReadonlyListMultimap<K, V>;
export function filterKeys<K, V>(
  source: ReadonlySetMultimap<K, V>,
  test: Test<K>,
): ReadonlySetMultimap<K, V>;
export function filterKeys<K, V>(
  source: ReadonlyMultimap<K, V>,
  test: Test<K>,
): ReadonlyMultimap<K, V>;
export function filterKeys<K, V>(
  source: ReadonlyMultimap<K, V>,
  test: Test<K>,
): ReadonlyMultimap<K, V> {
  const all = passThrough("filterKeys", source);
  const { shape } = all;
  const keys = (): IterableIterator<K> => filter(all.keys(), test);

  function nothingAt(key: K): AbstractCollection<V> {
    const gate = guard(shape, key, all.get(key).backing.adder, () => false);
    const empty = {
      ...fixedList(shape.value, []),
      adder: gate && { ...gate, insert: () => undefined },
    };
    return shape.collection === "list" ? new BackedList(shape, empty) : new BackedSet(shape, empty);
  }

  return new WritableMultimap({
    ...all,
    size: () => sum(keys(), (key) => source.count(key)),
    keyCount: () => count(keys()),
    keys,
    pairs: () => filter(all.pairs(), ([key]) => test(key)),
    // `test` never sees a key of the wrong type.
    get: (key) =>
      !shape.key.accepts(key) || test(key) ? all.get(key) : nothingAt(shape.key.copy(key)),
    removeIf: (chosen) => all.removeIf((key, value) => test(key) && chosen(key, value)),
    clear: () => all.removeIf((key) => test(key)),
  });
}

/** A live view of the pairs whose value passes `test`. Adding any other is a `RangeError`. */
export function filterValues<K, V>(source: SetMultimap<K, V>, test: Test<V>): SetMultimap<K, V>;
export function filterValues<K, V>(source: Multimap<K, V>, test: Test<V>): Multimap<K, V>;
export function filterValues<K, V>(
  source: ReadonlySetMultimap<K, V>,
  test: Test<V>,
): ReadonlySetMultimap<K, V>;
export function filterValues<K, V>(
  source: ReadonlyMultimap<K, V>,
  test: Test<V>,
): ReadonlyMultimap<K, V>;
export function filterValues<K, V>(
  source: ReadonlyMultimap<K, V>,
  test: Test<V>,
): ReadonlyMultimap<K, V> {
  return filterPairs("filterValues", source, (_key, value) => test(value));
}

/** A live view of the pairs that pass `test`. Adding any other is a `RangeError`. */
export function filterEntries<K, V>(
  source: SetMultimap<K, V>,
  test: PairTest<K, V>,
): SetMultimap<K, V>;
export function filterEntries<K, V>(source: Multimap<K, V>, test: PairTest<K, V>): Multimap<K, V>;
export function filterEntries<K, V>(
  source: ReadonlySetMultimap<K, V>,
  test: PairTest<K, V>,
): ReadonlySetMultimap<K, V>;
export function filterEntries<K, V>(
  source: ReadonlyMultimap<K, V>,
  test: PairTest<K, V>,
): ReadonlyMultimap<K, V>;
export function filterEntries<K, V>(
  source: ReadonlyMultimap<K, V>,
  test: PairTest<K, V>,
): ReadonlyMultimap<K, V> {
  return filterPairs("filterEntries", source, test);
}

function filterPairs<K, V>(
  utility: string,
  source: ReadonlyMultimap<K, V>,
  test: PairTest<K, V>,
): Multimap<K, V> {
  const all = passThrough(utility, source);
  const { shape } = all;
  const keys = (): IterableIterator<K> => filter(all.keys(), (key) => !get(key).isEmpty());
  const pairs = (): IterableIterator<[K, V]> =>
    filter(all.pairs(), ([key, value]) => test(key, value));

  function get(given: K): AbstractCollection<V> {
    const key = shape.key.accepts(given) ? shape.key.copy(given) : given;
    const values = all.get(key).backing;
    const passes: Test<V> = (value) => test(key, value);
    const passing = { ...filtered(values, passes), adder: guard(shape, key, values.adder, passes) };
    return shape.collection === "list"
      ? new BackedCollection(shape, passing)
      : new BackedSet(shape, passing);
  }

  return new WritableMultimap({
    ...all,
    size: () => count(pairs()),
    keyCount: () => count(keys()),
    keys,
    pairs,
    get,
    removeIf: (chosen) => all.removeIf((key, value) => test(key, value) && chosen(key, value)),
    clear: () => all.removeIf(test),
  });
}

function filtered<T>(all: Backing<T>, test: Test<T>): Backing<T> {
  const iterate = (): IterableIterator<T> => filter(all.iterate(), test);
  const has = (item: T): boolean => all.has(item) && Boolean(test(item));
  return {
    traits: all.traits,
    size: () => count(iterate()),
    iterate,
    has,
    delete: (item) => has(item) && all.delete(item),
    removeIf: (chosen) => all.removeIf((item) => test(item) && chosen(item)),
    clear: () => all.removeIf(test),
  };
}

/** Makes `adder` refuse the values that fail `test`. */
function guard<K, V>(
  shape: Shape<K, V>,
  key: K,
  adder: Adder<V> | undefined,
  test: Test<V>,
): Adder<V> | undefined {
  if (adder === undefined) return undefined;
  return {
    check(value) {
      adder.check(value);
      if (test(value)) return;
      const pair = [shape.key.codec.print(key), shape.value.codec.print(value)]
        .map(clipped)
        .join("=");
      throw new RangeError(`${shape.name}: ${pair} does not pass this view's filter`);
    },
    add: (value) => adder.add(value),
  };
}
