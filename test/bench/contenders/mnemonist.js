import { createRequire } from "node:module";
import { iteratedSumOf, sumOf } from "./arrays.js";
import { scans } from "./library.js";

const MultiMap = createRequire(import.meta.url)("mnemonist/multi-map");

export default function mnemonist({ weighKey, weighValue, sets }) {
  const sum = sets ? iteratedSumOf : sumOf;
  return {
    ...scans({ weighKey, weighValue }),
    create: () => new MultiMap(sets ? Set : Array),
    size: (multimap) => multimap.size,
    put(multimap, key, value) {
      const before = multimap.size;
      return multimap.set(key, value).size !== before;
    },
    count: (multimap, key) => multimap.multiplicity(key),
    has: sets
      ? (multimap, key, value) => multimap.get(key)?.has(value) ?? false
      : (multimap, key, value) => multimap.get(key)?.includes(value) ?? false,
    remove: (multimap, key, value) => multimap.remove(key, value),
    removeAll(multimap, key) {
      const before = multimap.size;
      multimap.delete(key);
      return before - multimap.size;
    },
    visit: (multimap, key) => sum(multimap.get(key), weighValue),
    get: (multimap, key) => iteratedSumOf(multimap.get(key), weighValue),
  };
}
