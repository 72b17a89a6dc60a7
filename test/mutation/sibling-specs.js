const POINT = "{ x: int32; y: int32 }";
const frozen = { mutability: "immutable" };

export const SIBLING_SPECS = {
  "map-arrival": { kind: "map", key: "int32", value: "V" },
  "map-sorted": { kind: "map", key: "int32", value: "V", ordering: "sorted" },
  "map-access": { kind: "map", key: "caseless", value: "V", ordering: "access", maxSize: 100 },
  "map-fixed": { kind: "map", key: "int32", value: "V", ordering: "sorted", ...frozen },
  cache: { kind: "cache", key: POINT, value: "V" },
  bimap: { kind: "bimap", key: "int32", value: "string" },
  "bimap-fixed": { kind: "bimap", key: "int32", value: "string", ...frozen },
  multiset: { kind: "multiset", element: "int32" },
  "multiset-fixed": { kind: "multiset", element: "int32", ordering: "sorted", ...frozen },
  table: { kind: "table", row: "int32", column: "int32", value: "V" },
  "table-sorted": { kind: "table", row: "int32", column: "string", value: "V", ordering: "sorted" },
  "range-set": { kind: "range-set", element: "int32" },
  "range-map": { kind: "range-map", key: "number", value: "string" },
  "bloom-filter": { kind: "bloom-filter", element: "string" },
  "class-map": { kind: "class-map", value: "V" },
};
