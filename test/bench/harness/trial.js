// One contender on one row, in this process.
//
// A workload has `draw(shape)`, `size(subject, collection)` and `operations`, which run in the
// order written; one must be named `build`. An operation has:
//
//   steps(data)                      what its time is divided by
//   input(data, collection, subject) optional; called before the clock starts
//   run(subject, collection, input)  timed; returns a checksum
//   builds                           `run` returns a collection instead, whose size is the checksum
//   weighed                          optional; takes the place of `run` when memory is measured
//   destroys                         the collection is of no use afterwards
//   needs, against                   only for a subject with this member; a peer without it is
//                                    timed on that other operation
import { loadClass } from "./classes.js";
import { floorOf } from "./floor.js";
import { collectAll, collectYoung, liveBytes } from "./memory.js";

const FULL = { maxPairs: Infinity, probes: 200_000, weighed: 1_000_000, warmUps: 6 };
const TINY = { maxPairs: 800, probes: 800, weighed: 800, warmUps: 0 };
const WARM_UP = { maxPairs: 4000, probes: 4000 };

export const loadWorkload = async (row) =>
  (await import(`../workloads/${row.workload}.js`)).default;

export async function startTrial({ row, contender, folder, operations, tiny }) {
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

  const { build } = workload.operations;
  const built = (from) => build.run(subject, undefined, build.input(from, undefined, subject));

  /** A short operation is repeated until it has taken `minSteps` steps. */
  function round(names, from, minSteps, tidy) {
    const results = {};
    let collection;
    let littered = false;
    for (const [name, operation] of Object.entries(workload.operations)) {
      if (!names.includes(name) || (operation.needs && !subject[operation.needs])) continue;
      const steps = operation.steps(from);
      const repeats = Math.ceil(minSteps / steps);
      let elapsed = 0;
      let result;
      for (let i = 0; i < repeats; i++) {
        result = undefined;
        if (operation.builds) collection = undefined;
        else if (collection === undefined) [collection, littered] = [built(from), true];
        const input = operation.input?.(from, collection, subject);
        if (tidy && i === 0) (littered ? collectAll : collectYoung)();

        const start = performance.now();
        result = operation.run(subject, collection, input);
        elapsed += performance.now() - start;

        littered = Boolean(operation.builds);
        if (operation.builds) collection = result;
        if (operation.destroys) collection = undefined;
      }
      const checksum = operation.builds ? workload.size(subject, result) : result;
      results[name] = { ns: (elapsed * 1e6) / (repeats * steps), checksum };
    }
    return results;
  }

  /** Small collections are measured many at a time, to drown the noise of the heap. */
  function bytesPerPair() {
    const copies = Math.ceil(scale.weighed / build.steps(data));
    const input = build.input(data, undefined, subject);
    const kept = [input];
    const before = liveBytes();
    for (let i = 0; i < copies; i++)
      kept.push((build.weighed ?? build.run)(subject, undefined, input));
    return (liveBytes() - before) / ((kept.length - 1) * data.pairs);
  }

  const sample = tiny ? data : draw(WARM_UP);
  for (let i = 0; i < scale.warmUps; i++) round(operations, sample, WARM_UP.probes, false);

  return {
    // While one instance lives, a collection cannot discard its hidden classes and optimised code.
    keptAlive: built(sample),
    floor: () => floorOf(data, scale.probes),
    // A workload may have a few words to say of each contender, such as its rate of error.
    note: () => workload.note?.(subject, built(data), data),
    memory() {
      const bytes = bytesPerPair();
      collectAll();
      return bytes;
    },
    round(names) {
      const results = round(names, data, scale.probes, !tiny);
      // Leave the collector nothing to do during the next contender's turn.
      collectAll();
      return results;
    },
  };
}
