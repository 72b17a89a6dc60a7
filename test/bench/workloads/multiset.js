// The operations on one multiset.
import multimap from "./multimap.js";

const { hit, miss } = multimap.operations;

const operations = {
  build: {
    builds: true,
    input: (data) => data.keys(),
    run(subject, _, elements) {
      const multiset = subject.create();
      for (let i = 0; i < elements.length; i++) subject.add(multiset, elements[i]);
      return multiset;
    },
  },
  hit,
  miss,
  // Contenders break ties differently, so only the counts are compared.
  mostCommon: {
    steps: (data) => data.keyCount,
    run: (subject, multiset) =>
      subject.mostCommon(multiset, 10).reduce((sum, [, count]) => sum + count, 0),
  },
  churn: {
    steps: (data) => data.probes,
    input: (data) => data.entryKeys(),
    run(subject, multiset, elements) {
      for (let i = 0; i < elements.length; i++) {
        subject.removeOne(multiset, elements[i]);
        subject.add(multiset, elements[i]);
      }
      return subject.count(multiset, elements[0]);
    },
  },
};

export default { draw: multimap.draw, operations };
