import { anyOfType, checkAll, checkCount, unspecified } from "../../script/expectation.js";
import type { Item } from "../../script/item.js";
import type { Backing } from "./backing.js";
import { CollectionModel, SetModel } from "./collection.js";
import { joined, type Text } from "./text.js";

class EntrySetModel extends SetModel {
  override toString(): unknown {
    return anyOfType("string");
  }
}

export class MultisetModel extends CollectionModel {
  private readonly elements: SetModel;

  /** `occurrences` has a cell for each time that an element occurs. */
  constructor(occurrences: Backing, elements: SetModel) {
    super(occurrences);
    this.elements = elements;
  }

  count(element: unknown): number {
    return this.cellsOf(element).length;
  }

  override add(element: unknown, count?: number): boolean | number {
    if (count === undefined) return super.add(element);
    if (count === 0) unspecified();
    return this.changeBy(element, count, Math.abs(count));
  }

  remove(element: unknown, count = 1): number {
    return this.changeBy(element, count, -count);
  }

  setCount(element: unknown, count: number): number {
    return this.changeBy(element, count, count - this.count(element));
  }

  elementSet(): SetModel {
    return this.elements;
  }

  entrySet(): SetModel {
    const { backing } = this.elements;
    return new EntrySetModel({
      ...backing,
      cells: () => {
        const counts: number[] = [];
        for (const { index } of this.toArray() as Item[]) counts[index] = (counts[index] ?? 0) + 1;
        const counted = (element: unknown) => [element, counts[(element as Item).index]];
        return backing
          .cells()
          .map(({ element, source }) => ({ element: counted(element), source }));
      },
      watched: () => this.backing.watched(),
    });
  }

  equals(other: unknown): boolean {
    return other instanceof MultisetModel && this.entrySet().equals(other.entrySet());
  }

  hashCode(): unknown {
    return this.entrySet().hashCode();
  }

  override text(): Text {
    const entries = this.entrySet().toArray() as [Item, number][];
    const parts = entries.map(([item, count]) => (count === 1 ? item : [item, " x ", count]));
    return joined("[", parts, "]");
  }

  private changeBy(element: unknown, argument: number, change: number): number {
    const cells = this.cellsOf(element);
    checkAll(
      () => this.backing.open(),
      () => checkCount(argument),
      () => change > 0 && this.backing.admit(element),
    );
    for (let added = 0; added < change; added++) this.backing.add(element);
    if (change < 0) this.backing.drop(cells.slice(0, -change));
    return cells.length;
  }
}
