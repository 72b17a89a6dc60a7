// A Bloom filter that is filled to the number of elements that it was made for.
import { readFileSync } from "node:fs";
import wordsFile from "word-list";

const SOURCES = {
  /** Every other word of an English word list. The rest are absent. */
  words(count) {
    const words = readFileSync(wordsFile, "utf8").split("\n", 2 * count);
    return [0, 1].map((half) => words.filter((_, i) => i % 2 === half));
  },
  /** The cells of a chessboard: those of one colour are present. */
  points: (count) =>
    [0, 1].map((half) =>
      Array.from({ length: count }, (_, i) => ({
        x: 2 * (i % 1000) + ((half + Math.floor(i / 1000)) % 2),
        y: Math.floor(i / 1000),
      })),
    ),
};

function draw({ pairs, source, rate }) {
  const [present, absent] = SOURCES[source](pairs);
  const rawBytes = (present.length * -Math.log2(rate)) / 8;
  return {
    pairs: present.length,
    keyCount: Math.ceil(rawBytes / 4),
    rawBytes,
    present,
    absent,
    rate,
  };
}

function countFound(subject, filter, elements) {
  let found = 0;
  for (let i = 0; i < elements.length; i++) if (subject.has(filter, elements[i])) found++;
  return found;
}

const operations = {
  build: {
    builds: true,
    run(subject, _, { present, rate }) {
      const filter = subject.create(present.length, rate);
      for (let i = 0; i < present.length; i++) subject.put(filter, present[i]);
      return { filter, size: present.length };
    },
  },
  hit: { run: (subject, { filter }, { present }) => countFound(subject, filter, present) },
  // Each filter errs on different elements, so the contenders only agree that most are refused.
  absent: {
    run: (subject, { filter }, { absent }) =>
      Number(countFound(subject, filter, absent) < absent.length / 2),
  },
};

function note(subject, { filter }, { absent, rate }) {
  const percent = (100 * countFound(subject, filter, absent)) / absent.length;
  return `${percent.toFixed(2)}% false positives for ${100 * rate}% asked`;
}

export default { draw, size: (_, { size }) => size, operations, note };
