// Seeded draws, so that every process of a row makes the same data for itself.

/** A one-to-one scramble of the 32-bit integers. */
export function scramble(n) {
  n = Math.imul(n ^ (n >>> 15), 0x2c1b3c6d);
  n = Math.imul(n ^ (n >>> 12), 0x297a2d39);
  return n ^ (n >>> 15);
}

/** Gives `below(limit)`, which draws an integer from 0 to `limit - 1`. */
export function seeded(seed) {
  let state = scramble(seed);
  return (limit) => {
    state = (state + 0x9e3779b9) | 0;
    return Math.floor(((scramble(state) >>> 0) / 2 ** 32) * limit);
  };
}

/** Gives a function that draws a number from 0 up to 1. */
export const fractions = (below) => () => below(2 ** 32) / 2 ** 32;

export const listOf = (length, at) => Array.from({ length }, (_, i) => at(i));

export function integers(length, at) {
  const result = new Int32Array(length);
  for (let i = 0; i < length; i++) result[i] = at(i);
  return result;
}

export function shuffle(items, below) {
  for (let i = items.length - 1; i > 0; i--) {
    const j = below(i + 1);
    const item = items[i];
    items[i] = items[j];
    items[j] = item;
  }
  return items;
}

export function permutation(length, below) {
  const ascending = integers(length, (i) => i);
  return shuffle(ascending, below);
}
