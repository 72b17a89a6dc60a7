import { standsAlone } from "../../../spec/members/index.js";
import { describeRanges, type RangesPlan } from "../../../plan/kinds/ranges.js";
import { commentLines, generics as genericsOf } from "../../../types/code.js";
import { addTree } from "../key-index.js";
import { roleOf, type Role } from "../role.js";
import type { KindSource, SourceFile } from "../source-file.js";
import { storedIn } from "../stored.js";
import { tableOf } from "../table.js";
import { NO_CODE } from "../templates.js";
import { comparatorCode } from "./comparators.js";

/** The source of a range set or a range map. */
export function rangesSource(file: SourceFile, plan: RangesPlan): KindSource {
  const { spec } = plan;
  const isMap = spec.kind === "range-map";
  // The spec's field is `keyOrder` for a set too, and the comparator is named after it.
  const key: Role = {
    ...roleOf(file, isMap ? "key" : "element", plan.key, spec.keyOrder),
    comparer: "compareKeys",
  };
  const value = isMap ? roleOf(file, "value", spec.value) : undefined;
  const generics = genericsOf(key.intrinsics.parameters, value?.intrinsics.parameters ?? []);
  const full = !standsAlone(spec);
  const mutable = spec.mutability === "mutable";
  const valueTraits =
    full && value && `${value.traits()}${value.generics && ` as Traits<${value.type}>`}`;
  const common = {
    key,
    value,
    generics,
    full,
    mutable,
    valueTraits,
    RangeOfKeys: `Range<${key.type}>`,
  };
  const Store = addStore(file, plan, common);
  const { comparators, more } = comparatorCode(spec.name, key);
  const shape = `SHAPE${key.generics && ` as RangeShape<${key.type}>`}`;
  const words = value ? mapWords(key, value, `${shape}, ${valueTraits}`) : setWords(key, shape);
  const View = `${mutable ? "" : "Readonly"}${words.View}`;
  const text = file.fill(`kinds/${spec.kind}`, {
    ...common,
    ...words,
    View,
    Store,
    doc: commentLines(spec.doc ?? `${mutable ? "A" : "An immutable"} ${words.about}`),
    implements: full ? `implements ${View}` : "",
    comparators,
    more,
    newStore: `new ${Store}${generics}(${more.comparator})`,
  });
  if (full) file.scope.declare(file.fill("kinds/ranges/shape", common));
  else file.borrowed.push("support/range");
  return { text, layout: describeRanges(plan) };
}

interface Common {
  readonly key: Role;
  readonly value: Role | undefined;
  readonly generics: string;
  readonly full: boolean;
}

function addStore(file: SourceFile, plan: RangesPlan, common: Common): string {
  const { key, value, generics, full } = common;
  const table = tableOf(file, { groups: { item: key, ...(value && { value }) } });
  const compare = (a: string, b: string): string =>
    key.byComparator
      ? `this.compareKeys(${key.comparable(a)}, ${key.comparable(b)})`
      : `compareEndpoints(${a}, ${b})`;
  const ownOrder = key.byComparator ? `(a, b) => ${compare("a", "b")}` : "compareEndpoints";
  const Base = file.addClass("kinds/ranges/cuts", "Cuts", {
    ...common,
    Tree: addTree(
      file,
      { ...key, generics },
      {
        name: "EndpointTree",
        holdsIds: false,
        table,
      },
    ),
    implements: full ? `implements RangeStore<${key.type}>` : "",
    order: plan.rangeKnowsOrder ? "undefined" : ownOrder,
    endpoints: storedIn(key, table.places["item"]!),
    comparesEndpoints: !key.byComparator,
    trustsUserOrder: plan.userOrders,
    compare,
    checkEndpoint: (end: string) =>
      key.check(end) === NO_CODE ? NO_CODE : `if (${end}Type !== "unbounded") ${key.check(end)}`,
    keepEndpoint: (end: string) => (key.intrinsics.copied ? key.keep(end) : key.canonical(end)),
  });
  if (value === undefined) return Base;
  return file.addClass("kinds/ranges/values", "ValuedCuts", {
    ...common,
    Base,
    implements: full ? `implements RangeMapStore<${key.type}, ${value.type}>` : "",
    values: storedIn(value, table.places["value"]!),
    valuesAreReferences: holdsReferences(value),
  });
}

function holdsReferences({ intrinsics }: Role): boolean {
  return intrinsics.columns.some(({ storage }) => storage === "Array");
}

function setWords(key: Role, shape: string) {
  return {
    noun: "set",
    items: "ranges",
    about: "set of ranges, in order. Ranges that overlap or touch become one.",
    holds: "Holds the given ranges, which may be those of another set.",
    sample: "[[1..3], (5..+∞)]",
    Given: `Range<${key.type}>`,
    Json: "unknown",
    View: `RangeSetView<${key.type}>`,
    view: "rangeSetViewOf(this.store)",
    add: (store: string, item: string) => `${store}.fill(${item}, true)`,
    fromJSON: `rangesFromJSON(${shape}, json)`,
    print: "String",
  };
}

function mapWords(key: Role, value: Role, traits: string) {
  const Entry = `[Range<${key.type}>, ${value.type}]`;
  return {
    noun: "map",
    items: "entries",
    about: "map from ranges that do not overlap to values, in the order of the ranges.",
    holds: "Holds the given `[range, value]` pairs. Where two overlap, the later wins.",
    sample: "[[1..3]=a, (5..+∞)=b]",
    Entry,
    Given: `readonly ${Entry}`,
    Json: "[unknown, unknown]",
    View: `RangeMapView<${key.type}, ${value.type}>`,
    view: "rangeMapViewOf(this.store)",
    add: (store: string, item: string) => `${store}.put(...checkedEntry(${item}))`,
    fromJSON: `rangeEntriesFromJSON(${traits}, json)`,
    print: "([range, value]) => `${range.toString()}=${printNaturally(value)}`",
  };
}
