// Answers one question with one version, and prints the result as JSON. It needs --expose-gc.
import { versions } from "./versions.js";

const ROUNDS = 7;

const task = JSON.parse(process.argv[2]);
const question = await import(`./${task.topic}.js`);
const version = await versions[task.version](question);

/** Array buffers are freed by the collection after the one that finds them dead. */
function liveBytes() {
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

function medianMilliseconds(work) {
  globalThis.gc();
  const times = Array.from({ length: ROUNDS }, () => {
    const start = performance.now();
    work();
    return performance.now() - start;
  });
  return times.sort((a, b) => a - b)[ROUNDS >> 1];
}

// The first build also flattens the keys' strings, which is no part of a collection's size.
const held = [version.build()];
const before = liveBytes();
held.push(version.build());
const bytes = liveBytes() - before;

// It does not depend on the order, which a box does not promise.
let checksum = 0;
const found = (id) => {
  checksum = (checksum + Math.imul(id, id + 31)) | 0;
};

console.log(
  JSON.stringify({
    name: question.generated.name,
    workload: question.workload,
    buildMs: medianMilliseconds(version.build),
    askMs: medianMilliseconds(() => question.askMany(version, held[0], found)),
    bytes,
    checksum,
    answer: question.answer(version, held[1], task.query),
  }),
);
