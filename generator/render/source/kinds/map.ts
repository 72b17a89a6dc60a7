import { standsAlone } from "../../../spec/members/index.js";
import { describeRows, mapCosts, type MapPlan } from "../../../plan/kinds/map.js";
import type { MapSpec } from "../../../spec/sibling-spec.js";
import { commentLines } from "../../../types/code.js";
import { roleOf } from "../role.js";
import type { KindSource, SourceFile } from "../source-file.js";
import { comparatorCode } from "./comparators.js";
import { addMapRows } from "./map-rows.js";

const ORDER_NOTES: Record<MapSpec["ordering"], string> = {
  none: "Keys come in no promised order.",
  insertion: "Keys come in the order of their insertion.",
  sorted: "Keys come in sorted order.",
  access: "The least recently used key comes first.",
};

const NEIGHBOURS = [
  { member: "lowerKey", about: "last key before", search: "keyBefore", inclusive: false },
  { member: "floorKey", about: "last key up to", search: "keyBefore", inclusive: true },
  { member: "ceilingKey", about: "first key from", search: "keyAfter", inclusive: true },
  { member: "higherKey", about: "first key after", search: "keyAfter", inclusive: false },
];

export function mapSource(file: SourceFile, plan: MapPlan): KindSource {
  const { spec, layout } = plan;
  const key = roleOf(file, "key", spec.key, spec.keyOrder);
  const value = roleOf(file, "value", spec.value);
  const byAccess = spec.ordering === "access";
  const common = {
    ...addMapRows(file, plan, key, value),
    full: !standsAlone(spec),
    mutable: spec.mutability === "mutable",
    sorted: spec.ordering === "sorted",
    byAccess,
    maxSize: spec.maxSize ?? false,
  };
  const Store = file.addClass(`kinds/map/${layout}`, "EntryStore", common);
  if (common.full) {
    const codecs = { keyCodec: key.intrinsics.codec(), valueCodec: value.intrinsics.codec() };
    file.scope.declare(file.fill("kinds/map/shape", codecs));
  }
  const text = file.fill("kinds/map", {
    ...common,
    Store,
    doc: commentLines(spec.doc ?? sentenceFor(spec)),
    Entry: `[${key.type}, ${value.type}]`,
    Entries: `Iterable<readonly [${key.type}, ${value.type}]>`,
    ...comparatorCode(spec.name, key),
    read: byAccess ? "use" : "valueAt",
    cost: mapCosts(plan),
    orderNote: ORDER_NOTES[spec.ordering],
    setNote: (byAccess ? " It becomes the newest key." : "") + boundNote(spec),
    neighbours: NEIGHBOURS,
    cursorPartial: `kinds/map/${layout}-cursor`,
  });
  return { text, layout: describeRows(plan) };
}

function boundNote({ maxSize }: MapSpec): string {
  return maxSize === undefined ? "" : ` Past a size of ${maxSize}, the eldest key goes.`;
}

function sentenceFor(spec: MapSpec): string {
  const article = spec.mutability === "mutable" ? "A" : "An immutable";
  return `${article} map from each key to one value.\n${ORDER_NOTES[spec.ordering]}${boundNote(spec)}`;
}
