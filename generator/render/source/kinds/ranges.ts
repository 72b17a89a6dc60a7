import { describeRanges, type RangesPlan } from "../../../plan/kinds/ranges.js";
import { givenRole, roleOf, type Role } from "../role.js";
import type { KindSource, SourceFile } from "../source-file.js";
import { genericsOf } from "../stores/store.js";
import { makingOf, type Making, type Wording } from "./outline.js";
import { addRangeStore, valueTraitsOf, type RangeRoles } from "./range-store.js";

/** How the shared members speak of a range set or a range map. */
interface RangeWording extends Wording {
  readonly about: string;
  readonly Json: string;
  /** The interface of its views, and code that makes a view of it all. */
  readonly View: string;
  readonly view: string;
  readonly equalTo: string;
}

interface RangesContext extends Making, Omit<RangeWording, keyof Wording>, RangeRoles {
  readonly viewed: boolean;
  /** The file has a copy of `Range` of its own. */
  readonly ownRange: boolean;
}

/** The source of a range set or a range map. */
export function rangesSource(file: SourceFile, plan: RangesPlan): KindSource {
  const { spec, viewed } = plan;
  const isMap = spec.kind === "range-map";
  // The spec's field is `keyOrder` for a set too, and the comparator is named after it.
  const key: Role = {
    ...roleOf(file, isMap ? "key" : "element", plan.key, spec.keyOrder),
    comparer: "compareKeys",
  };
  const value = isMap ? givenRole(file, "value", spec.value) : undefined;
  const generics = value ? genericsOf(key, value) : key.generics;
  const words = value ? mapWording(key, value) : setWording(key);
  const roles = { key, value, generics, RangeOfKeys: `Range<${key.type}>`, items: words.items };
  const View = `${spec.mutability === "mutable" ? "" : "Readonly"}${words.View}`;
  const making = makingOf(spec, {
    ...words,
    generics,
    Store: addRangeStore(file, plan, roles),
    ordered: key,
    implemented: spec.api === "full" && View,
  });
  const text = file.fill<RangesContext>(`kinds/${spec.kind}`, {
    ...roles,
    ...words,
    ...making,
    View,
    viewed,
    ownRange: file.standsAlone,
  });
  file.borrowed.push("support/range");
  return { text, layout: describeRanges(plan) };
}

function shapeOf(key: Role): string {
  return `SHAPE${key.generics && ` as RangeShape<${key.type}>`}`;
}

function setWording(key: Role): RangeWording {
  return {
    noun: "set",
    items: "ranges",
    Items: `Iterable<Range<${key.type}>>`,
    about: "set of ranges, in order. Ranges that overlap or touch become one.",
    holds: "Holds the given ranges, which may be those of another set.",
    Json: "unknown",
    View: `RangeSetView<${key.type}>`,
    view: "rangeSetViewOf(this.store)",
    fromJSON: `load(rangesFromJSON(${shapeOf(key)}, json))`,
    equalTo: "a range set, or a view of one, with equal ranges",
  };
}

function mapWording(key: Role, value: Role): RangeWording & { readonly Entry: string } {
  const Entry = `[Range<${key.type}>, ${value.type}]`;
  return {
    noun: "map",
    items: "entries",
    Items: `Iterable<readonly ${Entry}>`,
    about: "map from ranges that do not overlap to values, in the order of the ranges.",
    holds: "Holds the `[range, value]` pairs. Where two overlap, the later wins.",
    Entry,
    Json: "[unknown, unknown]",
    View: `RangeMapView<${key.type}, ${value.type}>`,
    view: "rangeMapViewOf(this.store)",
    fromJSON: `load(rangeEntriesFromJSON(${shapeOf(key)}, ${valueTraitsOf(value)}, json))`,
    equalTo: "a range map, or a view of one, with equal entries",
  };
}
