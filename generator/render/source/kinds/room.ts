import type { KeyPlan } from "../../../plan/key-plan.js";

/** What `kinds/common/with-capacity` knows. */
export interface Room {
  /** What the capacity is a number of. */
  readonly counted: string;
  /** Statements that give `result` room for `capacity` of them, unless its store is native. */
  readonly reserve: string | false;
}

/** Statements that make room in an empty key index. */
export function reserving(index: string, { way }: KeyPlan, capacity = "capacity"): string {
  if (way !== "text") return `${index}.reserveKeys(${capacity});`;
  return `// How to hold more strings than these is decided once their lengths are known.
    ${index}.reserveKeys(Math.min(${capacity}, MOST_MAPPED));`;
}
