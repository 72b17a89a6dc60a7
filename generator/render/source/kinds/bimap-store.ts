// The store of a bimap, and code for what either layout answers in each direction.

import type { BimapPlan, SidePlan, Sides } from "../../../plan/kinds/bimap.js";
import type { TypeNode } from "../../../spec/type-node.js";
import { capitalize } from "../../../types/code.js";
import { keyIndexOf } from "../keys/index.js";
import type { Role } from "../role.js";
import type { SourceFile } from "../source-file.js";
import { storedIn } from "../stored.js";
import { genericsOf } from "../stores/store.js";
import { implementing } from "./indexed.js";
import { indexWalk, mapWalk, type Walk } from "./walk.js";

/** Code from code for a store and for an item or an id. */
type Query = (store: string, item: string) => string;

/** From `key` to `value`, which in the backward direction are the bimap's values and keys. */
export interface Direction {
  /** It is the forward one, whose order both have. */
  readonly leads: boolean;
  readonly key: Role;
  readonly value: Role;
  /** The roles' names, as they end the names of the store's methods. */
  readonly Key: string;
  readonly Value: string;
  /** These take anything at all. */
  readonly hasKey: Query;
  readonly get: Query;
  /** Given the variable that has what `get` gave: whether the key was there, and then its value. */
  readonly wasThere: (store: string, key: string, old: string) => string;
  readonly held: (old: string) => string;
}

/** With code for the index of its keys and for the other, and for an id's partner there. */
interface IndexedDirection extends Direction {
  readonly own: string;
  readonly other: string;
  readonly partnerOf: Query;
  readonly partnerAt: Query;
}

export interface BimapStore {
  readonly Store: string;
  readonly forward: Direction;
  readonly backward: Direction;
  /** In the forward direction. */
  readonly walk: Walk;
  /** The method that removes the entry for which a walk gave a handle. */
  readonly removeHandle: string;
}

/** The iterators of the keys and the entries: of the bimap, and then of its inverse. */
export const ITERATORS = [
  { KeyIterator: "KeyIterator", EntryIterator: "EntryIterator" },
  { KeyIterator: "ValueIterator", EntryIterator: "InverseEntryIterator" },
] as const;

function directionOf(
  key: Role,
  value: Role,
  valueType: TypeNode,
  { hasKey, get }: Pick<Direction, "hasKey" | "get">,
): Direction {
  const isDefined = !["nullable", "parameter", "opaque", "named"].includes(valueType.kind);
  return {
    leads: key.name === "key",
    key,
    value,
    Key: capitalize(key.name),
    Value: capitalize(value.name),
    hasKey,
    get,
    wasThere: (store, item, old) => (isDefined ? `${old} !== undefined` : hasKey(store, item)),
    held: (old) => (isDefined ? old : `${old} as ${value.type}`),
  };
}

/** What the templates of both layouts know. */
function sharedContext({ spec }: BimapPlan, key: Role, value: Role, walk: Walk): object {
  const mutable = spec.mutability === "mutable";
  const types = `<${key.type}, ${value.type}>`;
  return {
    key,
    value,
    generics: genericsOf(key, value),
    implements: implementing(spec, [
      `Pairing${types}`,
      `EntrySource${types}`,
      ...(mutable ? [`RemovablePairing${types}`, "ClearableStore"] : []),
    ]),
    mutable,
    walk,
    hasStandIns: key.hasStandIns || value.hasStandIns,
  };
}

/** `forms` says how each is made: of the keys, the entries, the values, and the entries swapped. */
function iteratorsOf(key: Role, value: Role, forms: readonly object[]): object[] {
  const names = ITERATORS.flatMap((own) => [own.KeyIterator, own.EntryIterator]);
  const items = [
    key.type,
    `[${key.type}, ${value.type}]`,
    value.type,
    `[${value.type}, ${key.type}]`,
  ];
  return forms.map((form, at) => ({ Name: names[at], Item: items[at], ...form }));
}

function addNativeStore(file: SourceFile, plan: BimapPlan, key: Role, value: Role): BimapStore {
  const { spec } = plan;
  const queries = (map: string): Pick<Direction, "hasKey" | "get"> => ({
    hasKey: (store, item) => `${store}.${map}.has(${item})`,
    get: (store, item) => `${store}.${map}.get(${item})`,
  });
  const forward = directionOf(key, value, spec.value, queries("forward"));
  const backward = directionOf(value, key, spec.key, queries("backward"));
  const walk = mapWalk("forward", key, "value");
  const toText = [forward, backward].find((one) => one.value.intrinsics.isText);
  const Entry = `[${key.type}, ${value.type}]`;
  const Store = file.addClass("kinds/bimap/native", "PairStore", {
    ...sharedContext(plan, key, value, walk),
    directions: [
      { ...forward, own: "this.forward", other: "this.backward" },
      { ...backward, own: "this.backward", other: "this.forward" },
    ],
    isPair: toText ? `${toText.get("this", toText.key.name)} === ${toText.value.name}` : false,
    iterators: iteratorsOf(key, value, [
      { source: "keys", Source: key.type, swaps: false },
      { source: "entries", Source: Entry, swaps: false },
      { source: "values", Source: value.type, swaps: false },
      { source: "entries", Source: Entry, swaps: true },
    ]),
  });
  return { Store, forward, backward, walk, removeHandle: "removeKey" };
}

/** What `kinds/bimap/side` knows. */
function sideOf(file: SourceFile, key: Role, value: Role, plan: SidePlan): object {
  const payload = plan.mirrors ? { mirror: value } : {};
  const index = keyIndexOf(file, { key, plan: plan.index, words: plan.words, payload });
  return {
    ...index,
    value,
    generics: genericsOf(key, ...Object.values<Role>(payload)),
    mutable: plan.index.removable,
    mirror: plan.mirrors && storedIn(value, index.table.places["mirror"]!),
  };
}

function addIndexedStore(
  file: SourceFile,
  plan: BimapPlan,
  sides: Sides,
  key: Role,
  value: Role,
): BimapStore {
  const { spec } = plan;
  const mutable = spec.mutability === "mutable";
  function indexed(
    from: Role,
    to: Role,
    toType: TypeNode,
    { mirrors }: SidePlan,
  ): IndexedDirection {
    const [own, other] = from === key ? ["", ".valueIndex"] : [".valueIndex", ""];
    const partnerOf: Query = (store, id) => (mutable ? `${store}${own}.partnerOf(${id})` : id);
    const partnerAt: Query = (store, id) =>
      mirrors
        ? `${store}${own}.mirrorAt(${id})`
        : `${store}${other}.keyAt(${partnerOf(store, id)})`;
    const direction = directionOf(from, to, toType, {
      hasKey: (store, item) => `${store}${own}.idOf(${item}) >= 0`,
      get: (store, item) => `${store}.${to.name}For(${item})`,
    });
    return { ...direction, own: `this${own}`, other: `this${other}`, partnerOf, partnerAt };
  }
  const forward = indexed(key, value, spec.value, sides.keys);
  const backward = indexed(value, key, spec.key, sides.values);
  const walk = indexWalk(key, (store) => forward.partnerAt(store, "id"));
  const [keyAt, valueAt] = [walk.key("store"), walk.value("store")];
  const items = [keyAt, `[${keyAt}, ${valueAt}]`, valueAt, `[${valueAt}, ${keyAt}]`];
  const Store = file.addClass("kinds/bimap/indexed", "PairStore", {
    ...sharedContext(plan, key, value, walk),
    directions: [forward, backward],
    keySide: sideOf(file, key, value, sides.keys),
    valueSide: sideOf(file, value, key, sides.values),
    ValueIndex: file.scope.claim("ValueIndex"),
    partnerOf: forward.partnerOf,
    filedKey: key.hasStandIns ? walk.peek("this") : walk.key("this"),
    filedValue: value.hasStandIns
      ? `this.valueIndex.peekKey(${forward.partnerOf("this", "id")})`
      : walk.value("this"),
    iterators: iteratorsOf(
      key,
      value,
      items.map((item) => ({ item })),
    ),
  });
  return { Store, forward, backward, walk, removeHandle: "deleteKey" };
}

export function addBimapStore(
  file: SourceFile,
  plan: BimapPlan,
  key: Role,
  value: Role,
): BimapStore {
  return plan.sides
    ? addIndexedStore(file, plan, plan.sides, key, value)
    : addNativeStore(file, plan, key, value);
}
