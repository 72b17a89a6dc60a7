// A Stryker test runner whose only tests are the contract's cases. It stays warm between mutants.

import fs from "node:fs";
import path from "node:path";
import v8 from "node:v8";
import { declareClassPlugin, PluginKind } from "@stryker-mutator/api/plugin";
import { TestStatus } from "@stryker-mutator/api/test-runner";
import { instrument } from "./instrument.js";
import { Judge } from "./judge.js";
import { Library, probe } from "./library.js";
import { isKilled, keyOf, Results } from "./results.js";
import { survey } from "./schedule.js";
import { labelOf } from "./units.js";

/** Both are in Stryker's sandbox. The survey is kept for other workers, and for one that restarts. */
const JOB = "job.bin";
const SURVEY = "survey.bin";

const read = (file) => v8.deserialize(fs.readFileSync(file));

function offsetOf(text, { line, column }) {
  let offset = 0;
  for (let i = 0; i < line; i++) offset = text.indexOf("\n", offset) + 1;
  return offset + column;
}

class ContractRunner {
  static inject = [];

  capabilities() {
    return { reloadEnvironment: true };
  }

  async init() {
    this.job = read(JOB);
    this.results = new Results();
    const current = Object.keys(this.job.units).flatMap((hash) => this.results.of(hash));
    this.killed = new Map(current.filter(isKilled).map((result) => [result.key, result]));
  }

  async dryRun() {
    const { job } = this;
    const { code, ids } = instrument(job);
    for (const { hash } of job.pending) if (!ids[hash]) this.results.add({ unit: hash, of: 0 });
    const holders = new Set(Object.keys(ids).flatMap((hash) => job.units[hash].holders));
    const judges = job.judges.filter((id) => holders.has(id));
    probe.hits = new Int32Array(Object.values(ids).flat().length);
    const library = new Library(job, code);
    const found = { code, ids, ...(await survey(library, judges)) };
    if (found.failure) return { status: "error", errorMessage: found.failure };
    fs.writeFileSync(SURVEY, v8.serialize(found));
    this.judge = new Judge(job, found, library);
    const status = TestStatus.Success;
    const tests = judges.map((id) => ({ id, name: id, status, timeSpentMs: 0 }));
    return { status: "complete", tests };
  }

  #locate({ fileName, location, replacement }) {
    const stem = path.relative(this.job.sources, fileName).replaceAll(path.sep, "/").slice(0, -3);
    const { text, parts } = this.job.modules[stem];
    const [start, end] = [offsetOf(text, location.start), offsetOf(text, location.end)];
    const unit = this.job.units[parts.find((part) => start < part.end).hash];
    const [from, to] = [start - unit.start, end - unit.start];
    const { line, label } = labelOf(unit.text, from, to, replacement);
    const entry = { unit: unit.hash, place: `${from}-${to} ${replacement}`, label, line };
    return { unit, entry: { ...entry, key: keyOf(unit.name, label) } };
  }

  async #settle(mutant) {
    const { job, results } = this;
    const { unit, entry } = this.#locate(mutant);
    const known = results.get(unit.hash, entry.place);
    const settled = known !== undefined && known.status !== "running";
    if (settled && (isKilled(known) || !job.retried.has(entry.key))) return known;
    const record = (verdict) => {
      const result = { ...entry, of: this.judge.ids[unit.hash].length, ...verdict };
      results.add(result);
      if (isKilled(result)) this.killed.set(entry.key, result);
      return result;
    };
    const twin = this.killed.get(entry.key);
    if (twin) return record({ status: twin.status, by: twin.by });
    record({ status: "running" });
    const variants = job.pending.filter(
      ({ name, plain }) => name === unit.name && plain.includes(entry.line),
    );
    const budget = job.budget / variants.length;
    const clues = { hint: results.hints.get(entry.key), line: entry.line };
    const verdict = await this.judge.verdict(unit, Number(mutant.id), budget, clues);
    if (verdict.status === "unreached" && known?.status === "survived") return record(known);
    return record(verdict);
  }

  async mutantRun({ activeMutant }) {
    if (this.judge === undefined) {
      const found = read(SURVEY);
      probe.hits = new Int32Array(found.atLoad.length);
      this.judge = new Judge(this.job, found);
    }
    const { status, by } = await this.#settle(activeMutant);
    if (status === "timeout" || status === "crashed") return { status: "timeout" };
    if (status !== "killed") return { status: "survived", nrOfTests: 1 };
    return { status, killedBy: [by.split(":", 1)[0]], failureMessage: by, nrOfTests: 1 };
  }
}

export const strykerPlugins = [
  declareClassPlugin(PluginKind.TestRunner, "contract", ContractRunner),
];
