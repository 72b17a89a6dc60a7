// A library's sorted map from each key to a sorted array. With a few values a key, that is faster
// and smaller than a tree for each key.
import { iteratedSumOf, removeAt, sumOf, sumOfPairs } from "./arrays.js";

export const ascending = (a, b) => (a < b ? -1 : a > b ? 1 : 0);

function lowerBound(values, value) {
  let low = 0;
  for (let high = values.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (values[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

function indexOf(values, value) {
  if (values === undefined) return -1;
  const index = lowerBound(values, value);
  return index < values.length && values[index] === value ? index : -1;
}

export function sortedArrays({ weighKey, weighValue, start }, { create, find, add, drop, each }) {
  function total(tree, weighGroup) {
    let sum = 0;
    each(tree, (key, values) => {
      sum = (sum + weighGroup(key, values)) | 0;
    });
    return sum;
  }
  const weighPairs = (key, values) => sumOfPairs(weighKey(key), values, weighValue);

  return {
    create,
    size: (tree) => total(tree, (_, values) => values.length),
    put(tree, key, value) {
      const values = find(tree, key);
      if (values === undefined) {
        add(tree, key, start(value));
        return true;
      }
      const index = lowerBound(values, value);
      if (index < values.length && values[index] === value) return false;
      for (let i = values.push(value) - 1; i > index; i--) values[i] = values[i - 1];
      values[index] = value;
      return true;
    },
    count: (tree, key) => find(tree, key)?.length ?? 0,
    has: (tree, key, value) => indexOf(find(tree, key), value) >= 0,
    remove(tree, key, value) {
      const values = find(tree, key);
      const index = indexOf(values, value);
      if (index < 0) return false;
      if (values.length === 1) drop(tree, key);
      else removeAt(values, index);
      return true;
    },
    removeAll(tree, key) {
      const removed = find(tree, key)?.length ?? 0;
      drop(tree, key);
      return removed;
    },
    visit: (tree, key) => sumOf(find(tree, key), weighValue),
    get: (tree, key) => iteratedSumOf(find(tree, key), weighValue),
    forEach: (tree) => total(tree, weighPairs),
    pairs(tree) {
      let sum = 0;
      for (const [key, values] of tree) sum = (sum + weighPairs(key, values)) | 0;
      return sum;
    },
  };
}
