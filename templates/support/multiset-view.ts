import { type Backing, deleteEach, type Owner } from "./backing.js";
import { AbstractCollection } from "./collection-view.js";
import type { ReadonlyMultiset, RemovableMultiset, RemovableSet } from "./collection.js";
import { cannotAdd, checkNumber } from "./errors.js";
import { identityTraits } from "./identity-traits.js";
import type { Appearance } from "./inspectable.js";
import { every, map } from "./iterators.js";
import { pairTraits } from "./pair-traits.js";
import { BackedSet } from "./set-view.js";
import type { Kind } from "./view.js";

export interface MultisetBacking<T> extends Backing<T> {
  elements(): RemovableSet<T>;
  count(item: T): number;
  /** Removes at least one occurrence, and no more than there are. */
  remove(item: T, occurrences: number): void;
}

/** It removes, but cannot add. */
export class BackedMultiset<T>
  extends AbstractCollection<T, MultisetBacking<T>>
  implements RemovableMultiset<T>
{
  readonly owner: Owner;
  readonly backing: MultisetBacking<T>;

  constructor(owner: Owner, backing: MultisetBacking<T>) {
    super();
    this.owner = owner;
    this.backing = backing;
  }

  override get viewKind(): Kind {
    return "multiset";
  }

  count(item: T): number {
    return this.backing.traits.accepts(item) ? this.backing.count(item) : 0;
  }

  remove(item: T, occurrences = 1): number {
    const backing = this.writable();
    checkNumber(this.owner.name, "the count", occurrences, Number.MAX_SAFE_INTEGER);
    const old = this.count(item);
    if (old > 0 && occurrences > 0) backing.remove(item, Math.min(occurrences, old));
    return old;
  }

  setCount(item: T, count: number): number {
    this.writable();
    checkNumber(this.owner.name, "the count", count, Number.MAX_SAFE_INTEGER);
    const old = this.count(item);
    if (count > old) throw cannotAdd(this.owner.name);
    return this.remove(item, old - count);
  }

  elementSet(): RemovableSet<T> {
    return this.backing.elements();
  }

  entrySet(): RemovableSet<[T, number]> {
    return new BackedSet(this.owner, countsOf(this.backing));
  }

  override hashCode(): number {
    return this.entrySet().hashCode();
  }

  override toString(): string {
    return this.entrySet().toString();
  }

  protected override isWithin(other: ReadonlyMultiset<T>): boolean {
    return every(this.entrySet(), ([item, count]) => other.count(item) === count);
  }

  protected override appearance(): Appearance {
    return { label: "Multiset", contents: new Map(this.entrySet()) };
  }
}

/** The backing of `entrySet`, whose items print as `a x 2`, or as `a` if there is one. */
function countsOf<T>(multiset: MultisetBacking<T>): Backing<[T, number]> {
  const elements = multiset.elements();
  const pair = pairTraits(multiset.traits, identityTraits<number>());
  const print = ([item, count]: [T, number]): string =>
    multiset.traits.codec.print(item) + (count === 1 ? "" : ` x ${count}`);
  const counts: Backing<[T, number]> = {
    traits: { ...pair, codec: { ...pair.codec, print } },
    size: () => elements.size,
    iterate: () =>
      map(elements[Symbol.iterator](), (item): [T, number] => [item, multiset.count(item)]),
    has: ([item, count]) => count !== 0 && multiset.count(item) === count,
    delete: (entry) => counts.has(entry) && elements.delete(entry[0]),
    removeIf: (test) => deleteEach(counts, test),
    clear: () => multiset.clear(),
  };
  return counts;
}
