import { describe, expect, it } from "vitest";
import { withUserTypes } from "./user-types.js";
import { load, readSpec } from "./workshop.js";

const { samplerOf, samplesOf } = load("./dist/contract/samples/index.js");
const { fingerprint } = load("./dist/contract/samples/values.js");

const noModule = () => Promise.reject(new Error("No module should be needed"));
const typeOf = async (key) =>
  (await readSpec(withUserTypes({ name: "Sampled", key, value: "int32" }))).key;

/** The first samples of a type, in the order that the suite expects of a sorted class. */
async function sorted(key, count, order = {}) {
  const sampler = await samplerOf(await typeOf(key), count, noModule);
  const direction = { descending: false, nullsLast: false, ...order };
  return Array.from({ length: sampler.size }, (_, i) => i)
    .sort((a, b) => sampler.compare(a, b, direction, order.fields))
    .map((i) => sampler.give(i, false));
}

describe("samplesOf", () => {
  it.each([
    ["string", 500],
    ["uint8", 256],
    ["boolean", 2],
    ['"only"', 1],
    ["boolean | null | undefined", 4],
    ['[boolean, "a" | "b" | "c"]', 6],
    ["{ a?: boolean; b: boolean }", 6],
    ["{ x: int32; tags: string[]; at: Date | null }", 500],
    ["boolean[][]", 500],
    ["K | null", 500],
    ["Entity", 500],
    ["User", 500],
  ])("makes distinct values of %s: %i of 500", async (key, expected) => {
    const samples = await samplesOf(await typeOf(key), 500, noModule);
    expect(samples).toHaveLength(expected);
    expect(new Set(samples.map(fingerprint)).size).toBe(expected);
  });

  it("asks for samples of a type with its own equality", async () => {
    const type = await typeOf("Money");
    const bare = { ...type, user: { ...type.user, samples: undefined } };
    const module = { sameMoney() {}, compareMoney() {} };
    await expect(samplesOf(bare, 5, async () => module)).rejects.toThrow(
      /Cannot make values of Money.*types\.Money\.samples/,
    );
    await expect(samplesOf(type, 5, async () => module)).rejects.toThrow(
      /the export amounts of .* is undefined/,
    );
  });
});

describe("the model of order", () => {
  it("keeps absent values in place when it descends", async () => {
    const type = "boolean | null | undefined";
    expect(await sorted(type, 9)).toEqual([undefined, null, false, true]);
    expect(await sorted(type, 9, { descending: true })).toEqual([undefined, null, true, false]);
    expect(await sorted(type, 9, { nullsLast: true })).toEqual([false, true, undefined, null]);
  });

  it("sorts by the named fields and then by the rest, and literals as written", async () => {
    const fields = [{ field: 1, descending: true, nullsLast: false }];
    const tuples = await sorted('["z" | "a", boolean]', 9, { fields });
    expect(tuples.join(" ")).toBe("z,true a,true z,false a,false");
  });

  it("sorts arrays lexicographically", async () => {
    const arrays = await sorted("boolean[]", 7);
    expect(arrays.map((array) => array.map(Number).join(""))).toEqual([
      "",
      "0",
      "00",
      "01",
      "1",
      "10",
      "11",
    ]);
  });
});
