import { FACTORY, type Rows } from "./member.js";

export function bloomFilterMembers(): Rows {
  return {
    fromBuffer: { ...FACTORY, cost: "O(bits)" },
    bitSize: { cost: "O(1)" },
    hashCount: { cost: "O(1)" },
    put: { cost: "O(hashCount)" },
    mightContain: { cost: "O(hashCount)" },
    putAll: { cost: "O(bits), or O(hashCount) each" },
    isCompatible: { cost: "O(1)" },
    expectedFpp: { needs: ["tally"], cost: "O(1)" },
    approximateElementCount: { needs: ["tally"], cost: "O(1)" },
    clear: { cost: "O(bits)" },
    clone: { cost: "O(bits)" },
    equals: { cost: "O(bits)" },
    toBuffer: { cost: "O(bits)" },
  };
}
