// The views of a generated multiset.

import type { ReadonlyMultiset } from "./collection.js";
import { type IdIndex, keysById, setById, traitsIn } from "./id-index.js";
import { identityTraits } from "./identity-traits.js";
import type { Appearance } from "./inspectable.js";
import { every } from "./iterators.js";
import type { KeyTraits } from "./key-traits.js";
import { pairTraits } from "./pair-traits.js";
import type { AbstractSet } from "./set-view.js";
import { tuplesFromJSON } from "./tuples-json.js";
import { type Kind, View } from "./view.js";

export interface CountIndex<T> extends IdIndex<T> {
  readonly size: number;
  countAt(id: number): number;
}

/** `entrySet()`, whose items print as `a x 2`, or as `a` if there is one. */
export function countSetOf<T>(index: CountIndex<T>): AbstractSet<[T, number]> {
  const pair = pairTraits(traitsIn(index), identityTraits<number>());
  const print = ([element, count]: [T, number]): string =>
    `${index.traits.codec.print(element)}${count === 1 ? "" : ` x ${count}`}`;
  return setById(index.owner, {
    ...keysById(index),
    traits: { ...pair, codec: { ...pair.codec, print } },
    idOf([element, count]) {
      const id = index.idOf(element);
      return index.countAt(id) === count ? id : -1;
    },
    itemAt: (id) => [index.keyAt(id), index.countAt(id)],
  });
}

class Tally<T> extends View {
  readonly viewKind: Kind = "multiset";
  readonly size: number;
  private readonly index: CountIndex<T>;
  private readonly counts: AbstractSet<[T, number]>;

  constructor(index: CountIndex<T>) {
    super();
    this.size = index.size;
    this.index = index;
    this.counts = countSetOf(index);
  }

  count(element: T): number {
    return this.index.countAt(this.index.idOf(element));
  }

  hashCode(): number {
    return this.counts.hashCode();
  }

  protected isWithin(other: ReadonlyMultiset<T>): boolean {
    return every(this.counts, ([element, count]) => other.count(element) === count);
  }

  protected appearance(): Appearance {
    return { label: "Multiset", contents: new Map(this.counts) };
  }
}

/** The multiset as it is now, to compare with another. */
export function tallyOf<T>(index: CountIndex<T>): View {
  return new Tally(index);
}

export function countsFromJSON<T>(
  name: string,
  json: unknown,
  element: KeyTraits<T>,
): [T, number][] {
  return tuplesFromJSON(name, json, [element, identityTraits()]) as [T, number][];
}
