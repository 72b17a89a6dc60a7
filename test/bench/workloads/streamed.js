// More keys than are worth holding in arrays: each is made when it is needed, on the clock.
// These rows may have no peer to agree with, so they check their own answers.
import { equal } from "node:assert/strict";
import { scramble } from "../data/random.js";
import { valueTypes } from "../data/types.js";

const keyMakers = { int32: scramble, string: (n) => (scramble(n) >>> 0).toString(36) };

/** With `turnovers`, every pair is replaced that many times by a pair with a fresh key. */
function draw({ pairs, probes, keys = "int32", valuesPerKey = 1, turnovers = 0 }) {
  const keyCount = Math.floor(pairs / valuesPerKey);
  const { weigh } = valueTypes.int32;
  return {
    pairs,
    probes,
    keyCount,
    replaced: turnovers * pairs,
    keyOf: keyMakers[keys],
    rawBytes: (keys === "string" ? 7 : 4) * keyCount + 4 * pairs,
    weighKey: weigh,
    weighValue: weigh,
  };
}

const operations = {
  build: {
    builds: true,
    steps: (data) => data.pairs + data.replaced,
    run(subject, _, { pairs, keyCount, replaced, keyOf }) {
      const multimap = subject.create();
      for (let i = 0; i < pairs; i++) subject.put(multimap, keyOf(i % keyCount), i);
      for (let i = 0; i < replaced; i++) {
        subject.put(multimap, keyOf(pairs + i), pairs + i);
        subject.remove(multimap, keyOf(i), i);
      }
      equal(subject.size(multimap), pairs, "pairs were lost or kept");
      return multimap;
    },
  },
  has: {
    steps: (data) => data.probes,
    run(subject, multimap, { pairs, probes, keyCount, replaced, keyOf }) {
      let found = 0;
      for (let i = 0; i < probes; i++) {
        const pair = (scramble(i) >>> 0) % pairs;
        if (subject.has(multimap, keyOf(replaced + (pair % keyCount)), replaced + pair)) found++;
      }
      equal(found, probes, "stored pairs were not found");
      return found;
    },
  },
};

export default { draw, operations };
