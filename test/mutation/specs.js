// The classes that are mutated. Between them they use every key index, value store and support file.

import { withUserTypes } from "../contract/user-types.js";
import { SIBLING_SPECS } from "./sibling-specs.js";

const COLOR = '"red" | "green" | "blue"';
const POINT = "{ x: int32; y: int32 }";
const TENANT = "{ tenant: string; id: int32 }";
const sorted = { collection: "sorted-set", ordering: "sorted" };
const compared = { ...sorted, keyOrder: "comparator", valueOrder: "comparator" };
const linked = { ordering: "entries" };
const frozen = { mutability: "immutable" };
const indexes = { tenant: ["tenant"], holder: ["value"], both: ["id", "value"] };

const MULTIMAP_SPECS = {
  "runs-list": { key: "int32", value: "int32" },
  "runs-set": { key: "string", value: "int32", collection: "set", ordering: "none" },
  "runs-live": { key: POINT, value: "int32", iteration: "live" },
  appended: { key: "int32", value: "int32", members: ["put", "count", "forEachValue"] },
  placed: { key: "int32", value: "int32", members: ["fromColumns", "span"] },
  "native-list": { key: "caseless", value: "V" },
  "native-set": { key: "K", value: "V", collection: "linked-set" },
  "runs-compared": { key: "K", value: "V", ...compared },
  "runs-natural": {
    key: "number | null | undefined",
    value: "{ data: bytes; at: Date; big: bigint; tags?: int8[] }",
    ...sorted,
    keyOrder: "desc",
  },
  "linked-list": { key: "caseless", value: "string", ...linked },
  "linked-set": { key: COLOR, value: "User", collection: "linked-set", ...linked },
  "packed-list": {
    key: "[int64, boolean]",
    value: "{ weight: number; level?: uint8 }",
    ordering: "sorted",
    ...frozen,
  },
  "packed-set": { key: POINT, value: "int32", collection: "set", ...frozen, indexes: { x: ["x"] } },
  "packed-text": { key: "string", value: "bytes", ...frozen },
  "packed-sorted": { key: COLOR, value: "number", collection: "sorted-set", ...frozen },
  "packed-compared": { key: "K", value: "V", ...compared, ...frozen },
  "indexed-list": { key: TENANT, value: "Money", indexes },
  "indexed-set": { key: TENANT, value: "int32", collection: "set", indexes },
};

/** All have one class name, so that code which differs in nothing else is seen to be the same. */
function inGroup(group, specs) {
  return Object.entries(specs).map(([id, spec]) => ({
    id,
    group,
    input: withUserTypes({ name: "Subject", ...spec }),
  }));
}

export const CLASSES = [
  ...inGroup("multimaps", MULTIMAP_SPECS),
  ...inGroup("siblings", SIBLING_SPECS),
];

/** The support files that count with the siblings although a multimap's index may import them. */
export const SIBLING_SUPPORT = /^support\/(range|table|bimap|multiset|entry-views)/;
