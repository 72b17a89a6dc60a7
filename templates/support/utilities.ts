// The utilities of Guava's `Multimaps`. The index exports all that this file does.

import { cannotReplace, checkIterable, clipped, type Items, readOnly, show } from "./helpers.js";
import {
  bytesFormat,
  dateFormat,
  type Fields,
  type Format,
  hasOwn,
  numberToJSON,
  opaqueFormat,
  sequenceFormat,
  structFormat,
  codecOf,
} from "./json.js";
import {
  type Derivation,
  DerivedMultimap,
  type Shape,
  shapeOf,
  type Walks,
} from "./multimap-views.js";
import type {
  ListMultimap,
  Multimap,
  ReadonlyListMultimap,
  ReadonlyMultimap,
  ReadonlySetMultimap,
  ReadonlySortedSetMultimap,
  SetMultimap,
} from "./types.js";
import {
  type AbstractCollection,
  type AbstractSet,
  type Adder,
  BackedCollection,
  BackedSet,
  type Backing,
  count,
  deleteEach,
  failFast,
  filter,
  identityTraits,
  indexIn,
  type ListBacking,
  map,
  sameValueZero,
  shown,
  type Test,
  type Traits,
} from "./views.js";

export type * from "./types.js";

/** The interface `M`, with iterators that are typed as those of a generated class are. */
type Derived<M> = M extends ReadonlyMultimap<infer K, infer V> ? Walks<K, V> & M : never;

// Live views of the pairs that pass a test. The test is asked anew at every use.

type PairTest<K, V> = (key: K, value: V) => boolean;

/** A live view of the pairs whose key passes `test`. Adding any other is a `RangeError`. */
export function filterKeys<K, V>(
  source: ListMultimap<K, V>,
  test: Test<K>,
): Derived<ListMultimap<K, V>>;
export function filterKeys<K, V>(
  source: SetMultimap<K, V>,
  test: Test<K>,
): Derived<SetMultimap<K, V>>;
export function filterKeys<K, V>(source: Multimap<K, V>, test: Test<K>): Derived<Multimap<K, V>>;
export function filterKeys<K, V>(
  source: ReadonlyListMultimap<K, V>,
  test: Test<K>,
): Derived<ReadonlyListMultimap<K, V>>;
export function filterKeys<K, V>(
  source: ReadonlySetMultimap<K, V>,
  test: Test<K>,
): Derived<ReadonlySetMultimap<K, V>>;
export function filterKeys<K, V>(
  source: ReadonlyMultimap<K, V>,
  test: Test<K>,
): Derived<ReadonlyMultimap<K, V>>;
export function filterKeys<K, V>(
  source: ReadonlyMultimap<K, V>,
  test: Test<K>,
): ReadonlyMultimap<K, V> {
  const all = passThrough("filterKeys", source);
  const { shape } = all;
  const passes: Test<K> = (key) => test(shown(shape.key, key));
  const keys = (): IterableIterator<K> => filter(all.keys(), passes);

  function nothingAt(key: K): AbstractCollection<V> {
    const view = all.get(key);
    const [never, none] = [() => false, () => [].values()];
    const adder = guard(shape, key, view.backing.adder, never);
    const empty = {
      traits: shape.value,
      has: never,
      delete: never,
      removeIf: never,
      clear: never,
      adder: adder && { ...adder, insert: never },
      iterate: none,
      size: () => 0,
      stamp: () => 0,
      slice: none,
      overwrite: never,
    };
    return shape.collection === "list" ? view.over(shape, empty) : new BackedSet(shape, empty);
  }

  return new WritableMultimap({
    ...all,
    size: () => count(keys(), (key) => source.count(key)),
    keyCount: () => count(keys()),
    keys,
    pairs: (filed) => filter(all.pairs(filed), ([key]) => passes(key)),
    // `test` never sees a key of the wrong type.
    get: (key) =>
      !shape.key.accepts(key) || test(shape.key.copy(key))
        ? all.get(key)
        : nothingAt(shape.key.copy(key)),
    removeIf: (chosen) => all.removeIf((key, value) => test(key) && chosen(key, value)),
    clear: () => all.removeIf((key) => test(key)),
  });
}

/** A live view of the pairs whose value passes `test`. Adding any other is a `RangeError`. */
export function filterValues<K, V>(
  source: SetMultimap<K, V>,
  test: Test<V>,
): Derived<SetMultimap<K, V>>;
export function filterValues<K, V>(source: Multimap<K, V>, test: Test<V>): Derived<Multimap<K, V>>;
export function filterValues<K, V>(
  source: ReadonlySetMultimap<K, V>,
  test: Test<V>,
): Derived<ReadonlySetMultimap<K, V>>;
export function filterValues<K, V>(
  source: ReadonlyMultimap<K, V>,
  test: Test<V>,
): Derived<ReadonlyMultimap<K, V>>;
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
): Derived<SetMultimap<K, V>>;
export function filterEntries<K, V>(
  source: Multimap<K, V>,
  test: PairTest<K, V>,
): Derived<Multimap<K, V>>;
export function filterEntries<K, V>(
  source: ReadonlySetMultimap<K, V>,
  test: PairTest<K, V>,
): Derived<ReadonlySetMultimap<K, V>>;
export function filterEntries<K, V>(
  source: ReadonlyMultimap<K, V>,
  test: PairTest<K, V>,
): Derived<ReadonlyMultimap<K, V>>;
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
  const pairs = (filed?: boolean): IterableIterator<[K, V]> =>
    filter(all.pairs(filed), ([key, value]) =>
      test(shown(shape.key, key), shown(shape.value, value)),
    );

  function get(given: K): AbstractCollection<V> {
    const key = shape.key.accepts(given) ? shape.key.copy(given) : given;
    const values = all.get(given).backing;
    const passes: Test<V> = (value) => test(key, shown(shape.value, value));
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
  const iterate = (filed?: boolean): IterableIterator<T> => filter(all.iterate(filed), test);
  const has = (item: T): boolean => all.has(item) && Boolean(test(all.traits.copy(item)));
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
      if (test(shape.value.copy(value))) return;
      const pair = [shape.key.codec.print(key), shape.value.codec.print(value)]
        .map(clipped)
        .join("=");
      throw new RangeError(`${shape.name}: ${pair} does not pass this view's filter`);
    },
    add: (value) => adder.add(value),
  };
}

// Live views with other values. The function is applied anew at every use, and never in advance.

type Convert<V, W> = (value: V) => W;
type ConvertPair<K, V, W> = (key: K, value: V) => W;

/** A live view with `convert(value)` for each value. It removes, but adding is a `TypeError`. */
export function transformValues<K, V, W>(
  source: ListMultimap<K, V>,
  convert: Convert<V, W>,
): Derived<ListMultimap<K, W>>;
export function transformValues<K, V, W>(
  source: Multimap<K, V>,
  convert: Convert<V, W>,
): Derived<Multimap<K, W>>;
export function transformValues<K, V, W>(
  source: ReadonlyListMultimap<K, V>,
  convert: Convert<V, W>,
): Derived<ReadonlyListMultimap<K, W>>;
export function transformValues<K, V, W>(
  source: ReadonlyMultimap<K, V>,
  convert: Convert<V, W>,
): Derived<ReadonlyMultimap<K, W>>;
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
): Derived<ListMultimap<K, W>>;
export function transformEntries<K, V, W>(
  source: Multimap<K, V>,
  convert: ConvertPair<K, V, W>,
): Derived<Multimap<K, W>>;
export function transformEntries<K, V, W>(
  source: ReadonlyListMultimap<K, V>,
  convert: ConvertPair<K, V, W>,
): Derived<ReadonlyListMultimap<K, W>>;
export function transformEntries<K, V, W>(
  source: ReadonlyMultimap<K, V>,
  convert: ConvertPair<K, V, W>,
): Derived<ReadonlyMultimap<K, W>>;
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
    pairs: (filed) =>
      map(from.pairs(filed), ([key, value]): [K, W] => [
        key,
        convert(shown(shape.key, key), shown(from.shape.value, value)),
      ]),
    get(given) {
      const key = shape.key.accepts(given) ? shape.key.copy(given) : given;
      const view = from.get(given);
      const convertValue: Convert<V, W> = (value) => convert(key, value);
      const own = transformed(shape, view.backing as ListBacking<V>, convertValue);
      const isList = "subList" in view;
      return isList ? view.over(shape, own) : new BackedCollection(shape, own);
    },
    removeIf: (test) => from.removeIf((key, value) => test(key, convert(key, value))),
  });
}

/** The members of a list serve only if `from` is one. */
function transformed<K, V, W>(
  shape: Shape<K, W>,
  from: ListBacking<V>,
  convert: Convert<V, W>,
): ListBacking<W> {
  const own: ListBacking<W> = {
    traits: shape.value,
    size: () => from.size(),
    iterate: () => map(from.iterate(), convert),
    has: (item) => indexIn(own, item) >= 0,
    delete(item) {
      let left = indexIn(own, item);
      return left >= 0 && from.removeIf(() => left-- === 0);
    },
    removeIf: (test) => from.removeIf((value) => test(convert(value))),
    clear: () => from.clear(),
    stamp: () => from.stamp(),
    itemAt: (index) => convert(from.itemAt(index)),
    slice: (start, end) => map(from.slice(start, end), convert),
    removeAt: (index) => from.removeAt(index),
    overwrite() {
      throw cannotReplace(shape.name);
    },
  };
  return own;
}

// The traits of values that no spec describes, such as what a transforming function returns.
// Such a function makes a new result at every call, so identity would never find one again.

/** As for a spec's types. Anything deeper may be a cycle, and goes by identity. */
const MAX_DEPTH = 32;

/** Arrays, plain objects, dates and bytes by content; everything else as `Map` compares keys. */
function dataTraits<T>(): Traits<T> {
  const of = (item: unknown): Format => formatOf(item, 0) ?? opaqueFormat;
  return {
    ...identityTraits<T>(),
    equals: (a, b) => sameData(a, b, 0),
    codec: codecOf({
      print: (item) => of(item).print(item),
      hashCode: (item) => of(item).hashCode(item),
      toJSON: (item) => of(item).toJSON(item),
    }),
  };
}

function sameData(a: unknown, b: unknown, depth: number): boolean {
  if (sameValueZero(a, b)) return true;
  if (depth > MAX_DEPTH) return false;
  if (a instanceof Date && b instanceof Date) return a.getTime() === b.getTime();
  const same = (x: unknown, y: unknown): boolean => sameData(x, y, depth + 1);
  if (a instanceof Uint8Array && b instanceof Uint8Array) [a, b] = [[...a], [...b]];
  if (Array.isArray(a) && Array.isArray(b)) {
    const others: unknown[] = b;
    return a.length === b.length && [...a].every((x, i) => same(x, others[i]));
  }
  if (!isPlain(a) || !isPlain(b)) return false;
  const [own, other] = [Object.entries(a), b];
  if (own.length !== Object.keys(other).length) return false;
  return own.every(([name, x]) => hasOwn(other, name) && same(x, other[name]));
}

/** The format of the type that `item` seems to have, or undefined if it is too deep. */
function formatOf(item: unknown, depth: number): Format | undefined {
  if (typeof item === "number" || typeof item === "bigint")
    return { ...opaqueFormat, toJSON: numberToJSON };
  if (item instanceof Uint8Array) return bytesFormat;
  if (item instanceof Date && !Number.isNaN(item.getTime())) return dateFormat;
  if (!Array.isArray(item) && !isPlain(item)) return opaqueFormat;
  if (depth > MAX_DEPTH) return undefined;
  const parts: [string, Format][] = [];
  const entries = Array.isArray(item) ? item.entries() : Object.entries(item);
  for (const [name, part] of entries) {
    const format = formatOf(part, depth + 1);
    if (format === undefined) return undefined;
    parts.push([String(name), format]);
  }
  return Array.isArray(item) ? sequenceFormat((i) => parts[i]![1]) : structFormat(() => parts);
}

function isPlain(item: unknown): item is Fields {
  if (typeof item !== "object" || item === null) return false;
  const prototype: unknown = Object.getPrototypeOf(item);
  return prototype === Object.prototype || prototype === null;
}

// The other utilities.

/** A live view that shows every change to `source`. Writing to it, or to its views, is a `TypeError`. */
export function unmodifiable<K, V>(
  source: ReadonlyListMultimap<K, V>,
): Derived<ReadonlyListMultimap<K, V>>;
export function unmodifiable<K, V>(
  source: ReadonlySortedSetMultimap<K, V>,
): Derived<ReadonlySortedSetMultimap<K, V>>;
export function unmodifiable<K, V>(
  source: ReadonlySetMultimap<K, V>,
): Derived<ReadonlySetMultimap<K, V>>;
export function unmodifiable<K, V>(source: ReadonlyMultimap<K, V>): Derived<ReadonlyMultimap<K, V>>;
export function unmodifiable<K, V>(source: ReadonlyMultimap<K, V>): ReadonlyMultimap<K, V> {
  const all = passThrough("unmodifiable", source);
  const shape = { ...all.shape, mutable: false };
  const fix = (view: AbstractCollection<V>) => view.over(shape, view.backing);
  const get = (key: K) => fix(all.get(key));
  return new WritableMultimap({ ...all, shape, get });
}

/**
 * A live view of a map as a multimap with one value a key. It removes, but adding is a `TypeError`.
 * A `Map` does not count its changes, so iteration fails fast only on those that change its size.
 */
export function forMap<K, V>(map: Map<K, V>): Derived<SetMultimap<K, V>>;
export function forMap<K, V>(map: ReadonlyMap<K, V>): Derived<ReadonlySetMultimap<K, V>>;
export function forMap<K, V>(source: ReadonlyMap<K, V>): ReadonlyMultimap<K, V> {
  const map = source as Map<K, V>;
  const isMethod = (name: string): boolean => typeof Reflect.get(Object(map), name) === "function";
  if (!["get", "has", "keys"].every(isMethod))
    throw new TypeError(`forMap takes a Map, and got ${show(map)}`);
  const shape: Shape<K, V> = {
    name: "forMap(Map)",
    collection: "linked-set",
    ordering: "insertion",
    mutable: isMethod("delete"),
    key: identityTraits(),
    value: identityTraits(),
  };
  const size = (): number => map.size;
  const pairs = (): IterableIterator<[K, V]> => failFast(shape.name, size, map);
  return new WritableMultimap({
    shape,
    label: shape.name,
    size,
    keyCount: size,
    keys: () => failFast(shape.name, size, map.keys()),
    pairs,
    get: (key) => new BackedSet(shape, valueAt(shape, map, key)),
    removeIf(test) {
      const chosen: K[] = [];
      for (const [key, value] of pairs()) if (test(key, value)) chosen.push(key);
      for (const key of chosen) map.delete(key);
      return chosen.length > 0;
    },
    clear: () => map.clear(),
  });
}

/** The key's value, as a set of one or none. */
function valueAt<K, V>(shape: Shape<K, V>, map: Map<K, V>, key: K): Backing<V> {
  const size = (): number => (map.has(key) ? 1 : 0);
  const backing: Backing<V> = {
    traits: shape.value,
    size,
    iterate: () => failFast(shape.name, size, map.has(key) ? [map.get(key) as V] : []),
    has: (value) => map.has(key) && sameValueZero(map.get(key), value),
    delete: (value) => backing.has(value) && map.delete(key),
    removeIf: (test) => deleteEach(backing, test),
    clear: () => map.delete(key),
  };
  return backing;
}

/** Copies each pair of `source` into `target` the other way round. Returns `target`, which may be `source`. */
export function invertFrom<K, V, Target extends Pick<Multimap<V, K>, "put">>(
  source: Iterable<readonly [K, V]>,
  target: Target,
): Target {
  const pairs = Array.from(source);
  for (const [key, value] of pairs) target.put(value, key);
  return target;
}

// What the utilities return: a derived multimap that passes changes on to its source.

interface WritableDerivation<K, V> extends Derivation<K, V> {
  /** Asks about each pair in iteration order. */
  removeIf(test: (key: K, value: V) => boolean): boolean;
  clear(): void;
}

class WritableMultimap<K, V>
  extends DerivedMultimap<K, V, WritableDerivation<K, V>>
  implements Multimap<K, V>
{
  put(key: K, value: V): boolean {
    return this.get(key).add(value);
  }

  putAll(key: K, values: Items<V>): boolean;
  putAll(entries: Iterable<readonly [K, V]>): boolean;
  putAll(...args: [K, Items<V>] | [Iterable<readonly [K, V]>]): boolean {
    if (args.length === 2) return this.get(args[0]).addAll(args[1]);
    const { shape } = this.writable();
    checkIterable(shape.name, args[0]);
    // Every pair is checked before the first is added.
    const additions = Array.from(args[0], (pair) => {
      if (!Array.isArray(pair))
        throw new TypeError(`${shape.name}: expected a [key, value] pair, got ${show(pair)}`);
      const view = this.store.get(pair[0]);
      return { view, values: view.addable([pair[1]]) };
    });
    const added = additions.map(({ view, values }) => view.addAll(values));
    return added.includes(true);
  }

  remove(key: K, value: V): boolean {
    return this.get(key).delete(value);
  }

  removeAll(key: K): V[] {
    const view = this.writable().get(key);
    const old = view.toArray();
    view.clear();
    return old;
  }

  replaceValues(key: K, values: Items<V>): V[] {
    const view = this.store.get(key);
    const replacements = view.addable(values);
    const old = this.removeAll(key);
    view.addAll(replacements);
    return old;
  }

  removeIf(test: (key: K, value: V) => boolean): boolean {
    return this.writable().removeIf(test);
  }

  clear(): void {
    this.writable().clear();
  }

  private writable(): WritableDerivation<K, V> {
    if (!this.store.shape.mutable) throw readOnly(this.store.shape.name);
    return this.store;
  }
}

/** A derivation that changes nothing, for a utility to vary. `utility` is its name. */
function passThrough<K, V>(
  utility: string,
  source: ReadonlyMultimap<K, V>,
): WritableDerivation<K, V> {
  const shape = shapeOf<K, V>(source);
  if (shape === undefined || !("asMap" in source)) {
    throw new TypeError(
      `${utility} takes a generated multimap with \`api: full\`, and got ${show(source)}`,
    );
  }
  return {
    shape,
    label: `${utility}(${shape.name})`,
    size: () => source.size,
    keyCount: () => source.keyCount,
    keys: () => (source.keySet() as AbstractSet<K>).backing.iterate(true),
    pairs: (filed) => (source.entries() as AbstractCollection<[K, V]>).backing.iterate(filed),
    get: (key) => source.get(key) as AbstractCollection<V>,
    removeIf: (test) => (source as Multimap<K, V>).removeIf(test),
    clear: () => (source as Multimap<K, V>).clear(),
  };
}
