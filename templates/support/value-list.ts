import type { ListAdder, ListBacking, Owner } from "./backing.js";
import { KeyValues } from "./key-values.js";
import { AbstractList } from "./list-view.js";
import type { ReadonlyMultimap } from "./multimap.js";
import type { ListStore, MutableListStore, Store } from "./store.js";

/**
 * `get(key)` of a list multimap. Each class has a subclass with the fields and the iterator, so
 * that a loop over a key's values runs only code that is the class's own.
 */
export abstract class ValueList<K, V> extends AbstractList<V> {
  protected abstract readonly multimap: ReadonlyMultimap<K, V>;
  protected abstract readonly store: Store<K, V>;
  protected abstract readonly key: K;
  abstract override [Symbol.iterator](): IterableIterator<V>;

  get owner(): Owner {
    return this.store.shape;
  }

  get backing(): ListBacking<V> {
    return new ListedValues(this.multimap, this.store, this.key);
  }
}

class ListedValues<K, V>
  extends KeyValues<K, V, ListStore & MutableListStore<K, V>>
  implements ListBacking<V>, ListAdder<V>
{
  /** Changes when one of the key's values comes or goes. */
  stamp(): number {
    const id = this.id();
    return id < 0 ? -1 : this.store.stampAt(id);
  }

  itemAt(index: number): V {
    const id = this.id();
    return this.store.valueAt(id, this.store.positionAt(id, index));
  }

  *slice(from: number, to: number): IterableIterator<V> {
    const { store } = this;
    // The outer loop seeks again whenever a change to another key may have moved these values.
    for (let index = from; index < to;) {
      const { version } = store;
      const id = this.id();
      let position = store.positionAt(id, index);
      yield store.valueAt(id, position);
      while (++index < to && store.version === version) {
        position = store.nextPosition(id, position);
        yield store.valueAt(id, position);
      }
    }
  }

  overwrite(from: number, values: readonly V[]): void {
    if (values.length === 0) return;
    const id = this.id();
    let position = this.store.positionAt(id, from);
    for (const value of values) {
      this.store.setAt(id, position, value);
      position = this.store.nextPosition(id, position);
    }
  }

  insert(index: number, value: V): void {
    const id = this.id();
    if (index === this.size()) this.add(value);
    else this.store.insertAt(id, this.store.positionAt(id, index), value, this.key);
  }

  removeAt(index: number): void {
    const id = this.id();
    this.store.deleteAt(id, this.store.positionAt(id, index));
  }
}
