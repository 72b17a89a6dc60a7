import { deleteEach } from "./backing.js";
import { clipped } from "./errors.js";
import { failFast } from "./iterators.js";
import type { Order, SortedBacking } from "./order.js";

/** The backing of the items of `whole` that `order` covers, in that order. */
export function sortedRange<T>(
  name: string,
  whole: SortedBacking<T>,
  order: Order<T>,
): SortedBacking<T> {
  const { traits, adder } = whole;

  function* walk(): IterableIterator<T> {
    for (let cursor = order.first(); cursor >= 0;) {
      const version = order.version();
      const item = order.itemAt(cursor);
      yield traits.copy(item);
      // A change elsewhere in the collection may have moved these items.
      cursor = order.version() === version ? order.next(cursor) : order.after(item, false);
    }
  }

  const range: SortedBacking<T> = {
    traits,
    order,
    adder: adder && {
      check(item) {
        adder.check(item);
        if (!order.covers(item, true)) throw outOfRange(name, traits.codec.print(item));
      },
      add: (item) => adder.add(item),
    },
    size() {
      let size = 0;
      for (let cursor = order.first(); cursor >= 0; cursor = order.next(cursor)) size++;
      return size;
    },
    iterate: () => failFast(name, () => order.stamp(), walk()),
    has: (item) => order.covers(item, true) && whole.has(item),
    delete: (item) => order.covers(item, true) && whole.delete(item),
    removeIf: (test) => deleteEach(range, test),
    clear: () => deleteEach(range, () => true),
  };
  return range;
}

export function outOfRange(name: string, item: string): RangeError {
  return new RangeError(`${name}: ${clipped(item)} is outside this view's range`);
}
