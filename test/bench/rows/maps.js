// Maps beside `Map`, and bounded maps and caches beside the LRU libraries.
import { joinedPoints, packedPoints } from "./peers.js";
import { INTEGERS, POINT, row } from "./row.js";

const CAPACITY = 100_000;
const AN_HOUR = 3_600_000;

const POINTS = { key: POINT, value: "int32" };

/** With `keys`, a peer from peers.js, it encodes its keys as that does. */
const peer = (library, limits, keys) => ({
  name: keys ? `${library}, ${keys.name}` : library,
  file: "map-like",
  options: { library, limits, ...keys?.options },
});

const lruPeers = (keys) =>
  ["lru-cache", "mnemonist/lru-map", "mnemonist/lru-cache"].map((library) =>
    peer(library, { max: CAPACITY }, keys),
  );

const plain = {
  workload: "map",
  ours: { file: "monomap-map" },
  scored: ["build", "hit", "miss", "churn"],
  unscored: ["forEach"],
  target: [2],
};
const bounded = { ...plain, scored: ["build", "hit", "miss", "fetch"], unscored: [] };
const lru = { kind: "map", ordering: "access", maxSize: CAPACITY };
const cached = (options) => ({ file: "monomap-map", options: { cache: options } });

export default [
  {
    ...plain,
    id: "maps/integers",
    title: "map, int32 → int32",
    spec: { kind: "map", ...INTEGERS },
    peers: [peer("Map")],
  },
  {
    ...plain,
    id: "maps/points",
    title: "map, { x, y } → int32",
    spec: { kind: "map", ...POINTS },
    shape: { keys: "grid" },
    peers: [peer("Map", {}, packedPoints), { ...peer("Map", {}, joinedPoints), outsider: true }],
  },
  {
    ...bounded,
    id: "maps/lru-integers",
    title: "LRU map of 100,000, int32 → int32",
    spec: { ...lru, ...INTEGERS },
    shape: { pairs: CAPACITY },
    peers: lruPeers(),
  },
  {
    ...bounded,
    id: "maps/lru-points",
    title: "LRU map of 100,000, { x, y } → int32",
    spec: { ...lru, ...POINTS },
    shape: { pairs: CAPACITY, keys: "grid" },
    peers: lruPeers(packedPoints),
  },
  {
    ...bounded,
    id: "maps/cache-integers",
    title: "cache of 100,000, int32 → int32",
    spec: { kind: "cache", ...INTEGERS },
    shape: { pairs: CAPACITY },
    ours: cached({ maxSize: CAPACITY }),
    peers: lruPeers(),
  },
  {
    ...bounded,
    id: "maps/cache-expiring",
    title: "cache of 100,000 with expiry, int32 → int32",
    spec: { kind: "cache", ...INTEGERS },
    shape: { pairs: CAPACITY },
    ours: cached({ maxSize: CAPACITY, expireAfterWrite: AN_HOUR }),
    peers: [peer("lru-cache", { max: CAPACITY, ttl: AN_HOUR })],
  },
  {
    ...bounded,
    id: "maps/cache-strings",
    title: "cache of 100,000, string → int32",
    spec: { kind: "cache", key: "string", value: "int32" },
    shape: { pairs: CAPACITY, keys: "string" },
    ours: cached({ maxSize: CAPACITY }),
    peers: lruPeers(),
    target: [1],
  },
].map(row);
