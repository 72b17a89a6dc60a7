// Contenders take turns, round after round, and must all give the same answers.
import type { Call, Host } from "./host.js";
import type { Round } from "./trial.js";

export interface Race {
  /** The URL of a module whose `start(job)` gives a `Contender`. */
  readonly module: string;
  /** The name and the job of each contender. All but the first are its peers. */
  readonly jobs: readonly (readonly [name: string, job: unknown])[];
  readonly host: () => Host;
  readonly rounds: number;
  /** After each round, how many times slower than the best peer a peer may be and still go on. */
  readonly patience?: readonly number[];
}

export interface Timed {
  readonly name: string;
  /** By operation, the nanoseconds of a step in each round. */
  readonly times: Record<string, number[]>;
}

/** By operation, the checksum and who gave it first. */
type Answers = Record<string, { readonly checksum: unknown; readonly from: string }>;

export class Disagreement extends Error {}

/** A contender could not go on. */
export class Failure extends Error {
  constructor(name: string, cause: unknown) {
    super(`${name}: ${cause instanceof Error ? cause.message : String(cause)}`, { cause });
  }
}

/** Records a round, and throws if an answer differs from anyone's in any round before. */
function record({ name: from, times }: Timed, round: Round, answers: Answers): void {
  for (const [name, { ns, checksum }] of Object.entries(round)) {
    const said = `${name}: ${from} answered ${String(checksum)}`;
    if (!Number.isInteger(checksum)) throw new Disagreement(`${said}, which is no checksum.`);
    const first = (answers[name] ??= { checksum, from });
    if (checksum !== first.checksum)
      throw new Disagreement(`${said}, but ${first.from} ${String(first.checksum)}.`);
    (times[name] ??= []).push(ns);
  }
}

/** The operations of the last round at which a peer's best time is within `patience` of any peer's. */
function contested(peer: Timed, peers: readonly Timed[], round: number, patience = Infinity) {
  const best = ({ times }: Timed, name: string): number => Math.min(...(times[name] ?? []));
  return Object.keys(peer.times).filter(
    (name) =>
      peer.times[name]?.length === round + 1 &&
      best(peer, name) / patience <= Math.min(...peers.map((each) => best(each, name))),
  );
}

export async function race<Facts>({ module, jobs, host, rounds, patience = [] }: Race) {
  const entrants = jobs.map(([name, job]) => ({
    name,
    job,
    host: host(),
    times: {} as Timed["times"],
    operations: undefined as readonly string[] | undefined,
  }));
  const ask = (entrant: (typeof entrants)[number], call: Call): Promise<unknown> =>
    entrant.host.call(call).catch((cause: unknown) => {
      throw new Failure(entrant.name, cause);
    });
  const peers = entrants.slice(1);
  const answers: Answers = {};
  try {
    // Nothing is timed yet, so they can get ready side by side.
    await Promise.all(entrants.map((each) => ask(each, { name: "start", module, job: each.job })));
    for (let round = 0; round < rounds; round++) {
      const running = entrants.filter(({ operations }) => operations?.length !== 0);
      const first = round % running.length;
      for (const each of [...running.slice(first), ...running.slice(0, first)]) {
        const result = await ask(each, { name: "round", operations: each.operations });
        record(each, result as Round, answers);
      }
      for (const peer of peers) peer.operations = contested(peer, peers, round, patience[round]);
    }
    const contenders: (Timed & Facts)[] = [];
    for (const each of entrants) {
      const facts = (await ask(each, { name: "facts" })) as Facts;
      contenders.push({ name: each.name, ...facts, times: each.times });
    }
    return { answers, contenders };
  } finally {
    await Promise.all(entrants.map(async (each) => each.host.stop?.()));
  }
}
