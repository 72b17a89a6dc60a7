import type { Spec } from "../spec/spec.js";
import { stepsFor, type Workload } from "./workload.js";

export interface Row {
  readonly name: string;
  readonly nanoseconds: number;
  readonly answer: number;
}

export interface Measurement {
  readonly description: string;
  readonly rows: readonly Row[];
  readonly size: number;
  readonly bytes: number;
}

/** The first rounds warm up. Small workloads go on for `minTime` milliseconds. */
const minRounds = 7;
const maxRounds = 10_000;
const minTime = 500;

function heapBytes(): number {
  // Array buffers are freed by the collection after the one that finds them dead.
  gc?.();
  gc?.();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** The bytes that one collection holds. Small ones are weighed in bulk, to drown the noise. */
function weigh(workload: Workload): number {
  const length = Math.ceil(100_000 / workload.items);
  const before = heapBytes();
  const copies = Array.from({ length }, () => workload.build());
  return (heapBytes() - before) / copies.length;
}

/** The median of the later half of the rounds. */
function settled(times: readonly number[]): number {
  const later = times.slice(times.length >> 1).sort((a, b) => a - b);
  return later[later.length >> 1] ?? NaN;
}

/** A class may have no `size`, so it is told the one that a hand-written class came to. */
export function measure(spec: Spec, workload: Workload, known: number | undefined): Measurement {
  // The first build may flatten the samples' strings, which is no part of a collection's weight.
  const { size = known ?? 0 } = workload.build() as { size?: number };
  const steps = stepsFor(spec, workload, size);
  const bytes = weigh(workload);

  let subject: unknown;
  const build = () => ((subject = workload.build()), size);
  const timed = [{ name: "build, per put", operations: workload.items, run: build }, ...steps].map(
    (step) => ({ ...step, times: [] as number[], answer: 0 }),
  );
  const end = performance.now() + minTime;
  for (let n = 0; n < minRounds || (n < maxRounds && performance.now() < end); n++) {
    for (const step of timed) {
      const start = performance.now();
      step.answer = step.run(subject);
      step.times.push(performance.now() - start);
    }
  }
  const rows = timed.map(({ name, operations, times, answer }) => {
    return { name, nanoseconds: (settled(times) * 1e6) / operations, answer };
  });
  return { description: workload.description, rows, size, bytes };
}
