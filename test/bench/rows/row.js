export const SCORED = ["build", "hit", "miss", "has", "visit", "churn"];
export const SCANS = ["get", "forEach", "pairs"];

export const INTEGERS = { key: "int32", value: "int32" };
export const POINT = { x: "int32", y: "int32" };
export const TENANT = { tenant: "string", id: "int32" };

/**
 * Fills in a row's defaults.
 *
 *   id, title          what a filter matches, and what is printed
 *   spec, companions   the class to generate, and any others to generate beside it
 *   workload, shape    a file in ../workloads, and what its `draw` is given
 *   ours, peers        contenders, as in peers.js
 *   scored, unscored   the operations in the speed ratio, and those printed beside it
 *   first, target      [speed, memory]: the first milestone and the final aim
 *   least              the lowest ratio that any one operation may have
 *   worst              score the worst operation, not the geometric mean
 *   rounds, timeLimit  a cap on the rounds; the seconds that a contender may take over one
 *   grownFrom          the id of the same row at a smaller size
 */
export function row({ shape, ours, ...fields }) {
  return {
    workload: "multimap",
    companions: [],
    peers: [],
    scored: SCORED,
    unscored: [...SCANS, "removeAll", "fromColumns"],
    first: [],
    target: [],
    least: 0.8,
    timeLimit: 120,
    ...fields,
    shape: { pairs: 1_000_000, ...shape },
    ours: { name: "monomap", file: "monomap", ...ours },
  };
}

/** For --tiny, most of whose time goes into generating classes. */
export const withFewCompanions = (full) => ({ ...full, companions: full.companions.slice(0, 2) });
