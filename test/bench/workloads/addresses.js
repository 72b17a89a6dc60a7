// Which country an IPv4 address belongs to. `[from, to)` is a block.
import { readBlocks } from "../data/addresses.js";
import { seeded } from "../data/random.js";

function draw({ pairs, probes }) {
  const below = seeded(1);
  const blocks = readBlocks(pairs).map(({ first, last, country }) => ({
    from: first,
    to: last + 1,
    country,
  }));
  const anyBlock = () => blocks[below(blocks.length)];
  const within = ({ from, to }) => from + below(to - from);
  return {
    pairs: blocks.length,
    keyCount: blocks.length,
    rawBytes: 10 * blocks.length,
    addresses: Uint32Array.from({ length: probes }, () => within(anyBlock())),
    changed: Array.from({ length: probes }, anyBlock),
    blocks,
  };
}

const operations = {
  build: {
    builds: true,
    run(subject, _, { blocks }) {
      const table = subject.create();
      for (const { from, to, country } of blocks) subject.put(table, from, to, country);
      return table;
    },
  },
  hit: {
    steps: (data) => data.addresses.length,
    run(subject, table, { addresses }) {
      let sum = 0;
      for (let i = 0; i < addresses.length; i++)
        sum += subject.get(table, addresses[i]).charCodeAt(1);
      return sum;
    },
  },
  churn: {
    steps: (data) => data.changed.length,
    run(subject, table, { changed }) {
      let removed = 0;
      for (const { from, to, country } of changed) {
        if (subject.remove(table, from, to)) removed++;
        subject.put(table, from, to, country);
      }
      return removed;
    },
  },
};

export default { draw, operations };
