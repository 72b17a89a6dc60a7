// A hand-written V[][], for keys that fill a range whose bounds are known ahead.
import { iteratedSumOf, removeAt, sumOf, sumOfPairs, totalLength } from "./arrays.js";

const NONE = [];

export default function arrayOfArrays({
  weighKey,
  weighValue,
  range: { length, indexOf, keyAt },
  start,
}) {
  function scan(lists) {
    let sum = 0;
    for (let i = 0; i < lists.length; i++) {
      if (lists[i] !== NONE) sum = (sum + sumOfPairs(weighKey(keyAt(i)), lists[i], weighValue)) | 0;
    }
    return sum;
  }

  return {
    create: () => new Array(length).fill(NONE),
    size: totalLength,
    put(lists, key, value) {
      const index = indexOf(key);
      if (lists[index] === NONE) lists[index] = start(value);
      else lists[index].push(value);
      return true;
    },
    count: (lists, key) => lists[indexOf(key)].length,
    has: (lists, key, value) => lists[indexOf(key)].indexOf(value) >= 0,
    remove(lists, key, value) {
      const index = indexOf(key);
      const at = lists[index].indexOf(value);
      if (at < 0) return false;
      if (lists[index].length === 1) lists[index] = NONE;
      else removeAt(lists[index], at);
      return true;
    },
    removeAll(lists, key) {
      const index = indexOf(key);
      const removed = lists[index].length;
      lists[index] = NONE;
      return removed;
    },
    visit: (lists, key) => sumOf(lists[indexOf(key)], weighValue),
    get: (lists, key) => iteratedSumOf(lists[indexOf(key)], weighValue),
    forEach: scan,
    pairs: scan,
  };
}
