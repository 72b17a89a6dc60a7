import { afterEach, expect, it, vi } from "vitest";
import { classFor } from "../classes.js";

afterEach(() => vi.unstubAllGlobals());

const pairs = { name: "Pairs", key: "int32", value: "int32", mutability: "immutable" };

it("fromColumns names a column that has a length and no items", async () => {
  const Pairs = await classFor(pairs);
  const vector = { length: 1, get: () => 7 };
  expect(() => Pairs.fromColumns([1], vector)).toThrow(/values must be an array or a typed array/);
  expect(Pairs.fromColumns({ length: 1, 0: 1 }, [7]).valuesOf(1)).toEqual([7]);
});

it("toBuffer says what sharing needs of a page", async () => {
  const map = (await classFor(pairs)).from([[1, 2]]);
  vi.stubGlobal("SharedArrayBuffer", undefined);
  expect(() => map.toBuffer({ shared: true })).toThrow("cross-origin isolated");
  expect(map.toBuffer()).toBeInstanceOf(ArrayBuffer);
});

const point = "{ x: int32, y: int32 }";
const [near, far] = [1, 3].map((x) => ({ x, y: x + 1 }));
const odd = { "`${x}": "a", at: [new Date(0), null] };

it.each([
  [
    { kind: "bimap", key: point, value: "[string, int32]" },
    (X) => X.from([[near, ["a", 7]]]).put(far, ["a", 7]),
    'the value ("a", 7) already belongs to the key (1, 2)',
  ],
  [
    { kind: "bimap", key: point, value: "int32", mutability: "immutable" },
    (X) => X.builder().put(near, 1).put(near, 2),
    "the key (1, 2) was given twice",
  ],
  [
    {
      kind: "map",
      key: '{ "`${x}": string, at: [Date, Date | null] }',
      value: "V",
      mutability: "immutable",
    },
    (X) => X.builder().put(odd, 1).put(odd, 2),
    'the key ("a", (1970-01-01T00:00:00.000Z, null)) was given twice',
  ],
  [
    { kind: "bimap", key: `${point} | null`, value: `{ to?: ${point}; at: Date | null }` },
    (X) => X.from([near, null].map((key) => [key, { to: far, at: new Date(0) }])),
    "the value ((3, 4), 1970-01-01T00:00:00.000Z) already belongs to the key (1, 2)",
  ],
  [
    { kind: "bimap", key: "bytes", value: `(${point} | null)[]` },
    (X) => X.from([[Uint8Array.of(1, 2), [near, null]]]).put(Uint8Array.of(), [near, null]),
    "the value [(1, 2), null] already belongs to the key [1, 2]",
  ],
  [
    { kind: "table", row: point, column: "string", value: "V", mutability: "immutable" },
    (X) => X.builder().put(near, "a", 1).put(near, "a", 2),
    'row (1, 2) and column "a" was given twice',
  ],
  [
    { kind: "map", key: point, value: "V", ordering: "sorted" },
    (X) => new X().entriesBetween(far, near),
    "but got (3, 4) and (1, 2)",
  ],
  [
    { key: "Date", value: "V", ordering: "sorted" },
    (X) => new X().entriesBetween(new Date(1), new Date(0)),
    "but got 1970-01-01T00:00:00.001Z and 1970-01-01T00:00:00.000Z",
  ],
])("a message gives the parts of the item that it is about: %j", async (spec, misuse, message) => {
  const Class = await classFor({ name: "Subject", ...spec });
  expect(() => misuse(Class)).toThrow(message);
});
