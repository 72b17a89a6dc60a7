// The members of a multiset, a bimap and a table.

import type { BimapSpec, MultisetSpec, TableSpec } from "../sibling-spec.js";
import type { Mutability } from "../spec.js";
import {
  bigO,
  FACTORY,
  keyTerms,
  mutabilityOf,
  SUPPORTED,
  type Row,
  type Rows,
  type Unlisted,
} from "./member.js";

const VIEW: Row = { ...SUPPORTED, needs: ["iteration", "removal"], cost: "O(1)" };

/** What all three have, before and after their own members. `whole` is the cost of a pass over it all. */
function around(spec: { mutability: Mutability }, add: string, whole: string, own: Rows): Rows {
  const { mutable, immutable } = mutabilityOf(spec);
  const walk: Row = { needs: ["iteration"], cost: whole };
  return {
    from: { ...FACTORY, cost: `${add} each` },
    empty: { ...FACTORY, ...immutable, cost: "O(1)" },
    builder: { ...FACTORY, ...immutable, cost: `${add} each` },
    fromJSON: { ...FACTORY, ...SUPPORTED, cost: `${add} each` },
    size: { cost: "O(1)" },
    isEmpty: { cost: "O(1)" },
    iterator: walk,
    forEach: walk,
    ...own,
    removeIf: { ...mutable, needs: ["removal", "iteration"], cost: whole },
    clear: { ...mutable, cost: "O(capacity)" },
    trimToSize: { ...mutable, cost: whole },
    clone: { cost: spec.mutability === "mutable" ? whole : "O(1)" },
    equals: { ...SUPPORTED, ...walk },
    hashCode: { ...SUPPORTED, ...walk },
    toString: { ...SUPPORTED, ...walk },
    toJSON: { ...SUPPORTED, ...walk },
  } as Rows;
}

export function multisetMembers(spec: Unlisted<MultisetSpec>): Rows {
  const { mutable } = mutabilityOf(spec);
  const terms = keyTerms(spec, "distinct");
  const [find, change] = [bigO(terms.find), bigO(terms.change)];
  const removes: Row = { ...mutable, needs: ["removal"], cost: change };
  return around(spec, change, "O(distinct)", {
    iterator: { needs: ["iteration"], cost: "O(size)" },
    forEach: { needs: ["iteration"], cost: "O(size)" },
    fromCounts: { ...FACTORY, cost: `${change} each` },
    distinctCount: { cost: "O(1)" },
    has: { cost: find },
    count: { cost: find },
    mostCommon: { cost: "O(distinct × log distinct)" },
    forEachEntry: { needs: ["iteration"], cost: "O(distinct)" },
    toArray: { cost: "O(size)" },
    add: { ...mutable, cost: change },
    addAll: { ...mutable, cost: `${change} each` },
    delete: removes,
    remove: removes,
    setCount: removes,
    elementSet: VIEW,
    entrySet: VIEW,
  });
}

export function bimapMembers(spec: Unlisted<BimapSpec>): Rows {
  // Giving a key another value removes the old one.
  const changes: Row = { ...mutabilityOf(spec).mutable, needs: ["removal"], cost: "O(1)" };
  return around(spec, "O(1)", "O(entries)", {
    inverse: { cost: "O(1)" },
    get: { cost: "O(1)" },
    has: { cost: "O(1)" },
    containsValue: { cost: "O(1)" },
    put: changes,
    forcePut: changes,
    putAll: { ...changes, cost: "O(1) each" },
    delete: changes,
    keySet: VIEW,
    values: VIEW,
    entrySet: VIEW,
  });
}

export function tableMembers(spec: Unlisted<TableSpec>): Rows {
  const { mutable } = mutabilityOf(spec);
  const isSorted = spec.ordering === "sorted";
  const change = isSorted ? "O(log cells)" : "O(1)";
  const visit: Row = { needs: ["iteration"], cost: "O(its cells)" };
  const cost = isSorted ? "O(its cells × log cells)" : "O(its cells)";
  const removesLine: Row = { ...mutable, needs: ["removal"], cost };
  return around(spec, change, "O(cells)", {
    rowCount: { cost: "O(1)" },
    columnCount: { cost: "O(1)" },
    get: { cost: "O(1)" },
    contains: { cost: "O(1)" },
    containsRow: { cost: "O(1)" },
    containsColumn: { cost: "O(1)" },
    containsValue: { cost: "O(cells)" },
    forEachInRow: visit,
    forEachInColumn: visit,
    put: { ...mutable, cost: change },
    putAll: { ...mutable, cost: `${change} each` },
    remove: { ...mutable, needs: ["removal"], cost: change },
    removeRow: removesLine,
    removeColumn: removesLine,
    row: VIEW,
    column: VIEW,
    rowKeySet: VIEW,
    columnKeySet: VIEW,
    rowMap: VIEW,
    columnMap: VIEW,
    cellSet: VIEW,
    values: VIEW,
  });
}
