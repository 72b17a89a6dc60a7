/** A named check. `run` throws if the class breaks it. */
export interface Case {
  readonly name: string;
  run(): void;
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

export function group(name: string, children: readonly Suite[]): Group {
  return { name, children };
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
      testCase.run();
      passed++;
    } catch (error) {
      failures.push({
        name: testCase.name,
        report: error instanceof Error ? error.message : String(error),
      });
    }
  }
  return { passed, failures };
}
