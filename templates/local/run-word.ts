// The RUN word of a row: the count of its key's values, their capacity, and a stamp.

/** The count in the RUN word of a long run, and its capacity too. */
export const LONG = 0xff;

export function countIn(run: number): number {
  return run & 0xff;
}

export function capacityIn(run: number): number {
  return (run >> 8) & 0xff;
}

/** The cells that a short run takes in a pool, where a lone value stays in its key's row. */
export function pooledCells(run: number): number {
  return capacityIn(run) === 1 ? 0 : capacityIn(run);
}

export function isLong(run: number): boolean {
  return (run & 0xff) === LONG;
}

export function resized(run: number, capacity: number): number {
  return (run & ~0xff00) | (capacity << 8);
}

/** The run's stamp and 13 bits of its count, which together stay a small integer. 0 for no key. */
export function stampOf(run: number, count: number): number {
  return run === 0 ? 0 : (((run >>> 16) << 13) | (count & 0x1fff)) + 1;
}

export function stamped(run: number, version: number): number {
  return (run & 0xffff) | (version << 16);
}
