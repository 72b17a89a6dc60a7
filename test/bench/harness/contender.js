// One contender on one row, or one version of a program, as the engine starts it.
//
// A workload has `draw(shape)` and `operations`, which run in the order written; one must be named
// `build`. It may have `size(subject, collection)` in place of the subject's own, and
// `note(subject, collection, data)`, a few words on a contender. An operation has:
//
//   run(subject, collection, input)  timed; returns a checksum
//   input(data, collection, subject) called before the clock starts; by default the data
//   steps(data)                      what its time is divided by; by default the pairs
//   builds                           `run` returns a collection instead, whose size is the checksum
//   weighed                          takes the place of `run` when memory is measured
//   destroys                         the collection is of no use afterwards
//   needs, against                   only for a subject with this member; a peer without it is
//                                    timed on that other operation
import { collectAll } from "../../../dist/bench/engine/memory.js";
import { built, startTrial } from "../../../dist/bench/engine/trial.js";
import { programs, VERSIONS } from "../programs/index.js";
import { rows } from "../rows/index.js";
import { withFewCompanions } from "../rows/row.js";
import { loadClass } from "./classes.js";
import { floorOf } from "./floor.js";

const FULL = { maxPairs: Infinity, probes: 200_000, weighed: 1_000_000, warmUps: 6 };
const TINY = { maxPairs: 800, probes: 800, weighed: 800, warmUps: 0 };
const WARM_UP = { maxPairs: 4000, probes: 4000 };
const PROGRAM_WARM_UPS = 3;

export const loadWorkload = async (row) =>
  (await import(`../workloads/${row.workload}.js`)).default;

/** The engine's form of a workload. A short operation is repeated until it has taken `least` steps. */
function bind({ operations, size }, names, subject, data, least) {
  const all = Object.entries(operations).map(([name, operation]) => {
    const { run, weighed = run, input = () => data } = operation;
    const steps = operation.steps?.(data) ?? data.pairs;
    return {
      ...operation,
      name,
      steps,
      repeats: Math.ceil(least / steps),
      input: (collection) => input(data, collection, subject),
      run: (collection, given) => run(subject, collection, given),
      weighed: (collection, given) => weighed(subject, collection, given),
    };
  });
  return {
    build: all.find(({ name }) => name === "build"),
    operations: all.filter(({ name, needs }) => names.includes(name) && (!needs || subject[needs])),
    size: (collection) => (size ? size(subject, collection) : subject.size(collection)),
  };
}

async function startOnRow(row, { name, folder, operations, tiny }) {
  const contender = [row.ours, ...row.peers].find((each) => each.name === name);
  const workload = await loadWorkload(row);
  const scale = tiny ? TINY : FULL;
  const shape = { ...row.shape, ...contender.shape };
  const draw = ({ maxPairs, probes }) =>
    workload.draw({ ...shape, pairs: Math.min(shape.pairs, maxPairs), probes });

  const data = draw(scale);
  const { default: createSubject } = await import(`../contenders/${contender.file}.js`);
  const subject = await createSubject({
    weighKey: data.weighKey,
    weighValue: data.weighValue,
    range: data.range,
    loadClass: (index) => loadClass(folder, row, index),
    classCount: 1 + row.companions.length,
    ...contender.options,
  });

  const full = bind(workload, operations, subject, data, scale.probes);
  const trial = startTrial(full, {
    sample: tiny ? full : bind(workload, operations, subject, draw(WARM_UP), WARM_UP.probes),
    warmUps: scale.warmUps,
    copies: Math.ceil(scale.weighed / full.build.steps),
    collects: tiny ? "never" : "always",
  });
  const facts = () => ({
    bytes: trial.bytes / data.pairs,
    note: workload.note?.(subject, built(full), data),
    floor: contender === row.ours ? floorOf(data, scale.probes) : undefined,
  });
  return { ...trial, facts };
}

/** A program collects its own garbage as it goes, so nothing is done between its rounds. */
async function startVersion(program, { name, folder, tiny }) {
  const input = program.draw((n) => (tiny ? Math.ceil(n / 50) : n));
  const run = VERSIONS.includes(name)
    ? program[name](await loadClass(folder, program, VERSIONS.indexOf(name)))
    : program.peers[name]();
  if (!tiny) {
    // In the other order, the collector would discard the optimised code of a class with no instance.
    collectAll();
    for (let i = 0; i < PROGRAM_WARM_UPS; i++) run(input);
  }
  function round() {
    const start = performance.now();
    const checksum = run(input);
    return { whole: { ns: (performance.now() - start) * 1e6, checksum } };
  }
  return { round, facts: () => ({}) };
}

export function start(job) {
  const row = rows.find(({ id }) => id === job.id);
  if (row) return startOnRow(job.tiny ? withFewCompanions(row) : row, job);
  const program = programs.find(({ id }) => id === job.id);
  return startVersion(program, job);
}
