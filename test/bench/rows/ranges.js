import { POINT, row } from "./row.js";

const addresses = (id, title, fields) =>
  row({
    id: `ranges/${id}`,
    title,
    spec: { kind: "range-map", key: "uint32", value: "string" },
    workload: "addresses",
    ours: { file: "monomap-ranges" },
    peers: [
      { name: "sorted array", file: "sorted-blocks" },
      { name: "three sorted arrays", file: "sorted-blocks", options: { inColumns: true } },
    ],
    unscored: [],
    ...fields,
  });

const bloom = (source, title, element, options) =>
  row({
    id: `bloom/${source}`,
    title,
    spec: { kind: "bloom-filter", element },
    workload: "bloom",
    shape: { source, rate: 0.01, pairs: 500_000 },
    ours: { file: "monomap-bloom" },
    peers: [{ name: "mnemonist", file: "mnemonist-bloom", options }],
    scored: ["build", "hit", "absent"],
    unscored: [],
  });

export default [
  addresses("countries", "range-map: IPv4 blocks to countries", { scored: ["build", "hit"] }),
  // With all the blocks, a round of changes takes the arrays minutes.
  addresses("changes", "range-map: changes among 5,000 blocks", {
    scored: ["churn"],
    shape: { pairs: 5000 },
  }),
  bloom("words", "bloom-filter of words", "string"),
  bloom("points", "bloom-filter of { x, y }", POINT, { encode: ({ x, y }) => `${x},${y}` }),
];
