// `monomap/contract`: the suite that `monomap verify` runs, for the user's own test runner.

import path from "node:path";
import { readSpecFiles, readSpecObject, type Spec, type SpecInput } from "../spec/index.js";
import { scalars } from "../types/scalars/index.js";
import { suitesFor } from "./kinds.js";
import { SamplesError, type LoadUserModule } from "./samples/index.js";
import type { Effort } from "./script/effort.js";
import { casesOf, runCases, type Suite } from "./suite.js";

export type { Effort } from "./script/effort.js";

export interface ContractOptions {
  /** From Vitest, Jest, Mocha or `node:test`. */
  readonly describe: (name: string, define: () => void) => unknown;
  readonly it: (name: string, run: () => void) => unknown;
  /** The path of a spec file, or a spec as an object with its `name`. */
  readonly spec: string | SpecInput;
  /** The generated `index`, or with `api: core` the class's own module. */
  readonly generated: object;
  /** The modules that export the `samples`, `hash`, `equals` and `compare` that the spec names. */
  readonly userModules?: readonly object[];
  /** What a relative path starts from. By default, the current folder. */
  readonly cwd?: string;
  /** 1 by default. */
  readonly seed?: number;
  /** `full` by default. `normal` and `quick` run a seeded sample of the calls. */
  readonly effort?: Effort;
}

async function readSpec({ spec, cwd = "." }: ContractOptions): Promise<Spec> {
  if (typeof spec !== "string")
    return readSpecObject(spec, { cwd: path.resolve(cwd), vocabulary: scalars });
  const file = path.resolve(cwd, spec);
  const { specs } = await readSpecFiles([file], {
    specsDir: path.dirname(file),
    vocabulary: scalars,
  });
  return specs[0] as Spec;
}

/** The caller imports them, so that the class and the suite share one copy of each. */
function loaderOf(modules: readonly object[] | undefined): LoadUserModule {
  return (user) => {
    if (modules !== undefined) return Promise.resolve(Object.assign({}, ...modules));
    const advice = `Import ${user.from}, and pass it in userModules.`;
    return Promise.reject(
      new SamplesError(`The suite needs the module of ${user.name}. ${advice}`),
    );
  };
}

function runAll(suite: Suite): void {
  const [failure] = runCases(casesOf(suite), 1).failures;
  if (failure) throw new Error(`${failure.name}\n${failure.report}`);
}

/**
 * Registers the contract suite of one generated class: a test for each member, view and kind of
 * error. Await it at the top level of a test file.
 */
export async function describeContract(options: ContractOptions): Promise<void> {
  const { describe, it, generated, seed = 1, effort = "full" } = options;
  const spec = await readSpec(options);
  const loadUserModule = loaderOf(options.userModules);
  const suites = await suitesFor(spec, { library: generated, loadUserModule, seed, effort });
  describe(`${spec.name} keeps its contract`, () => {
    for (const suite of suites) {
      describe(suite.name, () => {
        for (const child of "children" in suite ? suite.children : [suite])
          it(child.name, () => runAll(child));
      });
    }
  });
}
