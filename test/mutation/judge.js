// Tries one mutant on the cases that reach it, until one fails or the budget is spent.

import { attempt, Library } from "./library.js";
import { cpuTime, ordered } from "./schedule.js";

const fuelFor = (test) => Math.min(2 ** 30 - 1, 30 * test.turns + 300_000);

export class Judge {
  #unit;
  #order = [];
  /** The names of the modules' own variables. */
  #variables;
  /** The cases that killed other mutants of the unit, the latest first. */
  #killers = [];

  constructor(job, { code, ids, tests, atLoad }, library = new Library(job, code)) {
    Object.assign(this, { job, code, ids, tests, atLoad, library });
    const declared = Object.values(job.modules).flatMap(
      ({ text }) => text.match(/(?<=^let )\w+/gm) ?? [],
    );
    this.#variables = [...new Set(declared)];
  }

  #candidates(unit, id, { hint, line }) {
    const ids = this.ids[unit.hash];
    if (this.#unit !== unit) {
      const held = this.tests.filter((test) => unit.holders.includes(test.classId));
      const reaching = held.filter((test) => ids.some((i) => test.hits[i] || this.atLoad[i]));
      [this.#unit, this.#order, this.#killers] = [unit, ordered(reaching, ids), []];
    }
    const reaches = (test) => this.atLoad[id] > 0 || test.hits[id] > 0;
    const hinted = this.#order.filter((test) => test.name === hint);
    const recent = this.#killers.filter((test) => test.cost < 20).slice(0, 4);
    // A closure counts as reached where it is made, so a case that is named in its line is a good bet.
    const words = new Set(line.match(/\w+/g));
    const named = this.#order
      .filter((test) => reaches(test) && words.has(test.member))
      .slice(0, 12);
    const using = this.#order.filter((test) => this.atLoad[id] && ids.some((i) => test.hits[i]));
    return [...new Set([...hinted, ...recent, ...named, ...using, ...this.#order])].filter(reaches);
  }

  /** A kill counts only if the case passes without the mutant, since an earlier one may have left damage. */
  async #try(test, id, library) {
    const caseIn = async (source) => (await source.casesOf(test.classId))[test.index];
    if (library !== undefined) {
      const testCase = await caseIn(library).catch(() => undefined);
      return testCase ? attempt(testCase, id, fuelFor(test)).status : "killed";
    }
    const testCase = await caseIn(this.library);
    const { status } = attempt(testCase, id, fuelFor(test));
    if (status === "passed" || attempt(testCase, -1, fuelFor(test)).status === "passed")
      return status;
    this.library = new Library(this.job, this.code);
    return attempt(await caseIn(this.library), id, fuelFor(test)).status;
  }

  /** `budget` is in milliseconds. A survivor is `partial` if some cases were not tried. */
  async verdict(unit, id, budget, clues) {
    const verdict = await this.#search(unit, id, budget, clues);
    // A counter that a mutant left wrong could keep the next ones from being reached.
    if (this.#variables.some((name) => unit.text.includes(name)))
      this.library = new Library(this.job, this.code);
    return verdict;
  }

  async #search(unit, id, budget, clues) {
    const candidates = this.#candidates(unit, id, clues);
    if (candidates.length === 0) return { status: "unreached" };
    const own = this.atLoad[id] > 0 ? new Library(this.job, this.code, id) : undefined;
    let deadline = cpuTime() + budget;
    for (const test of candidates) {
      const start = cpuTime();
      await (own ?? this.library).casesOf(test.classId).catch(() => {});
      deadline += cpuTime() - start;
      const status = await this.#try(test, id, own);
      if (status !== "passed") {
        this.#killers = [test, ...this.#killers.filter((other) => other !== test)];
        return { status, by: test.name };
      }
      if (cpuTime() > deadline && test !== candidates.at(-1))
        return { status: "survived", partial: true };
    }
    return { status: "survived" };
  }
}
