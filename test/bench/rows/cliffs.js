// Inputs that could make a layout slow, each against the same class on random keys.
import { INTEGERS, POINT, row, TENANT } from "./row.js";

const COLLECTIONS = ["list", "set", "linked-set", "sorted-set"];
const WITHIN = 1 / 3;

/** `awkward` and `ordinary` are the two sides' changes to the shape. */
function cliff({ id, awkward, ordinary, baseline = "random keys", ...fields }) {
  return row({
    id: `cliffs/${id}`,
    spec: INTEGERS,
    ours: { shape: awkward },
    peers: [{ name: baseline, file: "monomap", shape: ordinary }],
    unscored: [],
    worst: true,
    least: WITHIN,
    target: [WITHIN],
    timeLimit: 60,
    ...fields,
  });
}

const oneKey = (collection, valueOrder) => ({
  spec: { ...INTEGERS, collection },
  awkward: { valuesPerKey: Infinity, valueOrder },
});

export default [
  { id: "sequential", title: "sequential keys", awkward: { keys: "sequential" } },
  {
    id: "multiples",
    title: "multiples of 65,536",
    // An int32 has 65,536 of them: half are stored, and half are the misses.
    shape: { pairs: 4 * 32_768 },
    awkward: { keys: "multiples" },
  },
  {
    id: "multiples-in-table",
    title: "the same, with a few members",
    spec: {
      ...INTEGERS,
      members: ["put", "count", "containsEntry", "forEachValue", "remove", "size"],
    },
    shape: { pairs: 4 * 32_768 },
    awkward: { keys: "multiples" },
  },
  {
    id: "grid",
    title: "keys on a grid",
    spec: { key: POINT, value: "int32" },
    awkward: { keys: "grid" },
    ordinary: { keys: "scattered" },
  },
  {
    id: "colliding-strings",
    title: "{ tenant, id } with strings of Aa and BB",
    spec: { key: TENANT, value: "int32" },
    shape: { pairs: 4 * 65_536 },
    awkward: { keys: "collidingBlocks" },
    ordinary: { keys: "randomBlocks" },
  },
  {
    id: "fresh-strings",
    title: "{ tenant, id } with strings that never repeat",
    spec: { key: TENANT, value: "int32" },
    awkward: { keys: "loneTenant" },
    ordinary: { keys: "tenant" },
    baseline: "200 strings",
  },
  {
    id: "copy",
    title: "copying 2 million keys in iteration order",
    spec: { ...INTEGERS, ordering: "none" },
    workload: "cliffs",
    shape: { pairs: 2_000_000, valuesPerKey: 1 },
    awkward: { inOrder: true },
    scored: ["copy"],
  },
  ...COLLECTIONS.flatMap((collection) =>
    ["ascending", "descending", "random"].map((order) => ({
      ...oneKey(collection, order),
      id: `one-key-${collection}-${order}`,
      title: `a million values in one ${collection}, ${order}`,
      // A list has to scan for a given value.
      scored: collection === "list" ? ["build", "visit"] : ["build", "has", "visit", "churn"],
    })),
  ),
  ...COLLECTIONS.map((collection) => ({
    ...oneKey(collection, "random"),
    id: `drain-${collection}`,
    title: `draining one ${collection} from the front`,
    workload: "cliffs",
    scored: ["drainValues"],
  })),
  ...["insertion", "entries", "sorted"].map((ordering) => ({
    id: `drain-keys-${ordering}`,
    title: `draining keys from the front, ${ordering} order`,
    spec: { ...INTEGERS, ordering },
    workload: "cliffs",
    shape: { valuesPerKey: 1 },
    awkward: { inOrder: true },
    scored: ["drainKeys"],
  })),
  {
    id: "endless-churn",
    title: "50 million fresh keys put and removed",
    workload: "streamed",
    shape: { pairs: 200_000 },
    awkward: { turnovers: 250 },
    ordinary: { turnovers: 5 },
    baseline: "1 million fresh keys",
    scored: ["build", "has"],
    target: [WITHIN, 0.9],
    rounds: 1,
  },
].map(cliff);
