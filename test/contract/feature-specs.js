import { withUserTypes } from "./user-types.js";

const sorted = { collection: "sorted-set", ordering: "sorted" };
const frozen = { mutability: "immutable" };
const tenantKey = "{ tenant: string; id: int32 }";
const indexes = { tenant: ["tenant"], holder: ["value"], both: ["id", "value"] };
const score = "{ name: caseless; score: number | null; level: uint8 }";

/** A spec for each feature that the combinations leave out. */
export const FEATURE_SPECS = Object.entries({
  ByIdentity: { key: "Entity", value: "Entity", collection: "set" },
  ByValue: { key: "Cell", value: "Suit", collection: "linked-set", ordering: "sorted" },
  ByFields: { key: "User", value: "User", collection: "linked-set", indexes: { org: ["org"] } },
  ByOwnHash: { key: "Money", value: "Money", collection: "set", ordering: "entries" },
  ByOwnCompare: { key: "Money", value: "Task", ...sorted },
  Branded: { key: "NodeId", value: "NodeId", ...frozen },
  IndexedSet: { key: tenantKey, value: "int32", collection: "set", ordering: "none", indexes },
  IndexedList: { key: tenantKey, value: "string", indexes },
  IndexedEntries: { key: tenantKey, value: "V", ordering: "entries", indexes },
  IndexedSorted: { key: tenantKey, value: "bytes", ...sorted, indexes },
  IndexedFrozen: { key: tenantKey, value: "int32", ...frozen, indexes },
  Descending: {
    key: "number | null",
    value: "int8[]",
    ...sorted,
    keyOrder: "desc",
    valueOrder: "desc",
  },
  NullsLast: {
    key: "string | null | undefined",
    value: score,
    ...sorted,
    keyOrder: "nulls last",
    valueOrder: ["score desc", "name"],
  },
  Compared: { key: "K", value: "V", ...sorted, keyOrder: "comparator", valueOrder: "comparator" },
  ComparedKeys: {
    key: "[int32, string]",
    value: "int32",
    ordering: "sorted",
    keyOrder: "comparator",
  },
  ComparedFrozen: {
    key: "string",
    value: "int32",
    ...sorted,
    ...frozen,
    keyOrder: "comparator",
    valueOrder: "comparator",
  },
  Colours: { key: '"red" | "green" | "blue"', value: "bigint", ordering: "sorted" },
  Spelled: { key: "[caseless, uint8]", value: "int8", ordering: "entries" },
  SmallKeys: { key: "uint8", value: { constructor: "string" }, ordering: "entries" },
  Flags: { key: "boolean", value: '"only"', collection: "set" },
  LiveList: { key: "int32", value: "int32", iteration: "live" },
  LiveSorted: { key: "User", value: "string", ...sorted, iteration: "live" },
  LiveEntries: {
    key: "string",
    value: "V",
    collection: "linked-set",
    ordering: "entries",
    iteration: "live",
  },
  CoreList: { key: "int32", value: "uint64", api: "core" },
  CoreLinked: {
    key: "bytes",
    value: "K",
    collection: "linked-set",
    ordering: "entries",
    api: "core",
  },
  CoreSorted: { key: "Date", value: "string", ...sorted, api: "core" },
  CoreFrozen: { key: "string", value: "[int8, int8]", collection: "set", ...frozen, api: "core" },
}).map(([name, spec]) => withUserTypes({ name, ...spec }));
