// A view is a shell over a *backing*. The shell has the public members and checks their arguments;
// the backing has the few operations that reach the data, and trusts what it is given.

import type { Traits } from "./traits.js";

/** The collection that a view belongs to. A backing is only written to if this is mutable. */
export interface Owner {
  readonly name: string;
  readonly mutable: boolean;
}

export interface Backing<T> {
  readonly traits: Traits<T>;
  /** Absent if the view cannot add. */
  readonly adder?: Adder<T> | undefined;
  size(): number;
  /** Fails fast. */
  iterate(): IterableIterator<T>;
  has(item: T): boolean;
  delete(item: T): boolean;
  /** Asks about each item in iteration order. */
  removeIf(test: (item: T) => boolean): boolean;
  clear(): void;
}

export interface Adder<T> {
  /** Throws unless `item` may be added. Safe on anything. */
  check(item: T): void;
  add(item: T): boolean;
}

export interface ListBacking<T> extends Backing<T> {
  readonly adder?: ListAdder<T> | undefined;
  /** Changes when an item comes or goes. */
  stamp(): number;
  itemAt(index: number): T;
  /** Lazy, and only valid until `stamp()` changes. */
  slice(from: number, to: number): IterableIterator<T>;
  /** Replaces the items from index `from` on, or throws a `TypeError` if the view cannot. */
  overwrite(from: number, items: readonly T[]): void;
  removeAt(index: number): void;
}

export interface ListAdder<T> extends Adder<T> {
  insert(index: number, item: T): void;
}

export function isListBacking<T>(backing: Backing<T>): backing is ListBacking<T> {
  return "itemAt" in backing;
}

/** `removeIf` for a backing of distinct items: asks about them all, and only then deletes. */
export function deleteEach<T>(backing: Backing<T>, test: (item: T) => boolean): boolean {
  const chosen: T[] = [];
  for (const item of backing.iterate()) if (test(backing.traits.copy(item))) chosen.push(item);
  for (const item of chosen) backing.delete(item);
  return chosen.length > 0;
}
