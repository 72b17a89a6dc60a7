// The model of a generated module: the class's constructor and factories, and the utilities.

import { classModel, lenientBuilder } from "../../frame/class-model.js";
import { nth } from "../../script/choices.js";
import { checkCount, refuse } from "../../script/expectation.js";
import type { Item } from "../../script/item.js";
import { itemsOf } from "../../views/model/collection.js";
import type { Column } from "../columns.js";
import { filtered, transformed, unmodifiable, withoutAdding } from "./derived.js";
import { GeneratedModel } from "./generated.js";
import { entriesOf, MultimapModel } from "./multimap.js";
import { Table, type Shape } from "./table.js";

interface GroupedColumns {
  readonly keys: Column;
  readonly offsets: ArrayLike<number>;
  readonly values: Column;
}

function ungroup({ keys, offsets, values }: GroupedColumns): unknown[][] {
  const ends = Array.from(offsets);
  const spansAll = ends[0] === 0 && ends.at(-1) === values.items.length;
  if (ends.length !== keys.items.length + 1 || !spansAll) refuse("RangeError");
  return keys.items.flatMap((key, i) => {
    checkCount(nth(ends, i), nth(ends, i + 1));
    return values.items.slice(ends[i], ends[i + 1]).map((value) => [key, value]);
  });
}

export function multimapClassModel(shape: Shape): unknown {
  const from = (entries: unknown): GeneratedModel => new GeneratedModel(shape, entries);
  return classModel(from, {
    fromBuffer: from,
    builder: () => lenientBuilder(from([]).copy("mutable"), ["put", "putAll"]),
    fromColumns(keys: Column, values: Column) {
      if (keys.items.length !== values.items.length) refuse("RangeError");
      return from(keys.items.map((key, i) => [key, values.items[i]]));
    },
    fromGroupedColumns: (columns: GroupedColumns) => from(ungroup(columns)),
    fromGroups: (groups: unknown) =>
      from(entriesOf(groups).flatMap(([key, all]) => itemsOf(all).map((value) => [key, value]))),
    index: (values: unknown, keyOf: (value: unknown) => unknown) =>
      from(itemsOf(values).map((value) => [keyOf(value), value])),
  });
}

type OfItem<T> = (item: Item) => T;
type OfPair<T> = (key: Item, value: Item) => T;

/** A `Map`, as the storage of the multimap that `forMap` makes of it. */
export class NativeMapModel {
  readonly table = new Table({ collection: "linked-set", ordering: "insertion" });

  constructor(entries: unknown) {
    for (const [key, value] of entriesOf(entries)) this.set(key, value);
  }

  set(key: Item, value: Item): void {
    this.table.replace(key, [value]);
  }

  [Symbol.iterator](): Iterable<unknown> {
    return new MultimapModel(this.table)[Symbol.iterator]();
  }
}

export const UTILITY_MODELS = {
  forMap: ({ table }: NativeMapModel) => new MultimapModel(withoutAdding(table, "filterKeys")),
  invertFrom(source: MultimapModel, target: MultimapModel) {
    target.putAll(entriesOf(source).map(([key, value]) => [value, key]));
    return target;
  },
  filterKeys: ({ pairs }: MultimapModel, test: OfItem<boolean>) =>
    new MultimapModel(filtered(pairs, "filterKeys", (key) => test(key))),
  filterValues: ({ pairs }: MultimapModel, test: OfItem<boolean>) =>
    new MultimapModel(filtered(pairs, "filterEntries", (_, value) => test(value))),
  filterEntries: ({ pairs }: MultimapModel, test: OfPair<boolean>) =>
    new MultimapModel(filtered(pairs, "filterEntries", test)),
  transformValues: ({ pairs }: MultimapModel, convert: OfItem<Item>) =>
    new MultimapModel(transformed(pairs, (_, value) => convert(value))),
  transformEntries: ({ pairs }: MultimapModel, convert: OfPair<Item>) =>
    new MultimapModel(transformed(pairs, convert)),
  unmodifiable: ({ pairs }: MultimapModel) => new MultimapModel(unmodifiable(pairs)),
};
