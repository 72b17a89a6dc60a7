// A map as a plain list of entries.

import type { MapSpec } from "../../spec/sibling-spec.js";
import { spreadOut } from "../script/choices.js";
import { checkAll, refuse } from "../script/expectation.js";
import type { Expr } from "../script/expr.js";
import { admit, Item, same, type Argument } from "../script/item.js";
import { AUDITED, auditedBy, type Audited } from "../script/run.js";
import { spread } from "../script/terms.js";
import { merged } from "../tuples/merging.js";
import { expectedText, joined } from "../views/model/text.js";

export interface Entry {
  readonly key: Item;
  value: Item;
}

export function admitBoth(key: unknown, value: unknown): [Item, Item] {
  checkAll(
    () => admit(key),
    () => admit(value),
  );
  return [key as Item, value as Item];
}

type Rules = Pick<MapSpec, "ordering" | "maxSize">;

/** With `ordering: none` the class promises nothing, but is held to the order of insertion. */
export class MapModel {
  stale = true;
  readonly [AUDITED]: Audited = auditedBy(this, (self) => [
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
    this.stale = true;
    if (entry && this.spec.ordering === "access") this.list = [...this.without(entry), entry];
    return entry?.value;
  }

  set(given: unknown, givenValue: unknown): this {
    this.stale = true;
    const [key, value] = admitBoth(given, givenValue);
    const entry = this.find(key);
    if (entry) entry.value = value;
    else this.list.push({ key, value });
    this.get(key);
    if (this.spec.ordering === "sorted") this.list.sort((a, b) => a.key.rank - b.key.rank);
    if (this.size > (this.spec.maxSize ?? Infinity)) this.list.shift();
    return this;
  }

  put(key: unknown, value: unknown): void {
    this.set(key, value);
  }

  putAll(entries: unknown): void {
    const given = [...(entries as Iterable<unknown>)];
    const all = given.map((entry) =>
      Array.isArray(entry) ? admitBoth(entry[0], entry[1]) : refuse("TypeError", "each entry"),
    );
    for (const [key, value] of all) this.set(key, value);
  }

  copy(): MapModel {
    return new MapModel(this.spec, this.entries());
  }

  clone = (): MapModel => this.copy();

  trimToSize(): void {
    this.stale = true;
  }

  merge(key: Argument, value: Argument, combine: unknown): Item | undefined {
    return this.set(key, merged(this.peek(key), [key, value], combine)).peek(key);
  }

  getOrInsert(key: Argument, value: Argument): Item | undefined {
    admitBoth(key, value);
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
    this.stale = true;
    return entry !== undefined;
  }

  clear(): void {
    this.list = [];
    this.stale = true;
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
    const [from, to] = admitBoth(...bounds);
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
    return this.list.find((entry) => same(entry.key, key));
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
    for (let entry = this.list.find(isAhead); entry; entry = this.list.find(isAhead)) {
      visited.add(entry);
      rank = entry.key.rank;
      yield show(entry);
    }
  }
}
