// The model knows no tree and no endpoint. Of n sorted samples, cut 0 is below them all, cuts
// 2i + 1 and 2i + 2 are just below and above sample i, and cut 2n + 1 is above them all. Between
// each two cuts is one cell of an array.

import { refuse } from "../script/expectation.js";
import type { Item } from "../script/item.js";

/** A range, as two cuts. It is empty if they are the same. */
export type Span = readonly [from: number, to: number];

/** What the cells of one range share. All the ranges of a set share `MEMBER`. */
export interface Filling {
  readonly value?: Item;
}

export const MEMBER: Filling = {};

export type Cell = Filling | undefined;

export type Piece = readonly [span: Span, filling: Filling];

/** A collection or one of its views. */
export interface Line {
  cells(): readonly Cell[];
  /** Refuses, or gives the step that makes the change. */
  prepare(span: Span, cell: Cell): () => void;
}

export function emptyLine(samples: number): Line {
  const cells = Array.from<unknown, Cell>({ length: 2 * samples + 1 }, () => undefined);
  return {
    cells: () => cells,
    prepare:
      ([from, to], cell) =>
      () =>
        void cells.fill(cell, from, to),
  };
}

export function complementOf(line: Line): Line {
  const flipped = (cell: Cell): Cell => (cell === undefined ? MEMBER : undefined);
  return {
    cells: () => line.cells().map(flipped),
    prepare: (span, cell) => line.prepare(span, flipped(cell)),
  };
}

export function windowOf(line: Line, [start, end]: Span): Line {
  return {
    cells: () => line.cells().map((cell, at) => (at >= start && at < end ? cell : undefined)),
    prepare([from, to], cell) {
      if (cell !== undefined && (from < start || to > end)) refuse("RangeError");
      if (from > end || to < start) return () => undefined;
      return line.prepare([Math.max(from, start), Math.min(to, end)], cell);
    },
  };
}

export function piecesOf(line: Line): Piece[] {
  const cells = line.cells();
  const pieces: Piece[] = [];
  for (let from = 0, to = 1; from < cells.length; from = to++) {
    while (to < cells.length && cells[to] === cells[from]) to++;
    const cell = cells[from];
    if (cell !== undefined) pieces.push([[from, to], cell]);
  }
  return pieces;
}

export function pieceAround(line: Line, [from, to]: Span): Piece | undefined {
  return piecesOf(line).find(([[start, end]]) => start <= from && to <= end);
}

export function write(line: Line, span: Span, cell: Cell): void {
  line.prepare(span, cell)();
}

/** Writes to each span or to none, and tells whether that changed anything. */
export function changes(line: Line, spans: readonly Span[], cell: Cell): boolean {
  const before = [...line.cells()];
  for (const step of spans.map((span) => line.prepare(span, cell))) step();
  return line.cells().some((now, at) => now !== before[at]);
}

/** `span`, with each range that it touches and that has `value`. */
export function coalesced(line: Line, [from, to]: Span, value: Item): Span {
  const joined = piecesOf(line)
    .filter(
      ([[start, end], cell]) => start <= to && end >= from && cell.value?.index === value.index,
    )
    .flatMap(([span]) => span);
  return [Math.min(from, ...joined), Math.max(to, ...joined)];
}
