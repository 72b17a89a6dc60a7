// The members of a set and an interner.

import type { SetSpec } from "../sibling-spec.js";
import { keyedMembers } from "./maps.js";
import { FACTORY, SUPPORTED, type Row, type Rows, type Unlisted } from "./member.js";

const WALK: Row = { needs: ["iteration"], cost: "O(size)" };

export function setMembers(spec: Unlisted<SetSpec>): Rows {
  return keyedMembers(spec, "size", (_, write) => {
    const withOther = { ...WALK, cost: `${write.cost} for each element of either, at most` };
    return {
      reads: {
        union: withOther,
        intersection: withOther,
        difference: withOther,
        symmetricDifference: withOther,
        isSubsetOf: withOther,
        isSupersetOf: withOther,
        isDisjointFrom: withOther,
      },
      writes: { add: write, put: write, addAll: { ...write, cost: `${write.cost} each` } },
    };
  });
}

export function internerMembers(): Rows {
  return {
    from: { ...FACTORY, cost: "O(1) each" },
    withCapacity: { ...FACTORY, cost: "O(capacity)" },
    fromJSON: { ...FACTORY, ...SUPPORTED, cost: "O(1) each" },
    size: { cost: "O(1)" },
    isEmpty: { cost: "O(1)" },
    has: { cost: "O(1)" },
    intern: { cost: "O(1)" },
    idOf: { cost: "O(1)" },
    at: { cost: "O(1)" },
    iterator: WALK,
    toColumn: { cost: "O(size)" },
    clear: { cost: "O(size)" },
    trimToSize: { cost: "O(capacity)" },
    clone: { cost: "O(capacity)" },
    toString: { ...SUPPORTED, cost: "O(size)" },
    toJSON: { ...SUPPORTED, cost: "O(size)" },
  };
}
