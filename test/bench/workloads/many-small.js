// Many multimaps of a few pairs each, all alive at once.
import { integers, scramble, seeded, shuffle } from "../data/random.js";
import { valueTypes } from "../data/types.js";

function draw({ pairs, pairsEach, valuesPerKey = 4 }) {
  const below = seeded(1);
  const keyCount = pairs / valuesPerKey;
  const keys = integers(pairs, (i) => scramble(Math.floor(i / valuesPerKey)));
  for (let i = 0; i < pairs; i += pairsEach) shuffle(keys.subarray(i, i + pairsEach), below);
  const { weigh } = valueTypes.int32;
  const rawBytes = 4 * (keyCount + pairs);
  return { pairs, pairsEach, keyCount, rawBytes, keys, weighKey: weigh, weighValue: weigh };
}

const operations = {
  build: {
    builds: true,
    run(subject, _, { keys, pairsEach }) {
      const multimaps = [];
      for (let start = 0; start < keys.length; start += pairsEach) {
        const multimap = subject.create();
        for (let i = start; i < start + pairsEach; i++) subject.put(multimap, keys[i], i);
        multimaps.push(multimap);
      }
      return multimaps;
    },
  },
  hit: {
    run(subject, multimaps, { keys, pairsEach }) {
      let sum = 0;
      for (let m = 0, i = 0; m < multimaps.length; m++) {
        const multimap = multimaps[m];
        for (const end = i + pairsEach; i < end; i++) sum += subject.count(multimap, keys[i]);
      }
      return sum;
    },
  },
};

export default {
  draw,
  size: (subject, multimaps) => multimaps.reduce((sum, each) => sum + subject.size(each), 0),
  operations,
};
