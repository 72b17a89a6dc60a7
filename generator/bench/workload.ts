import type { Spec } from "../spec/spec.js";
import type { TypeNode } from "../spec/type-node.js";

export interface Sizes {
  readonly pairs: number;
  readonly perKey: number;
}

/** Distinct values of a type; fewer than `count` if it has no more. */
export type Samples = (type: TypeNode, count: number) => Promise<unknown[]>;

/** One timed step of a round. */
export interface Step<Subject> {
  readonly name: string;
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
  sizeOf(subject: Subject): number;
  /** The steps for a collection of this size. */
  steps(size: number): readonly Step<Subject>[];
}

/** How to benchmark one kind of collection. */
export interface KindBench<Of extends Spec = Spec> {
  /** The source of the class that one would write by hand, with the members that the steps call. */
  handWritten(spec: Of): string;
  /** What the hand-written class is spared, and the reader should know. */
  caveats(spec: Of): string[];
  workload(spec: Of, contender: unknown, sizes: Sizes, samples: Samples): Promise<Workload>;
}
