import { row } from "./row.js";

export default [
  row({
    id: "storage/postings",
    title: "opening a saved index of 400,000 pairs",
    spec: { key: "string", value: "int32", mutability: "immutable" },
    workload: "saved-index",
    shape: { pairs: 400_000 },
    ours: { file: "monomap-saved" },
    peers: [
      { name: "JSON of an object", file: "saved-json" },
      { name: "JSON of a Map's entries", file: "saved-json", options: { asMap: true } },
    ],
    scored: ["build"],
    unscored: ["hit"],
    target: [5],
  }),
];
