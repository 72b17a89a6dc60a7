import { BIMAP_LAYOUT, type BimapPlan, type SidePlan } from "../../../plan/kinds/bimap.js";
import { needsOf } from "../../../spec/members/index.js";
import { addKeyIndex, type KeyIndex } from "../old-key-index.js";
import { roleOf, type Role } from "../role.js";
import type { KindSource, SourceFile } from "../source-file.js";
import { storedIn, type Stored } from "../stored.js";
import { genericsOf } from "../stores/store.js";
import { describeIndex, implementing, indexInterfaces, setType } from "./indexed.js";
import { makingOf, type IteratorClass, type Making } from "./outline.js";

/** How each direction reads the side that has the bimap's keys, which orders the entries of both. */
const FORWARD = {
  leads: true,
  leader: "this.store",
  keyAt: "keyAt",
  valueAt: "partnerAt",
  KeyIterator: "KeyIterator",
  EntryIterator: "EntryIterator",
  makers: { keySetOf: "indexedSetOf", valuesOf: "partnerSetOf", entrySetOf: "forwardEntriesOf" },
};

type Direction = typeof FORWARD;

const BACKWARD: Direction = {
  leads: false,
  leader: "this.store.other",
  keyAt: "partnerAt",
  valueAt: "keyAt",
  KeyIterator: "ValueIterator",
  EntryIterator: "InverseEntryIterator",
  makers: { keySetOf: "partnerSetOf", valuesOf: "indexedSetOf", entrySetOf: "backwardEntriesOf" },
};

/** What `kinds/bimap/side` knows, and `kinds/bimap/members` besides what the class does. */
interface SideContext extends KeyIndex, Direction {
  readonly generics: string;
  readonly baseGenerics: string;
  readonly mutable: boolean;
  readonly value: Role;
  /** The copy that a row has of its partner, and whether the partner has one of it. */
  readonly mirror: Stored | false;
  readonly isMirrored: boolean;
  readonly Side: string;
  readonly Other: string;
  readonly Leader: string;
  readonly Entries: string;
  readonly implements: string;
  readonly views: Direction["makers"] & Record<"keySet" | "values" | "entrySet", string>;
}

interface BimapContext extends Making {
  readonly forward: SideContext & Making & { readonly viewed: boolean };
  readonly backward: BimapContext["forward"];
  readonly iterators: readonly IteratorClass[];
}

export function bimapSource(file: SourceFile, plan: BimapPlan): KindSource {
  const { spec } = plan;
  const keys = roleOf(file, "key", spec.key);
  const values = roleOf(file, "value", spec.value);
  const generics = genericsOf(keys, values);
  const mutable = spec.mutability === "mutable";
  const [KeySide, ValueSide] = [file.scope.claim("KeySide"), file.scope.claim("ValueSide")];

  function addSide(direction: Direction, key: Role, value: Role, own: SidePlan): SideContext {
    const { leads, makers } = direction;
    const entry = `[${key.type}, ${value.type}]`;
    const payload = own.mirrors ? { mirror: value } : {};
    const base = addKeyIndex(file, { key, plan: own.index, words: own.words, payload });
    const context: SideContext = {
      ...direction,
      ...base,
      generics,
      baseGenerics: genericsOf(key, ...Object.values<Role>(payload)),
      mutable,
      value,
      mirror: own.mirrors && storedIn(value, base.table.places["mirror"]!),
      isMirrored: (leads ? plan.values : plan.keys).mirrors,
      Side: leads ? KeySide : ValueSide,
      Other: leads ? ValueSide : KeySide,
      Leader: KeySide,
      Entries: `Iterable<readonly ${entry}>`,
      implements: implementing(spec, [
        `BimapSide<${key.type}, ${value.type}>`,
        ...(leads ? indexInterfaces(spec, key, own.index) : []),
      ]),
      views: {
        ...makers,
        keySet: setType(spec, key.type),
        values: setType(spec, value.type),
        entrySet: setType(spec, entry),
      },
    };
    file.classes.push(file.fill<SideContext>("kinds/bimap/side", context));
    return context;
  }

  const forward = addSide(FORWARD, keys, values, plan.keys);
  const backward = addSide(BACKWARD, values, keys, plan.values);
  const tuples = `tuplesFromJSON("${spec.name}", json, [${keys.keyTraits()}, ${values.keyTraits()}])`;
  const making = makingOf(spec, {
    about: "map whose values are distinct too, so that it can be read in both directions.",
    generics,
    noun: "bimap",
    items: "entries",
    Items: forward.Entries,
    holds: `Puts each of the entries in turn. A \`RangeError\` if two keys have one value${mutable ? "" : ", or a key comes twice"}.`,
    fromJSON: `load(${tuples} as [${keys.type}, ${values.type}][])`,
    Store: KeySide,
  });
  const shared = { ...file.context, ...making, viewed: needsOf(spec).has("views") };
  const text = file.fill<BimapContext>("kinds/bimap", {
    ...making,
    forward: { ...shared, ...forward },
    backward: { ...shared, ...backward },
    iterators: [forward, backward].flatMap(iteratorsOf),
  });
  return {
    text,
    layout: [
      BIMAP_LAYOUT,
      ...describeIndex("Keys", plan.keys.index),
      ...describeIndex("Values", plan.values.index),
    ],
  };
}

function iteratorsOf(side: SideContext): IteratorClass[] {
  const [key, value] = [`store.${side.keyAt}(id)`, `store.${side.valueAt}(id)`];
  const Item = `[${side.key.type}, ${side.value.type}]`;
  return [
    { Name: side.KeyIterator, Item: side.key.type, item: key },
    { Name: side.EntryIterator, Item, item: `[${key}, ${value}]` },
  ];
}
