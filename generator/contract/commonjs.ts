// `monomap/contract` for `require`. The build bundles it, since Jest loads no ES module by default.

import { describeContract as describeEach, type ContractOptions } from "./index.js";

/** As long as `verify` gives one class. */
const MILLISECONDS = 300_000;

/**
 * Registers the contract suite of one generated class as a single test, since a CommonJS file cannot
 * wait for the spec to be read before it names its tests.
 */
export function describeContract(
  options: Omit<ContractOptions, "describe" | "it"> & {
    readonly describe?: unknown;
    readonly it: (name: string, run: () => Promise<void>, timeout: number) => unknown;
  },
): void {
  const { spec, it } = options;
  const run = (): Promise<void> =>
    describeEach({
      ...options,
      describe: (_name, define) => define(),
      it: (_name, test) => test(),
    });
  it(`${typeof spec === "string" ? spec : spec.name} keeps its contract`, run, MILLISECONDS);
}
