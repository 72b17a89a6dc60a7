import { unspecified } from "../../script/expectation.js";
import type { Item } from "../../script/item.js";
import { jsonOf, SetModel, type CollectionModel } from "./collection.js";
import { entryHash, hashOf, setHash } from "./hash-code.js";
import { ListModel } from "./list.js";
import type { SortedSetModel } from "./sorted-set.js";
import { expectedText, joined } from "./text.js";

type ValuesOf = (key: unknown) => CollectionModel;

export class MapViewModel<Keys extends SetModel = SetModel> {
  protected readonly keySet: Keys;
  protected readonly valuesOf: ValuesOf;

  constructor(keySet: Keys, valuesOf: ValuesOf) {
    this.keySet = keySet;
    this.valuesOf = valuesOf;
  }

  get size(): number {
    return this.keySet.size;
  }

  isEmpty(): boolean {
    return this.size === 0;
  }

  has(key: unknown): boolean {
    return this.keySet.has(key);
  }

  get(key: unknown): CollectionModel | undefined {
    return this.has(key) ? this.valuesOf(key) : undefined;
  }

  delete(key: unknown): boolean {
    return this.keySet.delete(key);
  }

  clear(): void {
    this.keySet.clear();
  }

  keys(): Iterable<unknown> {
    return this.keySet.keys();
  }

  values(): Iterable<unknown> {
    return mapped(this.keys(), this.valuesOf);
  }

  entries(): Iterable<unknown> {
    return mapped(this.keys(), (key) => [key, this.valuesOf(key)]);
  }

  [Symbol.iterator](): Iterable<unknown> {
    return this.entries();
  }

  forEach(visit: (values: unknown, key: unknown, map: this) => void): void {
    for (const key of this.keys()) visit(this.valuesOf(key), key, this);
  }

  equals(other: unknown): boolean {
    if (!(other instanceof MapViewModel || other instanceof Map)) return false;
    const groups = [...other.entries()] as [unknown, unknown][];
    const holds = ([key, values]: [unknown, unknown]): boolean =>
      this.has(key) && this.comparable(key).equals(values);
    return groups.length === this.size && groups.every(holds);
  }

  hashCode(): unknown {
    const codeOf = (key: unknown): unknown =>
      (this.valuesOf(key) as { hashCode?(): unknown }).hashCode?.();
    return setHash(this.keySet.toArray().map((key) => entryHash(hashOf(key), codeOf(key))));
  }

  toJSON(): unknown {
    return this.keySet.toArray().map((key) => [jsonOf(key), this.valuesOf(key).toJSON()]);
  }

  toString(): unknown {
    const groups = this.keySet.toArray().map((key) => [key, "=", this.valuesOf(key).text()]);
    return expectedText(joined("{", groups, "}"));
  }

  /** A plain Collection has no promised equality. */
  private comparable(key: unknown): ListModel | SetModel {
    const values = this.valuesOf(key);
    return values instanceof ListModel || values instanceof SetModel ? values : unspecified();
  }
}

function* mapped(items: Iterable<unknown>, convert: (item: unknown) => unknown): Generator {
  for (const item of items) yield convert(item);
}

export class SortedMapViewModel extends MapViewModel<SortedSetModel> {
  comparator = (a: Item, b: Item): number => this.keySet.comparator(a, b);
  firstKey = (): unknown => this.keySet.first();
  lastKey = (): unknown => this.keySet.last();
  floorKey = (key: Item): unknown => this.keySet.floor(key);
  ceilingKey = (key: Item): unknown => this.keySet.ceiling(key);
  lowerKey = (key: Item): unknown => this.keySet.lower(key);
  higherKey = (key: Item): unknown => this.keySet.higher(key);
  headMap = (...bound: [Item, boolean?]): unknown => this.over(this.keySet.headSet(...bound));
  tailMap = (...bound: [Item, boolean?]): unknown => this.over(this.keySet.tailSet(...bound));
  subMap = (...bounds: [Item, Item]): unknown => this.over(this.keySet.subSet(...bounds));
  descendingMap = (): unknown => this.over(this.keySet.descendingSet());

  /** A map of the same class, with some of the keys. */
  private over(keys: SortedSetModel): unknown {
    return Reflect.construct(this.constructor, [keys, this.valuesOf]);
  }
}
