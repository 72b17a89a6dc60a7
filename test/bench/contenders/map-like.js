// `Map` and the LRU libraries, which have its members. `encode` makes a key that they can compare.
import { createRequire } from "node:module";

const require = createRequire(import.meta.url);

/** Each gives a function that makes an empty collection. */
const LIBRARIES = {
  Map: () => () => new Map(),
  "lru-cache"(options) {
    const { LRUCache } = require("lru-cache");
    return () => new LRUCache(options);
  },
  "mnemonist/lru-map"({ max }) {
    const LRUMap = require("mnemonist/lru-map");
    return () => new LRUMap(max);
  },
  "mnemonist/lru-cache"({ max }) {
    const LRUCache = require("mnemonist/lru-cache");
    return () => new LRUCache(max);
  },
};

const same = (key) => key;

export default function mapLike({ weighKey, library, limits, encode = same, decode = same }) {
  return {
    create: LIBRARIES[library](limits),
    set: (map, key, value) => map.set(encode(key), value),
    get: (map, key) => map.get(encode(key)),
    delete: (map, key) => map.delete(encode(key)),
    forEach(map) {
      let total = 0;
      map.forEach((value, key) => {
        total = (total + weighKey(decode(key)) + value) | 0;
      });
      return total;
    },
  };
}
