// From the times of a race to its ratios, and to a table of them.

export function median(numbers: readonly number[] = []): number {
  const sorted = numbers.toSorted((a, b) => a - b);
  return ((sorted[(sorted.length - 1) >> 1] ?? NaN) + (sorted[sorted.length >> 1] ?? NaN)) / 2;
}

export interface Ratio {
  readonly ours: number;
  /** The peer with the lowest figure. With no peers, these three are missing. */
  readonly peer?: string;
  readonly theirs?: number;
  /** Above 1, ours is the better. */
  readonly ratio?: number;
}

/** The first contender's figure, against the best of the others'. */
export function againstBest<Contender extends { readonly name: string }>(
  contenders: readonly Contender[],
  figureOf: (contender: Contender) => number,
): Ratio {
  const [first, ...peers] = contenders.map((each) => ({ ...each, figure: figureOf(each) }));
  const ours = first?.figure ?? NaN;
  const [best] = peers.sort((a, b) => a.figure - b.figure);
  return best
    ? { ours, peer: best.name, theirs: best.figure, ratio: best.figure / ours }
    : { ours };
}

/** The lines of a table, with text to the left of its column and figures to the right. */
export function align(table: readonly string[][], isText: (column: number) => boolean): string[] {
  const width = (column: number) => Math.max(...table.map((cells) => cells[column]?.length ?? 0));
  const pad = (cell: string, i: number) =>
    isText(i) ? cell.padEnd(width(i)) : cell.padStart(width(i));
  return table.map((cells) => cells.map(pad).join("  ").trimEnd());
}
