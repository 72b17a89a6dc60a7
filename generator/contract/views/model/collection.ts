import {
  checkAll,
  describe,
  drain,
  Expectation,
  isIterable,
  matches,
  mayRefuse,
  refuse,
} from "../../script/expectation.js";
import { Item, same } from "../../script/item.js";
import { iterate, REMOVES_ONLY, type Backing, type Cell } from "./backing.js";
import { hashOf, setHash } from "./hash-code.js";
import { expectedText, joined, type Text } from "./text.js";

export function jsonOf(element: unknown): unknown {
  if (Array.isArray(element)) return element.map(jsonOf);
  return element instanceof Item ? element.json : element;
}

/** Reads an argument that must be an iterable, and may not be a string. */
export function itemsOf(iterable: unknown): unknown[] {
  if (iterable instanceof CollectionModel) return iterable.toArray();
  return isIterable(iterable) ? [...iterable] : refuse("TypeError");
}

/** As an expectation, it matches any iterable of its elements. */
export class CollectionModel extends Expectation {
  readonly backing: Backing;

  constructor(backing: Backing) {
    super();
    this.backing = backing;
  }

  get size(): number {
    return this.backing.cells().length;
  }

  isEmpty(): boolean {
    return this.size === 0;
  }

  has(element: unknown): boolean {
    return this.backing.cells().some((cell) => same(cell.element, element));
  }

  add(element: unknown): boolean | number {
    return this.addAll([element]);
  }

  addAll(iterable: unknown): boolean {
    const elements = itemsOf(iterable);
    if (elements.length === 0 && this.backing.admit === REMOVES_ONLY.admit) mayRefuse("TypeError");
    checkAll(
      () => this.backing.open(),
      () => elements.forEach((element) => this.backing.admit(element)),
    );
    return elements.map((element) => this.backing.add(element)).includes(true);
  }

  delete(element: unknown): boolean {
    return this.drop(this.cellsOf(element).slice(0, 1));
  }

  removeIf(test: (element: unknown) => boolean): boolean {
    this.backing.open();
    const cells = [...this.backing.cells()];
    const chosen = Array.from(this, (element) => test(element));
    return this.drop(cells.filter((_, i) => chosen[i]));
  }

  clear(): void {
    this.drop(this.backing.cells());
  }

  forEach(visit: (element: unknown, key: unknown, self: this) => void): void {
    let index = 0;
    for (const element of this) visit(element, "subList" in this ? index++ : element, this);
  }

  toArray(): unknown[] {
    return this.backing.cells().map((cell) => cell.element);
  }

  [Symbol.iterator](): IterableIterator<unknown> {
    return iterate(this.backing);
  }

  toJSON(): unknown {
    return jsonOf(this.toArray());
  }

  override toString(): unknown {
    return expectedText(this.text());
  }

  text(): Text {
    const parts = this.toArray().map((x) => (Array.isArray(x) ? [x[0], "=", x[1]] : x));
    return joined("[", parts, "]");
  }

  override matches(actual: unknown): boolean {
    return isIterable(actual) && !Array.isArray(actual) && matches(drain(actual), this.toArray());
  }

  override describe(): string {
    return `an iterable of ${describe(this.toArray())}`;
  }

  protected cellsOf(element: unknown): Cell[] {
    return this.backing.cells().filter((cell) => same(cell.element, element));
  }

  protected drop(cells: readonly Cell[]): boolean {
    this.backing.open();
    const count = cells.length;
    this.backing.drop(cells);
    return count > 0;
  }
}

export class SetModel extends CollectionModel {
  equals(other: unknown): boolean {
    if (!(other instanceof SetModel || other instanceof Set)) return false;
    return other.size === this.size && itemsOf(other).every((element) => this.has(element));
  }

  hashCode(): unknown {
    return setHash(this.toArray().map(hashOf));
  }

  keys(): IterableIterator<unknown> {
    return this[Symbol.iterator]();
  }

  values(): IterableIterator<unknown> {
    return this[Symbol.iterator]();
  }

  entries(): IterableIterator<unknown> {
    return this.toArray()
      .map((element) => [element, element])
      .values();
  }
}
