// @teppeis/multimaps. Its only way to count or read a key's values is `get`, which copies them.
import { ArrayMultimap, SetMultimap } from "@teppeis/multimaps";
import { iteratedSumOf, sumOf } from "./arrays.js";
import { scans } from "./library.js";

export default function teppeis({ weighKey, weighValue, sets }) {
  const sum = sets ? iteratedSumOf : sumOf;
  return {
    ...scans({ weighKey, weighValue }),
    create: () => (sets ? new SetMultimap() : new ArrayMultimap()),
    size: (multimap) => multimap.size,
    put: (multimap, key, value) => multimap.put(key, value),
    count: sets
      ? (multimap, key) => (multimap.has(key) ? multimap.get(key).size : 0)
      : (multimap, key) => multimap.get(key).length,
    has: (multimap, key, value) => multimap.hasEntry(key, value),
    remove: (multimap, key, value) => multimap.deleteEntry(key, value),
    removeAll(multimap, key) {
      const size = multimap.size;
      return multimap.delete(key) ? size - multimap.size : 0;
    },
    visit: (multimap, key) => sum(multimap.get(key), weighValue),
    get: (multimap, key) => iteratedSumOf(multimap.get(key), weighValue),
  };
}
