// How often each term of a real text occurs in each document.
import { drawText } from "../data/text.js";
import table from "./table.js";

/** The words in a document. */
const DOCUMENT = 500;

const documentAt = (position) => Math.floor(position / DOCUMENT);

const operations = {
  build: {
    builds: true,
    input: (data) => data.keys(),
    run(subject, _, terms) {
      const index = subject.create();
      for (let i = 0; i < terms.length; i++) subject.count(index, terms[i], documentAt(i));
      return index;
    },
  },
  hit: {
    ...table.operations.hit,
    input: (data) => ({ rows: data.entryKeys(), columns: data.entryValues().map(documentAt) }),
  },
  rows: { ...table.operations.rows, steps: (data) => data.keyCount },
};

export default { draw: drawText, operations };
