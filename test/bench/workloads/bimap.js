// The operations on one bimap.
import map from "./map.js";
import multimap from "./multimap.js";

const { build, hit, miss } = map.operations;

const operations = {
  build,
  hit: { ...hit, destroys: false },
  inverse: {
    steps: (data) => data.probes,
    input: (data) => data.entryValues(),
    run(subject, bimap, values) {
      const inverse = subject.inverse(bimap);
      let sum = 0;
      for (let i = 0; i < values.length; i++)
        sum = (sum + subject.weighKey(inverse.get(values[i]))) | 0;
      return sum;
    },
  },
  miss,
  churn: {
    ...multimap.operations.churn,
    run(subject, bimap, { keys, values }) {
      let removed = 0;
      for (let i = 0; i < keys.length; i++) {
        if (subject.delete(bimap, keys[i])) removed++;
        subject.set(bimap, keys[i], values[i]);
      }
      return removed;
    },
  },
};

export default { ...map, operations };
