// What the utilities return: a derived multimap that passes changes on to its source.

import type { Items } from "./collection.js";
import { type Derivation, DerivedMultimap } from "./derived-multimap.js";
import { checkIterable, describe, readOnly } from "./errors.js";
import { mutable, shapeOf, viewAt } from "./internals.js";
import type { Multimap, ReadonlyMultimap } from "./multimap.js";

export interface WritableDerivation<K, V> extends Derivation<K, V> {
  /** Asks about each pair in iteration order. */
  removeIf(test: (key: K, value: V) => boolean): boolean;
  clear(): void;
}

export class WritableMultimap<K, V>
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
        throw new TypeError(`${shape.name}: expected a [key, value] pair, got ${describe(pair)}`);
      const view = this.store.get(pair[0]);
      return { view, values: view.addable([pair[1]]) };
    });
    return additions.reduce((changed, { view, values }) => view.addAll(values) || changed, false);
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
export function passThrough<K, V>(
  utility: string,
  source: ReadonlyMultimap<K, V>,
): WritableDerivation<K, V> {
  const shape = shapeOf<K, V>(source);
  if (shape === undefined) {
    throw new TypeError(
      `${utility} takes a generated multimap with \`api: full\`, and got ${describe(source)}`,
    );
  }
  return {
    shape,
    label: `${utility}(${shape.name})`,
    size: () => source.size,
    keyCount: () => source.keyCount,
    keys: () => source.distinctKeys(),
    pairs: () => source[Symbol.iterator](),
    get: (key) => viewAt(source, key),
    removeIf: (test) => mutable(source).removeIf(test),
    clear: () => mutable(source).clear(),
  };
}
