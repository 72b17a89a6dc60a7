// The operations on one map or cache.
import { drawPairs } from "../data/pairs.js";

const perProbe = (data) => data.probes;

function build(subject, _, { keys, values }) {
  const map = subject.create();
  for (let i = 0; i < keys.length; i++) subject.set(map, keys[i], values[i]);
  return map;
}

function get(subject, map, keys) {
  let sum = 0;
  for (let i = 0; i < keys.length; i++) {
    const value = subject.get(map, keys[i]);
    if (value !== undefined) sum = (sum + value + 1) | 0;
  }
  return sum;
}

/** Present and absent keys by turns. */
function mixedKeys(data) {
  const [hits, misses] = [data.hitKeys(), data.missKeys()];
  return hits.map((key, i) => (i % 2 === 0 ? key : misses[i]));
}

const operations = {
  build: {
    builds: true,
    input: (data) => ({ keys: data.keys(), values: data.values() }),
    run: build,
  },
  // It changes the order of an LRU, on which the answers of `fetch` depend.
  hit: { steps: perProbe, input: (data) => data.hitKeys(), run: get, destroys: true },
  miss: { steps: perProbe, input: (data) => data.missKeys(), run: get },
  forEach: { run: (subject, map) => subject.forEach(map) },
  churn: {
    steps: perProbe,
    input: (data) => data.entryKeys(),
    run(subject, map, keys) {
      let removed = 0;
      for (let i = 0; i < keys.length; i++) {
        if (subject.delete(map, keys[i])) removed++;
        subject.set(map, keys[i], i);
      }
      return removed;
    },
    destroys: true,
  },
  // What a cache is for: a key that is absent is set, and pushes another out.
  fetch: {
    steps: perProbe,
    input: mixedKeys,
    run(subject, map, keys) {
      let sum = 0;
      for (let i = 0; i < keys.length; i++) {
        const value = subject.get(map, keys[i]);
        if (value === undefined) subject.set(map, keys[i], i);
        else sum = (sum + value) | 0;
      }
      return sum;
    },
    destroys: true,
  },
};

export default {
  draw: (shape) => drawPairs({ ...shape, valuesPerKey: 1 }),
  size: (_, map) => map.size,
  operations,
};
