import { afterEach, expect, it, vi } from "vitest";
import { compile } from "../../dist/index.js";

afterEach(() => vi.unstubAllGlobals());

const pairs = { name: "Pairs", key: "int32", value: "int32", mutability: "immutable" };

it("fromColumns names a column that has a length and no items", async () => {
  const Pairs = await compile(pairs);
  const vector = { length: 1, get: () => 7 };
  expect(() => Pairs.fromColumns([1], vector)).toThrow(/values must be an array or a typed array/);
  expect(Pairs.fromColumns({ length: 1, 0: 1 }, [7]).valuesOf(1)).toEqual([7]);
});

it("toBuffer says what sharing needs of a page", async () => {
  const map = (await compile(pairs)).from([[1, 2]]);
  vi.stubGlobal("SharedArrayBuffer", undefined);
  expect(() => map.toBuffer({ shared: true })).toThrow("cross-origin isolated");
  expect(map.toBuffer()).toBeInstanceOf(ArrayBuffer);
});
