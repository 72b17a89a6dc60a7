// The items that the workloads use.

import { samplesOf, type LoadUserModule } from "../contract/samples/index.js";
import type { TypeNode } from "../spec/type-node.js";

/** Distinct values of a type; fewer than `count` if it has no more. */
export type Samples = (type: TypeNode, count: number) => Promise<unknown[]>;

/** How many values from 0 up each integer type holds, as a power of two. */
const BITS: Readonly<Record<string, number>> = {
  int8: 7,
  uint8: 8,
  int16: 15,
  uint16: 16,
  int32: 31,
  uint32: 32,
};

/** The engine keeps an integer of this size unboxed. */
const PACKED_BITS = 30;
const MOST_AXES = 4;

export interface Grid {
  /** The fields' names. A tuple has none. */
  readonly names: readonly string[] | undefined;
  /** For each field, the bits that its samples keep within. Together they fit one small integer. */
  readonly bits: readonly number[];
}

/** A struct or tuple of a few integers. In real programs these are cells, and lie close together. */
export function gridOf(type: TypeNode): Grid | undefined {
  if (type.kind === "named") return gridOf(type.shape);
  const parts = type.kind === "struct" ? type.fields : type.kind === "tuple" ? type.items : [];
  const most = Math.floor(PACKED_BITS / parts.length);
  const bits = parts.map(
    (part) => (part.type.kind === "scalar" && Math.min(most, BITS[part.type.name] ?? 0)) || 0,
  );
  if (parts.length < 2 || parts.length > MOST_AXES || bits.includes(0)) return undefined;
  return { names: type.kind === "struct" ? type.fields.map(({ name }) => name) : undefined, bits };
}

function keyOf({ names }: Grid, cell: number[]): unknown {
  return names ? Object.fromEntries(names.map((name, i) => [name, cell[i]])) : cell;
}

function cellsOf(grid: Grid, count: number): unknown[] {
  const { bits } = grid;
  const sides: number[] = [];
  let cells = 1;
  for (const [i, each] of bits.entries()) {
    sides.push(Math.min(2 ** each, Math.ceil((count / cells) ** (1 / (bits.length - i)))));
    cells *= sides[i]!;
  }
  return Array.from({ length: Math.min(count, cells) }, (_, rest) => {
    const cell = sides.map((side) => {
      const position = rest % side;
      rest = Math.floor(rest / side);
      return position | 0;
    });
    return keyOf(grid, cell);
  });
}

/** The cells of a grid, scattered integers, and for any other type the samples of the contract suite. */
export function samplesWith(load: LoadUserModule): Samples {
  return async (type, count) => {
    // The suite's are made to be awkward: multiples of 65,536, of which there are too few.
    if (type.kind === "scalar" && (BITS[type.name] ?? 0) > PACKED_BITS)
      return Array.from({ length: count }, (_, i) => Math.imul(i, 0x9e3779b1) & 0x3fffffff);
    const grid = gridOf(type);
    return grid ? cellsOf(grid, count) : samplesOf(type, count, load);
  };
}

/** If the keys are cells, a box from each: three cells a side, but none past the last key. */
export function boxesOf(type: TypeNode, keys: readonly unknown[]): [unknown, unknown][] {
  const grid = gridOf(type);
  if (grid === undefined) return [];
  const cells = keys.map((key) =>
    grid.bits.map((_, at) => (key as Record<string, number>)[grid.names?.[at] ?? at]!),
  );
  const most = cells.reduce((a, b) => a.map((field, at) => Math.max(field, b[at]!)));
  return cells.map((cell) => {
    const high = cell.map((field, at) => Math.min(field + 2, most[at]!));
    return [keyOf(grid, cell), keyOf(grid, high)];
  });
}

/** Random items of a list. The seed is fixed, so that every contender draws the same. */
export function draw(items: readonly unknown[], length: number, seed: number): unknown[] {
  return Array.from({ length }, () => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return items[Math.floor((seed / 2 ** 32) * items.length)];
  });
}

/** Every other sample is held back, to be looked up in vain, unless the type has too few. */
export async function drawKeys(type: TypeNode, count: number, samples: Samples) {
  const pool = await samples(type, 2 * count);
  const spare = pool.length > count;
  const present = pool.filter((_key, i) => !spare || i % 2 === 0);
  const absent = pool.filter((_key, i) => spare && i % 2 === 1);
  return { pool, present, absent };
}

export async function drawValues(type: TypeNode, count: number, samples: Samples) {
  return draw(await samples(type, Math.min(count, 100_000)), count, 2);
}

/** The positions at which two lists have a pair of items for the first time. */
export function distinctPairs(lefts: readonly unknown[], rights: readonly unknown[]): number[] {
  const seen = new Map<unknown, Set<unknown>>();
  return [...lefts.keys()].filter((i) => {
    const partners = seen.get(lefts[i]) ?? new Set();
    seen.set(lefts[i], partners);
    return partners.size < partners.add(rights[i]).size;
  });
}
