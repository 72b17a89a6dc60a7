// The live collections, lists, sets, multisets and maps.
//
// A view is a shell over a *backing*. The shell has the public members and checks their arguments;
// the backing has the few operations that reach the data, and trusts what it is given.

import {
  callbackOf,
  cannotAdd,
  checkIterable,
  checkNumber,
  changedWhileIterating,
  claiming,
  contentsOf,
  type Equatable,
  firstOf,
  type Items,
  type Iteration,
  iteratorBase,
  readOnly,
  type SelfIterable,
} from "./helpers.js";
import { type Codec, type Format, hashList, hashSet, opaqueFormat, codecOf } from "./json.js";
import type {
  Collection,
  List,
  MapView,
  ReadonlyMultiset,
  RemovableMultiset,
  RemovableSet,
  SetView,
} from "./types.js";

export type Test<T> = (item: T) => boolean;

/** The collection that a view belongs to. A backing is only written to if this is mutable. */
export interface Owner {
  readonly name: string;
  readonly mutable: boolean;
}

export interface Backing<T> {
  readonly traits: Traits<T>;
  /** Absent if the view cannot add. */
  readonly adder?: Adder<T> | undefined;
  size(): number;
  /** Fails fast. With `filed`, it gives stand-ins where the type has them, and only keys fail fast. */
  iterate(filed?: boolean): IterableIterator<T>;
  has(item: T): boolean;
  delete(item: T): boolean;
  /** Asks about each item in iteration order. */
  removeIf(test: Test<T>): boolean;
  clear(): void;
}

export interface Adder<T> {
  /** Throws unless `item` may be added. Safe on anything. */
  check(item: T): void;
  add(item: T): boolean;
}

export interface ListBacking<T> extends Backing<T> {
  readonly adder?: ListAdder<T> | undefined;
  /** Changes when an item comes or goes. */
  stamp(): number;
  itemAt(index: number): T;
  /** Lazy, and only valid until `stamp()` changes. */
  slice(from: number, to: number, filed?: boolean): IterableIterator<T>;
  /** Replaces the items from index `from` on, or throws a `TypeError` if the view cannot. */
  overwrite(from: number, items: readonly T[]): void;
  removeAt(index: number): void;
}

export interface ListAdder<T> extends Adder<T> {
  insert(index: number, item: T): void;
}

/** `removeIf` for a backing of distinct items: asks about them all, and only then deletes. */
export function deleteEach<T>(backing: Backing<T>, test: Test<T>): boolean {
  const chosen: T[] = [];
  for (const item of backing.iterate(true)) if (test(backing.traits.copy(item))) chosen.push(item);
  for (const item of chosen) backing.delete(item);
  return chosen.length > 0;
}

// What a view knows of its items.

/** What shared code may ask about a key or value type. */
export interface Traits<T> {
  /** Whether the type can hold `item`. Safe on anything; the other members need a yes. */
  accepts(item: T): boolean;
  /** Throws the class's `TypeError` or `RangeError` unless the type can hold `item`. */
  check(item: T): void;
  /** A copy where the type is compared by content, and otherwise `item` itself. */
  copy(item: T): T;
  /**
   * Only if the type holds objects that are filed by their fields. Gives a *stand-in*, which keeps
   * the fields that they have now. It serves wherever the item would, and its `copy` is the item.
   */
  readonly keep?: ((item: T) => T) | undefined;
  equals(a: T, b: T): boolean;
  readonly codec: Codec;
}

/** The item that a stand-in is for. */
export function shown<T>(traits: KeyTraits<T>, item: T): T {
  return traits.keep ? traits.copy(item) : item;
}

/** A copy that no later change to `item` reaches. */
export function kept<T>(traits: KeyTraits<T>, item: T): T {
  return traits.keep ? traits.keep(item) : traits.copy(item);
}

/** Anything at all, compared as `Map` compares its keys. */
export function identityTraits<T>(): Traits<T> {
  return {
    accepts: () => true,
    check: () => undefined,
    copy: (item) => item,
    equals: sameValueZero,
    codec: codecOf(opaqueFormat),
  };
}

export function sameValueZero(a: unknown, b: unknown): boolean {
  return a === b || Object.is(a, b);
}

/** The traits of items that only their index compares. */
export type KeyTraits<T> = Omit<Traits<T>, "equals">;

/** For a set that finds its own items and adds none, and so never checks, copies or compares one. */
export function setTraits<T>(own: Pick<Traits<T>, "accepts" | "codec">): Traits<T> {
  return { ...identityTraits<T>(), ...own };
}

/** `[key, value]` as Java's `Map.Entry`: it prints as `key=value`, and hashes as `key ^ value`. */
export function pairTraits<K, V>(key: Traits<K>, value: Traits<V>): Traits<[K, V]> {
  const isPair = (pair: unknown): boolean => Array.isArray(pair) && pair.length === 2;
  const codec = codecOf({
    print: ([k, v]: [K, V]) => `${key.codec.print(k)}=${value.codec.print(v)}`,
    hashCode: ([k, v]: [K, V]) => key.codec.hashCode(k) ^ value.codec.hashCode(v),
    toJSON: ([k, v]: [K, V]) => [key.codec.toJSON(k), value.codec.toJSON(v)],
  });
  return {
    codec,
    accepts: (pair) => isPair(pair) && key.accepts(pair[0]) && value.accepts(pair[1]),
    check([k, v]) {
      key.check(k);
      value.check(v);
    },
    copy: ([k, v]) => [key.copy(k), value.copy(v)],
    equals: (a, b) => key.equals(a[0], b[0]) && value.equals(a[1], b[1]),
  };
}

// The root of every view, with what `console.log` shows and the one definition of `equals`.

/** A view prints as a built-in collection of its items would, under a label of its own. */
export type Appearance = [
  label: string,
  Like: typeof Array | typeof Set | typeof Map,
  items: Iterable<unknown>,
  count: number,
];

export declare abstract class InspectableClass {
  protected abstract appearance(): Appearance;
}

// A class expression, since `isolatedDeclarations` allows a declared class no computed member.
export const Inspectable: typeof InspectableClass = /* @__PURE__ */ (() => {
  abstract class Inspectable {
    protected abstract appearance(): Appearance;

    [Symbol.for("nodejs.util.inspect.custom")](
      depth: number | null,
      options: { maxArrayLength?: number | null },
      inspect: (item: unknown, options: object) => string,
    ): unknown {
      const [label, Like, items, count] = this.appearance();
      const first = firstOf(items, options.maxArrayLength ?? Infinity);
      const Base = Like as new (items: unknown[]) => object;
      const contents = Like === Array ? first : new Base(first);
      class Labelled extends Base {}
      const named = { value: label };
      Object.defineProperty(Labelled, "name", named);
      Object.defineProperty(Labelled.prototype, Symbol.toStringTag, named);
      Object.setPrototypeOf(contents, Labelled.prototype);
      if (first.length === count) return contents;
      const text = inspect(claiming(count, contents), { ...options, depth });
      return text.replace(/\(\d+\)/, `(${count})`);
    }
  }
  return Inspectable as unknown as typeof InspectableClass;
})();

/** Only things of the same kind can be equal. */
export type Kind = "list" | "set" | "multiset" | "map";

/** Views of other generated folders are recognised by their members, never by `instanceof`. */
export abstract class View extends Inspectable implements Equatable {
  abstract readonly viewKind: Kind;
  abstract readonly size: number;
  abstract hashCode(): number;
  /** Whether `other`, which is of the same kind and size, has everything that this view has. */
  protected abstract isWithin(other: unknown): boolean;

  /** Whether `other` looks the same from this side. Its types may tell items apart differently. */
  matches(other: unknown): boolean {
    if (kindOf(other) !== this.viewKind) return false;
    const size = Array.isArray(other) ? other.length : (other as View).size;
    return size === this.size && this.isWithin(other);
  }

  equals(other: unknown): boolean {
    if (other === this) return true;
    other = contentsOf(other);
    if (!this.matches(other)) return false;
    // Asking both sides keeps this symmetric and true to `hashCode`, whatever the two types are.
    return !isView(other) || (other.matches(this) && other.hashCode() === this.hashCode());
  }
}

function isView(other: unknown): other is View {
  return "viewKind" in Object(other) && "matches" in Object(other);
}

function kindOf(other: unknown): Kind | undefined {
  if (Array.isArray(other)) return "list";
  if (other instanceof Set) return "set";
  if (other instanceof Map) return "map";
  return isView(other) ? other.viewKind : undefined;
}

// Collections.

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

  removeIf(test: Test<T>): boolean {
    return this.writable().removeIf(test);
  }

  clear(): void {
    this.writable().clear();
  }

  [Symbol.iterator](): Iteration<T> {
    return this.backing.iterate() as Iteration<T>;
  }

  /** As a `Set`'s does, it passes the item twice. A list passes the index. */
  forEach(visit: (item: T, key: never, view: this) => void, thisArg?: unknown): void {
    const call = callbackOf(this.owner.name, visit, thisArg);
    let index = "subList" in this ? 0 : -1;
    for (const item of this) call(item, (index < 0 ? item : index++) as never, this);
  }

  toArray(): T[] {
    // Several times faster than spreading, for the short runs that most keys have.
    const items: T[] = [];
    for (const item of this) items.push(item);
    return items;
  }

  hashCode(): number {
    const { codec } = this.backing.traits;
    return hashList(this.backing.iterate(true), (item) => codec.hashCode(item));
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

  /** The same kind of view over another backing, so that a utility need not know every kind. */
  over<U>(owner: Owner, backing: Backing<U>): AbstractCollection<U> {
    return new BackedCollection(owner, backing);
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
    const own = this.backing.iterate(isView(other));
    if (isView(other)) other = (other as this).backing.iterate(true);
    return every(
      other,
      (item) => traits.accepts(item) && traits.equals(own.next().value as T, item),
    );
  }

  protected appearance(): Appearance {
    return ["Collection", Array, this, this.size];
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

// Lists.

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
    return this.backing.traits.accepts(item) ? indexIn(this.backing, item) : -1;
  }

  lastIndexOf(item: T): number {
    const { traits } = this.backing;
    if (!traits.accepts(item)) return -1;
    return Array.from(this.backing.iterate(true), (own) => traits.equals(own, item)).lastIndexOf(
      true,
    );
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
    const { traits } = backing;
    const boxes = Array.from(backing.iterate(true), (item) => ({
      item,
      outer: traits.copy(item),
    }));
    boxes.sort((a, b) => compare(a.outer, b.outer));
    if (backing.stamp() !== stamp) throw changedWhileIterating(this.owner.name);
    const items = boxes.map((box) => box.item);
    for (const item of items) traits.check(item);
    backing.overwrite(0, items);
  }

  subList(from: number, to: number): List<T> {
    const { owner } = this;
    checkNumber(owner.name, "`to`", to, this.size);
    checkNumber(owner.name, "`from`", from, to);
    return new BackedList(owner, listRange(owner.name, this.backing, from, to));
  }

  override over<U>(owner: Owner, backing: ListBacking<U>): AbstractCollection<U> {
    return new BackedList(owner, backing);
  }

  protected override appearance(): Appearance {
    return ["List", Array, this, this.size];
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

/** The index of the first equal item, or -1. */
export function indexIn<T>(list: Backing<T>, item: T): number {
  const { traits } = list;
  let index = 0;
  for (const own of list.iterate(true)) {
    if (traits.equals(own, item)) return index;
    index++;
  }
  return -1;
}

/** The backing of `subList`. It follows its own changes, and fails fast after anyone else's. */
export function listRange<T>(
  name: string,
  list: ListBacking<T>,
  from: number,
  to: number,
): ListBacking<T> {
  const { traits, adder } = list;
  let length = to - from;
  let expected = list.stamp();

  function stamp(): number {
    if (list.stamp() !== expected) throw changedWhileIterating(name);
    return expected;
  }

  function size(): number {
    stamp();
    return length;
  }

  function resize(change: () => void): boolean {
    stamp();
    const before = list.size();
    change();
    const growth = list.size() - before;
    length += growth;
    expected = list.stamp();
    return growth !== 0;
  }

  const iterate = (filed?: boolean): IterableIterator<T> =>
    failFast(name, stamp, list.slice(from, from + length, filed));
  const indexOf = (item: T): number => indexIn(range, item);
  const removeAt = (index: number): boolean => resize(() => list.removeAt(from + index));

  function removeIf(test: Test<T>): boolean {
    const chosen = Array.from(iterate(), (item) => test(item));
    const indexes = [...chosen.keys()].filter((index) => chosen[index]);
    // A few removals, or those near the front, cost less than a pass over the whole list.
    if (indexes.length > 16 && indexes.length * (from + length) > list.size()) {
      let index = -from;
      return resize(() => list.removeIf(() => chosen[index++] ?? false));
    }
    indexes.forEach((index, removed) => removeAt(index - removed));
    return indexes.length > 0;
  }

  const range: ListBacking<T> = {
    traits,
    adder: adder && {
      check: (item) => adder.check(item),
      add: (item) => resize(() => adder.insert(from + length, item)),
      insert: (index, item) => resize(() => adder.insert(from + index, item)),
    },
    stamp,
    size,
    iterate,
    has: (item) => indexOf(item) >= 0,
    itemAt: (index) => list.itemAt(from + index),
    slice: (start, end, filed) => list.slice(from + start, from + end, filed),
    overwrite: (start, items) => list.overwrite(from + start, items),
    removeAt,
    removeIf,
    delete(item) {
      const index = indexOf(item);
      return index >= 0 && removeAt(index);
    },
    clear: () => removeIf(() => true),
  };
  return range;
}

/** A backing that never changes: either it is empty, or its owner is immutable. */
export function fixedList<T>(
  traits: Traits<T>,
  size: number,
  itemAt: (index: number, filed?: boolean) => T,
): ListBacking<T> {
  const slice = (from: number, to: number, filed?: boolean): IterableIterator<T> =>
    map(range(from, to), (index) => itemAt(index, filed));
  const iterate = (filed?: boolean): IterableIterator<T> => slice(0, size, filed);
  const unchanged = (): boolean => false;
  return {
    traits,
    stamp: () => 0,
    size: () => size,
    iterate,
    slice,
    itemAt,
    has: (item) => some(iterate(true), (own) => traits.equals(own, item)),
    delete: unchanged,
    removeAt: unchanged,
    removeIf: unchanged,
    overwrite: unchanged,
    clear: unchanged,
  };
}

// Sets.

export abstract class AbstractSet<T, B extends Backing<T> = Backing<T>>
  extends AbstractCollection<T, B>
  implements SetView<T>
{
  override get viewKind(): Kind {
    return "set";
  }

  keys(): Iteration<T> {
    return this[Symbol.iterator]();
  }

  values(): Iteration<T> {
    return this[Symbol.iterator]();
  }

  entries(): Iteration<[T, T]> {
    return map(this[Symbol.iterator](), (item): [T, T] => [item, item]);
  }

  override hashCode(): number {
    const { codec } = this.backing.traits;
    return hashSet(this.backing.iterate(true), (item) => codec.hashCode(item));
  }

  protected override isWithin(other: SetView<T>): boolean {
    const own = this.backing.iterate(isView(other));
    return every(own, (item) => other.has(item));
  }

  override over<U>(owner: Owner, backing: Backing<U>): AbstractCollection<U> {
    return new BackedSet(owner, backing);
  }

  protected override appearance(): Appearance {
    return ["SetView", Set, this, this.size];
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

// Multisets.

export interface MultisetBacking<T> extends Backing<T> {
  elements(): AbstractSet<T>;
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
    const old = this.countBefore(item, occurrences);
    const most = Math.min(occurrences, old);
    if (most > 0) this.backing.remove(item, most);
    return old;
  }

  setCount(item: T, count: number): number {
    const old = this.countBefore(item, count);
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
    const counts = countsOf(this.backing).iterate(true);
    return every(counts, ([item, count]) => other.count(item) === count);
  }

  private countBefore(item: T, given: number): number {
    this.writable();
    checkNumber(this.owner.name, "the count", given, Number.MAX_SAFE_INTEGER);
    return this.count(item);
  }

  protected override appearance(): Appearance {
    return ["Multiset", Map, this.entrySet(), this.elementSet().size];
  }
}

/** The backing of `entrySet`, whose items print as `a x 2`, or as `a` if there is one. */
function countsOf<T>(multiset: MultisetBacking<T>): Backing<[T, number]> {
  const elements = multiset.elements();
  const { traits } = multiset;
  const pair = pairTraits(traits, identityTraits<number>());
  const print = ([item, count]: [T, number]): string =>
    traits.codec.print(item) + (count === 1 ? "" : ` x ${count}`);
  const counts: Backing<[T, number]> = {
    traits: { ...pair, codec: { ...pair.codec, print } },
    size: () => elements.size,
    iterate: (filed) =>
      map(elements.backing.iterate(true), (item) => {
        return [filed ? item : shown(traits, item), multiset.count(item)];
      }),
    has: ([item, count]) => count !== 0 && multiset.count(item) === count,
    delete: (entry) => counts.has(entry) && elements.delete(entry[0]),
    removeIf: (test) => deleteEach(counts, test),
    clear: () => multiset.clear(),
  };
  return counts;
}

// Maps.

/** What a map holds under its keys. */
export interface Lookup<K, C> {
  readonly codec: Format;
  /** Takes a key that is present. */
  get(key: K, filed?: boolean): C;
  /** `other` may be anything. */
  matches(own: C, other: unknown): boolean;
}

/** A map made of a live set of keys and a way to look each one up. */
export class BackedMap<K, C, Keys extends AbstractSet<K> = AbstractSet<K>>
  extends View
  implements MapView<K, C>
{
  protected readonly keySet: Keys;
  protected readonly lookup: Lookup<K, C>;

  constructor(keySet: Keys, lookup: Lookup<K, C>) {
    super();
    this.keySet = keySet;
    this.lookup = lookup;
  }

  get viewKind(): Kind {
    return "map";
  }

  get size(): number {
    return this.keySet.size;
  }

  isEmpty(): boolean {
    return this.keySet.isEmpty();
  }

  has(key: K): boolean {
    return this.keySet.has(key);
  }

  get(key: K): C | undefined {
    return this.has(key) ? this.lookup.get(key) : undefined;
  }

  delete(key: K): boolean {
    return this.keySet.delete(key);
  }

  clear(): void {
    this.keySet.clear();
  }

  keys(): Iteration<K> {
    return this.keySet.keys();
  }

  values(): Iteration<C> {
    return map(this.entries(), ([, value]) => value);
  }

  entries(): Iteration<[K, C]> {
    const { backing } = this.keySet;
    const { traits } = backing;
    const keys = backing.iterate(true);
    return map(keys, (key) => [shown(traits, key), this.lookup.get(key)]);
  }

  [Symbol.iterator](): Iteration<[K, C]> {
    return this.entries();
  }

  forEach(visit: (value: C, key: K, map: this) => void, thisArg?: unknown): void {
    const call = callbackOf(this.keySet.owner.name, visit, thisArg);
    for (const [key, value] of this) call(value, key, this);
  }

  hashCode(): number {
    const { backing } = this.keySet;
    const { lookup } = this;
    return hashSet(backing.iterate(true), (key) => {
      const value = lookup.get(key, true);
      return backing.traits.codec.hashCode(key) ^ lookup.codec.hashCode(value);
    });
  }

  override toString(): string {
    const { codec } = this.keySet.backing.traits;
    const parts = Array.from(
      this,
      ([key, value]) => `${codec.print(key)}=${this.lookup.codec.print(value)}`,
    );
    return `{${parts.join(", ")}}`;
  }

  toJSON(): [unknown, unknown][] {
    const { codec } = this.keySet.backing.traits;
    return Array.from(this, ([key, value]) => [codec.toJSON(key), this.lookup.codec.toJSON(value)]);
  }

  protected isWithin(other: ReadonlyMap<K, unknown>): boolean {
    const { backing } = this.keySet;
    const { lookup } = this;
    return every(backing.iterate(true), (own) => {
      const key = isView(other) ? own : shown(backing.traits, own);
      return other.has(key) && lookup.matches(lookup.get(own), other.get(key));
    });
  }

  protected appearance(): Appearance {
    return ["MapView", Map, this, this.size];
  }
}

/** The look-up of a map whose values are plain items. */
export function itemLookup<K, V>(traits: Traits<V>, get: Lookup<K, V>["get"]): Lookup<K, V> {
  return {
    codec: traits.codec,
    get,
    matches: (own, other) => traits.accepts(other as V) && traits.equals(own, other as V),
  };
}

/** A map whose entries come from a walk, with no look-up for each key. */
export class WalkedMap<K, C> extends BackedMap<K, C> {
  override readonly entries: () => Iteration<[K, C]>;

  constructor(keys: AbstractSet<K>, lookup: Lookup<K, C>, entries: () => Iteration<[K, C]>) {
    super(keys, lookup);
    this.entries = entries;
  }
}

// Lazy steps over iterators. Each takes an iterator that already exists, so that it fails fast
// from the moment of the call and not from its first step.

const BuiltInIterator = /* @__PURE__ */ iteratorBase();

/** Not a generator, which would end when a loop leaves it. An iterator of a `Map` goes on. */
function steps<T>(next: () => IteratorResult<T>): Iteration<T> {
  const iterator = new BuiltInIterator() as SelfIterable & Iterator<T>;
  iterator.next = next;
  return iterator;
}

export function map<T, U>(items: Iterator<T>, convert: (item: T) => U): Iteration<U> {
  return steps(() => {
    const step = items.next();
    return step.done ? step : { done: false, value: convert(step.value) };
  });
}

export function range(from: number, to: number): Iteration<number> {
  return steps<number>(() =>
    from < to ? { done: false, value: from++ } : { done: true, value: undefined },
  );
}

export function filter<T>(items: Iterator<T>, test: Test<T>): Iteration<T> {
  return steps(() => {
    let step = items.next();
    while (!step.done && !test(step.value)) step = items.next();
    return step;
  });
}

/** Throws at the first step after `stamp()` has changed. */
export function failFast<T>(name: string, stamp: () => number, items: Iterable<T>): Iteration<T> {
  const [expected, source] = [stamp(), items[Symbol.iterator]()];
  let step: IteratorResult<T> | undefined;
  return steps(() => {
    if (!step?.done && stamp() !== expected) throw changedWhileIterating(name);
    return (step = source.next());
  });
}

export function some<T>(items: Iterable<T>, test: Test<T>): boolean {
  for (const item of items) if (test(item)) return true;
  return false;
}

export function every<T>(items: Iterable<T>, test: Test<T>): boolean {
  return !some(items, (item) => !test(item));
}

/** The number of items, or the sum of their weights. */
export function count<T>(items: Iterable<T>, weigh: (item: T) => number = () => 1): number {
  let total = 0;
  for (const item of items) total += weigh(item);
  return total;
}
