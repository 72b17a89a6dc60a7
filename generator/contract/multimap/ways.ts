// How to fill, change and search a multimap with whichever members it has.

import type { MultimapSpec } from "../../spec/spec.js";
import { m } from "../context.js";
import { range } from "../script/choices.js";
import { invoke, type Expr } from "../script/expr.js";
import type { Domain, Item } from "../script/item.js";
import { among, list, quietly, visits } from "../script/terms.js";
import {
  byBuilder,
  byEach,
  byJson,
  firstListed,
  jsonOfTuple,
  type ByMember,
  type Filler,
} from "../ways.js";
import { Column } from "./columns.js";

export type Entry = readonly [Item, Item];
import { indexArguments, indexMember } from "./model/generated.js";
import { spansOf } from "./spans.js";

const half = (pairs: readonly unknown[], side: 0 | 1): unknown[] =>
  pairs.map((pair) => (pair as unknown[])[side]);

export function fillersOf(spec: MultimapSpec, keys: Domain, values: Domain): ByMember<Filler> {
  const columns = (pairs: readonly unknown[], real: boolean): unknown[] =>
    ([0, 1] as const).map((side) =>
      real ? half(pairs, side) : new Column(side === 0 ? keys : values, half(pairs, side)),
    );
  const byReplacing: Filler = (pairs, { empty }) => {
    const groups = new Map<unknown, [key: unknown, values: unknown[]]>();
    for (const [key, value] of pairs as unknown[][]) {
      const name =
        keys.recognizeGiven(key)?.index.toString() ?? (typeof key === "string" ? `"${key}` : key);
      if (groups.get(name)?.[1].push(value) === undefined) groups.set(name, [key, [value]]);
    }
    for (const group of groups.values()) invoke(empty, "replaceValues", ...group);
    return empty;
  };
  return {
    ...byEach(spec, PUTS, 2),
    builder: byBuilder("putAll"),
    fromColumns: (pairs, { side, make }) => make("fromColumns", ...columns(pairs, side.real)),
    fromGroupedColumns(pairs, { side, make }) {
      const [keyColumn, valueColumn] = columns(pairs, side.real);
      const offsets = range(pairs.length + 1);
      return make("fromGroupedColumns", { keys: keyColumn, offsets, values: valueColumn });
    },
    fromGroups: (pairs, { make }) =>
      make(
        "fromGroups",
        (pairs as unknown[][]).map(([key, value]) => [key, [value]]),
      ),
    index(pairs, { make }) {
      const inTurn = half(pairs, 0).values();
      return make("index", half(pairs, 1), () => inTurn.next().value);
    },
    replaceValues: byReplacing,
    fromJSON: byJson(jsonOfTuple([keys, values])),
  };
}

/** A step on `m`, or on `self`. */
export type PairStep = (entry: Entry, self?: Expr) => Expr;

type Steps = ByMember<(self: Expr, key: Item, value: Item) => Expr>;

const PUTS: Steps = {
  put: (self, key, value) => self.call("put", key, value),
  putAll: (self, key, value) => self.call("putAll", key, list([value])),
  get: (self, key, value) => self.call("get", key).call("add", value),
};

const REMOVALS: Steps = {
  remove: (self, key, value) => self.call("remove", key, value),
  get: (self, key, value) => self.call("get", key).call("delete", value),
  entries: (self, key, value) => self.call("entries").call("delete", [key, value]),
  removeIf: (self, key, value) => self.call("removeIf", among([[key, value]], true)),
  removeAll: (self, key) => self.call("removeAll", key),
  replaceValues: (self, key) => self.call("replaceValues", key, list([])),
  keySet: (self, key) => self.call("keySet").call("delete", key),
  asMap: (self, key) => self.call("asMap").call("delete", key),
  keys: (self, key) => self.call("keys").call("setCount", key, 0),
  values: (self, _, value) => self.call("values").call("removeIf", among([value])),
};

/** Those whose answers have an order come after an audit, from which the model takes that order. */
const searchesOf = (values: Domain): Steps => ({
  containsEntry: (self, key, value) => quietly(self.call("containsEntry", key, value)),
  get: (self, key, value) => quietly(self.call("get", key).call("has", value)),
  count: (self, key) => quietly(self.call("count", key)),
  containsKey: (self, key) => quietly(self.call("containsKey", key)),
  valuesOf: (self, key) => self.call("valuesOf", key),
  forEachValue: (self, key) => visits(self, "forEachValue", 1, key),
  span: (self, key) => spansOf(values, self, key),
  firstValue: (self, key) => self.call("firstValue", key),
});

export function stepsOf(
  spec: MultimapSpec,
  values: Domain,
): Record<"put" | "remove" | "find", PairStep> {
  const byIndex = spec.indexes.map((index): Steps => {
    const name = indexMember("remove", index);
    return {
      [name]: (self, key, value) => self.call(name, ...indexArguments(index, { key, value })),
    };
  });
  const replacing: Steps = {
    replaceValues: (self, key, value) => self.call("replaceValues", key, list([value])),
  };
  const stepOf = (...ways: Steps[]): PairStep => {
    const step = firstListed(spec.members, Object.assign({}, ...ways) as Steps);
    return ([key, value], self = m) => step(self, key, value);
  };
  const [put, remove] = [stepOf(PUTS, replacing), stepOf(REMOVALS, ...byIndex)];
  return {
    put: (...args) => quietly(put(...args)),
    remove: (...args) => quietly(remove(...args)),
    find: stepOf(searchesOf(values)),
  };
}
