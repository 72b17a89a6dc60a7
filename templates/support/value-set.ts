import type { Backing, Owner } from "./backing.js";
import { KeyValues } from "./key-values.js";
import type { ReadonlyMultimap } from "./multimap.js";
import { AbstractSet } from "./set-view.js";
import type { Store } from "./store.js";

/**
 * `get(key)` of a set multimap. Each class has a subclass with the fields and the iterator, so
 * that a loop over a key's values runs only code that is the class's own.
 */
export abstract class ValueSet<K, V> extends AbstractSet<V> {
  protected abstract readonly multimap: ReadonlyMultimap<K, V>;
  protected abstract readonly store: Store<K, V>;
  protected abstract readonly key: K;
  abstract override [Symbol.iterator](): IterableIterator<V>;

  get owner(): Owner {
    return this.store.shape;
  }

  get backing(): Backing<V> {
    return new KeyValues(this.multimap, this.store, this.key);
  }
}
