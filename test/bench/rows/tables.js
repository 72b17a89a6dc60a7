// Multisets, bimaps and tables, beside the `Map` code and the libraries that do the same.
import { packedPoints } from "./peers.js";
import { INTEGERS, POINT, row } from "./row.js";

/** The contenders of a kind share a file, and `library` picks one. */
const kindOf = (file, fields) => ({
  ...fields,
  workload: file,
  ours: { file, options: { library: "monomap" } },
  unscored: fields.unscored ?? [],
});

const peer = (file, library, keys) => ({
  name: keys ? `${library}, ${keys.name}` : library,
  file,
  options: { library, ...keys?.options },
});

const multiset = kindOf("multiset", {
  scored: ["build", "hit", "miss", "churn"],
  unscored: ["mostCommon"],
  peers: [peer("multiset", "Map"), peer("multiset", "mnemonist")],
});

const bimap = kindOf("bimap", {
  scored: ["build", "hit", "inverse", "miss", "churn"],
  peers: [peer("bimap", "two Maps"), peer("bimap", "mnemonist")],
});

const table = kindOf("table", {
  scored: ["build", "hit", "blank", "rows", "columns", "churn"],
  spec: { kind: "table", row: "int32", column: "int32", value: "int32" },
  peers: [peer("table", "nested Maps, both ways")],
  target: [2],
});

const postings = kindOf("table", {
  scored: ["build", "hit", "rows"],
  spec: { kind: "table", row: "string", column: "int32", value: "int32" },
  peers: [peer("table", "nested Maps")],
});

export default [
  {
    ...multiset,
    id: "tables/multiset-words",
    title: "multiset, counting the words of a real text",
    spec: { kind: "multiset", element: "string" },
    shape: { text: true },
  },
  {
    ...multiset,
    id: "tables/multiset-integers",
    title: "multiset of int32",
    spec: { kind: "multiset", element: "int32" },
    target: [2],
  },
  {
    ...bimap,
    id: "tables/bimap-integers",
    title: "bimap, int32 ↔ int32",
    spec: { kind: "bimap", ...INTEGERS },
    target: [2],
  },
  {
    ...bimap,
    id: "tables/bimap-strings",
    title: "bimap, string ↔ int32",
    spec: { kind: "bimap", key: "string", value: "int32" },
    shape: { keys: "string" },
  },
  {
    ...table,
    id: "tables/table-sparse",
    title: "table of int32, 8 cells a row and a column",
    shape: { valuesPerKey: 8, keysPerValue: 8 },
  },
  {
    ...table,
    id: "tables/table-wide",
    title: "table of int32, 100 cells a row and a column",
    shape: { valuesPerKey: 100, keysPerValue: 100 },
  },
  {
    ...table,
    id: "tables/table-points",
    title: "table with { x, y } rows, 4 cells a row",
    spec: { ...table.spec, row: POINT },
    shape: { keys: "grid", valuesPerKey: 4, keysPerValue: 100 },
    peers: [peer("table", "nested Maps, both ways", packedPoints)],
  },
  {
    ...postings,
    id: "tables/table-postings",
    title: "term → document → count, with four members",
    workload: "postings",
    spec: { ...postings.spec, members: ["merge", "get", "forEachInRow", "size"] },
    target: [1, 1],
  },
  {
    ...postings,
    id: "tables/table-postings-full",
    title: "term → document → count, with all members",
    workload: "postings",
  },
].map(row);
