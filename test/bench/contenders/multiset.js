// Each library's multiset. A process measures only one of them.
import { createRequire } from "node:module";

const LIBRARIES = {
  async monomap({ loadClass }) {
    const Multiset = await loadClass(0);
    return {
      create: () => new Multiset(),
      size: (multiset) => multiset.distinctCount,
      add: (multiset, element) => multiset.add(element),
      count: (multiset, element) => multiset.count(element),
      removeOne: (multiset, element) => multiset.delete(element),
      mostCommon: (multiset, n) => multiset.mostCommon(n),
    };
  },
  Map: () => ({
    create: () => new Map(),
    size: (counts) => counts.size,
    add: (counts, element) => counts.set(element, (counts.get(element) ?? 0) + 1),
    count: (counts, element) => counts.get(element) ?? 0,
    removeOne(counts, element) {
      const count = counts.get(element);
      if (count > 1) counts.set(element, count - 1);
      else counts.delete(element);
    },
    mostCommon: (counts, n) => [...counts].sort((a, b) => b[1] - a[1]).slice(0, n),
  }),
  mnemonist() {
    const MultiSet = createRequire(import.meta.url)("mnemonist/multi-set");
    return {
      create: () => new MultiSet(),
      size: (multiset) => multiset.dimension,
      add: (multiset, element) => multiset.add(element),
      count: (multiset, element) => multiset.multiplicity(element),
      removeOne: (multiset, element) => multiset.remove(element),
      mostCommon: (multiset, n) => multiset.top(n),
    };
  },
};

export default (context) => LIBRARIES[context.library](context);
