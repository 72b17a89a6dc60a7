// The members of a map, a cache and a class map.

import type { MapSpec, SetSpec } from "../sibling-spec.js";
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

/** What a map and a set both have, around their own rows. Costs count `items`. */
export function keyedMembers(
  spec: Unlisted<MapSpec | SetSpec>,
  items: string,
  own: (find: Row, write: Row) => Record<"reads" | "writes", Rows>,
): Rows {
  const { mutable, immutable } = mutabilityOf(spec);
  const terms = keyTerms(spec, items);
  const [find, change, whole] = [bigO(terms.find), bigO(terms.change), bigO(items)];
  const walk = { ...WALK, cost: whole };
  const neighbour = { ...sortedIn(spec), cost: `O(log ${items})` };
  const { reads, writes } = own({ cost: find }, { ...mutable, cost: change });
  return {
    from: { ...FACTORY, cost: `${change} each` },
    withCapacity: { ...FACTORY, ...mutable, cost: "O(capacity)" },
    empty: { ...FACTORY, ...immutable, cost: "O(1)" },
    builder: { ...FACTORY, ...immutable, cost: `${change} each` },
    fromJSON: { ...FACTORY, ...SUPPORTED, cost: `${change} each` },
    size: { cost: "O(1)" },
    isEmpty: { cost: "O(1)" },
    has: { cost: find },
    ...reads,
    keys: walk,
    values: walk,
    entries: walk,
    iterator: walk,
    forEach: walk,
    ...writes,
    delete: { ...mutable, needs: ["removal"], cost: change },
    clear: { ...mutable, cost: whole },
    trimToSize: { ...mutable, cost: "O(capacity)" },
    clone: { cost: spec.mutability === "mutable" ? "O(capacity)" : "O(1)" },
    firstKey: neighbour,
    lastKey: neighbour,
    lowerKey: neighbour,
    floorKey: neighbour,
    ceilingKey: neighbour,
    higherKey: neighbour,
    entriesBetween: { ...neighbour, cost: `${neighbour.cost} a step` },
    toString: { ...SUPPORTED, cost: whole },
    toJSON: { ...SUPPORTED, cost: whole },
  } as Rows;
}

export function mapMembers(spec: Unlisted<MapSpec>): Rows {
  return keyedMembers(spec, "keys", (find, write) => ({
    reads: { get: find, peek: find },
    writes: {
      set: write,
      putAll: { ...write, cost: `${write.cost} each` },
      merge: write,
      getOrInsert: write,
      getOrInsertComputed: write,
    },
  }));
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
