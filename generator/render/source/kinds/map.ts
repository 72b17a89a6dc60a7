import { describeRows, type MapCursor, type MapPlan } from "../../../plan/kinds/map.js";
import type { MapSpec } from "../../../spec/sibling-spec.js";
import type { Spec } from "../../../spec/spec.js";
import { givenRole, roleOf, type Role } from "../role.js";
import type { KindSource, SourceFile } from "../source-file.js";
import { genericsOf } from "../stores/store.js";
import { NO_CODE } from "../templates.js";
import { mapRowsOf, type MapRows } from "./map-rows.js";
import { iteratorCode, nativeCode, rowsCode, type StoreCode } from "./map-store.js";
import { makingOf, type Making } from "./outline.js";
import { reserving, type Room } from "./room.js";

const ORDER_NOTES: Record<MapSpec["ordering"], string> = {
  none: "Keys come in no promised order.",
  insertion: "Keys come in the order of their insertion.",
  sorted: "Keys come in sorted order.",
  access: "The least recently used key comes first.",
};

export const NEIGHBOURS = [
  { member: "lowerKey", end: "last", relation: "before", search: "keyBefore", inclusive: false },
  { member: "floorKey", end: "last", relation: "up to", search: "keyBefore", inclusive: true },
  { member: "ceilingKey", end: "first", relation: "from", search: "keyAfter", inclusive: true },
  { member: "higherKey", end: "first", relation: "after", search: "keyAfter", inclusive: false },
];

/** What the templates of the class and of its store all know. */
interface Traits {
  readonly key: Role;
  readonly value: Role;
  readonly generics: string;
  readonly Entry: string;
  readonly store: StoreCode;
  readonly byAccess: boolean;
  readonly maxSize: number | false;
}

interface RowsContext extends MapRows, Traits {
  readonly mutable: boolean;
  readonly sorted: boolean;
  /** Equal keys are found only when the entries are sorted. */
  readonly sortsOnce: boolean;
  readonly walks: boolean;
  readonly hasEpochs: boolean;
  /** A statement that says that the row `id` is no hole, if it could be one. */
  readonly markLive: string;
  /** A statement that makes a call of the stamps, if there can be any. */
  readonly stamp: (call: string) => string;
}

interface MapContext extends Making, Traits, Room {
  /** It is assignable to `Map` or `ReadonlyMap`. */
  readonly isMap: boolean;
  readonly movesKeys: boolean;
  readonly orderNote: string;
  readonly setNote: string;
  readonly neighbours: typeof NEIGHBOURS;
}

export function mapSource(file: SourceFile, plan: MapPlan): KindSource {
  const { spec } = plan;
  const key = roleOf(file, "key", spec.key, spec.keyOrder);
  const value = givenRole(file, "value", spec.value);
  const mutable = spec.mutability === "mutable";
  const types = `${key.type}, ${value.type}`;
  const Entry = `[${types}]`;
  const traits: Traits = {
    key,
    value,
    generics: genericsOf(key, value),
    Entry,
    store: plan.rows ? rowsCode(plan, plan.rows) : nativeCode(spec.value, value, Entry),
    byAccess: spec.ordering === "access",
    maxSize: spec.maxSize ?? false,
  };
  const orderNote = ORDER_NOTES[spec.ordering];
  const boundNote = traits.maxSize ? ` Past a size of ${traits.maxSize}, the eldest key goes.` : "";
  const capacity = traits.maxSize ? "Math.min(capacity, result.store.maxSize)" : "capacity";
  if (!file.standsAlone) declareShape(file, key, value);
  const text = file.fill<MapContext>("kinds/map", {
    ...makingOf(spec, {
      about: `map from each key to one value.\n${orderNote}${boundNote}`,
      generics: traits.generics,
      implemented: `${mutable ? "" : "Readonly"}Map<${types}>`,
      noun: "map",
      items: "entries",
      Items: `Iterable<readonly [${types}]>`,
      holds: "Holds the given entries. Of two with equal keys, the later value stays.",
      takesNull: true,
      fromJSON: `load(mapEntriesFromJSON<${types}>(SHAPE, json))`,
      Store: addStore(file, plan, traits),
      ordered: key,
      options: traits.maxSize ? "maxSizeIn(options)" : undefined,
    }),
    ...traits,
    counted: "keys",
    reserve: plan.rows !== undefined && reserving("result.store", plan.rows.keys, capacity),
    isMap: spec.api !== "listed",
    movesKeys: plan.movesKeys,
    orderNote,
    setNote: (traits.byAccess ? " It becomes the newest key." : "") + boundNote,
    neighbours: NEIGHBOURS,
  });
  return { text, layout: describeRows(plan.rows) };
}

/** Adds the store and its `Cursor`, and gives the name of the store. */
function addStore(file: SourceFile, { spec, rows, cursor }: MapPlan, traits: Traits): string {
  if (rows === undefined) return file.addClass<Traits>("kinds/map/native", "EntryStore", traits);
  const { key, value } = traits;
  const { mutable, recycled } = rows.keys;
  const [hasEpochs, hasStamps] = [cursor === "epochs", cursor === "stamps"];
  const index = mapRowsOf(file, rows, {
    key,
    value,
    renumbering: hasEpochs || undefined,
    reservesIds: hasStamps,
  });
  const context: RowsContext = {
    ...traits,
    ...index,
    mutable,
    sorted: spec.ordering === "sorted",
    sortsOnce: !mutable && key.byComparator,
    walks: cursor !== undefined,
    hasEpochs,
    markLive: rows.words.includes("LIVE") ? `${index.table.word("LIVE", "id")} = 1;` : NO_CODE,
    stamp: (call) => (hasStamps ? `this.stamps?.${call};` : NO_CODE),
  };
  const template = recycled ? "kinds/map/chained" : "kinds/map/rows";
  const Store = file.addClass<RowsContext>(template, "EntryStore", context);
  if (cursor !== undefined) addCursor(file, spec, cursor, { ...context, Store });
  return Store;
}

/** Adds the `Cursor` of a map's or a set's rows, and the iterator over it. */
export function addCursor(
  file: SourceFile,
  spec: Spec,
  cursor: MapCursor,
  context: { readonly generics: string; readonly Store: string },
): void {
  const parameters = context.generics && `${context.generics.slice(1, -1)}, `;
  file.classes.push(
    file.fill(`kinds/map/cursors/${cursor}`, context),
    file.fill("kinds/map/iterator", { ...context, ...iteratorCode(spec), parameters }),
  );
}

function declareShape({ scope, context }: SourceFile, key: Role, value: Role): void {
  const [keyCodec, valueCodec] = [key.intrinsics.codec(), value.intrinsics.codec()];
  const fields = `name: "${context.name}",\nkey: { codec: ${keyCodec} },\nvalue: { codec: ${valueCodec} },`;
  scope.declare(`const SHAPE: MapShape = {\n${fields}\n};`);
}
