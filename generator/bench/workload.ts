import type { Spec } from "../spec/spec.js";
import type { Form } from "./forms.js";
import type { Peer } from "./peers/given.js";
import type { Samples } from "./samples.js";

export interface Sizes {
  readonly pairs: number;
  readonly perKey: number;
}

/** One timed step of a round. */
export interface Step<Subject> {
  readonly name: string;
  /** The members that it calls. A class without them sits it out. */
  readonly calls: readonly string[];
  /** How many operations one run makes. */
  readonly operations: number;
  /** Gives a digest of the answers, which must be the same for every contender. */
  readonly run: (subject: Subject) => number;
}

/** What a round does: it builds a collection, and then takes each step on it in turn. */
export interface Workload<Subject = unknown> {
  readonly description: string;
  /** How many items `build` adds. */
  readonly items: number;
  build(): Subject;
  /** The steps for a collection of this size. */
  steps(size: number): readonly Step<Subject>[];
}

/** How to benchmark one kind of collection. */
export interface KindBench<Of extends Spec = Spec> {
  /** What makes the hand-written class, and then the functions that it calls. */
  readonly peer: readonly [Peer, ...((...given: never[]) => unknown)[]];
  forms(spec: Of): Form[];
  /** The members that `build` calls. */
  builtWith(spec: Of): string[];
  /** What the hand-written class is spared, and the reader should know. */
  caveats(spec: Of): string[];
  workload(spec: Of, contender: unknown, sizes: Sizes, samples: Samples): Promise<Workload>;
}

/** The steps that a class can take. */
export function stepsFor(spec: Spec, workload: Workload, size: number): Step<unknown>[] {
  const isThere = (member: string): boolean => spec.members.includes(member);
  return workload
    .steps(size)
    .filter(({ calls, operations }) => operations > 0 && calls.every(isThere));
}
