// How often each term of a real text occurs in each document. harness/trial.js describes the
// fields of an operation.
import { drawText } from "../data/text.js";

/** The words in a document. */
const DOCUMENT = 500;

const documentAt = (position) => Math.floor(position / DOCUMENT);

const operations = {
  build: {
    builds: true,
    steps: (data) => data.pairs,
    input: (data) => data.keys(),
    run(subject, _, terms) {
      const index = subject.create();
      for (let i = 0; i < terms.length; i++) subject.count(index, terms[i], documentAt(i));
      return index;
    },
  },
  hit: {
    steps: (data) => data.probes,
    input: (data) => ({ terms: data.entryKeys(), documents: data.entryValues().map(documentAt) }),
    run(subject, index, { terms, documents }) {
      let sum = 0;
      for (let i = 0; i < terms.length; i++)
        sum = (sum + subject.get(index, terms[i], documents[i])) | 0;
      return sum;
    },
  },
  rows: {
    steps: (data) => data.keyCount,
    input: (data) => data.distinctKeys(),
    run(subject, index, terms) {
      let sum = 0;
      for (let i = 0; i < terms.length; i++) sum = (sum + subject.sumRow(index, terms[i])) | 0;
      return sum;
    },
  },
};

export default { draw: drawText, size: (subject, index) => subject.size(index), operations };
