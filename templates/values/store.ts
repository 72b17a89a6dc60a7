// What a multimap's layout gives to the members in `members.hbs` and `queries.hbs`, which are
// written once over it. No class gets a copy of this file.

/**
 * `Id` is what the store knows a present key by: the number of its row, or in a native store its
 * group. It holds until the next change. `Idioms`, in the generator, has the code that finds one.
 */
export interface Store<K, V, Id> {
  /** The number of pairs. */
  readonly size: number;
  countAt(id: Id): number;
  hasValue(id: Id, value: V): boolean;
  firstValueAt(id: Id): V;
  /** In a new array. */
  valuesAt(id: Id): V[];
  copyAt(id: Id, target: V[], offset: number): void;
  /** It trusts what it is given. */
  add(key: K, value: V): boolean;
}

/** A store whose pairs can come and go. `Handle` is an id, and in a native store the key too. */
export interface ChangingStore<K, V, Id, Handle extends unknown[]> extends Store<K, V, Id> {
  /** Changes when a pair comes or goes. */
  readonly version: number;
  /** A key goes with its last value. */
  removeFrom(...given: [...Handle, value: V]): boolean;
  /** Removes the values whose place in `chosen` is true, and tells whether there were any. */
  removeChosen(...given: [...Handle, chosen: readonly boolean[]]): boolean;
  dropAll(...given: Handle): void;
  /** The key keeps its place, or goes if there are no values. */
  replace(...given: [...Handle, values: readonly V[]]): void;
  clear(): void;
}
