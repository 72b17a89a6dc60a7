import type { ListBacking } from "./backing.js";
import { map } from "./iterators.js";
import type { Traits } from "./traits.js";

/** A backing that never changes: either it is empty, or its owner is immutable. */
export function fixedList<T>(traits: Traits<T>, items: readonly T[]): ListBacking<T> {
  const copy = (item: T): T => traits.copy(item);
  const unchanged = (): boolean => false;
  return {
    traits,
    stamp: () => 0,
    size: () => items.length,
    iterate: () => map(items.values(), copy),
    slice: (from, to) => map(items.slice(from, to).values(), copy),
    itemAt: (index) => copy(items[index] as T),
    has: (item) => items.some((own) => traits.equals(own, item)),
    delete: unchanged,
    removeAt: unchanged,
    removeIf: unchanged,
    overwrite: unchanged,
    clear: unchanged,
  };
}
