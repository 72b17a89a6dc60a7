const POINT = "{ x: int32; y: int32 }";
const frozen = { mutability: "immutable" };
const compared = { keyOrder: "comparator" };
const sorted = { ordering: "sorted" };
const filterOf = (element) => ({ kind: "bloom-filter", element });

export const SIBLING_SPECS = {
  "map-arrival": { kind: "map", key: POINT, value: "V" },
  "map-sorted": { kind: "map", key: "int32", value: "V", ...sorted },
  "map-access": { kind: "map", key: "caseless", value: "V", ordering: "access", maxSize: 100 },
  "map-fixed": { kind: "map", key: POINT, value: POINT, ...sorted, ...frozen },
  "map-compared": { kind: "map", key: "int32", value: "V", ...sorted, ...compared, ...frozen },
  cache: { kind: "cache", key: POINT, value: "int32" },
  bimap: { kind: "bimap", key: "int32", value: "string" },
  "bimap-fixed": { kind: "bimap", key: POINT, value: POINT, ...frozen },
  multiset: { kind: "multiset", element: "int32" },
  "multiset-fixed": { kind: "multiset", element: "int32", ...sorted, ...frozen },
  table: { kind: "table", row: "int32", column: "int32", value: "V" },
  "table-sorted": { kind: "table", row: "int32", column: "string", value: "V", ...sorted },
  "table-fixed": { kind: "table", row: "int32", column: "int32", value: POINT, ...frozen },
  "range-set": { kind: "range-set", element: "Date" },
  "range-set-fixed": { kind: "range-set", element: "int32", ...frozen },
  "range-map": { kind: "range-map", key: "number", value: "string", ...compared },
  "range-map-fixed": { kind: "range-map", key: "int32", value: "string", ...frozen },
  ...Object.fromEntries(
    ["string", "number", "int64", "bigint", "caseless", "bytes"].map((element) => [
      `bloom-${element}`,
      filterOf(element),
    ]),
  ),
  "class-map": { kind: "class-map", value: "V" },
};
