// What each view of a multimap shows of its pairs.

import type { Argument, Item } from "../../script/item.js";
import { REMOVES_ONLY, type Backing, type Cell } from "../../views/model/backing.js";
import type { Group, Pair, Pairs } from "./pairs.js";

interface PairCell extends Cell {
  readonly pair: Pair;
}

const pairOf = (cell: Cell): Pair => (cell as PairCell).pair;
const sourceOf = (pair: Pair): Pair => (pair.origin ? sourceOf(pair.origin) : pair);

/** A cell for each pair that `select` gives. It removes but does not add. */
export function pairBacking(
  pairs: Pairs,
  select: () => readonly Pair[],
  show: (pair: Pair) => unknown,
): Backing {
  return {
    ...REMOVES_ONLY,
    cells: () =>
      select().map((pair): PairCell => ({ element: show(pair), source: sourceOf(pair), pair })),
    version: () => pairs.version(),
    watched: () => pairs.hidden?.() ?? select(),
    filters: pairs.hidden !== undefined,
    open: () => pairs.open(),
    drop: (cells) => pairs.drop(cells.map(pairOf)),
  };
}

function replacing(pairs: Pairs, key: () => Argument): Pick<Backing, "admitReplacement" | "set"> {
  return {
    admitReplacement: (value) => pairs.admit(key(), value as Argument),
    set: (cell, value) => pairs.set(pairOf(cell), value as Item),
  };
}

export function valuesOfKey(pairs: Pairs, key: Argument): Backing {
  const backing = pairBacking(
    pairs,
    () => pairs.of(key),
    (pair) => pair.value,
  );
  if (!pairs.adds) return backing;
  return {
    ...backing,
    ...replacing(pairs, () => key),
    admit: (value) => pairs.admit(key, value as Argument),
    add: (value, before) => pairs.add(key as Item, value as Item, before && pairOf(before)),
  };
}

export function allValues(pairs: Pairs): Backing {
  const backing = pairBacking(
    pairs,
    () => pairs.all(),
    (pair) => pair.value,
  );
  if (!pairs.form.listed) return backing;
  return { ...backing, ...replacing(pairs, () => pairs.all()[0]?.key as Item) };
}

export function distinctKeys(pairs: Pairs): Backing {
  return {
    ...REMOVES_ONLY,
    cells: () => pairs.groups().map((group) => ({ element: group.key, source: group })),
    version: () => pairs.version(),
    watched: () => pairs.hidden?.() ?? (pairs.linked ? pairs.all() : pairs.groups()),
    filters: pairs.hidden !== undefined,
    open: () => pairs.open(),
    drop: (cells) => pairs.drop(cells.flatMap((cell) => pairs.of((cell.source as Group).key))),
  };
}
