import { drawProbes } from "./probes.js";
import { integers, permutation, seeded, shuffle } from "./random.js";
import { column, keyTypes, valueTypes } from "./types.js";

/** The key of rank r owns a share of the pairs in proportion to 1/r, and at least one. */
function zipfOwners(pairs, keyCount) {
  const spare = pairs - keyCount;
  return integers(pairs, (i) =>
    i < keyCount ? i : Math.floor((keyCount + 1) ** ((i - keyCount) / spare)) - 1,
  );
}

const valueOrders = {
  random: permutation,
  ascending: (pairs) => integers(pairs, (i) => i),
  descending: (pairs) => integers(pairs, (i) => pairs - 1 - i),
};

/**
 * Draws the pairs of a row and its look-ups. Only the keys depend on `shape.keys`, so two shapes
 * that differ in nothing else have the same answers. Each column is behind a function, which a
 * workload calls before it starts the clock.
 */
export function drawPairs(shape) {
  const { pairs, probes, valuesPerKey = 4, keysPerValue = 1, valueOrder = "random" } = shape;
  const keyType = keyTypes[shape.keys ?? "int32"];
  const valueType = valueTypes[shape.values ?? "int32"];
  const keyCount = Math.max(1, Math.floor(pairs / valuesPerKey));
  const valueCount = Math.floor(pairs / keysPerValue);
  const below = seeded(1);

  const owners = shape.zipf ? zipfOwners(pairs, keyCount) : integers(pairs, (i) => i % keyCount);
  shuffle(owners, below);
  const ranks = valueOrders[valueOrder](pairs, seeded(2));
  const { hits, entries, present, visits } = drawProbes(owners, keyCount, probes, below);

  // Keys numbered from keyCount up are never stored, and nor are odd values.
  const makeKey = keyType.maker(2 * keyCount);
  const makeValue = valueType.maker(2 * valueCount);
  const keysAt = (length, at) => once(() => column(keyType, length, (i) => makeKey(at(i))));
  const valuesAt = (length, at) => once(() => column(valueType, length, at));
  const values = valuesAt(pairs, (i) => makeValue(2 * (ranks[i] % valueCount)));
  const absent = (i) => makeValue(2 * (ranks[entries[i]] % valueCount) + 1);
  const misses = integers(probes, () => keyCount + below(keyCount));

  return {
    shape,
    pairs,
    probes,
    keyCount,
    rawBytes: keyCount * keyType.bytes + pairs * valueType.bytes,
    range: keyType.range?.(2 * keyCount),
    weighKey: keyType.weigh,
    weighValue: valueType.weigh,
    keys: keysAt(pairs, (i) => owners[i]),
    values,
    distinctKeys: keysAt(keyCount, (i) => visits[i]),
    hitKeys: keysAt(probes, (i) => hits[i]),
    missKeys: keysAt(probes, (i) => misses[i]),
    entryKeys: keysAt(probes, (i) => owners[entries[i]]),
    entryValues: valuesAt(probes, (i) => values()[entries[i]]),
    halfAbsentValues: valuesAt(probes, (i) => (present[i] ? values()[entries[i]] : absent(i))),
  };
}

function once(make) {
  let made;
  return () => (made ??= make());
}
