// A member must not lean on another, so each has to compile by itself.
import { afterAll, expect, it } from "vitest";
import { load, readSpec, SEED, Workshop } from "../contract/workshop.js";

const { possibleMembers } = load("./dist/spec/members/index.js");

const fixed = { mutability: "immutable" };
const compared = { ordering: "sorted", keyOrder: "comparator" };
const POINT = "{ x: int32; y: int32 }";

const SPECS = [
  { kind: "map", key: POINT, value: "V" },
  { kind: "map", key: "string", value: "int32[]", ordering: "access", maxSize: 4 },
  { kind: "map", key: "K", value: "string", ...compared },
  { kind: "map", key: "K", value: "V", ...compared, ...fixed },
  { kind: "multiset", element: "int32" },
  { kind: "multiset", element: "K", ...compared, ...fixed },
  { kind: "multiset", element: "string" },
  { kind: "bimap", key: "string", value: "V" },
  { kind: "bimap", key: "string", value: POINT },
  { kind: "bimap", key: "K", value: "int32", ...fixed },
  { kind: "table", row: "string", column: "int32", value: "int32" },
  { kind: "table", row: POINT, column: "string", value: "V", ordering: "sorted" },
  { kind: "table", row: "K", column: "K", value: "V", ...fixed },
  { kind: "table", row: "string", column: "string", value: "int32" },
  { kind: "cache", key: "string", value: "V" },
  { kind: "range-set", element: "int32" },
  { kind: "range-map", key: "K", value: "V", keyOrder: "comparator" },
  { kind: "range-map", key: "number", value: "string", ...fixed },
  { kind: "bloom-filter", element: "string" },
  { kind: "class-map", value: "V" },
  { kind: "map", key: "K", value: "V[]" },
  { kind: "set", element: POINT },
  { kind: "set", element: "K" },
  { kind: "set", element: "K", ...compared, ...fixed },
  { kind: "interner", element: POINT },
  { kind: "interner", element: "string" },
];

// `npm test` takes a part of them, by turns. CONTRACT_TYPES=all takes them all.
const SHARE = process.env.CONTRACT_TYPES === "all" ? 1 : 4;

const workshop = new Workshop("sibling-members");
afterAll(() => workshop.remove());

it("each member compiles alone, with nothing unused", async () => {
  const inputs = [];
  for (const [index, fields] of SPECS.entries()) {
    const members = possibleMembers(await readSpec({ name: "Whole", ...fields }));
    const makers = members.filter(({ makes }) => makes);
    for (const [turn, { name, makes }] of members.entries()) {
      if ((index + turn + SEED) % SHARE !== 0) continue;
      const needsMaker = fields.mutability === "immutable" && !makes;
      const list = needsMaker ? [makers[turn % makers.length].name, name] : [name];
      inputs.push({ ...fields, name: `Only${index}_${name}`, members: list });
    }
  }
  await workshop.generate(inputs);
  expect(workshop.typeErrors).toBe("");
});
