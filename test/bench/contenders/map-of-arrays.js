// A hand-written Map<K, V[]>. With `encode` and `decode`, a struct key is joined or packed first.
import { iteratedSumOf, removeAt, sumOf, sumOfPairs, totalLength } from "./arrays.js";

const same = (key) => key;

export default function mapOfArrays({
  weighKey,
  weighValue,
  start,
  encode = same,
  decode = same,
  trim,
}) {
  function put(map, key, value) {
    const code = encode(key);
    const values = map.get(code);
    if (values === undefined) map.set(code, start(value));
    else values.push(value);
    return true;
  }

  /** For data that will not change: drops the room that `push` leaves in each array. */
  function buildTrimmed(keys, values) {
    const map = new Map();
    for (let i = 0; i < keys.length; i++) put(map, keys[i], values[i]);
    map.forEach((list, code) => map.set(code, list.slice()));
    return map;
  }

  return {
    build: trim ? buildTrimmed : undefined,
    create: () => new Map(),
    size: (map) => totalLength(map.values()),
    put,
    count(map, key) {
      const values = map.get(encode(key));
      return values === undefined ? 0 : values.length;
    },
    has(map, key, value) {
      const values = map.get(encode(key));
      return values !== undefined && values.indexOf(value) >= 0;
    },
    remove(map, key, value) {
      const code = encode(key);
      const values = map.get(code);
      const index = values === undefined ? -1 : values.indexOf(value);
      if (index < 0) return false;
      if (values.length === 1) map.delete(code);
      else removeAt(values, index);
      return true;
    },
    removeAll(map, key) {
      const code = encode(key);
      const values = map.get(code);
      if (values === undefined) return 0;
      map.delete(code);
      return values.length;
    },
    visit: (map, key) => sumOf(map.get(encode(key)), weighValue),
    get: (map, key) => iteratedSumOf(map.get(encode(key)), weighValue),
    forEach(map) {
      let sum = 0;
      map.forEach((values, code) => {
        sum = (sum + sumOfPairs(weighKey(decode(code)), values, weighValue)) | 0;
      });
      return sum;
    },
    pairs(map) {
      let sum = 0;
      for (const [code, values] of map) {
        sum = (sum + sumOfPairs(weighKey(decode(code)), values, weighValue)) | 0;
      }
      return sum;
    },
  };
}
