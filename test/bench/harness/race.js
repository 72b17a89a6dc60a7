// Runs a row or a program on the engine of `monomap bench`.
import { median } from "../../../dist/bench/engine/figures.js";
import { hostHere } from "../../../dist/bench/engine/host.js";
import { startProcess } from "../../../dist/bench/engine/process.js";
import { race } from "../../../dist/bench/engine/race.js";
import { VERSIONS } from "../programs/index.js";
import { loadWorkload } from "./contender.js";
import { score, scoreProgram } from "./score.js";

/** By default the processes run on this Node, with its flags. A tiny run has no figures to keep apart. */
function hostOf({ timeLimit = 120 }, { alone, tiny, engine }) {
  if (engine) return () => startProcess({ timeLimit, execPath: engine, execArgv: [] });
  return alone || tiny ? hostHere : () => startProcess({ timeLimit });
}

const entries = (subject, names, { folder, ...settings }, operations) => ({
  module: new URL("contender.js", import.meta.url).href,
  jobs: names.map((name) => [
    name,
    { id: subject.id, name, folder, operations, tiny: settings.tiny },
  ]),
  host: hostOf(subject, settings),
});

export async function raceRow(row, settings) {
  const { rounds, only, best, alone } = settings;
  const start = performance.now();
  const { operations } = await loadWorkload(row);
  const asked = [...row.scored, ...row.unscored].filter((name) => only?.includes(name) ?? true);
  const against = Object.fromEntries(asked.map((name) => [name, operations[name].against ?? name]));
  const peers = alone ? [] : row.peers.filter((peer) => !(best && peer.outsider));
  const names = [row.ours, ...peers].map(({ name }) => name);
  const { answers, contenders } = await race({
    ...entries(row, names, settings, [...asked, ...Object.values(against)]),
    rounds: alone ? rounds : Math.min(rounds, row.rounds ?? Infinity),
    patience: [2, 1.4],
  });
  const [{ floor, ...ours }, ...others] = contenders;
  const raced = { floor, against, answers, contenders: [ours, ...others] };
  return { ...raced, ...score(row, raced), seconds: (performance.now() - start) / 1e3 };
}

/** A run is short, so a race has twice the rounds of a row, and one more. `alone` names a version. */
export async function raceProgram(program, settings) {
  const { rounds, alone } = settings;
  const { answers, contenders } = await race({
    ...entries(program, alone ? [alone] : [...VERSIONS, ...Object.keys(program.peers)], settings),
    rounds: alone ? rounds : 2 * rounds + 1,
  });
  const versions = contenders.map(({ name, times }) => ({ name, ms: median(times.whole) / 1e6 }));
  return { checksum: answers.whole.checksum, versions, ...(!alone && scoreProgram(versions)) };
}
