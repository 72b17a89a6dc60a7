import { describe, expect, it } from "vitest";
import { compile } from "../../dist/index.js";

describe("fromColumns gives what put does, where the rows are the table", async () => {
  const members = ["fromColumns", "put", "valuesOf", "keyCount", "clear"];
  const Loaded = await compile({ name: "Loaded", key: "int32", value: "int32", members });
  const KEYS = {
    close: (i) => (i * 7) % 5000,
    scattered: (i) => Math.imul(i % 9000, 0x9e3779b1),
    "few in a wide range": (i) => (i % 3) * 9000,
    extreme: (i) => [-(2 ** 31), 2 ** 31 - 1][i % 2],
    "close to the greatest": (i) => 2 ** 31 - 1 - (i % 100),
  };

  it.each(Object.keys(KEYS))("for keys that are %s", (kind) => {
    const keys = Array.from({ length: 20_000 }, (_, i) => KEYS[kind](i));
    const loaded = Loaded.fromColumns(keys, [...keys.keys()]);
    for (const key of [keys[0], 123_456_789]) loaded.put(key, keys.push(key) - 1);
    const expected = new Map(keys.map((key) => [key, []]));
    keys.forEach((key, index) => expected.get(key).push(index));
    expect(new Map([...expected.keys()].map((key) => [key, loaded.valuesOf(key)]))).toEqual(
      expected,
    );
    expect(loaded.keyCount).toBe(expected.size);
  });
});
