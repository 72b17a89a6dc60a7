// One loaded copy of the instrumented modules, and the contract cases of its classes.

import path from "node:path";
import { compileFunction } from "node:vm";
import { suitesFor } from "../../dist/contract/kinds.js";
import { casesOf } from "../../dist/contract/suite.js";

/** What the instrumented code reads and writes. While no mutant is `active`, it counts `hits`. */
export const probe = {
  active: -1,
  hits: new Int32Array(0),
  fuel: 0,
  stalled: false,
  stall() {
    probe.stalled = true;
    throw new Error("The loop does not end");
  },
};

export const FULL_TANK = 2 ** 30 - 1;

/** Hash seeds come from `Math.random`, and a verdict must not depend on luck. */
function reseed() {
  let state = 1;
  Math.random = () => (state = (state * 48271) % 2147483647) / 2147483647;
}

/** `passed`, `killed`, or `timeout` if the case's loops turn more than `fuel` times. */
export function attempt(testCase, active, fuel) {
  Object.assign(probe, { active, fuel, stalled: false });
  reseed();
  try {
    testCase.run();
    return { status: probe.stalled ? "timeout" : "passed" };
  } catch (error) {
    return { status: probe.stalled ? "timeout" : "killed", error };
  }
}

const compiled = new Map();

export class Library {
  #loaded = new Map();
  #cases = new Map();

  /** The modules are loaded with the mutant `active`, if one is given. */
  constructor(job, code, active = -1) {
    Object.assign(this, { job, code, active });
  }

  #require(stem) {
    if (!this.#loaded.has(stem)) {
      if (!compiled.has(stem))
        compiled.set(stem, compileFunction(this.code[stem], ["module", "require", "$probe"]));
      const module = { exports: {} };
      const require = (file) =>
        this.#require(
          file.includes("fixtures")
            ? "fixtures"
            : path.posix.join(path.posix.dirname(stem), file.replace(/\.js$/, "")),
        );
      reseed();
      compiled.get(stem)(module, require, probe);
      // Plain properties in place of esbuild's getters, which are slow.
      this.#loaded.set(stem, { ...module.exports });
    }
    return this.#loaded.get(stem);
  }

  async casesOf(id) {
    if (!this.#cases.has(id)) {
      Object.assign(probe, { active: this.active, fuel: 1e8 });
      const { spec, exported } = this.job.classes.find((each) => each.id === id);
      const library = Object.assign({}, ...exported.map((stem) => this.#require(stem)));
      const loadUserModule = async () => this.#require("fixtures");
      const { seed, effort } = this.job;
      const suites = await suitesFor(spec, { library, loadUserModule, seed, effort });
      this.#cases.set(
        id,
        suites.flatMap((suite) => casesOf(suite)).filter(({ name }) => name.match(this.job.cases)),
      );
    }
    return this.#cases.get(id);
  }
}
