// A hand-written Map<K, Set<V>>.
import { iteratedSumOf } from "./arrays.js";

export default function mapOfSets({ weighKey, weighValue }) {
  const visit = (map, key) => iteratedSumOf(map.get(key), weighValue);
  const weighPairs = (key, set) =>
    (Math.imul(weighKey(key), set.size) + iteratedSumOf(set, weighValue)) | 0;

  return {
    create: () => new Map(),
    size: (map) => [...map.values()].reduce((sum, set) => sum + set.size, 0),
    put(map, key, value) {
      let set = map.get(key);
      if (set === undefined) map.set(key, (set = new Set()));
      const before = set.size;
      return set.add(value).size !== before;
    },
    count: (map, key) => map.get(key)?.size ?? 0,
    has: (map, key, value) => map.get(key)?.has(value) ?? false,
    remove(map, key, value) {
      const set = map.get(key);
      if (set === undefined || !set.delete(value)) return false;
      if (set.size === 0) map.delete(key);
      return true;
    },
    removeAll(map, key) {
      const removed = map.get(key)?.size ?? 0;
      map.delete(key);
      return removed;
    },
    visit,
    get: visit,
    forEach(map) {
      let sum = 0;
      map.forEach((set, key) => {
        sum = (sum + weighPairs(key, set)) | 0;
      });
      return sum;
    },
    pairs(map) {
      let sum = 0;
      for (const [key, set] of map) sum = (sum + weighPairs(key, set)) | 0;
      return sum;
    },
  };
}
