// Larger sizes, and more classes, than the main table has time for.
import { mapsOfArrays } from "./peers.js";
import { INTEGERS, row } from "./row.js";

const SIZES = [
  ["100k", 100_000],
  ["1m", 1_000_000],
  ["10m", 10_000_000],
];

export const scaling = SIZES.map(([name, pairs], i) =>
  row({
    id: `scaling/${name}`,
    title: `int32 → int32 list, ${pairs.toLocaleString("en")} pairs`,
    spec: INTEGERS,
    shape: { pairs },
    peers: mapsOfArrays,
    unscored: [],
    grownFrom: i > 0 ? `scaling/${SIZES[i - 1][0]}` : undefined,
  }),
);

const companions = ["list", "set", "linked-set", "sorted-set"]
  .flatMap((collection) => [
    { collection, key: "int32", value: "int32", ordering: "sorted" },
    { collection, key: "uint32", value: "number", ordering: "none" },
    { collection, key: "number", value: "uint16", ordering: "insertion" },
    { collection, key: "K", value: "int32", ordering: "insertion" },
    { collection, key: "int16", value: "V", ordering: "entries" },
  ])
  .filter((spec) => spec.collection !== "sorted-set" || spec.ordering !== "entries");

const crowded = { spec: INTEGERS, companions, ours: { file: "monomap-crowded" } };

export const twenty = [
  {
    ...crowded,
    id: "twenty/map",
    title: "one of twenty classes in a process",
    peers: mapsOfArrays,
    first: [1.8, 2],
    target: [3, 2.5],
  },
  {
    ...crowded,
    id: "twenty/alone",
    title: "one of twenty, against the class alone",
    peers: [{ name: "the class alone", file: "monomap" }],
  },
].map(row);

export const huge = [
  { id: "huge/integers", title: "17 million integer keys", shape: { pairs: 17_000_000 } },
  {
    id: "huge/strings",
    title: "17 million string keys",
    spec: { key: "string", value: "int32" },
    shape: { pairs: 17_000_000, keys: "string" },
  },
  {
    id: "huge/pairs",
    title: "50 million pairs under 20 million keys",
    shape: { pairs: 50_000_000, valuesPerKey: 2.5 },
  },
].map((fields) =>
  row({
    spec: INTEGERS,
    workload: "streamed",
    scored: ["build", "has"],
    unscored: [],
    rounds: 1,
    timeLimit: 600,
    ...fields,
  }),
);
