import Ajv from "ajv";
import { expect, test } from "vitest";
import { specJsonSchema } from "../../dist/spec/index.js";
import { scalars } from "../../dist/types/scalars/index.js";
import { project } from "./helpers.js";

const isValid = new Ajv({ strictTypes: false }).compile(specJsonSchema(scalars));
const { spec } = project({ "a.ts": "export interface A { id: number }" });
const pair = { key: "string", value: "int32" };

test.each([
  [true, { ...pair, $schema: "../spec.schema.json", name: "Rooms", doc: "Text.", api: "core" }],
  [true, { key: { a: ["int8", { "b?": "K[]" }], v: 1 }, value: "V", indexes: { a: ["a"] } }],
  [true, { key: ["int8", "int8"], value: "V", ordering: "sorted", keyOrder: [1, "0 desc"] }],
  [true, { ...pair, kind: "map", ordering: "access", maxSize: 2 }],
  [true, { kind: "multiset", element: "A", types: { A: { from: "../a.js", by: ["id"] } } }],
  [true, { ...pair, types: { A: { from: "../a.js", by: "value" } } }],
  [false, { key: "string" }],
  [false, { ...pair, colection: "set" }],
  [false, { ...pair, collection: "bag" }],
  [false, { ...pair, ordering: "access" }],
  [false, { ...pair, key: { a: null } }],
  [false, { ...pair, indexes: { a: [] } }],
  [false, { ...pair, kind: "map", maxSize: 0 }],
  [false, { ...pair, kind: "cache", mutability: "mutable" }],
  [false, { ...pair, kind: "table" }],
  [false, { ...pair, types: { A: { by: "value" } } }],
  [false, { ...pair, types: { A: { from: "../a.js", by: "id" } } }],
])("the schema and the reader both say %s of %j", async (expected, input) => {
  const isRead = await spec(JSON.stringify(input), "a-spec.json").then(Boolean, () => false);
  expect([isValid(input), isRead]).toEqual([expected, expected]);
});

test("editors are offered the keywords", () => {
  const { collection } = specJsonSchema(scalars).properties;
  expect(collection.enum).toEqual(["list", "set", "linked-set", "sorted-set"]);
  expect(collection.description).toMatch("values of one key");
});

test("editors are offered the built-in types", () => {
  const { properties, definitions } = specJsonSchema(scalars);
  expect(JSON.stringify(properties.key)).toContain("#/definitions/type");
  expect(definitions.type.anyOf[0].enum).toEqual(expect.arrayContaining(["int32", "caseless"]));
});
