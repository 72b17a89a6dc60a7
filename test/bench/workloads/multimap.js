// The operations on one multimap. A process runs one contender on one row, so each call site here
// sees a single target.
import { drawPairs } from "../data/pairs.js";
import { drawText } from "../data/text.js";
import { summing } from "./summing.js";

const perProbe = (data) => data.probes;
const allPairs = (data) => ({ keys: data.keys(), values: data.values() });
const everyKey = (data) => data.distinctKeys();

function build(subject, _, { keys, values }) {
  if (subject.build) return subject.build(keys, values);
  const multimap = subject.create();
  for (let i = 0; i < keys.length; i++) subject.put(multimap, keys[i], values[i]);
  return multimap;
}

const count = summing("count");

const operations = {
  fromColumns: {
    builds: true,
    needs: "fromColumns",
    against: "build",
    input: allPairs,
    run: (subject, _, { keys, values }) => subject.fromColumns(keys, values),
  },
  build: { builds: true, input: allPairs, run: build },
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
  visit: { input: everyKey, run: summing("visit") },
  get: { input: everyKey, run: summing("get") },
  forEach: { run: (subject, multimap) => subject.forEach(multimap) },
  pairs: { run: (subject, multimap) => subject.pairs(multimap) },
  countBy: {
    steps: perProbe,
    input: (data) => data.halfAbsentValues(),
    run: summing("countByValue"),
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
    run: summing("removeByValue"),
  },
  removeAll: { destroys: true, input: everyKey, run: summing("removeAll") },
};

export default { draw: (shape) => (shape.text ? drawText(shape) : drawPairs(shape)), operations };
