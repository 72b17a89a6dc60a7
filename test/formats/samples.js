// The classes and pairs behind the files in v1/ and v2/. Those files are never rewritten: a new format
// version gets a folder of its own, made by `node test/formats/record.js <folder> <form…>`.

const range = (length, make) => Array.from({ length }, (_, i) => make(i));
const immutable = { name: "Sample", mutability: "immutable" };

export const samples = {
  "integer-list": {
    spec: { ...immutable, key: "int32", value: "int32" },
    pairs: range(120, (i) => [((i * 7) % 40) - 5, i]),
  },
  "struct-set": {
    spec: {
      ...immutable,
      key: "{ x: int16; y: number | null }",
      value: "int64",
      collection: "set",
    },
    pairs: range(200, (i) => [
      i < 100 ? { x: 0, y: null } : { x: i % 20, y: i / 3 },
      BigInt(i) << 40n,
    ]),
  },
  "enum-sorted": {
    spec: {
      ...immutable,
      key: '"red" | "green" | "blue"',
      value: "[Date, boolean]",
      collection: "sorted-set",
      ordering: "sorted",
    },
    pairs: range(12, (i) => [["red", "green", "blue"][i >> 2], [new Date(i * 1e11), i % 2 === 0]]),
  },
  "text-list": {
    spec: { ...immutable, key: "string", value: "{ doc: int32; title?: string }" },
    pairs: range(60, (i) => [
      ["", "__proto__", "é", "\ud800", "a\udc00😀", "long ".repeat(9)][i % 20] ?? `word ${i % 20}`,
      i % 3 === 0 ? { doc: i } : { doc: i, title: "ÿ".repeat(i % 15) },
    ]),
  },
  // The keys have 16 and 17 values, on either side of the most that a set scans.
  "text-set": {
    spec: { ...immutable, key: "[caseless, uint8]", value: "bytes", collection: "linked-set" },
    pairs: range(33, (i) => [[i < 16 ? "Accept" : "ETag", 1], Uint8Array.from(range(i, (n) => n))]),
  },
  // Likewise with 64 and 65.
  "integer-set": {
    spec: { ...immutable, key: "bytes", value: "int32", collection: "set" },
    pairs: range(129, (i) => [Uint8Array.of(i < 64 ? 0 : 255), i * i]),
  },
  "boxed-list": {
    spec: {
      ...immutable,
      key: "string | undefined",
      value: "{ data: bytes; size: bigint; at: number[] }",
    },
    pairs: range(4, (i) => [
      [undefined, "", "__proto__", "é"][i],
      { data: Uint8Array.of(i, 255), size: 10n ** BigInt(10 * i), at: [NaN, -Infinity, i] },
    ]),
  },
};
