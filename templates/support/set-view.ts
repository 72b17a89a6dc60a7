import type { Backing, Owner } from "./backing.js";
import { AbstractCollection } from "./collection-view.js";
import type { SetView } from "./collection.js";
import { hashSet } from "./hash-codes.js";
import type { Appearance } from "./inspectable.js";
import { every, map } from "./iterators.js";
import type { Kind } from "./view.js";

export abstract class AbstractSet<T, B extends Backing<T> = Backing<T>>
  extends AbstractCollection<T, B>
  implements SetView<T>
{
  override get viewKind(): Kind {
    return "set";
  }

  keys(): IterableIterator<T> {
    return this[Symbol.iterator]();
  }

  values(): IterableIterator<T> {
    return this[Symbol.iterator]();
  }

  entries(): IterableIterator<[T, T]> {
    return map(this[Symbol.iterator](), (item): [T, T] => [item, item]);
  }

  override hashCode(): number {
    const { codec } = this.backing.traits;
    return hashSet(this, (item) => codec.hashCode(item));
  }

  protected override isWithin(other: SetView<T>): boolean {
    return every(this, (item) => other.has(item));
  }

  protected override appearance(): Appearance {
    return { label: "SetView", contents: new Set(this) };
  }
}

export class BackedSet<T> extends AbstractSet<T> {
  readonly owner: Owner;
  readonly backing: Backing<T>;

  constructor(owner: Owner, backing: Backing<T>) {
    super();
    this.owner = owner;
    this.backing = backing;
  }
}
