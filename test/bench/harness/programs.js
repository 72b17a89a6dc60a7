// Races the versions of a whole program: each in its own process, one at a time, round after round.
import { VERSIONS } from "../programs/index.js";
import { loadClass } from "./classes.js";
import { collectAll } from "./memory.js";
import { record } from "./race.js";
import { startProcess } from "./remote.js";
import { median } from "./score.js";

const WARM_UPS = 3;
const TIME_LIMIT = 120;

/** One version of a program, in this process. `name` is a peer's, or one of ours. */
export async function startVersion({ program, name, folder, tiny }) {
  const input = program.draw((n) => (tiny ? Math.ceil(n / 50) : n));
  const run = VERSIONS.includes(name)
    ? program[name](await loadClass(folder, program, VERSIONS.indexOf(name)))
    : program.peers[name]();
  for (let i = 0; i < (tiny ? 0 : WARM_UPS); i++) run(input);
  collectAll();
  return {
    round() {
      const start = performance.now();
      const checksum = run(input);
      return { whole: { ns: (performance.now() - start) * 1e6, checksum } };
    },
  };
}

/** A run is short, so a program has twice the rounds of a row, and one more. */
export async function raceProgram(program, folder, { rounds, tiny, engine }) {
  const entrants = [...VERSIONS, ...Object.keys(program.peers)].map((name) => ({
    name,
    times: {},
    ...startProcess(name, TIME_LIMIT, engine),
  }));
  const answers = {};
  try {
    for (const { name, call } of entrants)
      await call("start", { rowId: program.id, name, folder, tiny });
    for (let round = 0; round <= 2 * rounds; round++) {
      for (let turn = 0; turn < entrants.length; turn++) {
        const entrant = entrants[(round + turn) % entrants.length];
        record(entrant, await entrant.call("round"), answers);
      }
    }
  } finally {
    await Promise.all(entrants.map((entrant) => entrant.stop()));
  }
  const versions = entrants.map(({ name, times }) => ({ name, ms: median(times.whole) / 1e6 }));
  return { checksum: answers.whole.checksum, versions, ...scoreProgram(versions) };
}

/** How many times faster each of our versions is than the fastest peer. */
export function scoreProgram([plain, tuned, ...peers]) {
  const [best] = peers.toSorted((a, b) => a.ms - b.ms);
  return { best, plain: best.ms / plain.ms, tuned: best.ms / tuned.ms };
}
