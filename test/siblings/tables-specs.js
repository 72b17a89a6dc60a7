// Every variant of multiset, bimap and table, with the types taking turns so that each key index is met.
import { USER_TYPES } from "../contract/user-types.js";

const ORDERINGS = ["none", "insertion", "sorted"];
const MUTABILITIES = ["mutable", "immutable"];
const COLOR = '"red" | "green" | "blue"';
const POINT = "{ x: int32; y: int32 }";

function named(kind, specs) {
  return specs.map((fields, i) => {
    const text = JSON.stringify(fields);
    const used = Object.entries(USER_TYPES).filter(([name]) => text.includes(name));
    const name = `${kind[0].toUpperCase()}${kind.slice(1)}${i}`;
    return { name, kind, ...fields, ...(used.length > 0 && { types: Object.fromEntries(used) }) };
  });
}

const variants = (types) =>
  MUTABILITIES.flatMap((mutability) => ORDERINGS.map((ordering) => ({ ordering, mutability }))).map(
    (variant, i) => ({ ...variant, ...types[i] }),
  );

export const MULTISETS = named("multiset", [
  ...variants(
    ["int32", "string", POINT, COLOR, "User", "caseless"].map((element) => ({ element })),
  ),
  { element: "K", ordering: "sorted", keyOrder: "comparator" },
  { element: "Date", ordering: "sorted", keyOrder: "comparator", mutability: "immutable" },
  { element: "number | null", ordering: "sorted", keyOrder: "desc", api: "core" },
  { element: "K", mutability: "immutable", api: "core" },
  { element: "Money" },
  { element: "K" },
  { element: POINT, members: ["from", "add", "remove", "setCount", "count", "size", "clone"] },
]);

export const BIMAPS = named("bimap", [
  { key: "int32", value: "int32" },
  { key: "string", value: POINT },
  { key: COLOR, value: "caseless" },
  { key: "K", value: "V" },
  { key: "Entity", value: "string", api: "core" },
  { key: "User", value: "bytes | undefined" },
  { key: COLOR, value: "Suit", mutability: "immutable" },
  { key: "V", value: "int64", mutability: "immutable" },
  { key: "Money", value: "string", api: "core" },
  { key: "int32[]", value: "K", mutability: "immutable", api: "core" },
]);

export const TABLES = named("table", [
  ...variants(
    [
      ["int32", "int32", "int32"],
      ["string", POINT, "number | undefined"],
      ["caseless", "[int64, boolean]", "Date"],
      ["K", "K", "V"],
      [COLOR, "User", "string"],
      ["string", COLOR, POINT],
    ].map(([row, column, value]) => ({ row, column, value })),
  ),
  { row: "int32", column: "int32", value: "V", ordering: "sorted" },
  { row: "User", column: "Money", value: "User", ordering: "sorted" },
  { row: POINT, column: "uint32 | null", value: "string" },
  { row: "Suit", column: "[int8, boolean]", value: "NodeId", ordering: "sorted", api: "core" },
  { row: "Entity", column: "K", value: "bytes", api: "core" },
  { row: "string", column: "Entity", value: "V" },
  { row: "string", column: "string", value: "int32" },
  {
    row: "number",
    column: "int32[]",
    value: "boolean",
    ordering: "sorted",
    mutability: "immutable",
    api: "core",
  },
]);
