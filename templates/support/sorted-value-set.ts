import type { Owner } from "./backing.js";
import { KeyValues } from "./key-values.js";
import type { ReadonlyMultimap } from "./multimap.js";
import type { Order, SortedBacking } from "./order.js";
import { AbstractSortedSet } from "./sorted-set-view.js";
import type { SortedValueStore, Store } from "./store.js";

/**
 * `get(key)` of a sorted-set multimap. Each class has a subclass with the fields and the iterator,
 * so that a loop over a key's values runs only code that is the class's own.
 */
export abstract class SortedValueSet<K, V> extends AbstractSortedSet<V> {
  protected abstract readonly multimap: ReadonlyMultimap<K, V>;
  protected abstract readonly store: Store<K, V>;
  protected abstract readonly key: K;
  abstract override [Symbol.iterator](): IterableIterator<V>;

  get owner(): Owner {
    return this.store.shape;
  }

  get backing(): SortedBacking<V> {
    return new SortedValues(this.multimap, this.store, this.key);
  }
}

class SortedValues<K, V> extends KeyValues<K, V, SortedValueStore<V>> implements SortedBacking<V> {
  get order(): Order<V> {
    const { store } = this;
    let keyVersion = NaN;
    let knownId = -1;
    const id = (): number => {
      if (keyVersion !== store.keyVersion) knownId = this.id();
      keyVersion = store.keyVersion;
      return knownId;
    };
    const isAbsent = (): boolean => id() < 0;
    return {
      compare: (a, b) => store.compareValues(a, b),
      covers: () => true,
      first: () => (isAbsent() ? -1 : store.firstPosition(id())),
      last: () => (isAbsent() ? -1 : store.lastPosition(id())),
      next: (position) => store.nextPosition(id(), position),
      previous: (position) => store.previousPosition(id(), position),
      after: (value, inclusive) => (isAbsent() ? -1 : store.positionAfter(id(), value, inclusive)),
      itemAt: (position) => store.valueAt(id(), position),
      version: () => store.version,
      stamp: () => (isAbsent() ? -1 : store.stampAt(id())),
    };
  }
}
