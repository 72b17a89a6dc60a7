// Which cases reach which mutants, and the order in which to try them.

import { attempt, FULL_TANK, probe } from "./library.js";

/** Milliseconds of CPU, which other load on the machine does not stretch. */
export function cpuTime() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** The number of bits in each mutant's count of hits since the last call. */
function takeHits() {
  const { hits } = probe;
  const bits = new Uint8Array(hits.length);
  for (let id = 0; id < hits.length; id++) bits[id] = 32 - Math.clz32(hits[id]);
  hits.fill(0);
  return bits;
}

/** Runs every case of these classes with no mutant. `atLoad` has the hits outside any case. */
export async function survey(library, classIds) {
  for (const id of classIds) await library.casesOf(id);
  const atLoad = takeHits();
  const tests = [];
  for (const classId of classIds) {
    for (const [index, testCase] of (await library.casesOf(classId)).entries()) {
      const name = `${classId}: ${testCase.name}`;
      const start = cpuTime();
      const { status, error } = attempt(testCase, -1, FULL_TANK);
      if (status !== "passed") return { failure: `${name} fails unmutated:\n${error?.message}` };
      const cost = cpuTime() - start + 0.05;
      const [member, turns] = [name.split(" ").at(-1), FULL_TANK - probe.fuel];
      tests.push({ classId, index, name, member, cost, turns, hits: takeHits() });
    }
  }
  return { tests, atLoad };
}

/** Cheap cases first, but before most of them those that take a way through the unit that few do. */
export function ordered(tests, ids) {
  const seen = new Map();
  const rarity = (test) => {
    const counts = ids
      .filter((id) => test.hits[id] > 0)
      .map((id) => `${test.classId} ${id} ${test.hits[id] >> 1}`)
      .map((way) => seen.set(way, (seen.get(way) ?? 0) + 1).get(way));
    return Math.min(...counts, tests.length);
  };
  return tests
    .toSorted((a, b) => a.cost - b.cost)
    .map((test) => ({ test, turn: rarity(test) * Math.sqrt(test.cost) }))
    .sort((a, b) => a.turn - b.turn)
    .map(({ test }) => test);
}
