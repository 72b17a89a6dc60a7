// The elements that two sets have between them, in the order that a `Set`'s own members give.

import { isObject, mismatch } from "../support/helpers.js";

/** What a `Set` takes for another set: a `Set`, a `Map`, a view, or anything with these members. */
export interface SetLike<T> {
  readonly size: number;
  has(item: T): boolean;
  keys(): Iterator<T>;
}

export function checkSetLike(name: string, other: SetLike<unknown>): void {
  const isSized = isObject(other) && !Number.isNaN(Number(other.size));
  if (isSized && typeof other.has === "function" && typeof other.keys === "function") return;
  throw new TypeError(mismatch(name, "other", "an object with size, has and keys", other));
}

export function keysIn<T>(set: SetLike<T>): Iterable<T> {
  return { [Symbol.iterator]: () => set.keys() };
}

export function* those<T>(items: Iterable<T>, test: (item: T) => boolean): Iterable<T> {
  for (const item of items) if (test(item)) yield item;
}

export function without<T>(a: SetLike<T>, b: SetLike<unknown>): Iterable<T> {
  return those(keysIn(a), (item) => !b.has(item));
}

/** It walks the smaller. */
export function inBoth<T>(a: SetLike<T>, b: SetLike<unknown>): Iterable<T> {
  const [few, many] = a.size <= b.size ? [a, b] : [b as SetLike<T>, a];
  return those(keysIn(few), (item) => many.has(item));
}

export function* chained<T>(first: Iterable<T>, second: Iterable<T>): Iterable<T> {
  yield* first;
  yield* second;
}

export function isNone(items: Iterable<unknown>): boolean {
  const iterator = items[Symbol.iterator]();
  const { done = false } = iterator.next();
  iterator.return?.();
  return done;
}
