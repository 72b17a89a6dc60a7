// What each view of a multimap shows of its pairs.

import type { Argument, Item } from "../../script/item.js";
import { REMOVES_ONLY, type Backing, type Cell } from "../../views/model/backing.js";
import type { Group, Pair, Pairs } from "./pairs.js";

interface PairCell extends Cell {
  readonly pair: Pair;
}

const pairOf = (cell: Cell): Pair => (cell as PairCell).pair;
const sourceOf = (pair: Pair): Pair => (pair.origin ? sourceOf(pair.origin) : pair);

/** A cell for each pair that `select` gives. Unless `writes` say otherwise, it removes but does not add. */
export function pairBacking(
  pairs: Pairs,
  select: () => readonly Pair[],
  show: (pair: Pair) => unknown,
  { admit, add, admitReplacement, set }: Writes = REMOVES_ONLY,
): Backing {
  return {
    cells: () =>
      select().map((pair): PairCell => ({ element: show(pair), source: sourceOf(pair), pair })),
    version: () => pairs.version(),
    watched: () => pairs.hidden?.() ?? select(),
    filters: pairs.hidden !== undefined,
    open: () => pairs.open(),
    drop: (cells) => pairs.drop(cells.map(pairOf)),
    admit,
    add,
    admitReplacement,
    set,
  };
}

type Writes = Pick<Backing, keyof typeof REMOVES_ONLY>;

const valueOf = (pair: Pair): Item => pair.value;

function writesTo(pairs: Pairs, key: () => Argument): Writes {
  const admit = (value: unknown): void => pairs.admit(key(), value as Argument);
  return {
    admit,
    add: (value, before) => pairs.add(key() as Item, value as Item, before && pairOf(before)),
    admitReplacement: admit,
    set: (cell, value) => pairs.set(pairOf(cell), value as Item),
  };
}

export function valuesOfKey(pairs: Pairs, key: Argument): Backing {
  const writes = pairs.adds ? writesTo(pairs, () => key) : REMOVES_ONLY;
  return pairBacking(pairs, () => pairs.of(key), valueOf, writes);
}

export function allValues(pairs: Pairs): Backing {
  const { admitReplacement, set } = writesTo(pairs, () => pairs.all()[0]?.key as Item);
  const writes = pairs.form.listed ? { ...REMOVES_ONLY, admitReplacement, set } : REMOVES_ONLY;
  return pairBacking(pairs, () => pairs.all(), valueOf, writes);
}

export function distinctKeys(pairs: Pairs): Backing {
  return {
    cells: () => pairs.groups().map((group) => ({ element: group.key, source: group })),
    version: () => pairs.version(),
    watched: () => pairs.hidden?.() ?? (pairs.linked ? pairs.all() : pairs.groups()),
    filters: pairs.hidden !== undefined,
    open: () => pairs.open(),
    drop: (cells) => pairs.drop(cells.flatMap((cell) => pairs.of((cell.source as Group).key))),
    ...REMOVES_ONLY,
  };
}
