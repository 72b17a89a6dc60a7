import { afterAll, beforeAll, expect, it } from "vitest";
import { withUserTypes } from "../contract/user-types.js";
import { Workshop } from "../contract/workshop.js";

const MAPS = [
  { ordering: "none" },
  { ordering: "insertion" },
  { ordering: "insertion", maxSize: 20 },
  { ordering: "access" },
  { ordering: "access", maxSize: 16 },
  { ordering: "access", maxSize: 1 },
  { ordering: "sorted", keyOrder: "desc" },
  { ordering: "sorted", keyOrder: "comparator" },
  { ordering: "none", mutability: "immutable" },
  { ordering: "insertion", mutability: "immutable" },
  { ordering: "sorted", mutability: "immutable" },
  { ordering: "sorted", keyOrder: "comparator", mutability: "immutable" },
].map((fields) => ({ kind: "map", ...fields }));

// Between them: every key index, and every way in which an item is copied or kept.
const TYPES = [
  ["int32", "int32"],
  ["string", "V"],
  ["{ tenant: string; id: uint32 }", "number[]"],
  ['"red" | "green" | "blue"', "User"],
  ["User", "{ at: Date; level?: uint8 }"],
  ["Money", "caseless | undefined"],
  ["[number, int64 | null]", "Entity"],
];

// `npm test` gives each variant three pairs of types, by turns. CONTRACT_TYPES=all gives it all.
const turns = process.env.CONTRACT_TYPES === "all" ? TYPES.length : 3;
const typed = (fields, i, count) =>
  Array.from({ length: count }, (_, turn) => {
    const [key, value] = TYPES[(i * 3 + turn) % TYPES.length];
    return { ...fields, key, value, api: turn === 1 ? "core" : "full" };
  });

const SETS = [
  ...[1, 6, 7, 9, 11].map((i) => ({ ...MAPS[i], kind: "set" })),
  { kind: "interner" },
  { kind: "interner" },
  { kind: "set", members: ["withCapacity", "put", "has", "clear", "clone", "trimToSize"] },
  { kind: "set", members: ["withCapacity", "add", "delete", "has"] },
];

const specs = [
  ...MAPS.flatMap((fields, i) => typed(fields, i, turns)),
  ...typed({ kind: "cache" }, 0, TYPES.length),
  ...[MAPS[1], MAPS[4], MAPS[7], MAPS[11], { kind: "cache" }].map((fields) => ({
    ...fields,
    key: "K",
    value: "V",
  })),
  // A native Map, and rows that are the table.
  ...[
    { key: "string", value: "number[] | null" },
    { key: "User", value: "V | null", mutability: "immutable" },
    { key: "string", value: "int32", members: ["set", "getOrInsert", "delete", "iterator"] },
    { key: "int32", value: "V", members: ["get", "merge", "delete", "clone", "trimToSize"] },
    { key: "[int8, int8]", value: "number", members: ["getOrInsert", "delete", "clear"] },
  ].map((fields) => ({ kind: "map", ...fields })),
  ...["V", "Entity", "User", "Money"].map((value) => ({ kind: "class-map", value })),
  ...SETS.flatMap((fields, i) =>
    typed({}, i, turns).map(({ key, api }) => ({
      element: key,
      ...(!fields.members && { api }),
      ...fields,
    })),
  ),
  { kind: "set", element: "K", members: ["add", "union", "isSubsetOf"] },
  { kind: "interner", element: "K" },
  { kind: "interner", element: "{ x: number; y: number }" },
].map((spec, i) => withUserTypes({ name: `Subject${i}`, ...spec }));

const workshop = new Workshop("maps");
beforeAll(() => workshop.generate(specs));
afterAll(() => workshop.remove());

it("every variant passes tsc --strict", () => {
  expect(workshop.specs.size).toBe(specs.length);
  expect(workshop.typeErrors).toBe("");
});

it.each(specs.map((spec, i) => [JSON.stringify({ ...spec, types: undefined }), spec.name, i]))(
  "%s keeps its contract",
  async (_, name, i) => {
    const effort = turns > 3 || i % 9 === 0 ? "full" : "normal";
    expect(await workshop.failures(name, effort)).toBe("");
  },
);
