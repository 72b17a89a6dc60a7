// The operations on one multimap. A process runs one contender on one row, so each call site here
// sees a single target. harness/trial.js describes the fields of an operation.
import { drawPairs } from "../data/pairs.js";
import { drawText } from "../data/text.js";

const perPair = (data) => data.pairs;
const perProbe = (data) => data.probes;
const allPairs = (data) => ({ keys: data.keys(), values: data.values() });
const everyKey = (data) => data.distinctKeys();

function build(subject, _, { keys, values }) {
  if (subject.build) return subject.build(keys, values);
  const multimap = subject.create();
  for (let i = 0; i < keys.length; i++) subject.put(multimap, keys[i], values[i]);
  return multimap;
}

function count(subject, multimap, keys) {
  let sum = 0;
  for (let i = 0; i < keys.length; i++) sum = (sum + subject.count(multimap, keys[i])) | 0;
  return sum;
}

const operations = {
  fromColumns: {
    builds: true,
    needs: "fromColumns",
    against: "build",
    steps: perPair,
    input: allPairs,
    run: (subject, _, { keys, values }) => subject.fromColumns(keys, values),
  },
  build: { builds: true, steps: perPair, input: allPairs, run: build },
  hit: { steps: perProbe, input: (data) => data.hitKeys(), run: count },
  miss: { steps: perProbe, input: (data) => data.missKeys(), run: count },
  has: {
    steps: perProbe,
    input: (data) => ({ keys: data.entryKeys(), values: data.halfAbsentValues() }),
    run(subject, multimap, { keys, values }) {
      let sum = 0;
      for (let i = 0; i < keys.length; i++) {
        if (subject.has(multimap, keys[i], values[i])) sum = (sum + i) | 0;
      }
      return sum;
    },
  },
  visit: {
    steps: perPair,
    input: everyKey,
    run(subject, multimap, keys) {
      let sum = 0;
      for (let i = 0; i < keys.length; i++) sum = (sum + subject.visit(multimap, keys[i])) | 0;
      return sum;
    },
  },
  get: {
    steps: perPair,
    input: everyKey,
    run(subject, multimap, keys) {
      let sum = 0;
      for (let i = 0; i < keys.length; i++) sum = (sum + subject.get(multimap, keys[i])) | 0;
      return sum;
    },
  },
  forEach: { steps: perPair, run: (subject, multimap) => subject.forEach(multimap) },
  pairs: { steps: perPair, run: (subject, multimap) => subject.pairs(multimap) },
  countBy: {
    steps: perProbe,
    input: (data) => data.halfAbsentValues(),
    run(subject, multimap, values) {
      let sum = 0;
      for (let i = 0; i < values.length; i++) sum += subject.countByValue(multimap, values[i]);
      return sum;
    },
  },
  churn: {
    steps: perProbe,
    input: (data) => ({ keys: data.entryKeys(), values: data.entryValues() }),
    run(subject, multimap, { keys, values }) {
      let changes = 0;
      for (let i = 0; i < keys.length; i++) {
        if (subject.remove(multimap, keys[i], values[i])) changes++;
        if (subject.put(multimap, keys[i], values[i])) changes++;
      }
      return changes;
    },
  },
  removeBy: {
    destroys: true,
    steps: perProbe,
    input: (data) => data.entryValues(),
    run(subject, multimap, values) {
      let sum = 0;
      for (let i = 0; i < values.length; i++) sum += subject.removeByValue(multimap, values[i]);
      return sum;
    },
  },
  removeAll: {
    destroys: true,
    steps: perPair,
    input: everyKey,
    run(subject, multimap, keys) {
      let sum = 0;
      for (let i = 0; i < keys.length; i++) sum += subject.removeAll(multimap, keys[i]);
      return sum;
    },
  },
};

export default {
  draw: (shape) => (shape.text ? drawText(shape) : drawPairs(shape)),
  size: (subject, multimap) => subject.size(multimap),
  operations,
};
