// Answers one question with one kind of index, and prints the result as JSON.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { collectAll, liveBytes } from "../bench/harness/memory.js";
import { median } from "../bench/harness/score.js";
import { generated, handWritten } from "./indexes.js";

const ROUNDS = 5;

const { topic, catalogue, query } = JSON.parse(process.argv[2]);
const { default: question } = await import(`./${topic}.js`);

async function loadIndex() {
  if (catalogue === undefined) return handWritten(question.byHand.encode);
  const module = await import(pathToFileURL(join(catalogue, `${question.module}.js`)).href);
  return generated(module[question.className]);
}

function milliseconds(work) {
  collectAll();
  const times = Array.from({ length: ROUNDS }, () => {
    const start = performance.now();
    work();
    return performance.now() - start;
  });
  return median(times);
}

const index = await loadIndex();
const held = [question.build(index)];
const before = liveBytes();
held.push(question.build(index));
const bytes = liveBytes() - before;

let checksum = 0;
const found = (id) => {
  checksum = (Math.imul(checksum, 31) + id) | 0;
};

console.log(
  JSON.stringify({
    name: catalogue === undefined ? question.byHand.name : question.className,
    workload: question.workload,
    buildMs: milliseconds(() => question.build(index)),
    askMs: milliseconds(() => question.askMany(index, held[0], found)),
    bytes,
    checksum,
    answer: question.answer(index, held[1], query),
  }),
);
