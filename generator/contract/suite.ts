import type { LoadUserModule } from "./samples/sampler.js";
import type { Effort } from "./script/effort.js";

/** `run` throws if the class breaks it. It gives false if the class lacks the members to check it. */
export interface Case {
  readonly name: string;
  run(): boolean;
}

export interface Group {
  readonly name: string;
  readonly children: readonly Suite[];
}

export type Suite = Case | Group;

export interface Failure {
  /** The names of the case's groups and its own, joined by " > ". */
  readonly name: string;
  readonly report: string;
}

/** Suites, of which one that does not apply to the class is `false`. */
export type Some = Suite | false | readonly Some[];

/** It leaves out the groups that have no cases. */
export function group(name: string, ...some: readonly Some[]): Group {
  const flat = (each: Some): Suite[] => {
    if (each === false) return [];
    if (!("name" in each)) return each.flatMap(flat);
    return "run" in each || each.children.length > 0 ? [each] : [];
  };
  return { name, children: flat(some) };
}

/** Every case of a suite, under its full name. */
export function casesOf(suite: Suite, prefix = ""): Case[] {
  const name = prefix + suite.name;
  if ("run" in suite) return [{ name, run: () => suite.run() }];
  return suite.children.flatMap((child) => casesOf(child, `${name} > `));
}

/** Runs the cases, until `maxFailures` of them have failed. */
export function runCases(
  cases: readonly Case[],
  maxFailures: number,
): { passed: number; failures: Failure[] } {
  const failures: Failure[] = [];
  let passed = 0;
  for (const testCase of cases) {
    if (failures.length >= maxFailures) break;
    try {
      if (testCase.run()) passed++;
    } catch (error) {
      failures.push({
        name: testCase.name,
        report: error instanceof Error ? error.message : String(error),
      });
    }
  }
  return { passed, failures };
}

/** The generated code to test, and how. */
export interface Target {
  /** The module with the class and, for `api: full`, the utilities. */
  readonly library: object;
  readonly loadUserModule: LoadUserModule;
  readonly seed: number;
  readonly effort: Effort;
}
