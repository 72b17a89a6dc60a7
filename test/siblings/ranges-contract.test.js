import { afterAll, beforeAll, expect, it } from "vitest";
import { USER_TYPES } from "../contract/user-types.js";
import { Workshop } from "../contract/workshop.js";

// Between them: every order, and every way in which an endpoint is copied or kept.
const KEYS = [
  ["int32"],
  ["number", "desc"],
  ["{ tenant: string; id: uint32 }", ["id desc"]],
  ["K", "comparator"],
  ["caseless"],
  ["[Date, int64 | null]", "nulls last"],
  ["User", "comparator"],
  ['"low" | "middle" | "high"'],
  ["Money"],
  ["string | undefined"],
  ["bytes"],
  ["User"],
  ["int16[]", "comparator"],
];
const VALUES = [
  "string",
  "V",
  "{ at: Date; level?: uint8 }",
  "User",
  "number[]",
  "number",
  "caseless | undefined",
];

const VARIANTS = ["range-set", "range-map"].flatMap((kind) =>
  ["mutable", "immutable"].flatMap((mutability) =>
    ["full", "core"].map((api) => ({ kind, mutability, api })),
  ),
);

// `npm test` gives the mutable classes with views every type, and the rest take turns.
// CONTRACT_TYPES=all gives every variant every type.
const everything = process.env.CONTRACT_TYPES === "all";
const ranges = VARIANTS.flatMap((variant, v) =>
  KEYS.map(([key, keyOrder], k) => ({
    ...variant,
    ...(variant.kind === "range-set"
      ? { element: key }
      : { key, value: VALUES[(v + k) % VALUES.length] }),
    ...(keyOrder && { keyOrder }),
  })).filter((_, k) => everything || v % 4 === 0 || (v + k) % 4 === 0),
);

const filters = [
  "int32",
  "string",
  "number",
  "{ x: int16; y?: int64 }",
  "caseless[][]",
  "[bytes, bigint, boolean]",
  "Date | null",
  '"yes" | "no"',
  "User",
  "Money",
].map((element, i) => ({ kind: "bloom-filter", element, api: i % 2 === 0 ? "full" : "core" }));

const specs = [...ranges, ...filters].map((spec, i) => {
  const used = Object.entries(USER_TYPES).filter(([name]) =>
    [spec.element, spec.key, spec.value].includes(name),
  );
  return {
    name: `Subject${i}`,
    ...spec,
    ...(used.length > 0 && { types: Object.fromEntries(used) }),
  };
});

const workshop = new Workshop("ranges");
beforeAll(() => workshop.generate(specs));
afterAll(() => workshop.remove());

it("every variant passes tsc --strict", () => {
  expect(workshop.specs.size).toBe(specs.length);
  expect(workshop.typeErrors).toBe("");
});

it.each(specs.map((spec) => [JSON.stringify({ ...spec, types: undefined }), spec]))(
  "%s keeps its contract",
  async (_, { name, element, key, kind }) => {
    const isThorough = everything || kind === "bloom-filter" || (element ?? key) === "int32";
    expect(await workshop.failures(name, isThorough ? "full" : "normal")).toBe("");
  },
);
