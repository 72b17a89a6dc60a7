import type { IndexSpec, Mutability } from "../../../spec/spec.js";
import { capitalize } from "../../../spec/words.js";
import { isObject } from "../../samples/values.js";
import {
  describe,
  expecting,
  inAnyOrder,
  matches,
  mayRefuse,
  refuse,
} from "../../script/expectation.js";
import { member } from "../../script/expr.js";
import { admit, Item, same, type Argument } from "../../script/item.js";
import { AUDITED } from "../../script/run.js";
import { iterate, sameObjects } from "../../views/model/backing.js";
import { Column } from "../columns.js";
import { TableAudit } from "./audit.js";
import { pairBacking } from "./backings.js";
import { copyInto, MultimapModel } from "./multimap.js";
import type { Pair } from "./pairs.js";
import { Table, type Rules, type Shape } from "./table.js";

/** The members of an index that change nothing, and take no callback. */
export const INDEX_READS = ["has", "count", "keys", "entries"] as const;

export function indexMember(
  prefix: (typeof INDEX_READS)[number] | "forEach" | "iterate" | "distinct" | "remove",
  { name }: IndexSpec,
): string {
  return `${prefix}By${capitalize(name)}`;
}

/** The arguments under which an index files a pair. */
export function indexArguments({ parts }: IndexSpec, { key, value }: Pair): Item[] {
  return parts.map((part) => (part === "value" ? value : key.part(part)));
}

export function inverseRules({ collection }: Rules): Rules {
  return { ordering: "insertion", collection: collection === "list" ? "list" : "linked-set" };
}

/** An instance of a generated class. */
export class GeneratedModel extends MultimapModel {
  readonly [AUDITED]: TableAudit;
  readonly table: Table;
  private readonly shape: Shape;

  constructor(shape: Shape, entries: unknown) {
    const table = new Table(shape);
    super(table);
    this.table = table;
    this.shape = shape;
    this[AUDITED] = new TableAudit(table, shape, (self, pair) =>
      shape.indexes.flatMap((index) =>
        (["entries", "count"] as const).map((prefix) =>
          self.call(indexMember(prefix, index), ...indexArguments(index, pair)),
        ),
      ),
    );
    for (const index of shape.indexes) this.addIndex(index);
    this.putAll(entries);
    table.frozen = shape.mutability === "immutable";
  }

  clone(): GeneratedModel {
    if (this.table.frozen) return this;
    const clone = new GeneratedModel(this.shape, []);
    clone.table.load(this.table.keys(), this.table.all());
    return clone;
  }

  copy(mutability: Mutability): GeneratedModel {
    return new GeneratedModel({ ...this.shape, mutability }, this);
  }

  trimToSize(): void {
    this.table.open();
  }

  inverse(): GeneratedModel {
    const swapped = this.table.all().map(({ key, value }) => [value, key]);
    const { keys: values, values: keys } = this.shape;
    const rules = inverseRules(this.shape);
    return new GeneratedModel(
      { ...rules, keys, values, mutability: "immutable", indexes: [] },
      swapped,
    );
  }

  entriesBetween(from: Item, to: Item): Iterable<unknown> {
    if (from.rank > to.rank) refuse("RangeError");
    const all = (): readonly Pair[] => this.table.all();
    const inRange = ({ key }: Pair): boolean => from.rank <= key.rank && key.rank < to.rank;
    const backing = pairBacking(
      this.table,
      () => all().filter(inRange),
      (pair) => [pair.key, pair.value],
    );
    return iterate({ ...backing, watched: all });
  }

  span(key: Argument): { values: Column } {
    return { values: new Column(this.shape.values, this.valuesOf(key)) };
  }

  forEachSpan(visit: (key: unknown, values: Column) => void): void {
    for (const key of this.walk(this.table.groups(), (run) => run.key))
      visit(key, this.span(key).values);
  }

  group(key: Argument): Iterable<Item> {
    return this.shape.givesSets ? new Set(this.valuesOf(key)) : this.valuesOf(key);
  }

  groups(): Iterable<unknown> {
    return this.walk(this.table.groups(), ({ key }) => [key, this.group(key)]);
  }

  copyValuesWithin(low: unknown, high: unknown, target: unknown[], offset = 0): number {
    const values = this.within(low, high).map(({ value }) => value);
    return copyInto(target, offset, values);
  }

  forEachWithin(low: unknown, high: unknown, visit: (value: Item, key: Item) => void): void {
    for (const { key, value } of this.walk(this.within(low, high), (pair) => pair))
      visit(value, key);
  }

  toGroupedColumns(): unknown {
    const keys = this.table.keys();
    const offsets = new Int32Array(keys.length + 1);
    keys.reduce((end, key, i) => (offsets[i + 1] = end + this.count(key)), 0);
    const values = keys.flatMap((key) => this.valuesOf(key));
    const columns = {
      keys: new Column(this.shape.keys, keys),
      offsets,
      values: new Column(this.shape.values, values),
    };
    const named = Object.entries(columns);
    const expectation = expecting(
      () => `{ ${named.map(([name, column]) => `${name}: ${describe(column)}`).join(", ")} }`,
      (actual) =>
        isObject(actual) && named.every(([name, column]) => matches(member(actual, name), column)),
    );
    return Object.assign(expectation, columns);
  }

  /** What `read` makes of each item in its turn, for as long as no pair comes or goes. */
  private walk<T, Read>(
    items: readonly T[],
    read: (item: T) => Read,
    replaced?: () => void,
  ): Iterable<Read> {
    const { table } = this;
    const [pairs, version] = [table.all().slice(), table.changes];
    const check = (): void => {
      if (table.changes === version) return;
      if (sameObjects(table.all(), pairs)) return replaced?.();
      if (pairs.length === 0) mayRefuse("ConcurrentModificationError");
      refuse("ConcurrentModificationError", "removeIf");
    };
    function* steps(): Generator<Read> {
      for (let at = 0; ; at++) {
        check();
        if (at === items.length) return;
        yield read(items[at]!);
      }
    }
    return steps();
  }

  /** A corner is an item, or a key in plain numbers. */
  private within(low: unknown, high: unknown): Pair[] {
    const fieldsOf = (key: unknown): number[] =>
      Object.values((key instanceof Item ? key.stored[0] : key) as number[]);
    [low, high].forEach(admit);
    const [least, most] = [fieldsOf(low), fieldsOf(high)];
    const isIn = (field: number, at: number): boolean => least[at]! <= field && field <= most[at]!;
    return this.table.all().filter(({ key }) => fieldsOf(key).every(isIn));
  }

  private addIndex(index: IndexSpec): void {
    const find = (args: unknown[]): Pair[] => {
      const fits = ({ key, value }: Pair): boolean =>
        index.parts.every((part, i) => same(part === "value" ? value : key.part(part), args[i]));
      return this.table.all().filter(fits);
    };
    // Only some indexes notice a value that is replaced in its place.
    const replaced = (): never => mayRefuse("ConcurrentModificationError");
    const walk = <T>(items: readonly T[]): Iterable<T> =>
      this.walk(items, (item) => item, replaced);
    Object.assign(this, {
      [indexMember("entries", index)]: (...args: unknown[]) =>
        inAnyOrder(find(args).map(({ key, value }) => [key, value])),
      [indexMember("has", index)]: (...args: unknown[]) => find(args).length > 0,
      [indexMember("keys", index)]: (...args: unknown[]) => {
        const found = new Set(find(args).map(({ key }) => key.index));
        return inAnyOrder(this.table.keys().filter((key) => found.has(key.index)));
      },
      [indexMember("forEach", index)]: (...args: unknown[]) => {
        const visit = args.pop() as (value: Item, key: Item) => void;
        for (const { key, value } of walk(find(args))) visit(value, key);
      },
      [indexMember("iterate", index)]: (...args: unknown[]) =>
        walk(find(args).map(({ key, value }) => [key, value])),
      [indexMember("distinct", index)]: () => {
        const parts = new Map<string, unknown>();
        for (const pair of this.table.all()) {
          const fields = indexArguments(index, pair).map((item) => item.spelled("either"));
          parts.set(
            fields.map((item) => item.index).join(),
            fields.length > 1 ? fields : fields[0],
          );
        }
        return walk([...parts.values()]);
      },
      [indexMember("count", index)]: (...args: unknown[]) => find(args).length,
      [indexMember("remove", index)]: (...args: unknown[]) => this.drop(find(args)).length,
    });
  }
}
