import type { IndexSpec } from "../../../spec/spec.js";
import { isObject } from "../../samples/values.js";
import { describe, expecting, inAnyOrder, matches, refuse } from "../../script/expectation.js";
import { member } from "../../script/expr.js";
import { same, type Argument, type Item } from "../../script/item.js";
import { AUDITED } from "../../script/run.js";
import { iterate, watch } from "../../views/model/backing.js";
import { Column } from "../columns.js";
import { TableAudit } from "./audit.js";
import { pairBacking } from "./backings.js";
import { MultimapModel } from "./multimap.js";
import type { Pair } from "./pairs.js";
import type { Shape } from "./shape.js";
import { Table, type Rules } from "./table.js";

/** The members of an index that change nothing, and take no callback. */
export const INDEX_READS = ["has", "count", "keys", "entries"] as const;

export function indexMember(
  prefix: (typeof INDEX_READS)[number] | "forEach" | "remove",
  { name }: IndexSpec,
): string {
  return `${prefix}By${name.charAt(0).toUpperCase()}${name.slice(1)}`;
}

/** The arguments under which an index files a pair. */
export function indexArguments({ parts }: IndexSpec, { key, value }: Pair): Item[] {
  return parts.map((part) => (part === "value" ? value : key.part(part)));
}

export function inverseShape(shape: Shape): Shape {
  const rules: Rules = {
    ordering: "insertion",
    collection: shape.collection === "list" ? "list" : "linked-set",
  };
  return { ...rules, keys: shape.values, values: shape.keys, mutability: "immutable", indexes: [] };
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
    clone.table.load(
      this.table.groups().map(({ key }) => key),
      this.table.all(),
    );
    return clone;
  }

  trimToSize(): void {
    this.table.open();
  }

  inverse(): GeneratedModel {
    const swapped = this.table.all().map(({ key, value }) => [value, key]);
    return new GeneratedModel(inverseShape(this.shape), swapped);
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
    const check = watch(
      pairBacking(
        this.table,
        () => this.table.all(),
        (pair) => pair,
      ),
    );
    for (const key of this.distinctKeys()) {
      visit(key, this.span(key as Item).values);
      check();
    }
  }

  toGroupedColumns(): unknown {
    const keys = this.table.groups().map(({ key }) => key);
    const offsets = new Int32Array(keys.length + 1);
    keys.reduce((end, key, i) => (offsets[i + 1] = end + this.count(key)), 0);
    const columns = {
      keys: new Column(this.shape.keys, keys),
      offsets,
      values: new Column(
        this.shape.values,
        keys.flatMap((key) => this.valuesOf(key)),
      ),
    };
    const named = Object.entries(columns);
    const expectation = expecting(
      () => `{ ${named.map(([name, column]) => `${name}: ${describe(column)}`).join(", ")} }`,
      (actual) =>
        isObject(actual) && named.every(([name, column]) => matches(member(actual, name), column)),
    );
    return Object.assign(expectation, columns);
  }

  private addIndex(index: IndexSpec): void {
    const find = (args: unknown[]): Pair[] =>
      this.table.all().filter((pair) => same(indexArguments(index, pair), args));
    Object.assign(this, {
      [indexMember("entries", index)]: (...args: unknown[]) =>
        inAnyOrder(find(args).map(({ key, value }) => [key, value])),
      [indexMember("has", index)]: (...args: unknown[]) => find(args).length > 0,
      [indexMember("keys", index)]: (...args: unknown[]) => {
        const found = find(args);
        const keys = this.table.groups().map(({ key }) => key);
        return inAnyOrder(keys.filter((key) => found.some((pair) => same(pair.key, key))));
      },
      [indexMember("forEach", index)]: (...args: unknown[]) => {
        const visit = args.pop() as (value: Item, key: Item) => void;
        const check = watch(
          pairBacking(
            this.table,
            () => this.table.all(),
            (pair) => pair,
          ),
        );
        for (const { key, value } of find(args)) {
          visit(value, key);
          check();
        }
      },
      [indexMember("count", index)]: (...args: unknown[]) => find(args).length,
      [indexMember("remove", index)]: (...args: unknown[]) => this.drop(find(args)).length,
    });
  }
}
