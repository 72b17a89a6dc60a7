interface Named {
  readonly name: string;
  /** The members without which there is nothing for it to check. */
  readonly needs?: readonly string[];
}

/** A named check. `run` throws if the class breaks it. */
export interface Case extends Named {
  run(): void;
}

export interface Group extends Named {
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

/** The same, for classes that have all of these members. */
export function needing<T extends Suite>(members: string | readonly string[], suite: T): T {
  return { ...suite, needs: [...(suite.needs ?? []), members].flat() };
}

/** The cases that a class with these members can run, in their groups. */
export function selected(suites: readonly Suite[], members: readonly string[]): Suite[] {
  return suites.flatMap((suite): Suite[] => {
    if (suite.needs?.some((name) => !members.includes(name))) return [];
    if ("run" in suite) return [suite];
    const children = selected(suite.children, members);
    return children.length > 0 ? [group(suite.name, children)] : [];
  });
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
