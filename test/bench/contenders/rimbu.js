// @rimbu/multimap: persistent, so it is filled through its builder, and each change replaces it.
// It has only sets of values, which gives a list's answers where no pair is repeated.
import { HashMap, HashSet } from "@rimbu/hashed";
import { HashMultiMapHashValue } from "@rimbu/multimap";
import { iteratedSumOf } from "./arrays.js";

const identical = (a, b) => a === b;
const hasherOf = (hash) => ({ hash, isValid: () => true });

export default function rimbu({ weighKey, weighValue, hash = weighKey, equals = identical }) {
  const context = HashMultiMapHashValue.createContext({
    keyMapContext: HashMap.createContext({ hasher: hasherOf(hash), eq: equals }),
    keyMapValuesContext: HashSet.createContext({ hasher: hasherOf(weighValue), eq: identical }),
  });

  /** Returns by how many pairs the size changed. */
  function replace(holder, next) {
    const change = Math.abs(next.size - holder.current.size);
    holder.current = next;
    return change;
  }

  let total = 0;
  const addValue = (value) => void (total = (total + weighValue(value)) | 0);
  const addPair = (pair) => void (total = (total + weighKey(pair[0]) + weighValue(pair[1])) | 0);

  return {
    build(keys, values) {
      const builder = context.builder();
      for (let i = 0; i < keys.length; i++) builder.add(keys[i], values[i]);
      return { current: builder.build() };
    },
    size: ({ current }) => current.size,
    put: (holder, key, value) => replace(holder, holder.current.add(key, value)) > 0,
    count: ({ current }, key) => current.getValues(key).size,
    has: ({ current }, key, value) => current.hasEntry(key, value),
    remove: (holder, key, value) => replace(holder, holder.current.removeEntry(key, value)) > 0,
    removeAll: (holder, key) => replace(holder, holder.current.removeKey(key)),
    visit({ current }, key) {
      total = 0;
      current.getValues(key).forEach(addValue);
      return total;
    },
    get: ({ current }, key) => iteratedSumOf(current.getValues(key), weighValue),
    forEach({ current }) {
      total = 0;
      current.forEach(addPair);
      return total;
    },
    pairs({ current }) {
      total = 0;
      for (const pair of current) addPair(pair);
      return total;
    },
  };
}
