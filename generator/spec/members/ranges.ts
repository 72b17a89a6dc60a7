// The members of a range set and a range map. In a cost, n is the number of ranges.

import type { RangeMapSpec } from "../sibling-spec.js";
import type { Mutability } from "../spec.js";
import type { TypeNode } from "../type-node.js";
import { partsOf } from "../types/inspect.js";
import { FACTORY, mutabilityOf, SUPPORTED, type Row, type Rows, type Unlisted } from "./member.js";

const SEARCH: Row = { cost: "O(log n)" };
const EACH = "O(log n) each";
const CHANGE = "O(log n + ranges lost)";
const COMBINATION: Row = { cost: "O(n), and O(log n) for each range given" };
const WALK: Row = { needs: ["iteration"], cost: "O(n)" };
const VIEW: Row = { ...SUPPORTED, needs: ["iteration", "views"], cost: "O(1)" };

/** What both have, before and after their own members. */
function around(spec: { mutability: Mutability }, own: Rows): Rows {
  const { mutable, immutable } = mutabilityOf(spec);
  return {
    Range: { static: true, cost: "O(1)" },
    from: { ...FACTORY, cost: EACH },
    empty: { ...FACTORY, ...immutable, cost: "O(1)" },
    builder: { ...FACTORY, ...immutable, cost: EACH },
    fromJSON: { ...FACTORY, ...SUPPORTED, cost: EACH },
    size: { cost: "O(1)" },
    isEmpty: { cost: "O(1)" },
    span: SEARCH,
    iterator: WALK,
    ...own,
    remove: { ...mutable, cost: CHANGE },
    removeIf: { ...mutable, needs: ["iteration"], cost: "O(n + ranges lost × log n)" },
    clear: { ...mutable, cost: "O(n)" },
    clone: { cost: spec.mutability === "mutable" ? "O(n)" : "O(1)" },
    equals: { ...VIEW, cost: "O(n log n)" },
    hashCode: { ...VIEW, cost: "O(n)" },
    toString: WALK,
    toJSON: { ...VIEW, cost: "O(n)" },
  } as Rows;
}

export function rangeSetMembers(spec: { mutability: Mutability }): Rows {
  const { mutable } = mutabilityOf(spec);
  return around(spec, {
    contains: SEARCH,
    rangeContaining: SEARCH,
    encloses: SEARCH,
    enclosesAll: { cost: EACH },
    intersects: SEARCH,
    union: COMBINATION,
    intersection: COMBINATION,
    difference: COMBINATION,
    add: { ...mutable, cost: CHANGE },
    addAll: { ...mutable, cost: EACH },
    removeAll: { ...mutable, cost: EACH },
    complement: VIEW,
    subRangeSet: VIEW,
    asRanges: VIEW,
  });
}

/** Whether a type holds nothing but data, which prints in the same way with no support code. */
function isData(type: TypeNode): boolean {
  const holdsObject = ["parameter", "identity", "custom", "by-fields"].includes(type.kind);
  return !holdsObject && partsOf(type).every(isData);
}

export function rangeMapMembers(spec: Unlisted<RangeMapSpec>): Rows {
  const { mutable } = mutabilityOf(spec);
  const rows = around(spec, {
    get: SEARCH,
    getEntry: SEARCH,
    put: { ...mutable, cost: CHANGE },
    putCoalescing: { ...mutable, cost: CHANGE },
    putAll: { ...mutable, cost: EACH },
    merge: { ...mutable, cost: "O(log n) for each range met" },
    subRangeMap: VIEW,
    asMapOfRanges: VIEW,
  });
  // `api: core` prints an object in a way of its own. A list of members must agree with `api: full`.
  if (spec.api === "core" || isData(spec.value)) return rows;
  return { ...rows, toString: { ...VIEW, cost: "O(n)" } };
}
