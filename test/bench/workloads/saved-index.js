// An index of a real text, saved once. `build` opens it from what a file gave, and `hit` asks it.
import { seeded } from "../data/random.js";
import { flat, readWords } from "../data/text.js";
import { summing } from "./summing.js";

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
    builds: true,
    run: (subject, _, saved) => subject.open(saved),
    // An index that is read in place holds on to the file's bytes, so they count as its memory.
    weighed: (subject, _, saved) => subject.open(saved.slice(0)),
  },
  hit: {
    input: (data) => data.asked,
    steps: (data) => data.asked.length,
    run: summing("firstPlace"),
  },
};

export default { draw, operations };
