import { createRequire } from "node:module";

const BloomFilter = createRequire(import.meta.url)("mnemonist/bloom-filter");

/** It takes only strings, so anything else goes through `encode`. */
export default function mnemonistBloom({ encode = (text) => text }) {
  return {
    create: (capacity, errorRate) => new BloomFilter({ capacity, errorRate }),
    put: (filter, element) => filter.add(encode(element)),
    has: (filter, element) => filter.test(encode(element)),
  };
}
