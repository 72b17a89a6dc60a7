// How one contender's collection is timed and weighed, in the contender's own process.
import { collectAll, collectYoung, usedBytes } from "./memory.js";

export interface Operation {
  readonly name: string;
  /** What the time of one run is divided by. */
  readonly steps: number;
  /** How many runs make a round, so that a short one takes long enough to time. */
  readonly repeats: number;
  /** Called before the clock starts. */
  input?(collection: unknown): unknown;
  /** Timed. Gives a checksum of the answers. */
  run(collection: unknown, input: unknown): unknown;
  /** `run` gives a collection instead, whose size is the checksum. */
  readonly builds?: boolean;
  /** The collection is of no use afterwards. */
  readonly destroys?: boolean;
}

export interface Workload {
  /** Those to time, in the order of a round. */
  readonly operations: readonly Operation[];
  /** Makes the collection that is weighed, and one for each operation that finds none. */
  readonly build: Operation & { weighed?(collection: unknown, input: unknown): unknown };
  size(collection: unknown): number;
}

/** The time of a step and the checksum, by operation. */
export type Round = Record<string, { readonly ns: number; readonly checksum: unknown }>;

export interface Care {
  /** What warms the contender up, and for how many rounds. */
  readonly sample: Workload;
  readonly warmUps: number;
  /** Small collections are weighed many at a time, to drown the noise of the heap. */
  readonly copies: number;
  /**
   * When garbage is collected by force. `always` means between operations too, which only long ones
   * make up for: it discards some optimised code. With `never`, the bytes mean nothing.
   */
  readonly collects: "always" | "to weigh" | "never";
}

export const built = ({ build }: Workload): unknown =>
  build.run(undefined, build.input?.(undefined));

function runRound(workload: Workload, tidy: boolean, names?: readonly string[]): Round {
  const round: Round = {};
  let collection: unknown;
  let littered = false;
  for (const operation of workload.operations) {
    const { name, steps, repeats, builds = false, destroys } = operation;
    if (names && !names.includes(name)) continue;
    let elapsed = 0;
    let result: unknown;
    for (let i = 0; i < repeats; i++) {
      result = undefined;
      if (builds) collection = undefined;
      else if (collection === undefined) [collection, littered] = [built(workload), true];
      const input = operation.input?.(collection);
      if (tidy && i === 0) (littered ? collectAll : collectYoung)();

      const start = performance.now();
      result = operation.run(collection, input);
      elapsed += performance.now() - start;

      littered = builds;
      if (builds) collection = result;
      if (destroys) collection = undefined;
    }
    const checksum = builds ? workload.size(result) : result;
    round[name] = { ns: (elapsed * 1e6) / (repeats * steps), checksum };
  }
  return round;
}

function weigh({ build }: Workload, copies: number, collect: () => void): number {
  function liveBytes(): number {
    // Array buffers are freed by the collection after the one that finds them dead.
    collect();
    collect();
    return usedBytes();
  }
  const input = build.input?.(undefined);
  const kept = [input];
  const before = liveBytes();
  for (let i = 0; i < copies; i++)
    kept.push(build.weighed ? build.weighed(undefined, input) : build.run(undefined, input));
  return (liveBytes() - before) / (kept.length - 1);
}

/** Warms the contender up, and weighs one collection. `round` then times these operations, or all. */
export function startTrial(workload: Workload, { sample, warmUps, copies, collects }: Care) {
  const tidy = collects === "always";
  const collect = (): void => (collects === "never" ? undefined : collectAll());
  for (let i = 0; i < warmUps; i++) runRound(sample, false);
  const keptAlive = built(sample);
  const bytes = weigh(workload, copies, collect);
  collect();
  return {
    // While one instance lives, the collector cannot discard its hidden classes and optimised code.
    keptAlive,
    bytes,
    round(names?: readonly string[]): Round {
      const round = runRound(workload, tidy, names);
      // Leave the collector nothing to do during the next contender's turn.
      if (tidy) collectAll();
      return round;
    },
  };
}
