import type { Adder, Backing, Owner } from "./backing.js";
import type { Collection, Items } from "./collection.js";
import { cannotAdd, checkIterable, readOnly } from "./errors.js";
import { hashList } from "./hash-codes.js";
import type { Appearance } from "./inspectable.js";
import { every } from "./iterators.js";
import { type Kind, View } from "./view.js";

/** The members of every collection view. Unless a subclass says otherwise, it compares as a list. */
export abstract class AbstractCollection<T, B extends Backing<T> = Backing<T>>
  extends View
  implements Collection<T>
{
  abstract readonly owner: Owner;
  abstract readonly backing: B;

  get viewKind(): Kind {
    return "list";
  }

  get size(): number {
    return this.backing.size();
  }

  isEmpty(): boolean {
    return this[Symbol.iterator]().next().done === true;
  }

  has(item: T): boolean {
    const { backing } = this;
    return backing.traits.accepts(item) && backing.has(item);
  }

  add(item: T): boolean {
    const adder = this.adder();
    adder.check(item);
    return adder.add(item);
  }

  addAll(items: Items<T>): boolean {
    const adder = this.adder();
    let changed = false;
    for (const item of this.addable(items)) changed = adder.add(item) || changed;
    return changed;
  }

  delete(item: T): boolean {
    const backing = this.writable();
    return backing.traits.accepts(item) && backing.delete(item);
  }

  removeIf(test: (item: T) => boolean): boolean {
    return this.writable().removeIf(test);
  }

  clear(): void {
    this.writable().clear();
  }

  [Symbol.iterator](): IterableIterator<T> {
    return this.backing.iterate();
  }

  forEach(visit: (item: T) => void): void {
    for (const item of this) visit(item);
  }

  toArray(): T[] {
    // Several times faster than spreading, for the short runs that most keys have.
    const items: T[] = [];
    for (const item of this) items.push(item);
    return items;
  }

  hashCode(): number {
    const { codec } = this.backing.traits;
    return hashList(this, (item) => codec.hashCode(item));
  }

  override toString(): string {
    const { codec } = this.backing.traits;
    return `[${Array.from(this, (item) => codec.print(item)).join(", ")}]`;
  }

  toJSON(): unknown[] {
    const { codec } = this.backing.traits;
    return Array.from(this, (item) => codec.toJSON(item));
  }

  /** Copies of `items`, each of which may be added. They may come from this very view. */
  addable(items: Iterable<T>): T[] {
    const adder = this.adder();
    const { traits } = this.backing;
    checkIterable(this.owner.name, items);
    return Array.from(items, (item) => {
      adder.check(item);
      return traits.copy(item);
    });
  }

  protected writable(): B {
    if (!this.owner.mutable) throw readOnly(this.owner.name);
    return this.backing;
  }

  protected adder(): Adder<T> & NonNullable<B["adder"]> {
    const { adder } = this.writable();
    if (adder === undefined) throw cannotAdd(this.owner.name);
    return adder;
  }

  protected isWithin(other: Iterable<T>): boolean {
    const { traits } = this.backing;
    const own = this[Symbol.iterator]();
    return every(
      other,
      (item) => traits.accepts(item) && traits.equals(own.next().value as T, item),
    );
  }

  protected appearance(): Appearance {
    return { label: "Collection", contents: this.toArray() };
  }
}

export class BackedCollection<T> extends AbstractCollection<T> {
  readonly owner: Owner;
  readonly backing: Backing<T>;

  constructor(owner: Owner, backing: Backing<T>) {
    super();
    this.owner = owner;
    this.backing = backing;
  }
}
