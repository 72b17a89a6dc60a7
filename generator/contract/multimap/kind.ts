// A multimap for the frame: its contents, and how to fill, change and search it with any members.

import type { IndexSpec, MultimapSpec } from "../../spec/spec.js";
import type { Context } from "../frame/context.js";
import type { Kind } from "../frame/kind.js";
import { poolAt } from "../frame/pools.js";
import { calling, type ByMember, type Filler } from "../frame/ways.js";
import { among, visits } from "../script/callbacks.js";
import { nth, range } from "../script/choices.js";
import { invoke, member, type Expr } from "../script/expr.js";
import type { Domain, Item } from "../script/item.js";
import { list, quietly } from "../script/terms.js";
import type { Target } from "../suite.js";
import { shownOf } from "../views/inspection.js";
import { givesSets, spansOf } from "./calls.js";
import { Column } from "./columns.js";
import { indexArguments, indexMember } from "./model/generated.js";
import { multimapClassModel, NativeMapModel, UTILITY_MODELS } from "./model/library.js";
import { formOf, type Shape } from "./model/table.js";
import { operationsOf } from "./operations.js";
import { viewsOf } from "./subject.js";

export type Entry = readonly [Item, Item];

export type PairContext = Context<MultimapSpec, Entry>;

/** `perKey` values for each of `keyCount` keys, with the keys taking turns. */
export function grid(
  { keys, values }: Pick<Shape, "keys" | "values">,
  keyCount: number,
  perKey: number,
): Entry[] {
  return range(perKey).flatMap((turn) =>
    range(keyCount).map((key): Entry => [keys.at(key), values.at(key + turn)]),
  );
}

const half = (pairs: readonly unknown[], side: 0 | 1): unknown[] =>
  pairs.map((pair) => (pair as unknown[])[side]);

function fillersOf(keys: Domain, values: Domain): ByMember<Filler> {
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
    fromColumns: (pairs, { side, make }) => make("fromColumns", ...columns(pairs, side.real)),
    fromGroupedColumns(pairs, { side, make }) {
      const [keyColumn, valueColumn] = columns(pairs, side.real);
      const offsets = range(pairs.length + 1);
      return make("fromGroupedColumns", { keys: keyColumn, offsets, values: valueColumn });
    },
    fromGroups(pairs, { make }) {
      const groups = (pairs as unknown[][]).map(([key, value]) => [key, [value]]);
      return make("fromGroups", groups);
    },
    index(pairs, { make }) {
      const inTurn = half(pairs, 0).values();
      return make("index", half(pairs, 1), () => inTurn.next().value);
    },
    replaceValues: byReplacing,
  };
}

type Steps = ByMember<(self: Expr, key: Item, value: Item) => Expr>;

const PUTS: Steps = {
  put: (self, key, value) => self.call("put", key, value),
  putAll: (self, key, value) => self.call("putAll", key, list([value])),
  get: (self, key, value) => self.call("get", key).call("add", value),
  replaceValues: (self, key, value) => self.call("replaceValues", key, list([value])),
};

const REMOVALS: Steps = {
  ...calling(2, "remove"),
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
  ...calling(1, "valuesOf"),
  forEachValue: (self, key) => visits(self, "forEachValue", 1, key),
  span: (self, key) => spansOf(values, self, key),
  firstValue: (self, key) => self.call("firstValue", key),
});

function removalsBy(index: IndexSpec): Steps {
  const name = indexMember("remove", index);
  return {
    [name]: (self, key, value) => self.call(name, ...indexArguments(index, { key, value })),
  };
}

/** An audit may itself change a multimap's form, so none comes before these steps. */
function unaudited(...ways: Steps[]): Steps {
  const steps = ways.flatMap((some) => Object.entries(some));
  return Object.fromEntries(
    steps.map(([name, step]) => [name, (...args) => quietly(step(...args))]),
  );
}

export function multimapKind(
  spec: MultimapSpec,
  { library }: Target,
  domains: Domain[],
): Kind<Entry> {
  const [keys, values] = [nth(domains, 0), nth(domains, 1)];
  const shape = { ...spec, keys, values, givesSets: givesSets(spec, values) };
  const pairs = (...positions: [keys: number[], values: number[]]): Entry[] => {
    const [first, second] = [poolAt(keys, positions[0]), poolAt(values, positions[1])];
    return first.elements.map((key, i) => [key, nth(second.elements, i)]);
  };
  // Key 0 has the most values, one of them twice. The keys take turns, and nothing is in order.
  const entries = pairs([1, 0, 0, 4, 1, ~0, 2, 0, 4, 0], [0, 1, 0, 2, 4, 2, ~1, ~0, 1, 3]);
  const utilities = Object.entries(UTILITY_MODELS).map(
    ([name, model]) => [name, [member(library, name), model]] as const,
  );
  return {
    domains,
    model: multimapClassModel(shape),
    operations: operationsOf(spec),
    pools: [poolAt(keys, [0, 1, ~2, 4, 3]), poolAt(values, [0, ~1, 3, 2, 5])],
    most: Infinity,
    views: (pools) => viewsOf({ of: (self) => self, form: formOf(spec), pools }),
    scope: { Map: [Map, NativeMapModel], ...Object.fromEntries(utilities) },
    entries,
    layouts: [grid(shape, 36, 2), [...grid(shape, 1, 135), ...entries]],
    others: pairs([0, 45, 3, 0, 0, 50], [5, 0, 0, 150, 151, 0]),
    puts: unaudited(PUTS),
    removals: unaudited(REMOVALS, ...spec.indexes.map(removalsBy)),
    finds: searchesOf(values),
    fillers: fillersOf(keys, values),
    printed: (multimap) => shownOf(multimap, "Multimap"),
  };
}
