// An index of a real text, saved once. `build` opens it from what a file gave, and `hit` asks it.
import { seeded } from "../data/random.js";
import { flat, readWords } from "../data/text.js";

function draw({ pairs, probes }) {
  const words = readWords(pairs);
  const vocabulary = [...new Set(words)];
  const below = seeded(1);
  return {
    pairs,
    keyCount: vocabulary.length,
    rawBytes: vocabulary.join("").length + 4 * pairs,
    words,
    asked: Array.from({ length: probes }, () => flat(vocabulary[below(vocabulary.length)])),
  };
}

const operations = {
  build: {
    input: (data, _, subject) => (data.saved ??= subject.save(data.words)),
    steps: (data) => data.pairs,
    builds: true,
    run: (subject, _, saved) => subject.open(saved),
    // An index that is read in place holds on to the file's bytes, so they count as its memory.
    weighed: (subject, _, saved) => subject.open(saved.slice(0)),
  },
  hit: {
    input: (data) => data.asked,
    steps: (data) => data.asked.length,
    run(subject, index, asked) {
      let sum = 0;
      for (let i = 0; i < asked.length; i++) sum += subject.firstPlace(index, asked[i]);
      return sum;
    },
  },
};

export default { draw, size: (subject, index) => subject.size(index), operations };
