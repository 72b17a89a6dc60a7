import { integers, permutation } from "./random.js";

/**
 * Chooses what the look-ups ask for, given the number of the key that owns each pair.
 *
 * `hits` are drawn by pair, so a popular key is asked for more often. `entries` are drawn by key,
 * then among that key's pairs: drawn by pair, skewed data would time only the scan of its longest
 * list. `visits` has every key once, shuffled.
 */
export function drawProbes(owners, keyCount, probes, below) {
  const starts = new Int32Array(keyCount + 1);
  for (const key of owners) starts[key + 1]++;
  for (let key = 0; key < keyCount; key++) starts[key + 1] += starts[key];

  const next = starts.slice();
  const pairsByKey = new Int32Array(owners.length);
  for (let pair = 0; pair < owners.length; pair++) pairsByKey[next[owners[pair]]++] = pair;

  const pairOf = (key) => pairsByKey[starts[key] + below(starts[key + 1] - starts[key])];
  return {
    hits: integers(probes, () => owners[below(owners.length)]),
    entries: integers(probes, () => pairOf(below(keyCount))),
    present: permutation(probes, below).map((n) => n & 1),
    visits: permutation(keyCount, below),
  };
}
