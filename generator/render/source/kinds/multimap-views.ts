import { membersOf, needsOf } from "../../../spec/members/index.js";
import type { MultimapSpec } from "../../../spec/spec.js";
import { capitalize } from "../../../types/code.js";
import type { Role } from "../role.js";
import { SELF } from "../source-file.js";
import { genericsOf } from "../stores/store.js";

/** A view's type, and the support function that makes it. */
interface View {
  readonly type: string;
  readonly make: string;
}

const COLLECTIONS = {
  list: { view: "List", Base: "ValueList", multimap: "ListMultimap" },
  set: { view: "SetView", Base: "ValueSet", multimap: "SetMultimap" },
  "linked-set": { view: "SetView", Base: "ValueSet", multimap: "SetMultimap" },
  "sorted-set": { view: "SortedSet", Base: "SortedValueSet", multimap: "SortedSetMultimap" },
} as const;

/** Which support types and functions a multimap's views are. */
export interface Views extends Record<"keySet" | "keys" | "values" | "entries" | "asMap", View> {
  readonly get: string;
  /** The base class of what `get` gives. */
  readonly Base: string;
  readonly inverse: string;
  readonly interfaceName: string;
}

export function viewsOf(spec: MultimapSpec, key: Role, value: Role): Views {
  const { collection, ordering } = spec;
  const mutable = spec.mutability === "mutable";
  const [K, V] = [key.type, value.type];
  const readonly = mutable ? "" : "Readonly";
  const removable = (name: string, item: string, make: string): View => ({
    type: mutable
      ? `Removable${name}<${item}>`
      : `Readonly${name === "Set" ? "SetView" : name}<${item}>`,
    make,
  });
  const { view, Base, multimap } = COLLECTIONS[collection];
  const get = `${readonly}${view}<${V}>`;
  const isList = collection === "list";
  const hasPairLists = isList && ordering === "entries";
  const sorted = ordering === "sorted";
  const pair = `[${K}, ${V}]`;
  const entries = isList
    ? removable("Collection", pair, "entriesOf")
    : removable("Set", pair, "entrySetOf");
  // These views find their own way through the store, so they have to be told that it is live.
  const isLive = spec.iteration === "live";
  const told = (name: string): string => (isLive ? `live${capitalize(name)}` : name);
  const original = spec.api === "full" ? "" : `, ${SELF}${genericsOf(key, value)}`;
  return {
    get,
    Base: isLive && Base !== "ValueSet" ? `Live${Base}` : Base,
    keySet: sorted
      ? removable("SortedSet", K, told("sortedKeySetOf"))
      : removable("Set", K, "keySetOf"),
    keys: removable("Multiset", K, "keysOf"),
    values: hasPairLists
      ? removable("List", V, told("valueListOf"))
      : removable("Collection", V, "valuesOf"),
    entries: hasPairLists ? removable("List", pair, told("entryListOf")) : entries,
    asMap: {
      type: `${readonly}${sorted ? "Sorted" : ""}MapView<${K}, ${get}>`,
      make: sorted ? told("sortedAsMapOf") : "asMapOf",
    },
    inverse: `Inverse${isList ? "List" : "Set"}Multimap<${V}, ${K}${original}>`,
    interfaceName: `${readonly}${multimap}<${K}, ${V}>`,
  };
}

/** The clause that gives a store the members that the class's views call. */
export function storeInterfaces(spec: MultimapSpec, key: Role, value: Role): string {
  const needs = needsOf(spec);
  const [ofValues, ofKeys, ofPairs] = [
    needs.has("valueView"),
    needs.has("keyView"),
    needs.has("pairView"),
  ];
  const writes = membersOf(spec).some((member) => !member.core && member.needs.includes("removal"));
  const isList = spec.collection === "list";
  const isSorted = spec.collection === "sorted-set";
  const listsPairs = ofPairs && isList && spec.ordering === "entries";
  const ordersKeys = ofKeys && spec.ordering === "sorted";
  const [K, KV] = [key.type, `${key.type}, ${value.type}`];
  const interfaces = Object.entries({
    [`HasShape<${KV}>`]: ofValues || ofKeys || ofPairs,
    [`KeyStore<${KV}>`]: ofKeys,
    [`GroupStore<${KV}>`]: ofKeys && ofValues,
    [`EntryStore<${KV}>`]: ofPairs,
    [`ValueStore<${KV}>`]: ofValues,
    [`MutableStore<${KV}>`]: writes,
    [`MutableValueStore<${KV}>`]: writes && ofValues,
    [`PositionStore<${KV}>`]: ofValues && (isList || isSorted),
    [`ListStore<${KV}>`]: ofValues && isList,
    [`MutableListStore<${KV}>`]: writes && ((ofValues && isList) || listsPairs),
    [`SortedValueStore<${KV}>`]: ofValues && isSorted,
    [`SortedKeyStore<${K}>`]: ordersKeys,
    [`KeyOrderStore<${K}>`]: ordersKeys,
    [`PairListStore<${KV}>`]: listsPairs,
    [`LiveListStore<${KV}>`]: spec.iteration === "live" && ofValues && isList,
    [`LivePairStore<${KV}>`]: spec.iteration === "live" && listsPairs,
    [`InvertibleStore<${KV}>`]: spec.members.includes("inverse"),
  }).flatMap(([name, isNeeded]) => (isNeeded ? name : []));
  return interfaces.length === 0 ? "" : `implements ${interfaces.join(", ")}`;
}
