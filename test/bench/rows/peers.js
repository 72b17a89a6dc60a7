// A contender is a `name`, a `file` in ../contenders, the `options` that its function is given,
// and any changes to the row's `shape`. `--best` leaves out those marked `outsider`.
import { arrayStarts } from "../../../dist/bench/peers/given.js";
import { scramble } from "../data/random.js";

/** A peer that keeps arrays, in one form for each way to start one. */
export const inEachForm = (peer) =>
  Object.entries(arrayStarts).map(([form, start]) => ({
    ...peer,
    name: `${peer.name}, ${form}`,
    options: { ...peer.options, start },
  }));

export const mapsOfArrays = inEachForm({ name: "Map of arrays", file: "map-of-arrays" });
export const mapOfSets = { name: "Map of Sets", file: "map-of-sets" };

const libraries = (sets) => [
  { name: "mnemonist", file: "mnemonist", options: { sets }, outsider: true },
  { name: "@teppeis/multimaps", file: "teppeis", options: { sets }, outsider: true },
];

export const listPeers = [...mapsOfArrays, ...libraries(false)];
export const setPeers = [mapOfSets, ...libraries(true)];

/** For skewed data, where @teppeis/multimaps takes minutes: it copies a list to count it. */
export const nonCopyingListPeers = listPeers.filter((peer) => peer.file !== "teppeis");

export const rimbu = { name: "@rimbu/multimap", file: "rimbu", outsider: true };

const pack = (key) => (key.x << 16) | key.y;

function joined(encode, keyOf) {
  function decode(text) {
    const comma = text.lastIndexOf(",");
    return keyOf(text.slice(0, comma), Number(text.slice(comma + 1)));
  }
  return { name: "joined strings", file: "map-of-arrays", options: { encode, decode } };
}

const nested = (outerOf, innerOf, keyOf) => ({
  name: "nested Maps",
  file: "nested-maps",
  options: { outerOf, innerOf, keyOf },
});

export const joinedPoints = joined(
  (key) => `${key.x},${key.y}`,
  (x, y) => ({ x: Number(x), y }),
);

export const packedPoints = {
  name: "packed number",
  file: "map-of-arrays",
  options: { encode: pack, decode: (code) => ({ x: code >> 16, y: code & 0xffff }) },
};

export const pointPeers = [
  { name: "array of arrays", file: "array-of-arrays" },
  packedPoints,
  nested(
    (key) => key.x,
    (key) => key.y,
    (x, y) => ({ x, y }),
  ),
  { ...joinedPoints, outsider: true },
].flatMap(inEachForm);

export const rimbuPoints = {
  ...rimbu,
  options: { hash: (key) => scramble(pack(key)), equals: (a, b) => a.x === b.x && a.y === b.y },
};

const tenantKey = (tenant, id) => ({ tenant, id });

export const tenantPeers = [
  nested(
    (key) => key.tenant,
    (key) => key.id,
    tenantKey,
  ),
  { ...joined((key) => `${key.tenant},${key.id}`, tenantKey), outsider: true },
].flatMap(inEachForm);
