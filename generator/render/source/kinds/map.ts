import { describeRows, type MapPlan } from "../../../plan/kinds/map.js";
import type { MapSpec } from "../../../spec/sibling-spec.js";
import { roleOf, type Role } from "../role.js";
import type { KindSource, SourceFile } from "../source-file.js";
import { addMapRows, type MapRows } from "./map-rows.js";
import { makingOf, type IteratorClass, type Making } from "./outline.js";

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

interface Traits {
  readonly byAccess: boolean;
  readonly maxSize: number | false;
}

interface StoreContext extends MapRows, Traits {
  readonly mutable: boolean;
  readonly removes: boolean;
  readonly linked: boolean;
  readonly sorted: boolean;
  /** Equal keys are found only when the entries are sorted. */
  readonly sortsOnce: boolean;
}

interface MapContext extends Making, Traits {
  readonly key: Role;
  readonly value: Role;
  readonly Entry: string;
  /** It is assignable to `Map` or `ReadonlyMap`. */
  readonly isMap: boolean;
  /** A key can go, or get another id. */
  readonly losesKeys: boolean;
  /** The store's method for a read that counts as a use. */
  readonly read: string;
  readonly orderNote: string;
  readonly setNote: string;
  readonly neighbours: typeof NEIGHBOURS;
  readonly iterators: readonly IteratorClass[];
}

export function mapSource(file: SourceFile, plan: MapPlan): KindSource {
  const { spec } = plan;
  const key = roleOf(file, "key", spec.key, spec.keyOrder);
  const value = roleOf(file, "value", spec.value);
  const rows = addMapRows(file, plan, key, value);
  const traits: Traits = { byAccess: spec.ordering === "access", maxSize: spec.maxSize ?? false };
  const mutable = spec.mutability === "mutable";
  const types = `${key.type}, ${value.type}`;
  const orderNote = ORDER_NOTES[spec.ordering];
  const boundNote = traits.maxSize ? ` Past a size of ${traits.maxSize}, the eldest key goes.` : "";
  if (!file.standsAlone) declareShape(file, key, value);
  const text = file.fill<MapContext>("kinds/map", {
    ...makingOf(spec, {
      about: `map from each key to one value.\n${orderNote}${boundNote}`,
      generics: rows.generics,
      implemented: `${mutable ? "" : "Readonly"}Map<${types}>`,
      noun: "map",
      items: "entries",
      Items: `Iterable<readonly [${types}]>`,
      holds: "Holds the given entries. Of two with equal keys, the later value stays.",
      takesNull: true,
      fromJSON: `load(mapEntriesFromJSON<${types}>(SHAPE, json))`,
      Store: addStore(file, plan, { ...rows, ...traits }),
      ordered: key,
      options: traits.maxSize ? "maxSizeIn(options)" : undefined,
    }),
    ...traits,
    key,
    value,
    Entry: `[${types}]`,
    isMap: spec.api !== "listed",
    losesKeys: plan.losesKeys,
    read: traits.byAccess ? "use" : "valueAt",
    orderNote,
    setNote: (traits.byAccess ? " It becomes the newest key." : "") + boundNote,
    neighbours: NEIGHBOURS,
    iterators: [
      { Name: "KeyIterator", Item: key.type, item: "store.keyAt(id)" },
      { Name: "ValueIterator", Item: value.type, item: "store.valueAt(id)" },
      { Name: "EntryIterator", Item: `[${types}]`, item: "[store.keyAt(id), store.valueAt(id)]" },
    ],
  });
  return { text, layout: describeRows(plan) };
}

/** Adds the store and its `Cursor`, and gives the name of the store. */
function addStore(file: SourceFile, plan: MapPlan, known: MapRows & Traits): string {
  const { spec, keys, cursor } = plan;
  const mutable = spec.mutability === "mutable";
  const context: StoreContext = {
    ...known,
    mutable,
    removes: keys.removable,
    linked: keys.recycled === true,
    sorted: spec.ordering === "sorted",
    sortsOnce: !mutable && known.key.byComparator,
  };
  const Base = file.addClass<StoreContext>("kinds/map/store", "EntryStore", context);
  if (cursor === undefined) return Base;
  const template = `kinds/map/cursors/${cursor}`;
  const Walked = file.addClass<StoreContext>(template, "WalkedStore", { ...context, Base });
  // The other cursors ask nothing more of the store.
  return cursor === "epochs" || cursor === "stamps" ? Walked : Base;
}

function declareShape({ scope, context }: SourceFile, key: Role, value: Role): void {
  const [keyCodec, valueCodec] = [key.intrinsics.codec(), value.intrinsics.codec()];
  const fields = `name: "${context.name}",\nkey: { codec: ${keyCodec} },\nvalue: { codec: ${valueCodec} },`;
  scope.declare(`const SHAPE: MapShape = {\n${fields}\n};`);
}
