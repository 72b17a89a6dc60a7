import {
  checkAll,
  checkCount,
  inAnyOrder,
  mayRefuse,
  refuse,
  unspecified,
} from "../../script/expectation.js";
import { same, type Argument, type Item } from "../../script/item.js";
import { CollectionModel, itemsOf, SetModel } from "../../views/model/collection.js";
import { ListModel } from "../../views/model/list.js";
import { MapViewModel, SortedMapViewModel } from "../../views/model/map-view.js";
import { MultisetModel } from "../../views/model/multiset.js";
import { SortedSetModel } from "../../views/model/sorted-set.js";
import { allValues, distinctKeys, pairBacking, valuesOfKey } from "./backings.js";
import type { Pair, Pairs, ViewKinds } from "./pairs.js";

const MODEL_OF = {
  Collection: CollectionModel,
  List: ListModel,
  Set: SetModel,
  SortedSet: SortedSetModel,
};

export function entriesKind({ listed, values }: ViewKinds): keyof typeof MODEL_OF {
  if (listed) return "List";
  return values === "Set" || values === "SortedSet" ? "Set" : "Collection";
}

/** The members that every multimap has, the utilities' results included. */
export class MultimapModel {
  readonly pairs: Pairs;

  constructor(pairs: Pairs) {
    this.pairs = pairs;
  }

  get size(): number {
    return this.pairs.all().length;
  }

  get keyCount(): number {
    return this.pairs.groups().length;
  }

  isEmpty(): boolean {
    return this.size === 0;
  }

  count(key: Argument): number {
    return this.pairs.of(key).length;
  }

  containsKey(key: Argument): boolean {
    return this.count(key) > 0;
  }

  containsValue(value: Argument): boolean {
    return this.pairs.all().some((pair) => same(pair.value, value));
  }

  containsEntry(key: Argument, value: Argument): boolean {
    return this.pairs.of(key).some((pair) => same(pair.value, value));
  }

  valuesOf(key: Argument): Item[] {
    return this.pairs.of(key).map((pair) => pair.value);
  }

  firstValue(key: Argument): Item | undefined {
    return this.pairs.of(key)[0]?.value;
  }

  forEachValue(key: Argument, visit: (value: unknown) => void): void {
    this.get(key).forEach(visit);
  }

  copyValues(key: Argument, target: unknown[], offset = 0): number {
    return copyInto(target, offset, this.valuesOf(key));
  }

  forEach(visit: (value: unknown, key: unknown, multimap: this) => void): void {
    for (const [key, value] of this) visit(value, key, this);
  }

  [Symbol.iterator](): IterableIterator<[Item, Item]> {
    return this.entries()[Symbol.iterator]() as IterableIterator<[Item, Item]>;
  }

  distinctKeys(): Iterable<unknown> {
    return this.keySet().keys();
  }

  put(key: Argument, value: Argument): boolean {
    this.admitAll([[key as Item, value as Item]]);
    return this.pairs.add(key as Item, value as Item);
  }

  putAll(...args: unknown[]): boolean {
    const entries =
      args.length === 1 ? entriesOf(args[0]) : this.groupOf(args[0] as Argument, args[1]);
    if (entries.length === 0 && !this.pairs.adds) mayRefuse("TypeError");
    this.admitAll(entries);
    return entries.map(([key, value]) => this.pairs.add(key, value)).includes(true);
  }

  remove(key: Argument, value: Argument): boolean {
    const pair = this.pairs.of(key).find((candidate) => same(candidate.value, value));
    return this.drop(pair ? [pair] : []).length > 0;
  }

  removeAll(key: Argument): unknown {
    return this.oldValues(this.drop(this.pairs.of(key)));
  }

  replaceValues(key: Argument, values: unknown): unknown {
    const entries = this.groupOf(key, values);
    this.admitAll(entries);
    this.pairs.admit(key);
    const old = this.oldValues(this.pairs.of(key));
    const items = entries.map(([, value]) => value);
    this.pairs.replace(key as Item, items);
    return old;
  }

  removeIf(test: (key: unknown, value: unknown) => boolean): boolean {
    return this.entries().removeIf((entry) => test(...(entry as [Item, Item])));
  }

  clear(): void {
    this.drop(this.pairs.all());
  }

  get(key: unknown): CollectionModel {
    return new MODEL_OF[this.pairs.form.values](valuesOfKey(this.pairs, key as Argument));
  }

  keySet(): SetModel {
    return new (this.pairs.form.sortedKeys ? SortedSetModel : SetModel)(distinctKeys(this.pairs));
  }

  keys(): MultisetModel {
    return new MultisetModel(
      this.eachPair((pair) => pair.key),
      this.keySet(),
    );
  }

  values(): CollectionModel {
    return new (this.pairs.form.listed ? ListModel : CollectionModel)(allValues(this.pairs));
  }

  entries(): CollectionModel {
    return new MODEL_OF[entriesKind(this.pairs.form)](
      this.eachPair((pair) => [pair.key, pair.value]),
    );
  }

  asMap(): MapViewModel {
    const [keys, get] = [this.keySet(), (key: unknown) => this.get(key)];
    return keys instanceof SortedSetModel
      ? new SortedMapViewModel(keys, get)
      : new MapViewModel(keys, get);
  }

  equals(other: unknown): boolean {
    if (!(other instanceof MultimapModel)) return false;
    if ([this, other].some(({ pairs }) => pairs.form.values === "Collection")) unspecified();
    return this.asMap().equals(other.asMap());
  }

  hashCode(): unknown {
    return this.asMap().hashCode();
  }

  toString(): unknown {
    return this.asMap().toString();
  }

  toJSON(): unknown {
    return this.entries().toJSON();
  }

  protected drop(pairs: readonly Pair[]): readonly Pair[] {
    const dropped = [...pairs];
    this.pairs.open();
    this.pairs.drop(dropped);
    return dropped;
  }

  private eachPair(show: (pair: Pair) => unknown): ReturnType<typeof pairBacking> {
    return pairBacking(this.pairs, () => this.pairs.all(), show);
  }

  private oldValues(pairs: readonly Pair[]): unknown {
    const values = pairs.map((pair) => pair.value);
    return this.pairs.valuesOrdered ? values : inAnyOrder(values);
  }

  /** With no values nothing is stored, so the API does not say whether a bad key is refused. */
  private groupOf(key: Argument, values: unknown): [Item, Item][] {
    const items = itemsOf(values);
    if (items.length === 0 && !same(key, key)) unspecified();
    return items.map((value) => [key as Item, value as Item]);
  }

  private admitAll(entries: readonly [Item, Item][]): void {
    checkAll(
      () => this.pairs.open(),
      () => entries.forEach(([key, value]) => this.pairs.admit(key, value)),
    );
  }
}

/** A sealed array stands for a typed one. */
export function copyInto(target: unknown[], offset: number, values: readonly Item[]): number {
  checkCount(offset);
  if (offset > target.length && (values.length === 0 || !Object.isSealed(target))) unspecified();
  if (Object.isSealed(target)) checkCount(offset + values.length, target.length);
  values.forEach((value, i) => (target[offset + i] = value));
  return values.length;
}

export function entriesOf(source: unknown): [Item, Item][] {
  const entries = itemsOf(source instanceof MultimapModel ? source.entries() : source);
  return entries.map((entry) =>
    Array.isArray(entry) ? (entry as [Item, Item]) : refuse("TypeError"),
  );
}
