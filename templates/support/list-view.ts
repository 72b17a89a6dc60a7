import type { ListBacking, Owner } from "./backing.js";
import { AbstractCollection } from "./collection-view.js";
import type { List } from "./collection.js";
import { checkNumber, concurrentModification } from "./errors.js";
import type { Appearance } from "./inspectable.js";
import { findIndex } from "./iterators.js";
import { listRange } from "./list-range.js";

export abstract class AbstractList<T>
  extends AbstractCollection<T, ListBacking<T>>
  implements List<T>
{
  at(index: number): T | undefined {
    const { backing } = this;
    const size = backing.size();
    const whole = Math.trunc(index) || 0;
    const fromStart = whole < 0 ? whole + size : whole;
    return fromStart >= 0 && fromStart < size ? backing.itemAt(fromStart) : undefined;
  }

  indexOf(item: T): number {
    const { traits } = this.backing;
    return traits.accepts(item) ? findIndex(this, (own) => traits.equals(own, item)) : -1;
  }

  lastIndexOf(item: T): number {
    const { traits } = this.backing;
    let last = -1;
    if (!traits.accepts(item)) return last;
    this.forEach((own, index) => {
      if (traits.equals(own, item)) last = index;
    });
    return last;
  }

  override forEach(visit: (item: T, index: number) => void): void {
    let index = 0;
    for (const item of this) visit(item, index++);
  }

  set(index: number, item: T): T {
    const backing = this.writable();
    const old = this.existingItem(index);
    // A view that cannot replace says so, whatever the item is.
    backing.overwrite(index, []);
    backing.traits.check(item);
    backing.overwrite(index, [item]);
    return old;
  }

  insert(index: number, item: T): void {
    const adder = this.adder();
    checkNumber(this.owner.name, "the index", index, this.size);
    adder.check(item);
    adder.insert(index, item);
  }

  removeAt(index: number): T {
    const backing = this.writable();
    const old = this.existingItem(index);
    backing.removeAt(index);
    return old;
  }

  sort(compare: (a: T, b: T) => number): void {
    const backing = this.writable();
    const stamp = backing.stamp();
    // In boxes, since `Array`'s sort never shows `undefined` to the comparator.
    const boxes = Array.from(this, (item) => ({ item })).sort((a, b) => compare(a.item, b.item));
    if (backing.stamp() !== stamp) throw concurrentModification(this.owner.name);
    const items = boxes.map((box) => box.item);
    for (const item of items) backing.traits.check(item);
    backing.overwrite(0, items);
  }

  subList(from: number, to: number): List<T> {
    const { owner } = this;
    checkNumber(owner.name, "`to`", to, this.size);
    checkNumber(owner.name, "`from`", from, to);
    return new BackedList(owner, listRange(owner.name, this.backing, from, to));
  }

  protected override appearance(): Appearance {
    return { label: "List", contents: this.toArray() };
  }

  private existingItem(index: number): T {
    checkNumber(this.owner.name, "the index", index, this.size - 1);
    return this.backing.itemAt(index);
  }
}

export class BackedList<T> extends AbstractList<T> {
  readonly owner: Owner;
  readonly backing: ListBacking<T>;

  constructor(owner: Owner, backing: ListBacking<T>) {
    super();
    this.owner = owner;
    this.backing = backing;
  }
}
