// Lazy steps over iterators. Each takes an iterator that already exists, so that it fails fast
// from the moment of the call and not from its first step.

import { concurrentModification } from "./errors.js";

/** An iterator that `ReadonlyMap` accepts in every version of TypeScript. */
export type Iteration<T> = Generator<T, undefined, unknown>;

export function* map<T, U>(items: IterableIterator<T>, convert: (item: T) => U): Iteration<U> {
  for (const item of items) yield convert(item);
  return undefined;
}

export function* filter<T>(items: IterableIterator<T>, test: (item: T) => boolean): Iteration<T> {
  for (const item of items) if (test(item)) yield item;
  return undefined;
}

/** Throws at the first step after `stamp()` has changed. */
export function failFast<T>(
  name: string,
  stamp: () => number,
  items: Iterable<T>,
): IterableIterator<T> {
  return whileUnchanged(name, stamp, stamp(), items);
}

function* whileUnchanged<T>(
  name: string,
  stamp: () => number,
  expected: number,
  items: Iterable<T>,
): IterableIterator<T> {
  if (stamp() !== expected) throw concurrentModification(name);
  for (const item of items) {
    yield item;
    if (stamp() !== expected) throw concurrentModification(name);
  }
}

/** The index of the first item that passes, or -1. */
export function findIndex<T>(items: Iterable<T>, test: (item: T) => boolean): number {
  let index = 0;
  for (const item of items) {
    if (test(item)) return index;
    index++;
  }
  return -1;
}

export function some<T>(items: Iterable<T>, test: (item: T) => boolean): boolean {
  return findIndex(items, test) >= 0;
}

export function every<T>(items: Iterable<T>, test: (item: T) => boolean): boolean {
  return findIndex(items, (item) => !test(item)) < 0;
}

export function sum<T>(items: Iterable<T>, weigh: (item: T) => number): number {
  let total = 0;
  for (const item of items) total += weigh(item);
  return total;
}

export function count(items: Iterable<unknown>): number {
  return sum(items, () => 1);
}
