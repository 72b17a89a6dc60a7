import type { Spec } from "../spec/spec.js";

/** One class to verify. */
export interface Job {
  readonly spec: Spec;
  /** The class's file, after the support module with the utilities if it has one. */
  readonly files: readonly string[];
  readonly outDir: string;
  readonly seed: number;
  readonly quick: boolean;
}

export interface Verdict {
  readonly passed: number;
  readonly failures: readonly { readonly name: string; readonly report: string }[];
}

/** A verdict, or the reason that the suite cannot be run on the spec. */
export type Reply = Verdict | { readonly refusal: string };

export function failed(name: string, report: string): Verdict {
  return { passed: 0, failures: [{ name, report }] };
}
