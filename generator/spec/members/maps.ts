// The members of a map, a cache and a class map.

import type { MapSpec } from "../sibling-spec.js";
import {
  bigO,
  FACTORY,
  keyTerms,
  mutabilityOf,
  sortedIn,
  SUPPORTED,
  type Row,
  type Rows,
  type Unlisted,
} from "./member.js";

const WALK: Row = { needs: ["iteration"], cost: "O(keys)" };

export function mapMembers(spec: Unlisted<MapSpec>): Rows {
  const { mutable, immutable } = mutabilityOf(spec);
  const terms = keyTerms(spec, "keys");
  const [find, change] = [bigO(terms.find), bigO(terms.change)];
  const neighbour = { ...sortedIn(spec), cost: "O(log keys)" };
  return {
    from: { ...FACTORY, cost: `${change} each` },
    empty: { ...FACTORY, ...immutable, cost: "O(1)" },
    builder: { ...FACTORY, ...immutable, cost: `${change} each` },
    fromJSON: { ...FACTORY, ...SUPPORTED, cost: `${change} each` },
    size: { cost: "O(1)" },
    isEmpty: { cost: "O(1)" },
    has: { cost: find },
    get: { cost: find },
    peek: { cost: find },
    keys: WALK,
    values: WALK,
    entries: WALK,
    iterator: WALK,
    forEach: WALK,
    set: { ...mutable, cost: change },
    putAll: { ...mutable, cost: `${change} each` },
    merge: { ...mutable, cost: change },
    getOrInsert: { ...mutable, cost: change },
    getOrInsertComputed: { ...mutable, cost: change },
    delete: { ...mutable, needs: ["removal"], cost: change },
    clear: { ...mutable, cost: "O(keys)" },
    trimToSize: { ...mutable, cost: "O(capacity)" },
    clone: { cost: spec.mutability === "mutable" ? "O(capacity)" : "O(1)" },
    firstKey: neighbour,
    lastKey: neighbour,
    lowerKey: neighbour,
    floorKey: neighbour,
    ceilingKey: neighbour,
    higherKey: neighbour,
    entriesBetween: { ...sortedIn(spec), cost: "O(log keys) a step" },
    toString: { ...SUPPORTED, cost: "O(keys)" },
    toJSON: { ...SUPPORTED, cost: "O(keys)" },
  } as Rows;
}

export function cacheMembers(): Rows {
  return {
    size: { cost: "O(1)" },
    get: { needs: ["loading"], cost: "O(1)" },
    getAsync: { needs: ["loading"], cost: "O(1)" },
    getIfPresent: { cost: "O(1)" },
    peek: { cost: "O(1)" },
    has: { cost: "O(1)" },
    set: { cost: "O(1), or O(log keys) with `expireAfter`" },
    invalidate: { cost: "O(1)" },
    invalidateAll: { cost: "O(keys)" },
    cleanUp: { cost: "O(expired)" },
    trimToSize: { cost: "O(capacity)" },
    stats: { cost: "O(1)" },
    iterator: { cost: "O(keys)" },
  };
}

export function classMapMembers(): Rows {
  return {
    from: { ...FACTORY, cost: "O(1) each" },
    size: { cost: "O(1)" },
    isEmpty: { cost: "O(1)" },
    has: { cost: "O(1)" },
    getInstance: { cost: "O(1)" },
    putInstance: { cost: "O(1)" },
    delete: { cost: "O(1)" },
    clear: { cost: "O(classes)" },
    iterator: { cost: "O(classes)" },
  };
}
