import { median } from "../../../dist/bench/engine/figures.js";
import { integers, seeded } from "../data/random.js";

function readAll(table, positions) {
  let sum = 0;
  for (let i = 0; i < positions.length; i++) sum = (sum + table[positions[i]]) | 0;
  return sum;
}

/** What no collection can beat: the raw bytes a pair, and the ns to read an Int32Array by key. */
export function floorOf({ rawBytes, pairs, keyCount }, probes) {
  const below = seeded(5);
  const table = new Int32Array(keyCount).fill(1);
  const times = Array.from({ length: 9 }, () => {
    const positions = integers(probes, () => below(keyCount));
    const start = performance.now();
    const reads = readAll(table, positions);
    return ((performance.now() - start) * 1e6) / reads;
  });
  return { bytes: rawBytes / pairs, ns: median(times) };
}
