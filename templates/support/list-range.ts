import type { ListBacking } from "./backing.js";
import { concurrentModification } from "./errors.js";
import { failFast, findIndex } from "./iterators.js";

/** The backing of `subList`. It follows its own changes, and fails fast after anyone else's. */
export function listRange<T>(
  name: string,
  list: ListBacking<T>,
  from: number,
  to: number,
): ListBacking<T> {
  const { traits, adder } = list;
  let length = to - from;
  let expected = list.stamp();

  function stamp(): number {
    if (list.stamp() !== expected) throw concurrentModification(name);
    return expected;
  }

  function size(): number {
    stamp();
    return length;
  }

  function resize(change: () => void): boolean {
    stamp();
    const before = list.size();
    change();
    const growth = list.size() - before;
    length += growth;
    expected = list.stamp();
    return growth !== 0;
  }

  const iterate = (): IterableIterator<T> => failFast(name, stamp, list.slice(from, from + length));
  const indexOf = (item: T): number => findIndex(iterate(), (own) => traits.equals(own, item));
  const removeAt = (index: number): boolean => resize(() => list.removeAt(from + index));

  function removeIf(test: (item: T) => boolean): boolean {
    const chosen = Array.from(iterate(), (item) => test(item));
    let index = -from;
    return resize(() => list.removeIf(() => chosen[index++] ?? false));
  }

  return {
    traits,
    adder: adder && {
      check: (item) => adder.check(item),
      add: (item) => resize(() => adder.insert(from + length, item)),
      insert: (index, item) => resize(() => adder.insert(from + index, item)),
    },
    stamp,
    size,
    iterate,
    has: (item) => indexOf(item) >= 0,
    itemAt: (index) => list.itemAt(from + index),
    slice: (start, end) => list.slice(from + start, from + end),
    overwrite: (start, items) => list.overwrite(from + start, items),
    removeAt,
    removeIf,
    delete(item) {
      const index = indexOf(item);
      return index >= 0 && removeAt(index);
    },
    clear: () => removeIf(() => true),
  };
}
