import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  arrayCodec,
  bigintCodec,
  booleanCodec,
  byFieldsCodec,
  bytesCodec,
  caselessCodec,
  customCodec,
  dateCodec,
  literalCodec,
  nullableCodec,
  numberCodec,
  opaqueCodec,
  stringCodec,
  structCodec,
  tupleCodec,
} from "../../templates/support/json.ts";

const point = structCodec([
  ["x", numberCodec],
  ["y", numberCodec],
]);
const pair = tupleCodec([stringCodec, bigintCodec]);
const user = byFieldsCodec([["id", bigintCodec]]);
const throughText = (codec, item) => codec.fromJSON(JSON.parse(JSON.stringify(codec.toJSON(item))));
// No class stores -0.
const numbers = fc.double().map((x) => x + 0);

describe("JSON", () => {
  test.for([
    ["number", numberCodec, fc.oneof(numbers, fc.constantFrom(NaN, Infinity, -Infinity))],
    ["bigint", bigintCodec, fc.bigInt()],
    ["string", stringCodec, fc.string({ unit: "binary" })],
    ["boolean", booleanCodec, fc.boolean()],
    ["bytes", bytesCodec, fc.uint8Array()],
    ["Date", dateCodec, fc.date({ noInvalidDate: true })],
    ["literals", literalCodec, fc.constantFrom("1", 1, true)],
    ["nullable", nullableCodec(stringCodec), fc.constantFrom(null, undefined, "null", "")],
    ["tuple", pair, fc.tuple(fc.string(), fc.bigInt())],
    [
      "array",
      arrayCodec(nullableCodec(numberCodec)),
      fc.array(fc.option(numbers, { nil: undefined })),
    ],
    ["struct", point, fc.tuple(numbers, numbers).map(([x, y]) => ({ x, y }))],
    [
      "opaque",
      opaqueCodec,
      fc.constantFrom(undefined, null, NaN, "NaN", -Infinity, 1n, "1", 1, { a: [1] }),
    ],
  ])("%s comes back as it went", ([, codec, items]) => {
    const property = fc.property(items, (item) => {
      expect(throughText(codec, item)).toStrictEqual(item);
    });
    fc.assert(property, { seed: 1 });
  });

  const tagLike = [
    { $bigint: "1" },
    { $bigint: "x" },
    { $undefined: true },
    { $number: "NaN" },
    { $bigint: { $present: 1 } },
    { $bigint: { $not: { $undefined: true } } },
  ];

  test.for(tagLike)("the object %j is not taken for a tag", (object) => {
    const disguises = [object, { ...object, unset: undefined }, { toJSON: () => object }];
    for (const codec of [opaqueCodec, nullableCodec(opaqueCodec), customCodec(() => 0)])
      for (const item of disguises) expect(throughText(codec, item)).toStrictEqual(object);
  });

  test("a nullable struct is not taken for undefined", () => {
    const codec = nullableCodec(structCodec([["$undefined", booleanCodec]]));
    for (const item of [{ $undefined: true }, { $undefined: false }, undefined])
      expect(throughText(codec, item)).toStrictEqual(item);
  });

  test("an object that is like no tag is read and written as it is", () => {
    for (const json of [{ $not: 1 }, { $bigint: "1", more: 1 }, { a: { $bigint: "1" } }])
      expect([opaqueCodec.fromJSON(json), opaqueCodec.toJSON(json)]).toEqual([json, json]);
  });

  test("bytes are standard base64", () => {
    const property = fc.property(
      fc.uint8Array(),
      (bytes) => bytesCodec.toJSON(bytes) === Buffer.from(bytes).toString("base64"),
    );
    fc.assert(property, { seed: 1 });
  });

  test.for(["note", "toString", "constructor"])(
    "an absent optional field %s stays absent",
    (name) => {
      const codec = structCodec([
        ["id", numberCodec],
        [name, nullableCodec(stringCodec)],
      ]);
      expect(Object.keys(throughText(codec, { id: 1 }))).toEqual(["id"]);
      expect(Object.entries(throughText(codec, { id: 1, [name]: "a" }))).toEqual([
        ["id", 1],
        [name, "a"],
      ]);
      expect(codec.print({ id: 1 })).toBe("{id=1}");
      expect(codec.hashCode({ id: 1 })).toBe(codec.hashCode({ id: 1, [name]: undefined }));
    },
  );

  test("an object filed by fields keeps its other fields, unless its toJSON hides them", () => {
    expect(throughText(user, { id: 7n, name: "a" })).toEqual({ id: 7n, name: "a" });
    expect(user.toJSON({ id: 7n, secret: "s", toJSON: () => ({ name: "a" }) })).toEqual({
      id: "7",
      name: "a",
    });
  });

  test("a date may have an offset, or no time", () => {
    expect(dateCodec.fromJSON("2030-01-01T01:00+02:00")).toEqual(new Date("2029-12-31T23:00:00Z"));
    expect(dateCodec.fromJSON("2030-01-01")).toEqual(new Date("2030-01-01T00:00:00Z"));
  });

  test.for([
    ["number", numberCodec, [null, "", "12", "nan", true, [1]]],
    ["bigint", bigintCodec, [1, "", " 1", "0x10", "1.0", "1n", null]],
    ["string", stringCodec, [1, null, ["a"]]],
    ["boolean", booleanCodec, [0, "true", null]],
    ["bytes", bytesCodec, ["A", "AA", "AA=A", "A===", "====", "AB==", "AA A", "-_-_", [1], null]],
    [
      "Date",
      dateCodec,
      [
        0,
        "1",
        "2030-02-30T00:00:00Z",
        "2030-13-01",
        "2030-01-01T00:00:00",
        "2030-01-01T25:00Z",
        null,
      ],
    ],
    ["literals", literalCodec, [null, {}, ["a"]]],
    ["nullable", nullableCodec(numberCodec), [{ $undefined: false }, { $undefined: true, a: 1 }]],
    ["tuple", pair, [["a"], ["a", "1", "2"], "a1", { 0: "a", 1: "1", length: 2 }]],
    ["array", arrayCodec(numberCodec), ["12", {}, [null]]],
    [
      "struct",
      point,
      [null, [1, 2], { x: 1, y: 2, z: 3 }, JSON.parse('{ "__proto__": { "x": 1 } }')],
    ],
    ["by fields", user, [null, "7", { id: 7 }]],
    ["opaque", opaqueCodec, [{ $bigint: "x" }, { $number: "x" }]],
  ])("malformed %s is a TypeError", ([, codec, inputs]) => {
    for (const json of inputs)
      expect(() => codec.fromJSON(json), JSON.stringify(json)).toThrow(TypeError);
  });

  test("the error names the place", () => {
    expect(() =>
      arrayCodec(point).fromJSON([
        { x: 1, y: 2 },
        { x: 1, y: "2" },
      ]),
    ).toThrow('item 1: field y: expected a number, got "2"');
  });
});

describe("hashCode", () => {
  // Each expected value is what Java 17 prints.
  test.for([
    ["Integer", numberCodec, -7, -7],
    ["Double", numberCodec, 1.5, 1073217536],
    ["NaN", numberCodec, NaN, 2146959360],
    ["Long", bigintCodec, -(2n ** 40n), -256],
    ["String", stringCodec, "hello, world", -640608884],
    ["Boolean", booleanCodec, true, 1231],
    ["byte[]", bytesCodec, Uint8Array.of(1, 255), 991],
    ["Date", dateCodec, new Date(1e12), -727379736],
    ["List", arrayCodec(nullableCodec(numberCodec)), [1, null, 3], 30755],
  ])("is Java's for %s", ([, codec, item, hash]) => {
    expect(codec.hashCode(item)).toBe(hash);
  });

  test("a type parameter hashes a primitive as its own type does", () => {
    const typed = [
      [numberCodec, 0.5],
      [numberCodec, -0],
      [bigintCodec, 5n],
      [stringCodec, "a"],
      [booleanCodec, false],
    ];
    for (const [codec, item] of typed)
      expect(opaqueCodec.hashCode(item)).toBe(codec.hashCode(item));
  });

  test("caseless ignores ASCII case and no other", () => {
    expect(caselessCodec.hashCode("Content-Type")).toBe(stringCodec.hashCode("content-type"));
    expect(caselessCodec.hashCode("\u212a")).not.toBe(caselessCodec.hashCode("k"));
  });

  test("the points of a grid do not collide", () => {
    const hashes = Array.from({ length: 10_000 }, (_, i) =>
      point.hashCode({ x: i % 100, y: Math.floor(i / 100) }),
    );
    expect(new Set(hashes).size).toBeGreaterThan(9_990);
  });

  test("a user's hash becomes an int32", () => {
    const hash = customCodec((money) => money.cents).hashCode({ cents: 2 ** 40 + 0.5 });
    expect(hash).toBe(hash | 0);
  });
});

test.for([
  [point, { y: 2, x: 1 }, "{x=1, y=2}"],
  [pair, ["a", 1n], "[a, 1]"],
  [bytesCodec, Uint8Array.of(1, 255), "[1, 255]"],
  [dateCodec, new Date(0), "1970-01-01T00:00:00.000Z"],
  [user, { id: 7n, name: "a" }, "{id=7}"],
  [user, { id: 7n, toString: () => "user 7" }, "user 7"],
  [opaqueCodec, Object.create(null), "[object Object]"],
  [opaqueCodec, Symbol("s"), "Symbol(s)"],
])("prints as $2", ([codec, item, text]) => {
  expect(codec.print(item)).toBe(text);
});
