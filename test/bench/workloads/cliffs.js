// Orders of work that make some hash tables and arrays quadratic. Both sides of such a row are the
// generated class, so these call its members directly.
import multimap from "./multimap.js";

const operations = {
  build: multimap.operations.build,
  copy: {
    input: (data, source) =>
      data.shape.inOrder ? Int32Array.from(source.distinctKeys()) : data.distinctKeys(),
    run(subject, _, keys) {
      const copy = subject.create();
      for (let i = 0; i < keys.length; i++) copy.put(keys[i], i);
      return copy.keyCount;
    },
  },
  drainKeys: {
    destroys: true,
    input: (data) => (data.shape.inOrder ? undefined : data.distinctKeys()),
    run(_, source, shuffled) {
      let sum = 0;
      for (let i = 0; !source.isEmpty(); i++) {
        const key = shuffled ? shuffled[i] : source.distinctKeys().next().value;
        sum = (sum + source.removeAll(key)[0]) | 0;
      }
      return sum;
    },
  },
  drainValues: {
    destroys: true,
    input: (data) => data.distinctKeys(),
    run(_, source, keys) {
      let sum = 0;
      for (let i = 0; i < keys.length; i++) {
        for (let value; (value = source.firstValue(keys[i])) !== undefined;) {
          source.remove(keys[i], value);
          sum = (sum + value) | 0;
        }
      }
      return sum;
    },
  },
};

export default { ...multimap, operations };
