// Holes.

/** A stretch of more holes than this is remembered. */
export const MOST_WALKED = 32;

/** The next place after a hole that is not known to be a hole too. */
export function hop(skips: Int32Array, hole: number): number {
  return skips.length === 0 ? hole + 1 : Math.max(hole + 1, skips[hole]!);
}

export function shortenHops(skips: Int32Array, from: number, end: number): void {
  while (from < end) {
    const next = hop(skips, from);
    skips[from] = end;
    from = next;
  }
}
