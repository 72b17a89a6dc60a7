import type { KeyPlan } from "../../../plan/key-plan.js";
import { BIMAP_LAYOUT, SIDE_WORDS, type BimapPlan } from "../../../plan/kinds/bimap.js";
import { isNarrow } from "../../../plan/kinds/indexed.js";
import { addKeyIndex } from "../key-index.js";
import { roleOf, type Role } from "../role.js";
import type { KindSource, SourceFile } from "../source-file.js";
import { storedIn } from "../stored.js";
import { genericsOf } from "../stores/store.js";
import {
  describeIndex,
  implementing,
  indexedContext,
  indexInterfaces,
  setType,
} from "./indexed.js";

/** How each direction reads the side that has the bimap's keys, which orders the entries of both. */
const FORWARD = {
  leads: true,
  leader: (side: string) => side,
  keyAt: "keyAt",
  valueAt: "partnerAt",
  makers: { keySetOf: "indexedSetOf", valuesOf: "partnerSetOf", entrySetOf: "forwardEntriesOf" },
};

const BACKWARD: typeof FORWARD = {
  leads: false,
  leader: (side) => `${side}.other`,
  keyAt: "partnerAt",
  valueAt: "keyAt",
  makers: { keySetOf: "partnerSetOf", valuesOf: "indexedSetOf", entrySetOf: "backwardEntriesOf" },
};

export function bimapSource(file: SourceFile, plan: BimapPlan): KindSource {
  const { spec } = plan;
  const keys = roleOf(file, "key", spec.key);
  const values = roleOf(file, "value", spec.value);
  const generics = genericsOf(keys, values);
  const about = "map whose values are distinct too, so that it can be read in both directions.";
  const common = indexedContext(spec, { generics, about, whole: "O(entries)" });
  const [KeySide, ValueSide] = [file.scope.claim("KeySide"), file.scope.claim("ValueSide")];

  function addSide(direction: typeof FORWARD, key: Role, value: Role, index: KeyPlan): object {
    const { leads, makers } = direction;
    const entry = `[${key.type}, ${value.type}]`;
    const mirrors = isNarrow(leads ? spec.value : spec.key);
    const payload = mirrors ? { mirror: value } : {};
    const base = addKeyIndex(file, { key, plan: index, words: SIDE_WORDS, payload });
    const context = {
      ...common,
      ...direction,
      ...base,
      mirror: mirrors && storedIn(value, base.table.places["mirror"]!),
      isMirrored: isNarrow(leads ? spec.key : spec.value),
      value,
      Side: leads ? KeySide : ValueSide,
      Other: leads ? ValueSide : KeySide,
      Leader: KeySide,
      Walker: file.scope.claim(leads ? "ForwardIterator" : "BackwardIterator"),
      Entries: `Iterable<readonly ${entry}>`,
      implements: implementing(spec, [
        `BimapSide<${key.type}, ${value.type}>`,
        ...(leads ? indexInterfaces(spec, key, index) : []),
      ]),
      views: {
        ...makers,
        keySet: setType(spec, key.type),
        values: setType(spec, value.type),
        entrySet: setType(spec, entry),
      },
    };
    file.classes.push(file.fill("kinds/bimap/side", context));
    return context;
  }

  const text = file.fill("kinds/bimap", {
    ...common,
    Inverse: `${spec.name}Inverse`,
    forward: addSide(FORWARD, keys, values, plan.keys),
    backward: addSide(BACKWARD, values, keys, plan.values),
  });
  return {
    text,
    layout: [
      BIMAP_LAYOUT,
      ...describeIndex("Keys", plan.keys),
      ...describeIndex("Values", plan.values),
    ],
  };
}
