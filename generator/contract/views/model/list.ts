import { nth } from "../../script/choices.js";
import { checkAll, checkCount, mayRefuse } from "../../script/expectation.js";
import { same } from "../../script/item.js";
import { REMOVES_ONLY, watch } from "./backing.js";
import { CollectionModel, itemsOf } from "./collection.js";
import { hashOf, listHash } from "./hash-code.js";

export class ListModel extends CollectionModel {
  at(index: number): unknown {
    return this.toArray().at(index);
  }

  set(index: number, element: unknown): unknown {
    this.openAt(index, this.size - 1, () => this.backing.admitReplacement(element));
    const cell = nth(this.backing.cells(), index);
    this.backing.set(cell, element);
    return cell.element;
  }

  removeAt(index: number): unknown {
    this.openAt(index, this.size - 1);
    const cell = nth(this.backing.cells(), index);
    this.backing.drop([cell]);
    return cell.element;
  }

  insert(index: number, element: unknown): void {
    this.openAt(index, this.size, () => this.backing.admit(element));
    this.backing.add(element, this.backing.cells()[index]);
  }

  indexOf(element: unknown): number {
    return this.toArray().findIndex((other) => same(other, element));
  }

  lastIndexOf(element: unknown): number {
    return this.toArray().findLastIndex((other) => same(other, element));
  }

  sort(compare: (a: unknown, b: unknown) => number): void {
    const { backing } = this;
    backing.open();
    if (backing.admitReplacement === REMOVES_ONLY.admitReplacement) {
      if (this.size < 2) mayRefuse("TypeError");
      backing.admitReplacement(undefined);
    }
    const sorted = this.toArray().sort(compare);
    backing.cells().forEach((cell, i) => backing.set(cell, sorted[i]));
  }

  subList(from: number, to: number): ListModel {
    checkCount(to, this.size);
    checkCount(from, to);
    const whole = this.backing;
    let end = to;
    let check = watch(whole);
    return new ListModel({
      ...whole,
      cells: () => check().slice(from, end),
      drop(cells) {
        end -= cells.length;
        whole.drop(cells);
        check = watch(whole);
      },
      add(element, before = whole.cells()[end]) {
        end++;
        whole.add(element, before);
        check = watch(whole);
        return true;
      },
    });
  }

  equals(other: unknown): boolean {
    if (!(other instanceof ListModel || Array.isArray(other))) return false;
    const elements = itemsOf(other);
    return elements.length === this.size && same(this.toArray(), elements);
  }

  hashCode(): unknown {
    return listHash(this.toArray().map(hashOf));
  }

  private openAt(index: number, last: number, admit = (): void => {}): void {
    checkAll(
      () => this.backing.open(),
      () => checkCount(index, last),
      admit,
    );
  }
}
