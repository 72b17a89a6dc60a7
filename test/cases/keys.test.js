// Keys that other collections got wrong. Each case runs on few keys and again among many, since
// a few are scanned and many are hashed.

import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { Workshop } from "../contract/workshop.js";

const KEYS = {
  Strings: ["string", (i) => `other ${i}`],
  Pairs: ["[string, string]", (i) => ["other", `${i}`]],
  Floats: ["{ x: number; y: number }", (i) => ({ x: i, y: 100 })],
  Integers: ["int32", (i) => 100 + i],
  Cells: ["{ x: int32; y: int32 }", (i) => ({ x: i, y: 100 })],
  Blobs: ["bytes", (i) => Uint8Array.of(100, i)],
  Headers: ["caseless", (i) => `other ${i}`, "string"],
  Nullables: ["string | null | undefined", (i) => `other ${i}`],
};

const workshop = new Workshop("key-cases");
beforeAll(() =>
  workshop.generate(
    Object.entries(KEYS).map(([name, [key, , value = "int32"]]) => ({ name, key, value })),
  ),
);
afterAll(() => workshop.remove());

const throughJson = (m) => m.constructor.fromJSON(JSON.parse(JSON.stringify(m)));

describe.each([0, 40])("beside %i other keys", (others) => {
  /** A multimap in which key number `i` has the value `i`. */
  function holding(name, keys) {
    const [, other, type] = KEYS[name];
    const value = type === "string" ? String : Number;
    const m = new workshop.library[name]();
    for (let i = 0; i < others; i++) m.put(other(i), value(-1));
    keys.forEach((key, i) => m.put(key, value(i)));
    return m;
  }

  function expectDistinct(m, keys) {
    expect([...m.distinctKeys()].slice(others)).toEqual(keys);
    expect(keys.map((key) => m.valuesOf(key))).toEqual(keys.map((_, i) => [i]));
  }

  it.each([
    ["Strings", ["__proto__", "constructor", "toString", ""]],
    [
      "Pairs",
      [
        ["a,b", "c"],
        ["a", "b,c"],
        ["ab", ""],
        ["a", "b"],
      ],
    ],
    ["Nullables", [null, undefined, "null", ""]],
  ])("%s has four ordinary keys, after JSON too", (name, keys) => {
    const m = holding(name, keys);
    expectDistinct(m, keys);
    expectDistinct(throughJson(m), keys);
  });

  it("the zeros are one key, and so are the NaNs", () => {
    const keys = [0, -0, NaN, NaN, Infinity, -Infinity, 2 ** 53, 5e-324].map((x) => ({ x, y: 1 }));
    const m = holding("Floats", keys);
    expect(m.keyCount).toBe(others + 6);
    expect(keys.map((key) => m.valuesOf(key))).toEqual([
      [0, 1],
      [0, 1],
      [2, 3],
      [2, 3],
      [4],
      [5],
      [6],
      [7],
    ]);
  });

  it("nothing is an alias of the int32 0", () => {
    const m = holding("Integers", [0]);
    for (const [key, error] of [
      [2 ** 32, RangeError],
      [0.5, RangeError],
      [NaN, RangeError],
      ["0", TypeError],
      [null, TypeError],
    ]) {
      expect(m.count(key)).toBe(0);
      expect(() => m.put(key, 1)).toThrow(error);
    }
    expectDistinct(m, [0]);
  });

  it("a struct key is copied", () => {
    const point = { x: 1, y: 2 };
    const m = holding("Cells", [point]);
    point.x = 9;
    expect([m.count({ y: 2, x: 1 }), m.count(point)]).toEqual([1, 0]);
  });

  it("a Buffer, a subarray and a Uint8Array are one key", () => {
    const keys = [
      Buffer.from([1, 2]),
      Uint8Array.of(0, 1, 2, 3).subarray(1, 3),
      Uint8Array.of(1, 2),
    ];
    const m = holding("Blobs", keys);
    keys[0].fill(0);
    expect([m.keyCount, m.valuesOf(keys[2])]).toEqual([others + 1, [0, 1, 2]]);
  });

  it("caseless folds ASCII alone, and keeps the first spelling", () => {
    const m = holding("Headers", ["Content-Type", "content-type", "K", "\u212a"]);
    expect([...m.distinctKeys()].slice(others)).toEqual(["Content-Type", "K", "\u212a"]);
    expect([m.valuesOf("CONTENT-TYPE"), m.valuesOf("k")]).toEqual([["0", "1"], ["2"]]);
  });
});
