// The runs of a pool.

/** The cells of a run with this many values: 1, 4, 8, 16 and so on. */
export function roomFor(count: number): number {
  return count <= 1 ? count : 1 << (32 - Math.clz32((count - 1) | 3));
}

/** The bits of SPARE that count cells. */
export const MOST_SPARE = 0xf_ffff;

/** One step of the stamp in SPARE. */
export const STAMP_STEP = 0x10_0000;

/** In place of a count of spare cells, it marks a long run. */
export const LONG = 0xff;
