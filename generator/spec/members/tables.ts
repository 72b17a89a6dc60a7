// The members of a multiset, a bimap and a table.

import type { BimapSpec, MultisetSpec, TableSpec } from "../sibling-spec.js";
import type { Mutability } from "../spec.js";
import {
  bigO,
  FACTORY,
  keyTerms,
  mutabilityOf,
  sortedIn,
  SUPPORTED,
  type Need,
  type Row,
  type Rows,
  type Unlisted,
} from "./member.js";

const VIEW: Row = { ...SUPPORTED, needs: ["iteration", "removal", "views"], cost: "O(1)" };

interface Common {
  /** The cost of adding one item, and of a pass over them all. */
  readonly add: string;
  readonly whole: string;
  /** What a member needs in order to go through a view. */
  readonly viewing: readonly Need[];
}

/** What all three have, before and after their own members. */
function around(spec: { mutability: Mutability }, common: Common, own: Rows): Rows {
  const { add, whole, viewing } = common;
  const viewed: Row = { ...SUPPORTED, needs: ["iteration", ...viewing], cost: whole };
  const { mutable, immutable } = mutabilityOf(spec);
  const walk: Row = { needs: ["iteration"], cost: whole };
  return {
    from: { ...FACTORY, cost: `${add} each` },
    withCapacity: { ...FACTORY, ...mutable, cost: "O(capacity)" },
    empty: { ...FACTORY, ...immutable, cost: "O(1)" },
    builder: { ...FACTORY, ...immutable, cost: `${add} each` },
    fromJSON: { ...FACTORY, ...SUPPORTED, cost: `${add} each` },
    size: { cost: "O(1)" },
    isEmpty: { cost: "O(1)" },
    iterator: walk,
    forEach: walk,
    ...own,
    removeIf: { ...mutable, needs: ["removal", "iteration"], cost: whole },
    clear: { ...mutable, cost: whole },
    trimToSize: { ...mutable, cost: whole },
    clone: { cost: spec.mutability === "mutable" ? whole : "O(1)" },
    equals: viewed,
    hashCode: viewed,
    toString: viewed,
    toJSON: viewed,
  } as Rows;
}

export function multisetMembers(spec: Unlisted<MultisetSpec>): Rows {
  const { mutable } = mutabilityOf(spec);
  const terms = keyTerms(spec, "distinct");
  const [find, change] = [bigO(terms.find), bigO(terms.change)];
  const removes: Row = { ...mutable, needs: ["removal"], cost: change };
  const combines: Row = { cost: `${change} for each element of either` };
  const end: Row = { ...sortedIn(spec), cost: "O(log distinct)" };
  const common: Common = { add: change, whole: "O(distinct)", viewing: ["views", "tally"] };
  const view: Row = { ...VIEW, needs: ["iteration", "removal", ...common.viewing] };
  return around(spec, common, {
    size: { needs: ["tally"], cost: "O(1)" },
    iterator: { needs: ["iteration", "tally"], cost: "O(size)" },
    forEach: { needs: ["iteration"], cost: "O(size)" },
    fromCounts: { ...FACTORY, cost: `${change} each` },
    distinctCount: { cost: "O(1)" },
    has: { cost: find },
    count: { cost: find },
    mostCommon: { cost: "O(distinct × log n)" },
    forEachEntry: { needs: ["iteration"], cost: "O(distinct)" },
    toArray: { needs: ["tally"], cost: "O(size)" },
    firstEntry: end,
    lastEntry: end,
    containsOccurrences: { cost: `${change} for each element given` },
    union: combines,
    intersection: combines,
    sum: combines,
    difference: combines,
    add: { ...mutable, cost: change },
    addAll: { ...mutable, cost: `${change} each` },
    delete: removes,
    remove: removes,
    setCount: removes,
    elementSet: view,
    entrySet: view,
  });
}

export function bimapMembers(spec: Unlisted<BimapSpec>): Rows {
  // Giving a key another value removes the old one.
  const changes: Row = { ...mutabilityOf(spec).mutable, needs: ["removal"], cost: "O(1)" };
  const walk: Row = { needs: ["iteration"], cost: "O(entries)" };
  return around(
    spec,
    { add: "O(1)", whole: "O(entries)", viewing: ["views"] },
    {
      inverse: { needs: ["iteration", "removal"], cost: "O(1)" },
      keys: walk,
      entries: walk,
      get: { cost: "O(1)" },
      has: { cost: "O(1)" },
      containsValue: { cost: "O(1)" },
      put: changes,
      forcePut: changes,
      putAll: { ...changes, cost: "O(1) each" },
      merge: changes,
      delete: changes,
      keySet: VIEW,
      values: VIEW,
      entrySet: VIEW,
    },
  );
}

export function tableMembers(spec: Unlisted<TableSpec>): Rows {
  const { mutable } = mutabilityOf(spec);
  const isSorted = spec.ordering === "sorted";
  const change = isSorted ? "O(log cells)" : "O(1)";
  const visit: Row = { needs: ["iteration"], cost: "O(its cells)" };
  const cost = isSorted ? "O(its cells × log cells)" : "O(its cells)";
  const removesLine: Row = { ...mutable, needs: ["removal"], cost };
  const ofColumns: Row = { needs: ["columnIndex"], cost: "O(1)" };
  const common: Common = { add: change, whole: "O(cells)", viewing: ["views", "columnCells"] };
  const view: Row = { ...VIEW, needs: ["iteration", "removal", ...common.viewing] };
  return around(spec, common, {
    rowCount: { cost: "O(1)" },
    columnCount: ofColumns,
    countInRow: { cost: "O(1)" },
    countInColumn: ofColumns,
    get: { cost: change },
    contains: { cost: change },
    containsRow: { cost: "O(1)" },
    containsColumn: ofColumns,
    containsValue: { cost: "O(cells)" },
    forEachInRow: visit,
    forEachInColumn: { ...visit, needs: ["iteration", "columnCells"] },
    put: { ...mutable, cost: change },
    putAll: { ...mutable, cost: `${change} each` },
    merge: { ...mutable, cost: change },
    remove: { ...mutable, needs: ["removal"], cost: change },
    removeRow: removesLine,
    removeColumn: { ...removesLine, needs: ["removal", "columnCells"] },
    transpose: view,
    row: view,
    column: view,
    rowKeySet: view,
    columnKeySet: view,
    rowMap: view,
    columnMap: view,
    cellSet: view,
    values: view,
  });
}
