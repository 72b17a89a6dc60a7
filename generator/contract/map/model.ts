// A map as a plain list of entries.

import type { MapSpec } from "../../spec/sibling-spec.js";
import { Ledger, withKey } from "../frame/ledger.js";
import { merged } from "../frame/merging.js";
import { spreadOut } from "../script/choices.js";
import { refuse } from "../script/expectation.js";
import type { Expr } from "../script/expr.js";
import { admit, admitAll, Item, type Argument } from "../script/item.js";
import { spread } from "../script/iterators.js";
import { AUDITED } from "../script/run.js";
import { expectedText, joined } from "../views/model/text.js";

interface Entry {
  readonly key: Item;
  value: Item;
}

type Rules = Pick<MapSpec, "ordering" | "maxSize">;

export class MapModel {
  readonly [AUDITED]: Ledger = new Ledger({}, (self) => [
    spread(self),
    self.get("size"),
    ...spreadOut(this.list, 6).map(({ key }) => this.probe(self, key)),
  ]);
  protected list: Entry[] = [];
  protected readonly spec: Rules;

  constructor(spec: Rules, entries: unknown) {
    this.spec = spec;
    this.putAll(entries ?? []);
  }

  get size(): number {
    return this.list.length;
  }

  isEmpty(): boolean {
    return this.size === 0;
  }

  has(key: Argument): boolean {
    return this.find(key) !== undefined;
  }

  peek(key: Argument): Item | undefined {
    return this.find(key)?.value;
  }

  get(key: Argument): Item | undefined {
    const entry = this.find(key);
    if (entry && this.spec.ordering === "access") this.use(entry);
    return entry?.value;
  }

  set(given: unknown, givenValue: unknown): this {
    this[AUDITED].open();
    const [key, value] = admitAll(given, givenValue);
    const entry = this.find(key);
    if (entry) entry.value = value;
    else this.list = [...this.list, { key, value }];
    if (entry && this.spec.ordering === "access") this.use(entry);
    if (this.spec.ordering === "sorted") this.list.sort((a, b) => a.key.rank - b.key.rank);
    if (this.size > (this.spec.maxSize ?? Infinity)) this.list = this.list.slice(1);
    return this;
  }

  put(key: unknown, value: unknown): void {
    this.set(key, value);
  }

  putAll(entries: unknown): void {
    const given = [...(entries as Iterable<unknown>)];
    const all = given.map((entry) =>
      Array.isArray(entry) ? admitAll(entry[0], entry[1]) : refuse("TypeError", "each entry"),
    );
    for (const [key, value] of all) this.set(key, value);
  }

  copy(): MapModel {
    return new MapModel(this.spec, this.entries());
  }

  clone = (): MapModel => this.copy();

  trimToSize(): void {
    this[AUDITED].open();
  }

  merge(key: Argument, value: Argument, combine: unknown): Item | undefined {
    return this.set(key, merged(this.peek(key), [key, value], combine)).peek(key);
  }

  getOrInsert(key: Argument, value: Argument): Item | undefined {
    admitAll(key, value);
    return this.getOrInsertComputed(key, () => value);
  }

  getOrInsertComputed(key: Argument, compute: unknown): Item | undefined {
    if (typeof compute !== "function") refuse("TypeError", "callback");
    admit(key);
    return this.get(key) ?? this.set(key, compute(key)).peek(key);
  }

  delete(key: Argument): boolean {
    const entry = this.find(key);
    this.list = this.without(entry);
    this[AUDITED].open();
    return entry !== undefined;
  }

  clear(): void {
    this.list = [];
    this[AUDITED].open();
  }

  keys(): IterableIterator<Item> {
    return this.walk(({ key }) => key);
  }

  values(): Iterable<Item> {
    return this.walk(({ value }) => value);
  }

  entries(): Iterable<[Item, Item]> {
    return this.walk(({ key, value }) => [key, value]);
  }

  [Symbol.iterator](): Iterable<unknown> {
    return this.entries();
  }

  forEach(visit: (value: Item, key: Item, map: this) => void): void {
    for (const [key, value] of this.entries()) visit(value, key, this);
  }

  firstKey = (): Item | undefined => this.list[0]?.key;
  lastKey = (): Item | undefined => this.list.at(-1)?.key;
  lowerKey = (key: Argument): Item | undefined => this.beside(key, (by) => by < 0).at(-1);
  floorKey = (key: Argument): Item | undefined => this.beside(key, (by) => by <= 0).at(-1);
  ceilingKey = (key: Argument): Item | undefined => this.beside(key, (by) => by >= 0)[0];
  higherKey = (key: Argument): Item | undefined => this.beside(key, (by) => by > 0)[0];

  entriesBetween(...bounds: [Argument, Argument]): [Item, Item][] {
    const [from, to] = admitAll(...bounds);
    if (from.rank > to.rank) refuse("RangeError", "from <= to");
    return [...this.entries()].filter(([{ rank }]) => rank >= from.rank && rank < to.rank);
  }

  toString(): unknown {
    const parts = this.list.map(({ key, value }) => [key, "=", value]);
    return expectedText(joined("{", parts, "}"));
  }

  toJSON(): unknown {
    return this.list.map(({ key, value }) => [key.json, value.json]);
  }

  protected probe(self: Expr, key: Item): Expr {
    return self.call("peek", key);
  }

  private find(key: Argument): Entry | undefined {
    return withKey(this.list, key);
  }

  private use(entry: Entry): void {
    this[AUDITED].open();
    this.list = [...this.without(entry), entry];
  }

  private without(entry: Entry | undefined): Entry[] {
    return this.list.filter((other) => other !== entry);
  }

  private beside(key: Argument, test: (by: number) => boolean): Item[] {
    return key instanceof Item ? [...this.keys()].filter(({ rank }) => test(rank - key.rank)) : [];
  }

  /** Each step gives the first entry that it has not given, or if sorted the first past the last. */
  private *walk<T>(show: (entry: Entry) => T): Generator<T> {
    const visited = new Set<Entry>();
    let rank = -1;
    const isAhead = (entry: Entry): boolean =>
      this.spec.ordering === "sorted" ? entry.key.rank > rank : !visited.has(entry);
    // Up to `at` none is ahead, for as long as the list is the same. Each write makes a new one.
    for (let list = this.list, at = 0; at < this.list.length || list !== this.list; at++) {
      if (list !== this.list) [list, at] = [this.list, 0];
      const entry = list[at];
      if (entry === undefined || !isAhead(entry)) continue;
      visited.add(entry);
      rank = entry.key.rank;
      yield show(entry);
    }
  }
}
