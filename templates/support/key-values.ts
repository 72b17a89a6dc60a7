import type { Adder, Backing } from "./backing.js";
import { mutable } from "./internals.js";
import type { ReadonlyMultimap } from "./multimap.js";
import type { MutableStore, Store } from "./store.js";
import type { Traits } from "./traits.js";

/**
 * The backing of `get(key)`. It finds the key anew for every operation, so it stays right while
 * the key comes and goes. `S` is what the store can do besides, given the class's spec.
 */
export class KeyValues<K, V, S = unknown> implements Backing<V>, Adder<V> {
  protected readonly multimap: ReadonlyMultimap<K, V>;
  protected readonly store: Store<K, V> & MutableStore<V> & S;
  protected readonly key: K;

  constructor(multimap: ReadonlyMultimap<K, V>, store: Store<K, V>, key: K) {
    this.multimap = multimap;
    this.store = store as Store<K, V> & MutableStore<V> & S;
    this.key = key;
  }

  get traits(): Traits<V> {
    return this.store.shape.value;
  }

  get adder(): this {
    return this;
  }

  size(): number {
    return this.multimap.count(this.key);
  }

  iterate(): IterableIterator<V> {
    return this.store.iterate(this.key);
  }

  has(value: V): boolean {
    return this.multimap.containsEntry(this.key, value);
  }

  check(value: V): void {
    this.store.shape.key.check(this.key);
    this.store.shape.value.check(value);
  }

  add(value: V): boolean {
    return mutable(this.multimap).put(this.key, value);
  }

  delete(value: V): boolean {
    return mutable(this.multimap).remove(this.key, value);
  }

  removeIf(test: (value: V) => boolean): boolean {
    const id = this.id();
    return id >= 0 && this.store.deleteValuesIf(id, test);
  }

  clear(): void {
    const id = this.id();
    if (id >= 0) this.store.deleteKey(id);
  }

  protected id(): number {
    return this.store.shape.key.accepts(this.key) ? this.store.find(this.key) : -1;
  }
}
