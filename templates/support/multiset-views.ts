// The views of a generated multiset.

import { type IdIndex, keyIn, keysById, setById, traitsIn } from "./id-views.js";
import { tuplesFromJSON } from "./json.js";
import type { ReadonlyMultiset } from "./types.js";
import {
  type AbstractSet,
  BackedSet,
  every,
  identityTraits,
  type KeyTraits,
  type Kind,
  pairTraits,
  type View,
} from "./views.js";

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
    itemAt: (id, filed) => [keyIn(index, id, filed), index.countAt(id)],
  });
}

/** The set of the counts, which compares as the multiset does. */
class Tally<T> extends BackedSet<[T, number]> {
  private readonly index: CountIndex<T>;

  constructor(index: CountIndex<T>) {
    super(index.owner, countSetOf(index).backing);
    this.index = index;
  }

  override get viewKind(): Kind {
    return "multiset";
  }

  override get size(): number {
    return this.index.size;
  }

  count(element: T): number {
    return this.index.countAt(this.index.idOf(element));
  }

  protected override isWithin(other: unknown): boolean {
    const that = other as ReadonlyMultiset<T>;
    return every(this.backing.iterate(true), ([element, count]) => that.count(element) === count);
  }
}

/** The multiset, to compare with another. */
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
