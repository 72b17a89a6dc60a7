import type { Spec } from "../spec/spec.js";
import { suitesFor } from "./kinds.js";
import { SamplesError } from "./samples/user-module.js";
import type { Effort } from "./script/effort.js";
import { casesOf, runCases, type Failure, type Target } from "./suite.js";

export type { Failure } from "./suite.js";

export interface VerifyOptions extends Omit<Target, "effort"> {
  readonly spec: Spec;
  /** `full` by default. */
  readonly effort?: Effort;
  /** One fault breaks many cases, so the run ends after this many. 5 by default. */
  readonly maxFailures?: number;
}

/** Runs the contract suite on one generated class. A type that has no samples counts as a failure. */
export async function verifyClass(
  options: VerifyOptions,
): Promise<{ passed: number; failures: Failure[] }> {
  const { spec, effort = "full", maxFailures = 5 } = options;
  try {
    const suites = await suitesFor(spec, { ...options, effort });
    return runCases(
      suites.flatMap((suite) => casesOf(suite)),
      maxFailures,
    );
  } catch (error) {
    if (!(error instanceof SamplesError)) throw error;
    return { passed: 0, failures: [{ name: "samples", report: error.message }] };
  }
}
