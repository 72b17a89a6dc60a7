import type { MultimapSpec } from "../../../spec/spec.js";
import type { Role } from "../role.js";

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
export function viewsOf(
  spec: MultimapSpec,
  key: Role,
  value: Role,
): {
  readonly views: Readonly<Record<string, View | string>>;
  readonly inverse: View | false;
  readonly interfaceName: string;
  readonly storeInterfaces: string;
} {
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
  const capabilities: [boolean, string][] = [
    [true, `Store<${K}, ${V}>`],
    [mutable, `MutableStore<${V}>`],
    [isList, "ListStore"],
    [isList && mutable, `MutableListStore<${K}, ${V}>`],
    [collection === "sorted-set", `SortedValueStore<${V}>`],
    [sorted, `SortedKeyStore<${K}>`],
    [ordering === "entries", `LinkedStore<${K}>`],
    [hasPairLists, "PairListStore"],
  ];
  return {
    views: {
      get,
      Base,
      keySet: sorted
        ? removable("SortedSet", K, "sortedKeySetOf")
        : removable("Set", K, "keySetOf"),
      keys: removable("Multiset", K, "keysOf"),
      values: hasPairLists
        ? removable("List", V, "valueListOf")
        : removable("Collection", V, "valuesOf"),
      entries: hasPairLists ? removable("List", pair, "entryListOf") : entries,
      asMap: {
        type: `${readonly}${sorted ? "Sorted" : ""}MapView<${K}, ${get}>`,
        make: sorted ? "sortedAsMapOf" : "asMapOf",
      },
    },
    inverse: !mutable && {
      type: `Inverse${isList ? "List" : "Set"}Multimap<${V}, ${K}>`,
      make: isList ? "inverseOf" : "setInverseOf",
    },
    interfaceName: `${readonly}${multimap}<${K}, ${V}>`,
    storeInterfaces: capabilities.flatMap(([has, name]) => (has ? [name] : [])).join(", "),
  };
}
