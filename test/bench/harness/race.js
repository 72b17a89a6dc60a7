// Runs one row: each contender in its own process, one at a time, round after round.
import { startProcess } from "./remote.js";
import { loadWorkload } from "./trial.js";

/** After each round, how many times slower than the best peer a peer may be and still go on. */
const PATIENCE = [2, 1.4];

/** Records a round, and throws if an answer differs from anyone's in any round before. */
export function record(entrant, results, answers) {
  for (const [name, { ns, checksum }] of Object.entries(results)) {
    if (!Number.isInteger(checksum)) throw new Error(`${name}: ${entrant.name} gave ${checksum}.`);
    const expected = (answers[name] ??= { checksum, from: entrant.name });
    if (checksum !== expected.checksum) {
      throw new Error(
        `${name}: ${entrant.name} answered ${checksum}, but ${expected.from} ${expected.checksum}.`,
      );
    }
    (entrant.times[name] ??= []).push(ns);
  }
}

/** The operations at which a peer's best time so far is within `patience` of any peer's. */
export function stillContested(peer, peers, patience) {
  const best = (each, name) => Math.min(...(each.times[name] ?? []));
  return peer.operations.filter(
    (name) =>
      name in peer.times &&
      best(peer, name) <= patience * Math.min(...peers.map((each) => best(each, name))),
  );
}

/** The row's operations that were asked for, with those that peers are timed on in their place. */
export async function operationsOf(row, only) {
  const { operations } = await loadWorkload(row);
  const names = [...row.scored, ...row.unscored].filter((name) => only?.includes(name) ?? true);
  const against = Object.fromEntries(names.map((name) => [name, operations[name].against ?? name]));
  return { names: [...new Set([...names, ...Object.values(against)])], against };
}

export async function race(row, folder, { rounds, only, best, tiny, engine }) {
  const { names, against } = await operationsOf(row, only);
  const entrants = [row.ours, ...row.peers.filter((peer) => !(best && peer.outsider))].map(
    ({ name }) => ({
      name,
      operations: names,
      times: {},
      ...startProcess(name, row.timeLimit, engine),
    }),
  );
  const [ours, ...peers] = entrants;
  const answers = {};
  rounds = Math.min(rounds, row.rounds ?? Infinity);

  try {
    // Nothing is timed yet, so the processes can get ready side by side.
    await Promise.all(
      entrants.map(async (entrant) => {
        const { name, call } = entrant;
        await call("start", { rowId: row.id, name, folder, operations: names, tiny });
        entrant.bytes = await call("memory");
        entrant.note = await call("note");
      }),
    );
    const floor = await ours.call("floor");

    for (let round = 0; round < rounds; round++) {
      const running = entrants.filter(({ operations }) => operations.length > 0);
      for (let turn = 0; turn < running.length; turn++) {
        const entrant = running[(round + turn) % running.length];
        record(entrant, await entrant.call("round", entrant.operations), answers);
      }
      const patience = PATIENCE[round] ?? Infinity;
      for (const peer of peers) peer.operations = stillContested(peer, peers, patience);
    }
    const contenders = entrants.map(({ name, bytes, note, times }) => ({
      name,
      bytes,
      note,
      times,
    }));
    return { floor, against, answers, contenders };
  } finally {
    await Promise.all(entrants.map((entrant) => entrant.stop()));
  }
}
